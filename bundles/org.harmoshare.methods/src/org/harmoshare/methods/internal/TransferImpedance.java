package org.harmoshare.methods.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.function.Consumer;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Findings;
import org.harmoshare.core.method.NetworkMethod;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.core.method.TrendMethod;
import org.harmoshare.methods.internal.bus.BusCapture;
import org.harmoshare.methods.internal.bus.MeteredBus;
import org.harmoshare.methods.internal.bus.TwoStageMethod;
import org.harmoshare.methods.internal.transfer.TransferModel;
import org.harmoshare.signal.estimation.PhaseValues;

/**
 * Xu and Liu's superposition (2000) for meters on different buses. A party's Norton source J = Y·V
 * − I follows from its own meter, and causes the voltage Z·J at the PCC. The network model gives
 * its admittance Y and the transfer impedance Z, each a matrix over the three phases.
 */
public final class TransferImpedance extends TwoStageMethod implements NetworkMethod, TrendMethod {
  private static final String ROLE = "measurement";

  @Override
  public Attribution prepare(Readings readings, Evidence evidence, TrendFindings findings) {
    if (!readings.hasSequences() || !readings.hasPowerFactor()) {
      throw lacksPhases(readings.source());
    }
    findings.superposition();
    TransferModel model = TransferModel.of(evidence, readings);
    model.check(findings, (order, reason) -> findings.doubtEach(order, evidence.parties(), reason));
    if (readings.states().size() > 1) {
      findings.doubtEach(
          null,
          evidence.parties(),
          tr(
              "A bank is switched during the trend, and the model has one state. Analyse a period in which the bank is as the model has it."));
    }
    return (run, found) -> {
      for (int order : run.orders()) {
        for (int state : readings.states()) {
          found.busImpedance(order, state, model.busImpedance(run, order));
        }
        run.parties().forEach(party -> found.part(order, party, model.part(run, order, party)));
      }
    };
  }

  @Override
  protected Consumer<MeteredBus> examine(MeteredBus measured) {
    if (measured.phases().size() < 3) {
      throw lacksPhases(measured.capture(ROLE).first().source());
    }
    TransferModel model = TransferModel.of(measured.evidence(), measured.capture(ROLE).phases());
    model.check(measured.findings(), measured::doubtEach);
    return bus -> share(model, bus);
  }

  private static void share(TransferModel model, MeteredBus bus) {
    BusCapture capture = bus.capture(ROLE);
    bus.tell(Findings::superposition);
    for (int order : bus.orders()) {
      PhaseValues total = capture.voltage(order);
      for (String party : bus.parties()) {
        TrendFindings.Part part = model.part(bus.evidence(), order, party, capture.phases());
        for (int p = 0; p < total.count(); p++) {
          Findings findings = bus.phases().get(p).findings();
          findings.share(Quantity.VOLTAGE, order, party, part.at(p, 0), total.get(p));
        }
      }
    }
  }

  private static BadInputException lacksPhases(String source) {
    return new BadInputException(
        source,
        tr(
            "this method needs the magnitudes and the angles of all three phases, those of the fundamental included."));
  }
}
