package org.harmoshare.network.solution;

import org.harmoshare.model.pcc.Filter;
import org.harmoshare.model.pcc.FilterKind;
import org.harmoshare.signal.Phasor;

/**
 * The parts of a passive filter, for each phase of a star. Reactances are at the fundamental.
 *
 * @param capacitor the reactance of the main capacitor, in ohms
 * @param reactor the reactance of the reactor
 * @param secondCapacitor the reactance of the capacitor in series with a C-type filter's reactor; 0
 *     for any other kind
 */
public record FilterParts(
    FilterKind kind, double capacitor, double reactor, double secondCapacitor, double resistance) {
  /**
   * Sizes a filter from its order, its reactive power and its quality factor, at its bus's voltage.
   */
  public static FilterParts of(Filter filter) {
    return of(
        filter.getKind(),
        filter.getTuningOrder(),
        filter.getReactivePower(),
        filter.getQualityFactor(),
        filter.getBus().getNominalVoltage());
  }

  /** The same from its figures, with the voltage from line to line. */
  public static FilterParts of(
      FilterKind kind, double order, double reactivePower, double quality, double volts) {
    double net = volts * volts / reactivePower;
    double reactor = net / (order * order - 1);
    return new FilterParts(
        kind,
        kind == FilterKind.CTYPE ? net : net + reactor,
        reactor,
        kind == FilterKind.CTYPE ? reactor : 0,
        order * reactor * (kind == FilterKind.TUNED ? 1 / quality : quality));
  }

  /** These parts within their tolerances: every capacitance and the inductance times a factor. */
  public FilterParts off(double capacitance, double inductance) {
    return new FilterParts(
        kind,
        capacitor / capacitance,
        reactor * inductance,
        secondCapacitor / capacitance,
        resistance);
  }

  /**
   * At the multiple h of the nominal frequency. With Z_L = j(h·X_L − X_C2/h), it is R + Z_L −
   * jX_C/h if tuned, and R·Z_L/(R + Z_L) − jX_C/h if damped.
   */
  public Phasor impedance(double multiple) {
    Phasor damper = new Phasor(resistance, 0);
    Phasor coil = new Phasor(0, reactor * multiple - secondCapacitor / multiple);
    Phasor rest =
        kind == FilterKind.TUNED ? damper.plus(coil) : damper.times(coil).over(damper.plus(coil));
    return rest.plus(new Phasor(0, -capacitor / multiple));
  }

  /** Of the main capacitor, in farads. */
  public double capacitance(double nominalFrequency) {
    return 1 / (2 * Math.PI * nominalFrequency * capacitor);
  }

  /** Of the reactor, in henries. */
  public double inductance(double nominalFrequency) {
    return reactor / (2 * Math.PI * nominalFrequency);
  }

  /**
   * Of the capacitor in series with a C-type filter's reactor, in farads; NaN for any other kind.
   */
  public double secondCapacitance(double nominalFrequency) {
    return secondCapacitor > 0
        ? 1 / (2 * Math.PI * nominalFrequency * secondCapacitor)
        : Double.NaN;
  }
}
