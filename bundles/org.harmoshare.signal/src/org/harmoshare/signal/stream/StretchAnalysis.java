package org.harmoshare.signal.stream;

import java.io.IOException;
import java.util.function.LongConsumer;

/** An analysis that takes a record's evenly sampled stretches one after another. */
public interface StretchAnalysis {
  /** Where samples come from. It may be called on any thread, but on one at a time. */
  interface Feed {
    /** Puts the next {@code count} samples of each channel into the block, from an offset on. */
    void read(double[][] block, int offset, int count) throws IOException;
  }

  /**
   * Takes a stretch that starts at {@code time}, and tells this thread how many samples are done.
   */
  void add(Feed feed, long length, double rate, double time, LongConsumer progress)
      throws IOException;
}
