package org.harmoshare.cli.internal.options;

import static org.harmoshare.base.Texts.tr;

import java.util.Optional;
import java.util.function.LongSupplier;

/** Tells a person at a terminal how far long work has got, and how long it has left. */
public final class ProgressLines {
  /** Work that ends sooner than this shows no progress. */
  private static final long QUIET_NANOS = 3_000_000_000L;

  /** A task's pace says little before it has run this long. */
  private static final long SETTLED_NANOS = 1_000_000_000L;

  private final LongSupplier clock;
  private long shown;
  private String task = "";
  private long started;
  private double first;
  private double latest;

  public ProgressLines(LongSupplier clock) {
    this.clock = clock;
    shown = clock.getAsLong();
  }

  /** The line to show, if one is due. */
  public Optional<String> of(String doing, double fraction) {
    long now = clock.getAsLong();
    if (!doing.equals(task) || fraction == 0 || fraction < latest - 0.1) {
      task = doing;
      started = now;
      first = fraction;
    }
    latest = fraction;
    if (now - shown <= QUIET_NANOS) {
      return Optional.empty();
    }
    shown = now;
    String line = task + (fraction > 0 ? ": " + Math.round(100 * fraction) + " %" : "");
    if (fraction <= first || now - started < SETTLED_NANOS) {
      return Optional.of(line);
    }
    double left = (now - started) / 1e9 * (1 - fraction) / (fraction - first);
    return Optional.of(
        tr(
            "{0}, about {1} left",
            line,
            left < 90 ? Math.max(1, Math.round(left)) + " s" : Math.round(left / 60) + " min"));
  }
}
