package org.harmoshare.methods.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    Map<Where, Regression> fits = regressions(measured, steps);
    return (evidence, findings) ->
        fits.forEach((where, fit) -> report(evidence, where.party(), where.order(), fit, findings));
  }

  private static Map<Where, Regression> regressions(Evidence measured, List<Capture> steps) {
    Map<Where, Regression> fits = new LinkedHashMap<>();
    // A step's spectra are made anew each time that it is asked for.
    List<Capture> held = List.copyOf(steps);
    for (int order : measured.orders()) {
      Phasor[] voltages =
          held.stream().map(step -> step.voltage().phasor(order)).toArray(Phasor[]::new);
      for (String party : measured.parties()) {
        Phasor[] currents =
            held.stream().map(step -> step.current(party).phasor(order)).toArray(Phasor[]::new);
        fits.put(new Where(party, order), Regression.of(voltages, currents));
      }
    }
    return fits;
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
