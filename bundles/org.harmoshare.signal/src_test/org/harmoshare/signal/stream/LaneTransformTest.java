package org.harmoshare.signal.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.jtransforms.fft.DoubleFFT_1D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LaneTransformTest {
  @ParameterizedTest
  @ValueSource(ints = {64, 512, 2048})
  void eachLaneAgreesWithJTransformsWhateverTheOthersHold(int size) {
    Random random = new Random(size);
    int lanes = 37;
    LaneTransform transform = new LaneTransform(size, size / 3, lanes);
    double[][] expected = new double[lanes][size];
    for (int lane = 0; lane < lanes; lane++) {
      for (int n = 0; n < size; n++) {
        transform.points[n][lane] =
            lane == 5 ? Float.NaN : (float) (Math.pow(10, lane % 9 - 3) * random.nextGaussian());
        expected[lane][n] = transform.points[n][lane];
      }
      new DoubleFFT_1D(size).realForward(expected[lane]);
    }
    transform.run(lanes);
    for (int lane = 0; lane < lanes; lane++) {
      double tolerance = lane == 5 ? 0 : 1e-6 * Math.sqrt(size) * Math.pow(10, lane % 9 - 3);
      assertEquals(expected[lane][0], transform.re[0][lane] / 2, tolerance);
      for (int bin = 1; bin < size / 3; bin++) {
        assertEquals(expected[lane][2 * bin], transform.re[bin][lane] / 2, tolerance);
        assertEquals(expected[lane][2 * bin + 1], transform.im[bin][lane] / 2, tolerance);
      }
    }
  }
}
