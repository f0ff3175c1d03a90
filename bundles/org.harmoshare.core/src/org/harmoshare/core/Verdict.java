package org.harmoshare.core;

/** How far a share can be trusted. */
public enum Verdict {
  /** Good enough to act on. */
  RELIABLE,
  /** There is a figure, but it may be well off. */
  UNCERTAIN,
  /** The evidence cannot tell. */
  UNDETERMINED
}
