package org.harmoshare.methods.internal.switching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.harmoshare.core.Share;
import org.harmoshare.fixtures.NortonCircuit;
import org.harmoshare.fixtures.Outcome;
import org.harmoshare.fixtures.SiteVisit;
import org.harmoshare.fixtures.Synthetic;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SetUpCheckTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(doubles = {0.15, -0.5})
  void aPlantThatSwitchesItsOwnCapacitorsWithTheBankIsNamed(double partOfBank) {
    Random random = new Random(5);
    for (int plant = 0; plant < 4; plant++) {
      SiteVisit visit = SiteVisit.random(random, 1e-4, 0.5, 5);
      NortonCircuit later = withCapacitors(visit.circuit(), partOfBank);
      Outcome run =
          visit
              .switching()
              .current("P1")
              .input("before", file("before" + plant, visit.capture(false)))
              .input("after", file("after" + plant, visit.metered(later, true).csv(4000, 800, 0.3)))
              .run();
      for (int order : NortonCircuit.ORDERS) {
        Share share = run.voltage(order, "P1");
        assertTrue(
            share.signedPercent() == null
                || share.trust().reason().contains("capacitors of its own"),
            share::toString);
      }
    }
  }

  /** Every branch is metered but the bank, which is on for half of the recording. */
  @Test
  void aNoisyRecordingOfASteadyBusFailsNoCheck() {
    SiteVisit visit = SiteVisit.random(new Random(2), 3e-3, 0.5, 5);
    String recording = visit.recording(6, time -> visit.circuit(), time -> (int) time % 2 == 1);
    Outcome run =
        visit
            .switching()
            .set("intervals=0.1-0.9/1.1-1.9;2.1-2.9/3.1-3.9;4.1-4.9/5.1-5.9")
            .input("recording", file("recording", recording))
            .run();
    for (int order : NortonCircuit.ORDERS) {
      Share share = run.voltage(order, "P1");
      assertEquals(List.of(), share.trust().failedChecks());
    }
  }

  private static NortonCircuit withCapacitors(NortonCircuit circuit, double partOfBank) {
    Map<Integer, List<Phasor>> admittances = new TreeMap<>(circuit.admittances());
    admittances.replaceAll(
        (order, all) -> {
          List<Phasor> changed = new ArrayList<>(all);
          changed.set(1, all.get(1).plus(circuit.bank(order).times(partOfBank)));
          return changed;
        });
    return new NortonCircuit(circuit.frequency(), circuit.farads(), admittances, circuit.sources());
  }

  private Path file(String name, String text) {
    return Synthetic.write(folder.resolve(name + ".csv"), text);
  }
}
