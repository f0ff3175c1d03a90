package org.harmoshare.core.internal.uncertainty;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import org.harmoshare.core.MethodDeclaration;
import org.harmoshare.core.Parameter;
import org.harmoshare.core.Parameters;

/**
 * The parameters that the core adds to every method, since it is the core that works out
 * uncertainty.
 */
public final class Tolerances {
  static final String TRANSFORMERS = "transformer-class";
  static final String CAPACITOR = "capacitor-tolerance";
  static final String IMPEDANCES = "impedance-tolerance";

  private Tolerances() {}

  /** A method with its own parameters, then the tolerances that bear on it. */
  public static MethodDeclaration addedTo(MethodDeclaration method) {
    return new MethodDeclaration(
        method.id(),
        method.name(),
        method.description(),
        method.plugin(),
        method.roles(),
        parameters(method.parameters(), method.roles()),
        method.assumptions(),
        method.caveat(),
        method.literature(),
        method.triedUnasked());
  }

  private static List<Parameter> parameters(
      List<Parameter> own, List<MethodDeclaration.Role> roles) {
    List<Parameter> all = new ArrayList<>(own);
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
    if (roles.stream().anyMatch(role -> role.kind() == MethodDeclaration.Kind.IMPEDANCES)) {
      all.add(
          tolerance(
              IMPEDANCES,
              tr("Impedance tolerance"),
              tr("How far the true impedances may be from the given ones."),
              "10%"));
    }
    return all;
  }

  /** As a fraction; 0 if it does not bear on the method. */
  static double of(Parameters parameters, String name) {
    return parameters.has(name) ? parameters.quantity(name) / 100 : 0;
  }

  private static Parameter tolerance(
      String name, String label, String description, String fallback) {
    return new Parameter(
        name, label, description, Parameter.Type.TOLERANCE, "%", List.of(), fallback, false);
  }
}
