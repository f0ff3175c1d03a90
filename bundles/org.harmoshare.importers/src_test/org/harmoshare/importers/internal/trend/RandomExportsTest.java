package org.harmoshare.importers.internal.trend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.fixtures.Analysed;
import org.harmoshare.fixtures.Sample;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** However one trend is exported, it is read as the same values. */
class RandomExportsTest {
  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.rangeClosed(1, Integer.getInteger("test.exports", Sample.of(80, 12)));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theValuesAreThoseThatWereWritten(int seed) throws IOException {
    Imported imported = Analysed.open(new RandomExport(seed).write(folder));
    Trend trend = (Trend) imported.recording();
    assertEquals(6, trend.channels().size(), trend.channels().toString());
    assertEquals(RandomExport.READINGS, trend.length());
    assertEquals(RandomExport.START.toEpochSecond(ZoneOffset.UTC), trend.time(0));
    assertEquals(600, trend.period());
    Set<Integer> found = new HashSet<>();
    for (int c = 0; c < 6; c++) {
      Channel channel = trend.channels().get(c);
      int written =
          (channel.kind() == Channel.Kind.VOLTAGE ? 0 : 3)
              + List.of("A", "B", "C").indexOf(channel.phase());
      assertTrue(found.add(written), trend.channels().toString());
      assertEquals(RandomExport.ORDERS.length, trend.orders(c).size());
      for (int order : RandomExport.ORDERS) {
        for (int i = 0; i < RandomExport.READINGS; i++) {
          double truth = RandomExport.truth(written, order, i);
          assertEquals(truth, trend.magnitude(c, order, i), 2e-5 * truth, channel + " h" + order);
        }
      }
    }
  }
}
