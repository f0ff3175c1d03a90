package org.harmoshare.core.recording;

import java.io.IOException;
import java.util.Arrays;

/** Reads weighted sums of the channels of another reader. */
final class MixedReader implements SampleReader {
  private static final int BLOCK = 4096;

  private final SampleReader all;
  private final double[][] weights;
  private final double[][] buffer;

  MixedReader(SampleReader all, double[][] weights) {
    this.all = all;
    this.weights = weights;
    buffer = new double[weights[0].length][BLOCK];
  }

  @Override
  public void read(double[][] block, int offset, int count) throws IOException {
    for (int done = 0; done < count; done += BLOCK) {
      int part = Math.min(BLOCK, count - done);
      all.read(buffer, 0, part);
      for (int c = 0; c < weights.length; c++) {
        mix(weights[c], block[c], offset + done, part);
      }
    }
  }

  /** A channel whose factor is 0 is left out, so that a sample which it lacks is not missed. */
  private void mix(double[] factors, double[] sums, int offset, int count) {
    Arrays.fill(sums, offset, offset + count, 0);
    for (int c = 0; c < factors.length; c++) {
      if (factors[c] != 0) {
        for (int n = 0; n < count; n++) {
          sums[offset + n] += factors[c] * buffer[c][n];
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    all.close();
  }
}
