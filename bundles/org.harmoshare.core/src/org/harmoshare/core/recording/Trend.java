package org.harmoshare.core.recording;

import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;

/**
 * Harmonic magnitudes, with no angles, over consecutive periods: what a power-quality analyser
 * logs.
 */
public final class Trend implements Recording {
  private final List<Channel> channels;
  private final double period;
  private final double[] times;
  private final List<SortedMap<Integer, float[]>> magnitudes;

  /**
   * Takes over the arrays.
   *
   * @param channels with the unit {@code %} where magnitudes are relative to the fundamental
   * @param period of each reading, in seconds
   * @param times rising, in seconds from 1970
   * @param magnitudes for each channel, by order, one for each time; NaN where missing or flagged
   */
  public Trend(
      List<Channel> channels,
      double period,
      double[] times,
      List<SortedMap<Integer, float[]>> magnitudes) {
    this.channels = List.copyOf(channels);
    this.period = period;
    this.times = times;
    this.magnitudes = List.copyOf(magnitudes);
  }

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public long length() {
    return times.length;
  }

  /** Of each reading, in seconds. */
  public double period() {
    return period;
  }

  /** Of one reading, in seconds. */
  public double time(int reading) {
    return times[reading];
  }

  /** The orders that a channel has. */
  public SortedSet<Integer> orders(int channel) {
    return new TreeSet<>(magnitudes.get(channel).keySet());
  }

  /** RMS, in the channel's unit; NaN if it is missing or flagged. */
  public double magnitude(int channel, int order, int reading) {
    float[] values = magnitudes.get(channel).get(order);
    return values == null ? Double.NaN : values[reading];
  }

  /** The quadratic mean of a channel's readings. Its angles mean nothing. */
  public Spectrum mean(int channel) {
    SortedMap<Integer, Harmonic> harmonics = new TreeMap<>();
    magnitudes
        .get(channel)
        .forEach(
            (order, values) ->
                IntStream.range(0, values.length)
                    .mapToDouble(i -> (double) values[i] * values[i])
                    .filter(Double::isFinite)
                    .average()
                    .ifPresent(
                        square ->
                            harmonics.put(order, Harmonic.of(new Phasor(Math.sqrt(square), 0)))));
    return new Spectrum(harmonics, 0, 0);
  }
}
