package org.harmoshare.core.internal.metering;

import java.io.IOException;
import java.util.List;
import org.harmoshare.core.recording.SampleReader;

/** Some channels of another reader, each through its probe. */
final class TappedReader implements SampleReader {
  private static final int BLOCK = 4096;

  private final SampleReader all;
  private final List<Wiring.Tap> taps;
  private final double[][] buffer;

  TappedReader(SampleReader all, int channels, List<Wiring.Tap> taps) {
    this.all = all;
    this.taps = taps;
    buffer = new double[channels][BLOCK];
  }

  @Override
  public void read(double[][] block, int offset, int count) throws IOException {
    for (int done = 0; done < count; done += BLOCK) {
      int part = Math.min(BLOCK, count - done);
      all.read(buffer, 0, part);
      for (int t = 0; t < taps.size(); t++) {
        Wiring.Tap tap = taps.get(t);
        for (int n = 0; n < part; n++) {
          block[t][offset + done + n] = tap.gain() * buffer[tap.channel()][n];
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    all.close();
  }
}
