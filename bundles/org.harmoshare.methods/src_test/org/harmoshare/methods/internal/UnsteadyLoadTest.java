package org.harmoshare.methods.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.harmoshare.core.Share;
import org.harmoshare.fixtures.Outcome;
import org.harmoshare.fixtures.Study;
import org.harmoshare.fixtures.Synthetic;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A background of 4 V behind 2j Ω, and a load that adds −6 V while it runs. */
class UnsteadyLoadTest {
  @TempDir Path folder;

  private static Synthetic state(boolean on) {
    return new Synthetic(50)
        .put("V (V)", 1, new Phasor(230, 0))
        .put("V (V)", 5, new Phasor(on ? -2 : 4, 0))
        .put("I (A)", 1, new Phasor(on ? 10 : 1, 0))
        .put("I (A)", 5, new Phasor(0, on ? -3 : 0));
  }

  private Study study(String csv) {
    return Study.of("voltage-vector")
        .input("measurement", Synthetic.write(folder.resolve("load.csv"), csv))
        .input(
            "impedances",
            Synthetic.write(folder.resolve("z.csv"), "order,Z_rest (ohm)\n5,0.0000+2.0000j\n"));
  }

  @Test
  void aLoadThatComesAndGoesIsWeightedByTheSquaredVoltage() {
    String on = state(true).csv(3200, 12_800, 4);
    Outcome outcome =
        study(state(false).csv(3200, 12_800, 0) + on.substring(on.indexOf('\n') + 1)).run();
    // The means of the vectors would give −3 V of 1 V.
    assertEquals(100 * 12.0 / (16 + 4), outcome.voltage(5, "I").orNaN(), 4);
  }

  @Test
  void theInstrumentsOwnHarmonicsWidenTheInterval() {
    String csv = state(true).csv(3200, 640, 0);
    String exact = "transformer-class=0 impedance-tolerance=0%";
    Share clean = study(csv).set(exact).run().voltage(5, "I");
    Share made = study(csv).set(exact + " instrument-distortion=0.05%").run().voltage(5, "I");
    assertEquals(0, clean.trust().high() - clean.trust().low(), 0.1);
    // At order 5 up to 0.041 V, anywhere within a circle, of which 95 % lies within 0.88 of its
    // radius along an axis.
    assertEquals(300 * 0.88 * 0.041 / 2, (made.trust().high() - made.trust().low()) / 2, 1);
    assertTrue(made.trust().reason().contains("instruments themselves"));
  }
}
