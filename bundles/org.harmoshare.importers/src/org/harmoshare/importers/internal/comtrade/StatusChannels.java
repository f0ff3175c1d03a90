package org.harmoshare.importers.internal.comtrade;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.harmoshare.core.recording.SampleReader;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Status;
import org.harmoshare.core.recording.Waveform;

/** Turns the status channels into the times at which they change. */
final class StatusChannels {
  private static final int BLOCK = 4096;

  /** A channel that changes more often is no breaker's, and the rest of it is not read. */
  private static final int MOST_CHANGES = 10_000;

  private StatusChannels() {}

  static Waveform addedTo(Waveform waveform, List<String> names, Data data) {
    return new Waveform(
        waveform.channels(),
        waveform.segments(),
        IntStream.range(0, names.size())
            .mapToObj(index -> new Status(names.get(index), () -> changes(waveform, data, index)))
            .toList());
  }

  private static List<Double> changes(Waveform waveform, Data data, int index) {
    List<Double> times = new ArrayList<>();
    double[][] block = new double[1][BLOCK];
    try (SampleReader reader = data.status(index).open(0)) {
      boolean set = false;
      for (long done = 0; done < data.length() && times.size() < MOST_CHANGES; done += BLOCK) {
        int count = (int) Math.min(BLOCK, data.length() - done);
        reader.read(block, 0, count);
        for (int n = 0; n < count; n++) {
          if (done + n > 0 && set != (block[0][n] > 0)) {
            // Uneven samples were resampled, and are then not as many as the file's.
            times.add(time(waveform, (double) (done + n) * waveform.length() / data.length()));
          }
          set = block[0][n] > 0;
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return times;
  }

  private static double time(Waveform waveform, double sample) {
    double left = sample;
    for (Segment segment : waveform.segments()) {
      if (left < segment.length()) {
        return segment.start() + left / segment.rate();
      }
      left -= (double) segment.length();
    }
    return waveform.segments().get(0).start() + waveform.span();
  }
}
