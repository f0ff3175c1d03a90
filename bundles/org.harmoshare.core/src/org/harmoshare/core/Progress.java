package org.harmoshare.core;

/**
 * Follows long work, and can stop it by throwing {@link
 * java.util.concurrent.CancellationException}.
 */
@FunctionalInterface
public interface Progress {
  /** Follows nothing. */
  Progress NONE = (task, fraction) -> {};

  /** Called often, with what is being done and how much of that is done, from 0 to 1. */
  void report(String task, double fraction);
}
