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

/**
 * The parameters that the core adds to every method, since it is the core that works out
 * uncertainty, and that sorts the readings of a trend.
 */
public final class Tolerances {
  public static final String BANK_STATE = "bank-state";

  static final String TRANSFORMERS = "transformer-class";
  static final String CAPACITOR = "capacitor-tolerance";
  static final String IMPEDANCES = "impedance-tolerance";

  static final String DELAY = "channel-delay";
  static final String RESPONSE = "transformer-response";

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
    }
    return all;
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
    if (method.trends() != MethodDeclaration.Trends.NO) {
      all.add(
          new Parameter(
              BANK_STATE,
              tr("When the bank is on"),
              tr(
                  "For a trend: the status column of a bank that is switched, or its times, such as 07:00-22:00 or Mon-Fri 07:00-22:00. If no bank is switched, say none."),
              Parameter.Type.BANK_STATE,
              "",
              List.of(),
              "",
              false));
    }
    all.add(
        tolerance(
            TRANSFORMERS,
            tr("Transformer class"),
            tr(
                "The accuracy class of the instrument transformers or probes; 0 for simulated data."),
            "0.5"));
    if (own.stream().anyMatch(parameter -> parameter.type() == Parameter.Type.CAPACITOR)) {
      all.add(
          tolerance(
              CAPACITOR,
              tr("Bank tolerance"),
              tr("How far the true capacitance may be from the stated one."),
              "5%"));
    }
    if (method.roles().stream()
        .anyMatch(role -> role.kind() == MethodDeclaration.Kind.IMPEDANCES)) {
      all.add(
          tolerance(
              IMPEDANCES,
              tr("Impedance tolerance"),
              tr("How far the true impedances may be from the given ones."),
              "10%"));
    }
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
            tr(
                "The error in gain, and in crad of angle, that a transformer may reach at order 13. One for medium voltage may reach 8 %."),
            "0.5%"));
    // A plug-in may have given one of these names to a parameter of its own.
    Set<String> names = new HashSet<>();
    all.removeIf(parameter -> !names.add(parameter.name()));
    return all;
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
}
