package org.harmoshare.signal.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LaneTransformTest {
  @ParameterizedTest
  @ValueSource(ints = {64, 512, 2048})
  void eachLaneAgreesWithJTransformsWhateverTheOthersHold(int size) {
    Random random = new Random(size);
    int lanes = 37;
    LaneTransform transform = new LaneTransform(size, lanes);
    double[][] expected = new double[lanes][size];
    for (int lane = 0; lane < lanes; lane++) {
      float[] points = new float[size];
      for (int n = 0; n < size; n++) {
        points[n] =
            lane == 5 ? Float.NaN : (float) (Math.pow(10, lane % 9 - 3) * random.nextGaussian());
        expected[lane][n] = points[n];
      }
      transform.add(0, 1, lane, new float[][] {points}, IntStream.range(0, size).toArray(), size);
      new DoubleFFT_1D(size).realForward(expected[lane]);
    }
    transform.run();
    float[] re = new float[size / 3];
    float[] im = new float[size / 3];
    for (int lane = 0; lane < lanes; lane++) {
      transform.read(lane, re, im);
      double tolerance = lane == 5 ? 0 : 1e-6 * Math.sqrt(size) * Math.pow(10, lane % 9 - 3);
      assertEquals(expected[lane][0], re[0] / 2, tolerance);
      for (int bin = 1; bin < size / 3; bin++) {
        assertEquals(expected[lane][2 * bin], re[bin] / 2, tolerance);
        assertEquals(expected[lane][2 * bin + 1], im[bin] / 2, tolerance);
      }
    }
  }
}
