package org.harmoshare.methods.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.method.AllocationMethod;
import org.harmoshare.core.method.Capture;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Findings;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.signal.Phasor;

/**
 * Measures the impedance of the rest from a party's own fluctuation, then goes on as the voltage
 * vector.
 */
public final class Fluctuation implements AllocationMethod {
  private static final String RECORDING = "recording";
  private static final int FEWEST_STEPS = 20;
  private static final double COHERENT = 0.8;

  /**
   * An instrument transformer's phase error can make a resistance this part of the impedance below
   * zero.
   */
  private static final double NEGATIVE = 0.01;

  private record Where(String party, int order) {}

  @Override
  public AllocationMethod prepare(Evidence measured, Findings unused) {
    Capture recording = measured.capture(RECORDING);
    List<Capture> steps = recording.steps();
    if (steps.size() < FEWEST_STEPS) {
      throw new BadInputException(
          recording.source(),
          tr("this method needs a waveform of at least four seconds, and works best on minutes."));
    }
    Map<Where, Phasor[]> series = new HashMap<>();
    for (int i = 0; i < steps.size(); i++) {
      Capture step = steps.get(i);
      for (int order : measured.orders()) {
        series.computeIfAbsent(new Where("", order), key -> new Phasor[steps.size()])[i] =
            step.voltage().phasor(order);
        for (String party : measured.parties()) {
          series.computeIfAbsent(new Where(party, order), key -> new Phasor[steps.size()])[i] =
              step.current(party).phasor(order);
        }
      }
    }
    Map<Where, Regression> fits = new HashMap<>();
    series.forEach(
        (where, currents) ->
            fits.put(
                where,
                Regression.of(
                    Objects.requireNonNull(series.get(new Where("", where.order()))), currents)));
    return (evidence, findings) ->
        measured
            .orders()
            .forEach(
                order ->
                    measured
                        .parties()
                        .forEach(
                            party ->
                                report(
                                    evidence,
                                    party,
                                    order,
                                    Objects.requireNonNull(fits.get(new Where(party, order))),
                                    findings)));
  }

  @Override
  public void allocate(Evidence evidence, Findings findings) {
    prepare(evidence, findings).allocate(evidence, findings);
  }

  private static void report(
      Evidence evidence, String party, int order, Regression fit, Findings findings) {
    Phasor impedance = fit.impedance();
    if (!(fit.coherence() >= COHERENT)) {
      findings.undetermined(
          Quantity.VOLTAGE,
          order,
          party,
          tr("The party's current does not vary enough, or the rest varies too."));
    } else if (impedance.re() < -NEGATIVE * impedance.abs() - fit.standardError()) {
      findings.undetermined(
          Quantity.VOLTAGE,
          order,
          party,
          tr("It is the rest that varies: the regression gives a negative resistance."));
    } else {
      if (impedance.re() < 0) {
        findings.doubt(order, party, tr("An impedance seen from it has a negative real part."));
      }
      VoltageVector.report(
          evidence.capture(RECORDING),
          party,
          order,
          evidence.uncertain(party + order, impedance, fit.standardError()),
          findings);
    }
  }
}
