package org.harmoshare.core.recording;

import java.io.Closeable;
import java.io.IOException;

/** Reads a segment's samples in order. It is never asked for more than the segment holds. */
@FunctionalInterface
public interface SampleReader extends Closeable {
  /**
   * Puts the next {@code count} samples of each channel into {@code block[channel]}, from {@code
   * offset} on. A missing sample is NaN.
   */
  void read(double[][] block, int offset, int count) throws IOException;

  @Override
  default void close() throws IOException {}
}
