package org.harmoshare.core.recording;

import java.util.List;
import java.util.function.Supplier;

/**
 * A channel that is on or off, such as a breaker's auxiliary contact.
 *
 * @param changes the times at which it changes, in rising order, in seconds on the recorder's
 *     clock; they may be read from the file only when they are asked for
 */
public record Status(String name, Supplier<List<Double>> changes) {
  /** This, on a clock that reads {@code seconds} more. */
  public Status later(double seconds) {
    return new Status(name, () -> changes.get().stream().map(time -> time + seconds).toList());
  }
}
