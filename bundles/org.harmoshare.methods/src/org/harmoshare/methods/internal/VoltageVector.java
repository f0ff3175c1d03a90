package org.harmoshare.methods.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.Optional;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.method.AllocationMethod;
import org.harmoshare.core.method.Capture;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Findings;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.method.Side;
import org.harmoshare.signal.Phasor;

/** The emission of IEC 61000-3-6: what a party's current drops across the impedance of the rest. */
public final class VoltageVector implements AllocationMethod {
  @Override
  public void allocate(Evidence evidence, Findings findings) {
    Capture capture = evidence.capture("measurement");
    for (int order : evidence.orders()) {
      for (String party : evidence.parties()) {
        rest(evidence, party, order)
            .ifPresentOrElse(
                impedance -> report(capture, party, order, impedance, findings),
                () ->
                    findings.undetermined(
                        Quantity.VOLTAGE,
                        order,
                        party,
                        tr("The impedances are not given at this order.")));
      }
    }
  }

  static void report(Capture capture, String party, int order, Phasor rest, Findings findings) {
    findings.emissions();
    findings.impedance(party, Side.REST, order, rest);
    if (capture.voltage().isSignificant(order)) {
      findings.share(
          Quantity.VOLTAGE,
          order,
          party,
          rest.times(capture.current(party).phasor(order)).negate(),
          capture.voltage().phasor(order));
    } else {
      findings.undetermined(
          Quantity.VOLTAGE, order, party, tr("The voltage at this order is only noise."));
    }
  }

  private static Optional<Phasor> rest(Evidence evidence, String party, int order) {
    Parameters parameters = evidence.parameters();
    if (!parameters.has("short-circuit")) {
      return evidence.impedance(party, Side.REST, order);
    }
    double volts =
        parameters.has("nominal-voltage")
            ? parameters.quantity("nominal-voltage")
            : evidence
                .nominalVoltage()
                .orElseThrow(
                    () ->
                        new BadInputException(
                            tr(
                                "a short-circuit power needs its voltage. State that with {0}.",
                                SettingName.parameter("nominal-voltage"))));
    Phasor fundamental =
        parameters.shortCircuit("short-circuit").conjugate().inverse().times(volts * volts);
    return Optional.of(new Phasor(fundamental.re(), order * fundamental.im()));
  }
}
