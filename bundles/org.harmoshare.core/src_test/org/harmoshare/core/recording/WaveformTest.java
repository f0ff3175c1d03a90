package org.harmoshare.core.recording;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WaveformTest {
  @Test
  void aMixedChannelLacksOnlyTheSamplesOfThoseThatAreInIt() {
    int length = 10_000;
    double[] ramp = IntStream.range(0, length).asDoubleStream().toArray();
    double[] ones = new double[length];
    Arrays.fill(ones, 1);
    ones[5000] = Double.NaN;
    List<Channel> channels = List.of(Channel.of("a", "V"), Channel.of("b", "V"));
    double[][] mixed =
        new Waveform(channels, List.of(Segment.of(0, 1000, new double[][] {ramp, ones})))
            .mixed(channels, new double[][] {{-2, 0}, {1, 3}})
            .read();
    for (int n = 0; n < length; n++) {
      assertEquals(-2.0 * n, mixed[0][n], 1e-9);
      assertEquals(n == 5000 ? Double.NaN : n + 3, mixed[1][n]);
    }
  }
}
