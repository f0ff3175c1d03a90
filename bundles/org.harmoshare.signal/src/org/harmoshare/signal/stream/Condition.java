package org.harmoshare.signal.stream;

/** What a window is good for. */
public enum Condition {
  SOUND,

  /**
   * It holds a jump in phase, frequency or level, which leaks into every order. It is left out, but
   * flags no longer interval, since the standards would not.
   */
  JUMP,

  /** A channel is cut flat in it. It is left out as one with a jump is. */
  CLIPPED,

  /** It holds a dip, a swell or an interruption, or has no fundamental. */
  DISTURBED,

  /** It lacks a sample. */
  INCOMPLETE;

  /** Whether the 3 s and 10-minute values that hold it are flagged. */
  boolean flags() {
    return this == DISTURBED || this == INCOMPLETE;
  }
}
