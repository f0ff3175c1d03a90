package org.harmoshare.signal.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PipelineTest {
  private static Campaign run(
      double rate,
      double seconds,
      double start,
      double frequency,
      int threads,
      DoubleUnaryOperator wave)
      throws IOException {
    Setup setup = new Setup(List.of(0.0), Set.of(0), 0, frequency < 55 ? 10 : 12, frequency, 50);
    Aggregator aggregator =
        new Aggregator(setup, setup.orders(rate), seconds, FirstPassSummary.NONE);
    AtomicLong next = new AtomicLong();
    Pipeline pipeline = new Pipeline(setup, setup.orders(rate), threads, aggregator);
    pipeline.add(
        (block, offset, count) -> {
          for (int n = 0; n < count; n++) {
            block[0][offset + n] = wave.applyAsDouble(next.getAndIncrement() / rate);
          }
        },
        (long) (seconds * rate),
        rate,
        start,
        done -> {});
    return aggregator.finish();
  }

  private static double cosine(double rms, double hertz, double time) {
    return Math.sqrt(2) * rms * Math.cos(2 * Math.PI * hertz * time);
  }

  @ParameterizedTest
  @CsvSource({
    "42.5, 10000, 0",
    "50, 6400, 0",
    "57.5, 15360, 0",
    "51, 12800, 0",
    "59.5, 15360, 0",
    "69, 10000, 0",
    "60.2, 100000, 0",
    "49.9, 10240, 0.05",
    "60.1, 15360, -0.05"
  })
  void everyOrderTo50IsAccurateInEveryWindow(double frequency, double rate, double drift)
      throws IOException {
    double[] angles = new Random(1).doubles(51, 0, 7).toArray();
    Campaign campaign =
        run(
            rate,
            drift == 0 ? 1.5 : 6,
            0,
            frequency * 1.002,
            2,
            time -> {
              double turn = 2 * Math.PI * (frequency + drift * time / 2) * time;
              return Math.sqrt(2)
                  * IntStream.rangeClosed(1, 50)
                      .mapToDouble(h -> (h == 1 ? 100 : 1) * Math.cos(h * turn + angles[h]))
                      .sum();
            });
    assertEquals(0, campaign.whole().flagged());
    for (Interval window : campaign.timeline()) {
      Spectrum spectrum = window.spectrum(0);
      for (int h = 1; h <= 50; h++) {
        Phasor ratio =
            spectrum.phasor(h).over(Phasor.polar(h == 1 ? 100 : 1, angles[h] - h * angles[1]));
        assertEquals(1, ratio.abs(), drift == 0 ? 0.0005 : 0.005, "order " + h);
        assertEquals(0, ratio.degrees(), drift == 0 ? 0.05 : 0.3, "order " + h);
      }
    }
  }

  @Test
  void subgroupsTakeTheirNeighboursAndNothingAliases() throws IOException {
    Interval whole =
        run(
                25_600,
                2,
                0,
                50,
                1,
                t ->
                    cosine(230, 50, t)
                        + cosine(3, 250, t)
                        + cosine(4, 255, t)
                        + cosine(2, 375, t)
                        + cosine(20, 9990, t))
            .whole();
    assertEquals(3, whole.spectrum(0).harmonic(5).rms(), 1e-3);
    assertEquals(5, whole.subgroup(0, 5), 1e-3);
    assertEquals(2, whole.interharmonic(0, 8), 1e-3);
  }

  @Test
  void readingsFollowTheClockAndADipFlagsItsOwn() throws IOException {
    DoubleUnaryOperator wave =
        t ->
            (t > 800 && t < 800.03 ? 0.5 : 1) * cosine(230, 49.9, t)
                + cosine(t < 1300 ? 2.3 : 6.9, 3 * 49.9, t);
    Campaign campaign = run(500, 2000, 500, 50, 3, wave);
    assertEquals(
        List.of(600.0, 1200.0, 1800.0),
        campaign.readings().stream().map(Campaign.TenMinutes::start).toList());
    assertEquals(
        List.of(false, true, false),
        campaign.readings().stream().map(Campaign.TenMinutes::flagged).toList());
    assertEquals(2.3, campaign.readings().get(0).subgroups()[0][3], 1e-3);
    assertEquals(3, campaign.days().get(0).percentiles()[0][3], 1e-3);
    assertEquals(
        campaign.whole().spectrum(0), run(500, 2000, 500, 50, 1, wave).whole().spectrum(0));
  }

  @ParameterizedTest
  @CsvSource({"2, 6400", "7, 15360", "13, 25600"})
  void everyChannelKeepsItsOwnValuesOnAnyNumberOfThreads(int channels, double rate)
      throws IOException {
    Interval whole = channels(channels, rate, 3, 0).whole();
    Interval alone = channels(channels, rate, 1, 0).whole();
    for (int c = 0; c < channels; c++) {
      assertEquals(Math.pow(3, c), whole.spectrum(c).harmonic(1).rms(), 1e-5 * Math.pow(3, c));
      assertEquals(1, whole.spectrum(c).harmonic(3 + c).rms() / (0.01 * Math.pow(3, c)), 5e-4);
      assertEquals(whole.spectrum(c), alone.spectrum(c));
    }
  }

  @Test
  void aFaultInReadingStopsEveryThreadAndComesOut() {
    assertEquals(
        "unreadable",
        assertThrows(IOException.class, () -> channels(6, 15_360, 3, 150_000)).getMessage());
  }

  /**
   * Channel c has a fundamental of 3^c and a hundredth of that at order 3 + c. Reading fails from
   * {@code faultAt} on, unless that is 0.
   */
  private static Campaign channels(int channels, double rate, int threads, int faultAt)
      throws IOException {
    Setup setup = new Setup(Collections.nCopies(channels, 0.0), Set.of(0), 0, 10, 50, 50);
    long length = faultAt > 0 ? 10L * faultAt : 1_000_000 / channels;
    Aggregator aggregator = new Aggregator(setup, 50, length / rate, FirstPassSummary.NONE);
    AtomicLong next = new AtomicLong();
    StretchAnalysis.Feed feed =
        (block, offset, count) -> {
          if (faultAt > 0 && next.get() > faultAt) {
            throw new IOException("unreadable");
          }
          for (int n = 0; n < count; n++) {
            double time = next.getAndIncrement() / rate;
            for (int c = 0; c < channels; c++) {
              block[c][offset + n] =
                  Math.pow(3, c) * (cosine(1, 50.1, time) + cosine(0.01, (3 + c) * 50.1, time));
            }
          }
        };
    Pipeline pipeline = new Pipeline(setup, 50, threads, aggregator);
    pipeline.add(feed, length, rate, 0, done -> {});
    return aggregator.finish();
  }

  @Test
  void thePercentileIsByNearestRank() {
    assertEquals(
        958, Percentiles.of(IntStream.rangeClosed(1, 1008).asDoubleStream().toArray(), 95));
    assertEquals(95, Percentiles.rank(100, 95));
  }
}
