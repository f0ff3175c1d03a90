package org.harmoshare.core.recording;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeterFaultsTest {
  private static final int WEEK = 1008;

  private static SortedMap<Integer, Trend.Rejection> rejections(
      String unit, IntToDoubleFunction fundamental, IntToDoubleFunction fifth) {
    TrendBuilder builder = new TrendBuilder("log", warning -> {});
    for (int i = 0; i < WEEK; i++) {
      builder
          .series(Channel.of("X", unit), Trend.Part.MAGNITUDE, 1)
          .put(600.0 * i, fundamental.applyAsDouble(i));
      builder
          .series(Channel.of("X", unit), Trend.Part.MAGNITUDE, 5)
          .put(600.0 * i, fifth.applyAsDouble(i));
    }
    return builder.build().rejections(0);
  }

  private static double varying(double mean, int reading) {
    return mean * (1 + 0.02 * Math.sin(1.7 * reading));
  }

  @ParameterizedTest
  @ValueSource(doubles = {655.35, 3276.7, 32_767, 999.9, 9999, 4_294_967.295, 1e12})
  void aMarkerIsSetAsideHoweverOftenItComes(double marker) {
    for (int every : new int[] {100, 25}) {
      SortedMap<Integer, Trend.Rejection> found =
          rejections("V", i -> i % every == 0 ? marker : varying(230, i), i -> varying(9, i));
      assertEquals(
          IntStream.range(0, WEEK).filter(i -> i % every == 0).boxed().toList(),
          List.copyOf(found.keySet()));
    }
    assertEquals(
        700, rejections("A", i -> varying(90, i), i -> i < 700 ? 6553.5 : varying(9, i)).size());
  }

  @Test
  void aStuckStretchIsFrozenFromItsSecondReading() {
    IntUnaryOperator shown = i -> i >= 300 && i < 340 ? 300 : i;
    SortedMap<Integer, Trend.Rejection> found =
        rejections(
            "V", i -> varying(230, shown.applyAsInt(i)), i -> varying(9, shown.applyAsInt(i)));
    assertEquals(List.of(301, 339, 39), List.of(found.firstKey(), found.lastKey(), found.size()));
    assertEquals(Set.of(Trend.Rejection.FROZEN), Set.copyOf(found.values()));
  }

  @Test
  void aFeederThatIsOffALongOutageAndCoarseRoundingAreNoFaults() {
    assertEquals(
        Map.of(),
        rejections(
            "A",
            i -> i % 144 < 60 ? 0.3 : varying(90, i),
            i -> i % 144 < 60 ? 0.1 : varying(9, i)));
    assertEquals(
        Map.of(),
        rejections("V", i -> varying(i < 800 ? 2 : 230, i), i -> varying(i < 800 ? 0.1 : 9, i)));
    for (int seed = 0; seed < 50; seed++) {
      Random random = new Random(seed);
      assertEquals(
          Map.of(),
          rejections(
              "V",
              i -> Math.rint(230 + 2 * Math.sin(i / 23.0) + 0.3 * random.nextGaussian()),
              i -> Math.rint(4 + Math.sin(i / 23.0) + 0.2 * random.nextGaussian())),
          "" + seed);
    }
  }
}
