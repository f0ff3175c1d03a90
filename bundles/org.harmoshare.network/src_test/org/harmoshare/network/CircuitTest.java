package org.harmoshare.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Supply;
import org.harmoshare.model.pcc.Transformer;
import org.harmoshare.network.solution.Circuit;
import org.harmoshare.network.solution.FilterDuty;
import org.harmoshare.network.solution.FilterParts;
import org.harmoshare.network.solution.ImpedanceScan;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CircuitTest {
  private static final double OMEGA = 120 * Math.PI;

  private final Networks net = new Networks();

  @ParameterizedTest
  @CsvSource({
    "Dyn11, 5, 30, 1",
    "Dyn11, 7, -30, 1",
    "Dyn1, 7, 30, 1",
    "YNyn0, 3, 0, 1",
    "YNyn6, 3, 180, 1",
    "Dyn11, 3, 0, 0",
    "Yzn11, 9, 0, 0"
  })
  void aTransformerTurnsEachOrderByItsSequence(
      String group, int order, double degrees, double passed) {
    net.supply();
    Bus low = net.bus("low", 400);
    net.transformer("T", low, group);
    net.source("drive", low, order, 345, 0);
    Phasor primary = Circuit.of(net.study).solve(order).currents().get("grid");
    assertEquals(0, primary.minus(Phasor.polarDegrees(10 * passed, degrees)).abs(), 1e-9);
  }

  @Test
  void zeroSequenceWithNoWayBackIsReported() {
    net.supply();
    Bus low = net.bus("low", 400);
    net.transformer("T", low, "Dd0");
    net.source("drive", low, 3, 345, 0);
    assertTrue(Circuit.of(net.study).solve(3).warnings().get(0).contains("\"drive\""));
  }

  @Test
  void aBankResonatesWithTheSupplyWhereTheClosedFormSays() {
    net.add(
        "Supply", "grid", "bus", net.pcc, "shortCircuitPower", 100e6, "shortCircuitAngle", 89.9);
    net.add("CapacitorBank", "bank", "bus", net.pcc, "reactivePower", 1.9e6);
    List<ImpedanceScan.Resonance> found =
        ImpedanceScan.of(Circuit.of(net.study), 0, 50).resonances();
    assertEquals(1, found.size());
    assertEquals(Math.sqrt(100 / 1.9), found.get(0).at().order(), 1e-4);
    // L / (R·C), which is X_L·X_C / R.
    assertEquals(
        13_800.0 * 13_800 / 1.9e6 * Math.tan(Math.toRadians(89.9)),
        found.get(0).at().impedance().abs(),
        10);
  }

  @Test
  void anOpenCableShortsTheBusAtAQuarterWave() {
    net.add(
        "Line",
        "cable",
        "from",
        net.pcc,
        "to",
        net.bus("end", 13_800),
        "length",
        20e3,
        "resistancePerKm",
        1e-4,
        "inductancePerKm",
        4e-4,
        "capacitancePerKm",
        3e-7);
    ImpedanceScan.Resonance first =
        ImpedanceScan.of(Circuit.of(net.study), 0, 50).resonances().get(0);
    assertFalse(first.parallel());
    assertEquals(1 / (4 * 20 * Math.sqrt(4e-4 * 3e-7)), 60 * first.at().order(), 0.01);
  }

  @Test
  void aTunedFilterMeetsItsSpecificationAndStatesItsDuty() {
    net.add("Supply", "grid", "bus", net.pcc, "inductance", 1e-9);
    net.add(
        "Filter",
        "F",
        "bus",
        net.pcc,
        "reactivePower",
        2e6,
        "tuningOrder",
        5.0,
        "qualityFactor",
        50.0);
    ((Supply) net.study.getNetwork().getElements().get(0))
        .getBackground()
        .add(
            (org.harmoshare.model.pcc.Harmonic)
                Networks.set("Harmonic", "order", 5, "magnitude", 20.0));
    Circuit circuit = Circuit.of(net.study);
    FilterParts parts = circuit.filters().get("F");
    assertEquals(5 * OMEGA, 1 / Math.sqrt(parts.inductance(60) * parts.capacitance(60)), 1e-6);
    assertEquals(
        50, Math.sqrt(parts.inductance(60) / parts.capacitance(60)) / parts.resistance(), 1e-9);

    FilterDuty duty = FilterDuty.of("F", parts, List.of(circuit.solve(1), circuit.solve(5)));
    assertEquals(2e6 / 13_800 / Math.sqrt(3), duty.fundamentalCurrent(), 0.01);
    assertEquals(13_800 * 25.0 / 24, duty.fundamentalVoltage(), 1);
    // At resonance the capacitor takes Q times the applied voltage.
    assertEquals(
        duty.fundamentalVoltage() + Math.sqrt(3) * 50 * 20, duty.arithmeticVoltage(), 0.01);
  }

  @Test
  void aTableIsInterpolatedAndExtendedAsAReactor() {
    net.add(
        "ImpedanceTable",
        "Z",
        "bus",
        net.pcc,
        "points",
        List.of(
            Networks.set("ImpedancePoint", "order", 7.0, "resistance", 3.0, "reactance", 14.0),
            Networks.set("ImpedancePoint", "order", 5.0, "resistance", 1.0, "reactance", 8.0)));
    assertEquals(0, Circuit.of(net.study).impedance(6).minus(new Phasor(2, 11)).abs(), 1e-12);
    assertEquals(0, Circuit.of(net.study).impedance(14).minus(new Phasor(3, 28)).abs(), 1e-12);
  }

  @Test
  void faultsAreNamedWithTheirElements() {
    net.supply();
    Bus low = net.bus("low", 400);
    net.bus("lonely", 400);
    ((Transformer) net.transformer("T1", low, "Dyn11")).setRatedPower(-2e6);
    ((Transformer) net.transformer("T2", low, "Dyn1")).setSecondaryVoltage(690);
    net.transformer("T3", net.bus("other", 400), "Dyn0");
    assertEquals(
        List.of(
            "\"T1\": Rated power cannot be -2 MVA.",
            "\"T2\": its 690 V does not match the 400 V of bus \"low\".",
            "\"T3\": \"Dyn0\" is not a vector group such as Dyn11 or YNyn0.",
            "\"T2\": it closes a loop whose transformers' phase shifts do not match.",
            "\"lonely\": it is on an island, with no path to the PCC."),
        NetworkCheck.of(net.study).stream().map(Problem::message).toList());
  }

  @Test
  void whatLiesBehindAnOpenBranchIsDeadAndNoFault() {
    net.supply();
    Bus low = net.bus("low", 400);
    net.transformer("T", low, "Dyn11").setInService(false);
    net.source("drive", low, 5, 100, 0);
    assertEquals(Set.of(), Circuit.of(net.study).sourceOrders());
  }
}
