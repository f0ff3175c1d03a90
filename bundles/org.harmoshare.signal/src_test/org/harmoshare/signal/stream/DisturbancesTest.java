package org.harmoshare.signal.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever befalls a waveform, a window is either left out or right. */
class DisturbancesTest {
  static LongStream seeds() {
    return LongStream.range(
        0, Long.getLong("test.waves", Boolean.getBoolean("test.sample") ? 12 : 48));
  }

  private static Aggregator pass(long seed, FirstPassSummary known) throws IOException {
    DisturbedWave wave = new DisturbedWave(seed);
    Setup setup =
        new Setup(List.of(0.0), Set.of(0), 0, wave.frequency < 55 ? 10 : 12, wave.frequency, 50);
    int orders = setup.orders(wave.rate);
    Aggregator aggregator = new Aggregator(setup, orders, wave.seconds, known);
    AtomicLong next = new AtomicLong();
    StretchAnalysis.Feed feed =
        (block, offset, count) -> {
          for (int n = offset; n < offset + count; n++) {
            block[0][n] = wave.at(next.getAndIncrement() / wave.rate);
          }
        };
    Pipeline pipeline = new Pipeline(setup, orders, 1, aggregator);
    pipeline.add(feed, (long) (wave.seconds * wave.rate), wave.rate, 0, done -> {});
    return aggregator;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyKeptWindowHasTheHarmonicsThatWerePutInAndEveryQuietOneIsKept(long seed)
      throws IOException {
    DisturbedWave wave = new DisturbedWave(seed);
    Aggregator aggregator = pass(seed, FirstPassSummary.NONE);
    Campaign campaign = aggregator.finish();
    if (!aggregator.summary().equals(FirstPassSummary.NONE)) {
      campaign = pass(seed, aggregator.summary()).finish();
    }
    for (Interval window : campaign.timeline()) {
      boolean quiet = wave.isQuiet(window.start(), window.start() + window.duration());
      String place = "at " + window.start() + " s of " + wave;
      assertTrue(window.windows() == 1 || !quiet, place);
      for (int h = 1; h <= window.orders() && window.windows() == 1; h++) {
        // A disturbance that only grazes a window may leave a third of the smallest limit in it.
        double error =
            window
                .spectrum(0)
                .phasor(h)
                .times(1 / DisturbedWave.VOLTS)
                .minus(wave.harmonics.getOrDefault(h, Phasor.ZERO))
                .abs();
        assertEquals(0, error, quiet ? 3e-5 : h == 1 ? 0.005 : 0.0015, "order " + h + " " + place);
      }
    }
  }

  /** Beside the edge of the band, a wrong cut would raise its leakage a thousandfold. */
  @ParameterizedTest
  @ValueSource(doubles = {1000, 3200, 5000})
  void aLastingInterharmonicIsMeasuredAndInventsNoHighOrder(double rate) throws IOException {
    Setup setup = new Setup(List.of(0.0), Set.of(0), 0, 10, 50, 50);
    int orders = setup.orders(rate);
    Aggregator aggregator = new Aggregator(setup, orders, 4, FirstPassSummary.NONE);
    AtomicLong next = new AtomicLong();
    StretchAnalysis.Feed feed =
        (block, offset, count) -> {
          for (int n = offset; n < offset + count; n++) {
            double turn = 2 * Math.PI * next.getAndIncrement() / rate;
            block[0][n] = Math.sqrt(2) * (100 * Math.cos(50 * turn) + 2 * Math.cos(77.3 * turn));
          }
        };
    Pipeline pipeline = new Pipeline(setup, orders, 1, aggregator);
    pipeline.add(feed, (long) (4 * rate), rate, 0, done -> {});
    Campaign campaign = aggregator.finish();
    assertEquals(Set.of(Condition.SOUND), campaign.conditions().keySet());
    assertEquals(2, campaign.whole().interharmonic(0, 2), 0.1);
    assertEquals(0, campaign.whole().subgroup(0, orders), 0.04);
  }
}
