package org.harmoshare.methods.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.method.BusMethod;
import org.harmoshare.core.method.Capture;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Findings;
import org.harmoshare.core.method.MeteredPhase;
import org.harmoshare.core.method.NetworkMethod;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.core.method.TrendMethod;
import org.harmoshare.methods.internal.transfer.TransferModel;
import org.harmoshare.signal.Phasor;

/**
 * Meters on different buses: each party's Norton source follows from its own meter, and the
 * network's transfer impedances carry it to the PCC.
 */
public final class TransferImpedance implements NetworkMethod, BusMethod, TrendMethod {
  private static final String ROLE = "measurement";

  @Override
  public Attribution prepare(Readings readings, Evidence evidence, TrendFindings findings) {
    if (!readings.hasSequences() || !readings.hasPowerFactor()) {
      throw new BadInputException(
          readings.source(),
          tr(
              "this method needs the magnitudes and the angles of all three phases, those of the fundamental included."));
    }
    findings.superposition();
    TransferModel model = TransferModel.of(evidence, readings);
    model.check(findings::figure, findings::doubt);
    if (readings.states().size() > 1) {
      findings.doubtEach(
          null,
          evidence.parties(),
          tr(
              "A bank is switched during the trend, and the model has one state. Analyse a period in which the bank is as the model has it."));
    }
    Map<List<?>, List<IntFunction<Phasor>>> signals = new HashMap<>();
    evidence
        .orders()
        .forEach(
            order ->
                evidence
                    .parties()
                    .forEach(
                        party -> signals.put(List.of(order, party), model.signals(order, party))));
    return (drawn, found) -> {
      for (int order : drawn.orders()) {
        readings
            .states()
            .forEach(state -> found.busImpedance(order, state, model.busImpedance(drawn, order)));
        drawn
            .parties()
            .forEach(
                party ->
                    found.part(
                        order,
                        party,
                        model.part(
                            drawn,
                            order,
                            party,
                            Objects.requireNonNull(signals.get(List.of(order, party))))));
      }
    };
  }

  @Override
  public BusMethod prepare(List<MeteredPhase> phases) {
    Evidence evidence = phases.get(0).evidence();
    if (phases.size() < 3) {
      throw new BadInputException(
          evidence.capture(ROLE).source(),
          tr(
              "this method needs the magnitudes and the angles of all three phases, those of the fundamental included."));
    }
    TransferModel model = TransferModel.of(evidence, captures(phases));
    model.check(
        phases.get(0).findings()::figure,
        (order, party, reason) ->
            phases.forEach(phase -> phase.findings().doubt(order, party, reason)));
    return drawn -> share(model, drawn);
  }

  @Override
  public void allocate(List<MeteredPhase> phases) {
    prepare(phases).allocate(phases);
  }

  @Override
  public void allocate(Evidence evidence, Findings findings) {
    BusMethod.super.allocate(evidence, findings);
  }

  private static void share(TransferModel model, List<MeteredPhase> phases) {
    Evidence evidence = phases.get(0).evidence();
    List<Capture> captures = captures(phases);
    phases.forEach(phase -> phase.findings().superposition());
    for (int order : evidence.orders()) {
      for (String party : evidence.parties()) {
        TrendFindings.Part part =
            model.part(evidence, order, party, model.signals(captures, order, party));
        for (int p = 0; p < phases.size(); p++) {
          phases
              .get(p)
              .findings()
              .share(
                  Quantity.VOLTAGE,
                  order,
                  party,
                  part.at(p, 0),
                  captures.get(p).voltage().phasor(order));
        }
      }
    }
  }

  private static List<Capture> captures(List<MeteredPhase> phases) {
    return phases.stream().map(phase -> phase.evidence().capture(ROLE)).toList();
  }
}
