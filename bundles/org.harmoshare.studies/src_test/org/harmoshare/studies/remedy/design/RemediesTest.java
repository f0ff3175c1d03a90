package org.harmoshare.studies.remedy.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.CurrentSource;
import org.harmoshare.model.pcc.FilterKind;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.Shunt;
import org.harmoshare.model.pcc.Supply;
import org.harmoshare.signal.Phasor;
import org.harmoshare.studies.InMemory;
import org.harmoshare.studies.remedy.FilterSpec;
import org.harmoshare.studies.remedy.Mitigation;
import org.junit.jupiter.api.Test;

/** Remedies on a bus that is one reactance of 1 Ω and one source of 100 A at order 5, so 500 V. */
class RemediesTest {
  private static final double VOLTS = 10_000;
  private static final double PHASE = VOLTS / Math.sqrt(3);
  private static final double LIMIT = 5;

  private final Remedies remedies = remedies();

  private static Remedies remedies() {
    Case study = PccFactory.eINSTANCE.createCase();
    study.setNominalFrequency(50);
    study.setNetwork(PccFactory.eINSTANCE.createNetwork());
    Bus pcc = PccFactory.eINSTANCE.createBus();
    pcc.setName("PCC");
    pcc.setNominalVoltage(VOLTS);
    study.getNetwork().getBuses().add(pcc);
    study.getNetwork().setPcc(pcc);
    Supply supply = PccFactory.eINSTANCE.createSupply();
    supply.setInductance(1 / (100 * Math.PI));
    CurrentSource drives = PccFactory.eINSTANCE.createCurrentSource();
    drives.setParty(Cases.party(study, "Mill"));
    drives.getHarmonics().add(PccFactory.eINSTANCE.createHarmonic());
    drives.getHarmonics().get(0).setOrder(5);
    drives.getHarmonics().get(0).setMagnitude(100);
    for (Shunt shunt : List.of(supply, drives)) {
      shunt.setName(shunt.eClass().getName());
      shunt.setBus(pcc);
      study.getNetwork().getElements().add(shunt);
    }
    study.setAssessment(PccFactory.eINSTANCE.createAssessment());
    study
        .getAssessment()
        .setLimitSet(
            InMemory.limits("rule: voltage | week | 95 | 1\nband: voltage\neach: 5 | " + LIMIT)
                .id());
    return CaseBus.remedies(CaseResult.of(Engine.create(), study, Path.of(""), Progress.NONE));
  }

  private double fifthAfter(Mitigation mitigation) {
    return remedies.predict(mitigation).effect().voltages().get(0).after().value();
  }

  /** At its tuning a filter is R = n·X_L/q, with X_L = V²/Q/(n² − 1). */
  @Test
  void aTunedFilterIsItsResistanceBesideTheSupply() {
    Mitigation filter = Mitigation.of(List.of(new FilterSpec(FilterKind.TUNED, 5, 1e6, 20)));
    double resistance = 5 * 100.0 / 24 / 20;
    assertEquals(500 * resistance / Math.hypot(resistance, 5), fifthAfter(filter), 1e-6);
    // At the fundamental it is R − j100 Ω, behind the supply's j1 Ω.
    double rise = Math.hypot(resistance, 100) / Math.hypot(resistance, 99) - 1;
    assertEquals(100 * rise, remedies.predict(filter).effect().rise(), 1e-6);
  }

  /** The gain is 1/(1 − h²·Q/S), with S the short-circuit power of 100 MVA. */
  @Test
  void aPlainBankBelowResonanceAmplifies() {
    Mitigation bank = Mitigation.NONE.with(2e6, Map.of());
    assertEquals(500 / (1 - 25 * 0.02), fifthAfter(bank), 1e-6);
    assertFalse(remedies.predict(bank).isBillable());
  }

  @Test
  void anActiveFilterTakesItsRatingOffTheCurrent() {
    assertEquals(
        5 * (100 - 30), fifthAfter(new Mitigation(List.of(), 0, Map.of(), 0, Map.of(), 30)), 1e-6);
  }

  @Test
  void theLeastCutIsTheNextWholePercentThatMeetsTheLimit() {
    double needed = 1 - LIMIT / 100 * PHASE / 500;
    assertEquals(Math.ceil(100 * needed) / 100, remedies.leastCuts().get("Mill"), 1e-9);
  }

  /** The segment from 1 + j·j0.5 + 0.1j to 1 + j·j1.5 + 0.1j passes the origin at 0.1. */
  @Test
  void aResonanceBetweenTwoCornersIsFound() {
    assertEquals(
        10, Equipment.gain(new Phasor(0, 1), new Phasor(0.1, 0.5), new Phasor(0.1, 1.5)), 1e-9);
  }
}
