package org.harmoshare.signal.stream;

import java.util.List;
import java.util.Set;

/**
 * What the pipeline is to analyse.
 *
 * @param skews for each channel, in seconds
 * @param voltages the channels whose dips and swells flag a window
 * @param reference the channel that is locked to
 * @param cycles in a window: 10 at 50 Hz, 12 at 60 Hz
 * @param frequency roughly, in hertz
 */
public record Setup(
    List<Double> skews,
    Set<Integer> voltages,
    int reference,
    int cycles,
    double frequency,
    int maxOrder) {
  int channels() {
    return skews.size();
  }

  /** The highest order that a sample rate allows. */
  public int orders(double rate) {
    return Math.max(
        1, Math.min(maxOrder, (int) (ResamplingGrid.PASSBAND * rate / frequency - 0.1)));
  }
}
