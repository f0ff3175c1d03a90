package org.harmoshare.core.internal.periods;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.Progress;
import org.harmoshare.core.internal.metering.Metered;
import org.harmoshare.core.internal.metering.Wiring;
import org.harmoshare.core.internal.spectra.SpectralAnalysis;
import org.harmoshare.core.internal.trends.TrendReadings;
import org.harmoshare.core.internal.uncertainty.Perturbation;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.Spectra;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.recording.TrendBuilder;
import org.harmoshare.core.results.PeriodCauses;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;

/** A plug-in's part of any form is shared out as a linear one is. */
class PeriodRunTest {
  private static final int COUNT = 144;
  private static final Perturbation NONE =
      Perturbation.none(new Parameters(List.of(), Map.of()), OptionalDouble.empty(), Map.of());

  /**
   * V is 1 V for twelve hours and 3 V for twelve more, and the party's part is 1 V throughout: (1 +
   * 3) / (1 + 9).
   */
  @Test
  void aShareWeighsEachReadingByItsSquaredVoltage() {
    Attributed linear = new Attributed(List.of("A"));
    linear.part(5, "Mill", 0, Sequence.ROTATING, Phasor.ZERO, new Phasor(0, -0.5));
    Attributed general = new Attributed(List.of("A"));
    general.part(5, "Mill", (phase, reading) -> Phasor.ONE);
    for (Attributed found : List.of(linear, general)) {
      PeriodRun run = new PeriodRun(readings(found), found, NONE, List.of(), 230, false);
      assertEquals(40, run.shares().get(0).orNaN(), 1e-4);
      assertEquals(60, run.shares().get(1).orNaN(), 1e-4);
      Phasor[] parts = run.period(PeriodCauses.NONE).course().parts(run.shares().get(0).key());
      assertEquals(1, parts[COUNT / 2 - 1].re(), 1e-6);
      assertEquals(3, parts[COUNT / 2].re(), 1e-6);
    }
  }

  private static TrendReadings readings(Attributed findings) {
    TrendBuilder builder = new TrendBuilder("log", warning -> {});
    Channel voltage = Channel.of("V", "V");
    Channel current = Channel.of("I", "A");
    for (int i = 0; i < COUNT; i++) {
      double time = 20_000 * 86_400.0 + 600 * i;
      builder.series(voltage, Trend.Part.MAGNITUDE, 1).put(time, 230);
      builder.series(voltage, Trend.Part.MAGNITUDE, 5).put(time, i < COUNT / 2 ? 1 : 3);
      builder.series(voltage, Trend.Part.ANGLE, 5).put(time, 0);
      builder.series(current, Trend.Part.MAGNITUDE, 5).put(time, 2);
      builder.series(current, Trend.Part.ANGLE, 5).put(time, 90);
    }
    Imported imported = new Imported("log", "test", builder.build(), List.of());
    Wiring wiring =
        new Wiring(
            new TreeMap<>(Map.of("A", new Wiring.Tap(0, 1))),
            Map.of("Mill", new TreeMap<>(Map.of("A", new Wiring.Tap(1, 1)))));
    Spectra means =
        SpectralAnalysis.of(
            imported, (setup, work) -> work.get(), List.of(List.of(0)), 50, 50, Progress.NONE);
    return TrendReadings.of(
        new Metered(imported, wiring, means), Set.of(), "none", false, findings);
  }
}
