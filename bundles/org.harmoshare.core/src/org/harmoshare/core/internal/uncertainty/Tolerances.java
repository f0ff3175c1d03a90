package org.harmoshare.core.internal.uncertainty;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.harmoshare.base.Quantities;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.extensions.Parameter;

/**
 * Reads the parameters that the core adds to every method, since it is the core that works out
 * uncertainty, and that sorts the readings of a trend. Its plugin.xml declares them.
 */
public final class Tolerances {
  public static final String BANK_STATE = "bank-state";

  public static final String PHASES = "phases";
  static final String INSTRUMENT = "instrument-distortion";
  static final String TRANSFORMERS = "transformer-class";
  static final String CAPACITOR = "capacitor-tolerance";
  static final String IMPEDANCES = "impedance-tolerance";

  static final String DELAY = "channel-delay";
  static final String RESPONSE = "transformer-response";
  static final String VOLTAGE_RESPONSE = "voltage-transformer-response";

  /** The order at which a response is stated. */
  static final double RESPONSE_ORDER = 13;

  /** However far its response is carried on, a transformer is not taken to be worse than this. */
  static final double WORST_RESPONSE = 0.6;

  /** Up to so many volts, a recorder is connected to the bus without a transformer. */
  private static final double LOW_VOLTAGE = 1000;

  /** By their text, since each Monte Carlo sample asks for them again. */
  private static final Map<String, Double> FRACTIONS = new ConcurrentHashMap<>();

  private Tolerances() {}

  /**
   * A class of 0 stands for simulated data, which have no other error of the recorder unless it is
   * stated.
   */
  public static Map<String, String> implied(Map<String, String> given) {
    Map<String, String> all = new LinkedHashMap<>(given);
    if (Quantities.parse(given.getOrDefault(TRANSFORMERS, ""), "%").orElse(1) == 0) {
      all.putIfAbsent(DELAY, "0us");
      all.putIfAbsent(RESPONSE, "0%");
      all.putIfAbsent(INSTRUMENT, "0%");
    }
    return all;
  }

  /**
   * The same for a bus of so many volts. Above low voltage, the recorder is behind an inductive
   * transformer unless a response is stated. One that resonates near order 48 errs by 8 % at 13.
   */
  public static Map<String, String> implied(
      Map<String, String> given, List<Parameter> declared, double volts) {
    Map<String, String> all = implied(given);
    if (volts > LOW_VOLTAGE
        && !all.containsKey(RESPONSE)
        && declared.stream().anyMatch(parameter -> parameter.name().equals(VOLTAGE_RESPONSE))) {
      all.putIfAbsent(VOLTAGE_RESPONSE, "8%");
    }
    return all;
  }

  /**
   * The most by which the voltage transformers err at an order, as a fraction. Below its resonance
   * at order r, a transformer's gain is 1 / (1 − (h/r)²), so the error grows with the square.
   */
  public static double voltageResponse(Parameters parameters, int order) {
    return Math.min(
        WORST_RESPONSE, of(parameters, VOLTAGE_RESPONSE) * Math.pow(order / RESPONSE_ORDER, 2));
  }

  /** As a fraction; 0 if it does not bear on the method. */
  static double of(Parameters parameters, String name) {
    return FRACTIONS.computeIfAbsent(
        parameters.text(name), text -> Quantities.parse(text, "%").orElse(0) / 100);
  }

  /** In seconds. */
  static double delay(Parameters parameters) {
    return Quantities.parse(parameters.text(DELAY), "s").orElse(0);
  }
}
