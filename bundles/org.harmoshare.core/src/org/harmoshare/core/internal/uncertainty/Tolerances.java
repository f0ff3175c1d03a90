package org.harmoshare.core.internal.uncertainty;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.harmoshare.base.Quantities;
import org.harmoshare.core.MethodDeclaration;
import org.harmoshare.core.Parameter;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.internal.metering.MeteredBank;

/**
 * The parameters that the core adds to every method, since it is the core that works out
 * uncertainty, and that sorts the readings of a trend.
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

  /** A method with its own parameters, then the tolerances that bear on it. */
  public static MethodDeclaration addedTo(MethodDeclaration method) {
    return new MethodDeclaration(
        method.id(),
        method.name(),
        method.description(),
        method.plugin(),
        method.roles(),
        parameters(method),
        method.assumptions(),
        method.caveat(),
        method.literature(),
        method.triedUnasked(),
        method.trends(),
        method.uses());
  }

  private static List<Parameter> parameters(MethodDeclaration method) {
    List<Parameter> own = method.parameters();
    List<Parameter> all = new ArrayList<>(own);
    boolean switched =
        own.stream().anyMatch(parameter -> parameter.type() == Parameter.Type.CAPACITOR);
    if (switched) {
      all.add(
          optional(
              MeteredBank.PARAMETER,
              tr("The bank's own current"),
              tr(
                  "The channels that meter the switched bank alone, such as Ia,Ib,Ic. Its rating and its switchings are then measured, and need not be stated."),
              Parameter.Type.TEXT));
    }
    if (switched || method.trends() != MethodDeclaration.Trends.NO) {
      all.add(
          optional(
              BANK_STATE,
              tr("When the bank is on"),
              tr(
                  "The status channel of a bank that is switched or, for a trend, its times, such as 07:00-22:00 or Mon-Fri 07:00-22:00. If no bank is switched, say none."),
              Parameter.Type.BANK_STATE));
    }
    all.add(
        tolerance(
            TRANSFORMERS,
            tr("Transformer class"),
            tr(
                "The accuracy class of the instrument transformers or probes; 0 for simulated data."),
            "0.5"));
    if (switched) {
      all.add(
          tolerance(
              CAPACITOR,
              tr("Bank tolerance"),
              tr("How far the true capacitance may be from the stated one."),
              "5%"));
    }
    if (takesImpedances(method)) {
      all.add(
          tolerance(
              IMPEDANCES,
              tr("Impedance tolerance"),
              tr("How far the true impedances may be from the given ones."),
              "10%"));
    }
    all.addAll(ofRecorder(method));
    // A plug-in may have given one of these names to a parameter of its own.
    Set<String> names = new HashSet<>();
    all.removeIf(parameter -> !names.add(parameter.name()));
    return all;
  }

  private static List<Parameter> ofRecorder(MethodDeclaration method) {
    List<Parameter> all = new ArrayList<>();
    all.add(
        new Parameter(
            DELAY,
            tr("Channel delay"),
            tr(
                "The most by which a current lags or leads the voltage in the recorder. One that samples its channels in turn has 20 to 100 µs."),
            Parameter.Type.DELAY,
            "s",
            List.of(),
            "1us",
            false));
    all.add(
        tolerance(
            RESPONSE,
            tr("Transformer response"),
            tr("The error in gain, and in crad of angle, that each channel may reach at order 13."),
            "0.5%"));
    // An impedance that is measured from the trend itself has the voltage's error, which cancels.
    if (takesImpedances(method) || method.trends() != MethodDeclaration.Trends.ONLY) {
      all.add(
          tolerance(
              VOLTAGE_RESPONSE,
              tr("Voltage transformer response"),
              tr(
                  "The further error of the voltage transformers at order 13. Above 1 kV it is 8 %, unless the response of each channel is stated. Give 0 for voltage dividers."),
              ""));
    }
    all.add(
        tolerance(
            INSTRUMENT,
            tr("Instruments' own harmonics"),
            tr(
                "The most that a channel itself makes at order 3, in percent of its fundamental; far less at higher orders. A transformer for high voltage may make 0.5 %."),
            "0.05%"));
    all.add(
        new Parameter(
            PHASES,
            tr("Phases of the supply"),
            tr(
                "Give 1 for a single-phase supply, where no other phase acts on the one that is metered."),
            Parameter.Type.CHOICE,
            "",
            List.of("1", "3"),
            "",
            false));
    return all;
  }

  private static boolean takesImpedances(MethodDeclaration method) {
    return method.roles().stream()
        .anyMatch(role -> role.kind() == MethodDeclaration.Kind.IMPEDANCES);
  }

  /** As a fraction; 0 if it does not bear on the method. */
  static double of(Parameters parameters, String name) {
    return Quantities.parse(parameters.text(name), "%").orElse(0) / 100;
  }

  /** In seconds. */
  static double delay(Parameters parameters) {
    return Quantities.parse(parameters.text(DELAY), "s").orElse(0);
  }

  private static Parameter tolerance(
      String name, String label, String description, String fallback) {
    return new Parameter(
        name, label, description, Parameter.Type.TOLERANCE, "%", List.of(), fallback, false);
  }

  private static Parameter optional(
      String name, String label, String description, Parameter.Type type) {
    return new Parameter(name, label, description, type, "", List.of(), "", false);
  }
}
