package org.harmoshare.studies.setup;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Share;
import org.harmoshare.core.extensions.Parameter;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.results.PartyLabels;
import org.harmoshare.model.Cases;
import org.harmoshare.model.editing.Features;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.CostPolicy;
import org.harmoshare.model.pcc.Input;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.Owner;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PccPackage.Literals;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.model.settings.RemedyTerms;
import org.harmoshare.model.settings.Settings;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Excerpt;
import org.harmoshare.report.document.Table;
import org.harmoshare.studies.remedy.Prediction;
import org.harmoshare.studies.shares.Headlines;

/**
 * Every input of a study, in words. A spreadsheet also gets the names and values that the command
 * line takes.
 */
final class SettingsTable {
  /** The sections that each group of a remedy's terms bears on, if that is not the design alone. */
  private static final Map<EClass, Set<String>> SECTIONS =
      Map.of(
          Literals.UNIT_PRICES,
          Set.of("cost", "design"),
          Literals.ALLOWANCE_TERMS,
          Set.of("allowances"),
          Literals.BILLING_TERMS,
          Set.of("cost"));

  private final List<Excerpt> rows = new ArrayList<>();

  /** The sections whose inputs the next rows are. */
  private Set<String> sections = Set.of("measurements");

  private SettingsTable() {}

  /** Row by row, so that each is left out with the sections that it bears on. */
  static List<Excerpt> of(CaseResult result) {
    SettingsTable all = new SettingsTable();
    Case study = result.study();
    study.getMeasurements().forEach(measurement -> all.add(measurement, result.engine()));
    for (Allocation one : result.allocations()) {
      all.sections = Set.of("causes");
      String name = Headlines.name(one);
      all.row(
          name, Cell.of("method", tr("Method")), Cell.of(one.method().id(), one.method().name()));
      all.add(name, one.method().parameters(), one.parameters());
      all.sections = Set.of("causes", "measurements");
      study.getAnalyses().stream()
          .filter(one::isOf)
          .flatMap(analysis -> analysis.getInputs().stream())
          .forEach(input -> all.add(name, input));
    }
    if (study.getAssessment() != null) {
      all.sections = Set.of("compliance");
      all.add(
          tr("Limits"), LimitSet.parameters(), Cases.values(study.getAssessment().getParameters()));
      study.getParties().forEach(all::add);
    }
    if (study.getRemedy() != null) {
      all.add(study.getRemedy(), result.get(Prediction.class).isPresent());
    }
    return all.rows;
  }

  private void add(Measurement measurement, Engine engine) {
    add(measurement.getName(), engine.options(""), Cases.values(measurement.getOptions()));
    double end = measurement.getIntervalEnd();
    if (measurement.getIntervalStart() > 0 || end > 0) {
      String from = Texts.number(measurement.getIntervalStart()) + " s";
      String to = end > 0 ? Texts.number(end) + " s" : "";
      row(measurement.getName(), Cell.of("interval", tr("Interval")), Cell.of(from + " – " + to));
    }
  }

  private void add(String analysis, Input input) {
    if (input.getMeasurement() != null || input.getAnalysis() != null) {
      row(
          analysis,
          Cell.of(input.getRole(), tr("Input: {0}", tr(input.getRole()))),
          Cell.of(
              input.getMeasurement() != null
                  ? input.getMeasurement().getName()
                  : tr("estimated by {0}", input.getAnalysis().getName())));
    }
  }

  private void add(Party party) {
    double demand = party.getDemandCurrent();
    double shortCircuit = party.getShortCircuitCurrent();
    if (demand > 0 && shortCircuit > 0) {
      String name = party.getName();
      row(name, Cell.of(tr("Maximum demand current")), Cell.quantity(demand, "A", 4));
      row(name, Cell.of(tr("Short-circuit current")), Cell.quantity(shortCircuit, "A", 4));
      row(name, Cell.of(tr("Their ratio")), Cell.fixed(shortCircuit / demand, 1));
    }
  }

  /** The terms of a design bear on a prediction even where they are the defaults. */
  private void add(Remedy remedy, boolean predicted) {
    sections = Set.of("cost");
    CostPolicy policy = remedy.getPolicy();
    String label = Features.label(Literals.COST_POLICY.getEEnumLiteral(policy.getValue()));
    row(tr("Remedy"), Cell.of("policy", tr("Policy")), Cell.of(policy.getName(), label));
    for (EStructuralFeature term : RemedyTerms.ALL) {
      EClass group = term.getEContainingClass();
      boolean byDefault =
          group.equals(Literals.DESIGN_TERMS) && term.getDefaultValueLiteral() != null;
      // A price is an input only where there are parts to price.
      boolean bears = predicted || !group.equals(Literals.UNIT_PRICES);
      if (remedy.eIsSet(term) ? bears : predicted && byDefault) {
        sections = SECTIONS.getOrDefault(group, Set.of("design"));
        String value = Settings.text(remedy, term);
        row(
            tr("Remedy"),
            Cell.of(Settings.name(term), Features.label(term)),
            Cell.of(value, inWords(remedy.eGet(term), value, Features.unit(term))));
      }
    }
  }

  private static String inWords(Object value, String spelled, String unit) {
    if (value instanceof Owner owner && owner.getParty() == null) {
      return PartyLabels.BY_NAME.label(Share.REST);
    }
    if (value instanceof Boolean || value instanceof Enum<?>) {
      return tr(spelled);
    }
    return unit.isEmpty() ? spelled : quantity(spelled, unit);
  }

  private void add(String subject, List<Parameter> declared, Map<String, String> settings) {
    settings.forEach(
        (name, value) -> {
          Optional<Parameter> parameter =
              declared.stream().filter(one -> one.name().equals(name)).findFirst();
          row(
              subject,
              Cell.of(name, parameter.map(Parameter::label).orElse(name)),
              Cell.of(value, parameter.map(one -> inWords(one, value)).orElse(value)));
        });
  }

  private void row(String subject, Cell name, Cell value) {
    Table row =
        Table.named(tr("Parameters"), tr("Parameters"))
            .labels(tr("Subject"), tr("Parameter"), tr("Value"))
            .row(Cell.of(subject), name, value)
            .build();
    rows.add(new Excerpt(sections, List.of(row)));
  }

  private static String inWords(Parameter parameter, String value) {
    return switch (parameter.type()) {
      case CHOICE -> tr(value);
      case PARTY ->
          Map.of("false", tr("(none)"), "true", tr("the only party")).getOrDefault(value, value);
      case BANK_STATE ->
          Map.of("none", tr("No bank is switched"), "unknown", tr("I do not know"))
              .getOrDefault(value.toLowerCase(Locale.ROOT), value);
      case QUANTITY -> quantity(value, parameter.unit());
      case TOLERANCE -> quantity(value, "%");
      case DELAY -> quantity(value, "s");
      case SHORT_CIRCUIT, CAPACITOR -> joined(value.split("[@∠]"));
      default -> value;
    };
  }

  /** Such as 1.2 Mvar at 13.8 kV, with a reactor of 7 %. */
  private static String joined(String[] parts) {
    String text = quantity(parts[0], "var", "VA", "F");
    for (int i = 1; i < parts.length; i++) {
      text =
          parts[i].endsWith("%")
              ? tr("{0}, with a reactor of {1}", text, quantity(parts[i], "%"))
              : tr("{0} at {1}", text, quantity(parts[i], "V", "°"));
    }
    return text;
  }

  /** In the first of the units that fits it; as it is if none does. */
  private static String quantity(String value, String... units) {
    for (String unit : units) {
      OptionalDouble number = Quantities.parse(value, unit);
      if (number.isPresent()) {
        return Quantities.format(number.getAsDouble(), unit, 6);
      }
    }
    return value;
  }
}
