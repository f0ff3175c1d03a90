package org.harmoshare.studies.remedy;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.harmoshare.core.Parameter;
import org.harmoshare.core.Parameters;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Case;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of a case's remedy: the terms of a design, the user's unit prices, and the terms
 * of the allowances.
 */
public record RemedyTerms(Parameters parameters) {
  /** Of a case; the defaults if it has no remedy. */
  public static RemedyTerms of(Case study) {
    return new RemedyTerms(
        new Parameters(
            declared(),
            study.getRemedy() == null
                ? Map.of()
                : Cases.values(study.getRemedy().getParameters())));
  }

  /** All of them. */
  public static List<Parameter> declared() {
    return Stream.of(
            List.of(ofBasis(), ofAmplification(), ofCost(), ofDetunedBank()),
            ofKept(),
            ofDesign(),
            prices(),
            ofAllowances())
        .flatMap(List::stream)
        .toList();
  }

  /** What the bus is known from, where the case has both measurements and a network. */
  public static Parameter ofBasis() {
    return new Parameter(
        "basis",
        tr("Predict from"),
        tr("Automatic: a trend if one was shared out, else the network, else a test."),
        Parameter.Type.CHOICE,
        "",
        List.of("measured", "network"),
        "",
        false);
  }

  /** Whether owners pay for what their passive equipment amplifies. */
  public static Parameter ofAmplification() {
    return new Parameter(
        "charge-amplification",
        tr("Charge for amplification"),
        tr(
            "Whether the owner of capacitors that amplify an order pays for the part that they add, on a line of its own."),
        Parameter.Type.CHOICE,
        "",
        List.of("no", "yes"),
        "no",
        false);
  }

  /** As {@link #ofAmplification} says. */
  public boolean chargesAmplification() {
    return parameters.text(ofAmplification().name()).equals("yes");
  }

  /** Which cost is split. */
  public static Parameter ofCost() {
    return new Parameter(
        "cost-to-split",
        tr("Cost to split"),
        tr(
            "The cost that was typed, or that of the remedy's parts at the unit prices. Automatic: the typed cost, if there is one."),
        Parameter.Type.CHOICE,
        "",
        List.of("typed", "design"),
        "",
        false);
  }

  /** Whose bank the case's remedy detunes. */
  public static Parameter ofDetunedBank() {
    return new Parameter(
        "detuned-bank",
        tr("Detune the bank of"),
        tr("A party, or rest for a bank that is behind no probe."),
        Parameter.Type.PARTY,
        "",
        List.of(),
        "",
        false);
  }

  /** What else a case's remedy consists of, beside its filters; see {@link Measures#keptBy}. */
  public static List<Parameter> ofKept() {
    return List.of(
        tolerance(
            "detuning-reactor",
            tr("Its detuning reactor"),
            tr("In percent of the capacitors' reactance, such as 7."),
            ""),
        amount(
            "filter-steps",
            tr("Filters' steps"),
            tr(
                "The number of equal steps in which the filters are switched, so that the power factor never leads. With none, they are always on."),
            ""),
        quantity(
            "active-filter",
            tr("Active filter"),
            tr("Its RMS current in each phase, at the bus's voltage."),
            "A",
            ""));
  }

  /** What a design must keep to. */
  public static List<Parameter> ofDesign() {
    return List.of(
        quantity(
            "confidence",
            tr("Confidence"),
            tr("The confidence with which a design must meet all the limits at once."),
            "%",
            "90%"),
        quantity(
            "max-reactive-power",
            tr("Maximum reactive power"),
            tr(
                "Of all the branches together. Default: the most that the bus draws, or what raises the fundamental by 5 % if that is less."),
            "var",
            ""),
        tolerance(
            "filter-capacitor-tolerance",
            tr("Capacitors' tolerance"),
            tr("How far a capacitance may be from its rating."),
            "5%"),
        tolerance(
            "filter-reactor-tolerance",
            tr("Reactors' tolerance"),
            tr("How far an inductance may be from its rating."),
            "3%"),
        tolerance(
            "detuning",
            tr("Detuning"),
            tr("How far frequency, temperature and age may move the tuning, beyond those."),
            "2%"));
  }

  /** The unit prices. None has a default, and 0 says that the part costs nothing. */
  public static List<Parameter> prices() {
    return List.of(
        money(
            "price-capacitor", tr("Price of a kvar of capacitors"), tr("At their rated voltage.")),
        money(
            "price-reactor",
            tr("Price of a kvar of reactors"),
            tr("At their current, harmonics included.")),
        money(
            "price-losses",
            tr("Price of a kW of losses"),
            tr("The resistors, and as much of the energy as you count.")),
        money(
            "price-branch",
            tr("Price of a branch"),
            tr("Its switchgear, protection and installation, for each step.")),
        money(
            "price-active-filter",
            tr("Price of a kVA of active filter"),
            tr("With its transformer, if the bus needs one.")));
  }

  /** What the allowances are worked out from, beside each party's agreed power. */
  public static List<Parameter> ofAllowances() {
    return List.of(
        quantity(
            "supply-power",
            tr("Supply capacity"),
            tr("All that the bus can supply. Default: the sum of the agreed powers."),
            "VA",
            ""),
        quantity(
            "short-circuit-power",
            tr("Short-circuit power"),
            tr("For the allowed currents. Default: the bus's impedance, where it is known."),
            "VA",
            ""),
        quantity(
            "upstream-voltage",
            tr("Upstream voltage"),
            tr("It chooses the planning levels of the network above."),
            "V",
            "69kV"),
        amount(
            "transfer",
            tr("Transfer coefficient"),
            tr("The part of the upstream distortion that reaches this bus."),
            "1"),
        new Parameter(
            "planning-levels",
            tr("Planning levels"),
            tr(
                "A set of limits, or a file of your own, with a level for each order at both voltages."),
            Parameter.Type.TEXT,
            "",
            List.of(),
            "iec-61000-3-6",
            false));
  }

  /** A quantity in its unit, or a tolerance in percent; 0 if it has no value. */
  public double value(String name) {
    return parameters.has(name) ? parameters.quantity(name) : 0;
  }

  /** One of {@link #prices}; NaN if it is not given. */
  public double price(String name) {
    return parameters.has(name) ? parameters.quantity(name) : Double.NaN;
  }

  /** Null if the case leaves the choice open. */
  public Remedies.@Nullable Basis basis() {
    return parameters.has("basis")
        ? Remedies.Basis.valueOf(parameters.text("basis").toUpperCase(Locale.ROOT))
        : null;
  }

  private static Parameter quantity(
      String name, String label, String description, String unit, String fallback) {
    return new Parameter(
        name, label, description, Parameter.Type.QUANTITY, unit, List.of(), fallback, false);
  }

  private static Parameter tolerance(
      String name, String label, String description, String fallback) {
    return new Parameter(
        name, label, description, Parameter.Type.TOLERANCE, "%", List.of(), fallback, false);
  }

  private static Parameter amount(String name, String label, String description, String fallback) {
    return new Parameter(
        name, label, description, Parameter.Type.AMOUNT, "", List.of(), fallback, false);
  }

  private static Parameter money(String name, String label, String description) {
    return new Parameter(name, label, description, Parameter.Type.MONEY, "", List.of(), "", false);
  }
}
