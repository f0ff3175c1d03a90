package org.harmoshare.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.harmoshare.base.BadInputException;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Shunt;
import org.harmoshare.model.pcc.SourceSpectrum;
import org.harmoshare.model.pcc.Supply;
import org.harmoshare.network.solution.Circuit;
import org.harmoshare.network.solution.Solution;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;

/**
 * Elements that name their nodes, and those that take part in the load flow, against closed forms.
 */
class UnbalancedTest {
  private static final double OMEGA = 120 * Math.PI;
  private static final double PHASE = 13_800 / Math.sqrt(3);

  private final Networks net = new Networks();

  private EObject spectrum(int order, double percent) {
    EObject spectrum =
        Networks.set(
            "SourceSpectrum",
            "name",
            "drive",
            "harmonics",
            List.of(Networks.set("Harmonic", "order", order, "magnitude", percent)));
    net.study.getNetwork().getSpectra().add((SourceSpectrum) spectrum);
    return spectrum;
  }

  @Test
  void aSourceOnOnePhaseReachesTheOthersThroughTheZeroSequence() {
    ((Supply) net.supply()).setZeroSequenceRatio(4);
    ((Shunt) net.source("drive", net.pcc, 5, 10, 0)).setConnection("2-0");
    Phasor z = new Phasor(0.1, 5 * OMEGA * 0.003);
    List<Solution> phases = Circuit.of(net.study).solveEachPhase(5);
    assertEquals(0, phases.get(1).voltage().minus(z.times(10 * (2 + 4) / 3.0)).abs(), 1e-9);
    assertEquals(0, phases.get(0).voltage().minus(z.times(10 * (4 - 1) / 3.0)).abs(), 1e-9);
  }

  @Test
  void aConverterDrawsItsRatingAtAnyVoltageAndItsHarmonicsFollow() {
    net.add("Supply", "grid", "bus", net.pcc, "resistance", 5.0);
    net.add(
        "ConverterLoad",
        "drive",
        "bus",
        net.pcc,
        "ratedPower",
        3e6,
        "powerFactor",
        1.0,
        "spectrum",
        spectrum(5, 20));
    // V² − E·V + R·P = 0, for one phase.
    double volts = (PHASE + Math.sqrt(PHASE * PHASE - 4 * 5 * 1e6)) / 2;
    Circuit circuit = Circuit.of(net.study);
    assertEquals(volts, circuit.solve(1).voltage().abs(), 1e-3);
    assertEquals(1e6 / volts, circuit.solve(1).currents().get("drive").abs(), 1e-5);
    assertEquals(5 * 0.2 * 1e6 / volts, circuit.solve(5).voltage().abs(), 1e-4);
  }

  @Test
  void aLoadThatTheNetworkCannotCarryIsRefused() {
    net.add("Supply", "grid", "bus", net.pcc, "inductance", 0.3);
    net.add(
        "FeederLoad",
        "load",
        "bus",
        net.pcc,
        "activePower",
        3e6,
        "lowestVoltagePercent",
        0.0,
        "stallVoltagePercent",
        0.0);
    assertTrue(
        assertThrows(BadInputException.class, () -> Circuit.of(net.study))
            .getMessage()
            .contains("load flow"));
  }

  @Test
  void whatLiesBehindAPartysTransformerIsThatPartysAndAnIdleOneDrawsNothing() {
    net.supply();
    Bus low = net.bus("low", 400);
    net.transformer("T", low, "Dyn11").setParty(Cases.party(net.study, "Mill"));
    net.transformer("idle", net.bus("spare", 400), "Dyn11");
    net.source("drive", low, 5, 100, 0);
    Solution fifth = Circuit.of(net.study).solve(5);
    assertEquals(100, fifth.parties().get("Mill").voltageAlone().percentOf(fifth.voltage()), 1e-9);
    assertEquals(0, Circuit.of(net.study).solve(1).currents().get("idle").abs());
  }
}
