package org.harmoshare.methods.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Capacitor;
import org.harmoshare.core.method.AllocationMethod;
import org.harmoshare.core.method.Capture;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Findings;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;

/** Finds every Norton equivalent from how the bus answers when a known capacitor joins it. */
public final class CapacitorSwitching implements AllocationMethod {
  /** A change below this part of the harmonic could be rounding alone. */
  private static final double SMALLEST_CHANGE = 1e-4;

  /** A resistance this far below zero, as a part of the impedance, is more than an angle error. */
  private static final double NEGATIVE = 0.03;

  private static final double ASSUMED_FREQUENCY = 60;

  @Override
  public void allocate(Evidence evidence, Findings findings) {
    Capture before = evidence.capture("before");
    Capture after = evidence.capture("after");
    Phasor bank = bankAdmittance(evidence, before, after, findings);
    Optional<String> holder =
        evidence.parameters().party("probe-includes-capacitor", evidence.parties());
    boolean byClock = evidence.parameters().text("alignment").equals("clock");
    double turn = Alignment.turn(before, after, byClock, findings);
    double slack = byClock ? 0 : Alignment.slack(before, after);
    Set<String> negative = new LinkedHashSet<>();
    boolean changed = false;

    for (int order : evidence.orders()) {
      Phasor rotation = Phasor.polar(1, order * turn);
      Harmonic voltage = before.voltage().harmonic(order);
      Harmonic switched = after.voltage().harmonic(order).times(rotation);
      Phasor change = switched.phasor().minus(voltage.phasor());
      double noise = Math.hypot(voltage.noise(), switched.noise());
      if (!before.voltage().isSignificant(order)
          || change.abs()
              <= Math.max(Spectrum.NOISE_MARGIN * noise, SMALLEST_CHANGE * voltage.rms())) {
        String reason =
            tr("The switching changed the voltage at this order by no more than the noise.");
        evidence
            .parties()
            .forEach(party -> NortonPair.undetermined(party, order, reason, findings));
        continue;
      }
      changed = true;
      Phasor bankCurrent = switched.phasor().times(bank.times(order));
      Phasor total = bankCurrent.negate().over(change);
      for (String party : evidence.parties()) {
        Harmonic current = before.current(party).harmonic(order);
        Harmonic metered = after.current(party).harmonic(order).times(rotation);
        Phasor own =
            holder.filter(party::equals).isPresent()
                ? metered.phasor().minus(bankCurrent)
                : metered.phasor();
        Phasor admittance = own.minus(current.phasor()).over(change);
        NortonPair pair =
            new NortonPair(voltage.phasor(), current.phasor(), admittance, total.minus(admittance));
        pair.report(before, party, order, findings);
        double currentError =
            (2 * Math.hypot(current.noise(), metered.noise()) + order * slack * own.abs())
                / change.abs();
        double voltageError = (2 * noise + order * slack * switched.rms()) / change.abs();
        if (isNegative(pair.party(), currentError, voltageError)
            || isNegative(pair.rest(), currentError, voltageError)) {
          negative.add(party);
        }
      }
    }
    if (!changed && !evidence.orders().isEmpty()) {
      throw new BadInputException(
          before.source() + ", " + after.source(),
          tr(
              "the two captures do not differ: no harmonic voltage changed by more than the noise. Check that the bank was switched between them."));
    }
    if (!negative.isEmpty()) {
      findings.warn(
          tr(
              "An impedance seen from {0} has a negative real part, which no passive network has. Check probe-includes-capacitor, the direction of the probes, and that before and after are not swapped.",
              negative));
    }
  }

  private static boolean isNegative(Phasor admittance, double absoluteError, double relativeError) {
    return admittance.re() < -(NEGATIVE + relativeError) * admittance.abs() - absoluteError;
  }

  /** The method takes both states for one circuit, so it works at their mean frequency. */
  private static Phasor bankAdmittance(
      Evidence evidence, Capture before, Capture after, Findings findings) {
    Capacitor capacitor = evidence.parameters().capacitor("capacitor");
    if (evidence.nominalFrequency().isEmpty() && !capacitor.isRated()) {
      findings.warn(
          tr(
              "Tables of phasors do not say their frequency, so the capacitor's reactance is taken at 60 Hz. State the frequency (--frequency)."));
    }
    double nominal = evidence.nominalFrequency().orElse(ASSUMED_FREQUENCY);
    return capacitor.admittance(
        DoubleStream.concat(before.frequency().stream(), after.frequency().stream())
            .average()
            .orElse(nominal),
        nominal);
  }
}
