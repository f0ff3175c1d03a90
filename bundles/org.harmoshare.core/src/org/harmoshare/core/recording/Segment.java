package org.harmoshare.core.recording;

import java.io.IOException;

/**
 * An evenly sampled stretch of a waveform.
 *
 * @param start the time of its first sample on the recorder's clock, in seconds; from 1970 where
 *     the file gives a date
 * @param rate in samples a second
 * @param length in samples of each channel
 */
public record Segment(double start, double rate, long length, Samples samples) {
  /** Where a segment's samples come from. */
  @FunctionalInterface
  public interface Samples {
    /**
     * A new reader that begins at sample {@code first} of the segment. Several may be open at once.
     */
    SampleReader open(long first) throws IOException;
  }

  /** A segment held in memory, as {@code samples[channel][index]}. */
  public static Segment of(double start, double rate, double[][] samples) {
    int length = samples[0].length;
    return new Segment(
        start,
        rate,
        length,
        first ->
            new SampleReader() {
              private int next = (int) first;

              @Override
              public void read(double[][] block, int offset, int count) {
                for (int channel = 0; channel < samples.length; channel++) {
                  System.arraycopy(samples[channel], next, block[channel], offset, count);
                }
                next += count;
              }
            });
  }

  /** The same stretch of time, with other samples. */
  public Segment with(Samples others) {
    return new Segment(start, rate, length, others);
  }

  /** In seconds. */
  public double duration() {
    return length / rate;
  }
}
