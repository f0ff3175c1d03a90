package org.harmoshare.network;

import static org.harmoshare.base.Texts.tr;

import java.util.Optional;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.base.Texts;
import org.harmoshare.model.pcc.BankRating;
import org.harmoshare.model.pcc.Shunt;
import org.harmoshare.network.internal.elements.Models;
import org.harmoshare.network.internal.elements.ShuntModel;
import org.harmoshare.signal.Phasor;

/**
 * A capacitor bank, with or without a detuning reactor in series, as each phase of its equivalent
 * star.
 *
 * <p>At order h its admittance is Y = B·(1 − p) / (r + j(h·p − 1/h)). B is its susceptance at the
 * fundamental, p is the reactor's reactance over the capacitors' there, and r is its resistance
 * over that same reactance. B·(1 − p) is the susceptance of the capacitors alone.
 *
 * @param susceptance B, in siemens
 * @param detuning p, such as 0.07; 0 for a plain bank
 */
public record Bank(double susceptance, double detuning) {
  public static final Bank NONE = new Bank(0, 0);

  /** One that gives that three-phase reactive power at that voltage between lines. */
  public static Bank rated(double reactivePower, double volts, double detuning) {
    return new Bank(reactivePower / volts / volts, detuning);
  }

  /** One whose capacitors alone have that susceptance at the fundamental. */
  public static Bank ofCapacitors(double susceptance, double detuning) {
    return new Bank(susceptance / (1 - detuning), detuning);
  }

  /**
   * As a case states it. A rating fixes the reactance whatever the nominal frequency, which only a
   * capacitance needs.
   *
   * @throws BadInputException if the frequency is needed, and is not above 0
   */
  public static Bank of(BankRating rating, double nominalFrequency) {
    double detuning = rating.getReactorPercent() / 100;
    if (!rating.isSetCapacitance()) {
      return rated(rating.getReactivePower(), rating.getRatedVoltage(), detuning);
    }
    if (!(nominalFrequency > 0)) {
      throw new BadInputException(
          tr(
              "a capacitance needs the frequency, which the data do not tell. State it with {0}.",
              SettingName.ofCase("frequency")));
    }
    return ofCapacitors(2 * Math.PI * nominalFrequency * rating.getCapacitance(), detuning);
  }

  /**
   * The capacitors in an element of a network, if it has any. They are referred to a bus of 1 V, so
   * that their susceptance is their power.
   *
   * @throws BadInputException if the element's data make no model
   */
  public static Optional<Bank> in(Shunt shunt, double nominalFrequency) {
    ShuntModel<?> model;
    try {
      model = (ShuntModel<?>) new Models(nominalFrequency, bus -> 0).of(shunt);
    } catch (BadInputException e) {
      throw new BadInputException(new Problem(shunt, Texts.describe(e)).message());
    }
    double detuning = model.tuningOrder() > 1 ? Math.pow(model.tuningOrder(), -2) : 0;
    return Optional.of(rated(model.capacitivePower(), 1, detuning))
        .filter(bank -> bank.susceptance > 0);
  }

  /** The susceptance of its capacitors alone, at the fundamental. */
  public double capacitors() {
    return susceptance * (1 - detuning);
  }

  /** At any multiple of the fundamental, with no losses. */
  public Phasor admittance(double order) {
    return admittance(order, 0);
  }

  /** At any multiple of the fundamental; {@code losses} is r. */
  public Phasor admittance(double order, double losses) {
    return susceptance == 0
        ? Phasor.ZERO
        : new Phasor(losses, order * detuning - 1 / order).inverse().times(capacitors());
  }

  /** A bank so many times as large. */
  public Bank times(double factor) {
    return new Bank(susceptance * factor, detuning);
  }

  /** With its capacitance and its reactor's inductance each off by a factor. */
  public Bank offBy(double capacitance, double inductance) {
    return ofCapacitors(capacitors() * capacitance, detuning * capacitance * inductance);
  }
}
