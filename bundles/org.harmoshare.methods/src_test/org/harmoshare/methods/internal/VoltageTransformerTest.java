package org.harmoshare.methods.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Share;
import org.harmoshare.fixtures.NortonCircuit;
import org.harmoshare.fixtures.Outcome;
import org.harmoshare.fixtures.Study;
import org.harmoshare.fixtures.Synthetic;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.signal.Phasor;
import org.harmoshare.studies.cost.CostCalculation;
import org.harmoshare.studies.cost.CostSplit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A voltage that is recorded through a transformer whose error reaches 8 % at order 13. */
class VoltageTransformerTest {
  private static final String RESPONSE = "voltage-transformer-response";

  private final NortonCircuit circuit = NortonCircuit.random(new Random(3), 60, 2);
  @TempDir Path folder;

  @Test
  void intervalsHoldTheTruthAndNoRestIsBilled() {
    CaseResult result =
        study(1)
            .with(study -> study.setRemedy(PccFactory.eINSTANCE.createRemedy()))
            .with(study -> study.getRemedy().setCost(1000))
            .runCase();
    Outcome found = new Outcome(result.allocations().get(0));
    for (int order : List.of(5, 7, 11)) {
      for (int party = 0; party < circuit.size(); party++) {
        Share.Trust trust = found.voltage(order, "P" + party).trust();
        double truth = circuit.voltageShare(party, order);
        assertTrue(trust.low() <= truth && truth <= trust.high(), truth + " " + trust);
      }
    }
    assertFalse(found.warnings().toString().contains("add up"), found.warnings()::toString);
    List<String> payers =
        CostCalculation.by(result, found.result(), result.study().getRemedy().getPolicy())
            .orElseThrow()
            .payments()
            .stream()
            .map(CostSplit.Payment::party)
            .toList();
    assertFalse(payers.contains(Share.REST), payers::toString);
  }

  @Test
  void isTheDefaultAboveOneKilovoltUnlessAResponseIsStated() {
    assertEquals("8%", response(study(1)));
    assertNull(response(study(1).set("transformer-response=0.5%")));
    assertNull(response(study(1).set("transformer-class=0")));
    assertEquals("0", response(study(1).set(RESPONSE + "=0")));
    assertNull(response(study(0.03)));
    assertEquals("8%", response(study(0.03).with(study -> study.setNominalVoltage(13800))));
  }

  private static String response(Study study) {
    return study.run().result().parameters().get(RESPONSE);
  }

  private Study study(double scale) {
    return Study.of("capacitor-switching")
        .set("probe-includes-capacitor=false capacitor=" + circuit.farads() + "F")
        .input("before", capture(false, scale))
        .input("after", capture(true, scale));
  }

  private Path capture(boolean switched, double scale) {
    Synthetic capture = new Synthetic(60);
    for (int order : List.of(1, 5, 7, 11)) {
      double gain = 1 + 0.08 * Math.pow(order / 13.0, 2);
      capture.put("V (V)", order, circuit.voltage(order, switched).times(scale * gain));
      for (int party = 0; party < circuit.size(); party++) {
        Phasor current = circuit.current(party, order, switched);
        capture.put("P" + party + " (A)", order, current.times(scale));
      }
    }
    return Synthetic.write(folder.resolve(switched + ".csv"), capture.csv(3840, 768, 0));
  }
}
