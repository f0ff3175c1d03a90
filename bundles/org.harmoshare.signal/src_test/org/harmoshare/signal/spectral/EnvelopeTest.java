package org.harmoshare.signal.spectral;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EnvelopeTest {
  @Test
  void everyRangeHasTheExtremesOfItsSamples() {
    Random random = new Random(1);
    double[] samples = random.doubles(70_001).map(x -> (float) (1 / x)).toArray();
    Envelope envelope = new Envelope(samples.length);
    Arrays.stream(samples).forEach(envelope::add);
    for (int trial = 0; trial < 300; trial++) {
      int from = trial == 0 ? 0 : random.nextInt(samples.length);
      int to = trial == 0 ? samples.length : random.nextInt(from, samples.length) + 1;
      DoubleSummaryStatistics truth = Arrays.stream(samples, from, to).summaryStatistics();
      assertArrayEquals(new double[] {truth.getMin(), truth.getMax()}, envelope.range(from, to));
    }
  }
}
