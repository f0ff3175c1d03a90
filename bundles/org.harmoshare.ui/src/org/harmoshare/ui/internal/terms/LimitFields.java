package org.harmoshare.ui.internal.terms;

import static org.harmoshare.base.Texts.tr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.harmoshare.core.extensions.Parameter;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.model.Cases;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Assessment;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.CaseKind;
import org.harmoshare.model.pcc.Input;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PccPackage.Literals;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.forms.Form;
import org.harmoshare.ui.internal.forms.ModelFields;
import org.harmoshare.ui.internal.forms.ParameterFields;
import org.harmoshare.ui.internal.session.CaseSession;

/** The fields of the limits that hold at a case's PCC. */
public final class LimitFields {
  private final Form form;
  private final CaseSession session;
  private final ModelFields fields;

  public LimitFields(Form form, CaseSession session) {
    this.form = form;
    this.session = session;
    fields = new ModelFields(form, session);
  }

  /** What a form of these must be rebuilt for. */
  public static List<Object> shape(Case study) {
    return List.of(ModelFields.shape(study), chosen(study));
  }

  /** The choice among those that are installed. */
  public void limitSet(Case study) {
    Supplier<List<String>> ids = () -> List.copyOf(titles(study).keySet());
    form.choice(
        tr("Limit set"),
        () -> List.copyOf(titles(study).values()),
        () -> ids.get().indexOf(chosen(study)),
        index -> choose(study, ids.get().get(index)));
  }

  /** Empty if the case has no limits. */
  private static String chosen(Case study) {
    return study.getAssessment() == null ? "" : study.getAssessment().getLimitSet();
  }

  /** The sets on offer by their ids: none, those that are installed, and the case's own file. */
  private static Map<String, String> titles(Case study) {
    Map<String, String> titles = new LinkedHashMap<>(Map.of("", tr("(none)")));
    Services.engine().limitSets().forEach(set -> titles.putIfAbsent(set.id(), set.title()));
    titles.putIfAbsent(chosen(study), chosen(study));
    return titles;
  }

  public void all(Case study) {
    limitSet(study);
    form.link(
        tr("Use a file of my own limits…"),
        () ->
            Dialogs.openFiles(SWT.SINGLE, "limits", "txt")
                .forEach(file -> choose(study, DataFiles.pathFrom(session.folder(), file))));
    Assessment assessment = study.getAssessment();
    if (assessment != null) {

      fields.field(study, Literals.CASE__NOMINAL_VOLTAGE);
      if (study.getMeasurements().size() != 1) {
        fields.field(assessment, Literals.ASSESSMENT__MEASUREMENT, () -> automatic(study));
      }
      if (study.getKind() != CaseKind.MODELLED) {
        parameters(study, assessment, true);
      }
      form.alert(() -> session.computation().faults(assessment));
      if (study.getKind() != CaseKind.MODELLED
          && Services.engine().limitSets().stream()
              .filter(set -> set.id().equals(assessment.getLimitSet()))
              .allMatch(LimitFields::limitsCurrents)) {
        currents(study, assessment);
      }
    }
  }

  private static String automatic(Case study) {
    List<Measurement> all = study.getMeasurements();
    return tr("(automatic: {0})", all.isEmpty() ? tr("Modelled network") : all.get(0).getName());
  }

  private static boolean limitsCurrents(LimitSet set) {
    return set.rules().stream().anyMatch(rule -> rule.quantity() == Quantity.CURRENT);
  }

  /**
   * Each customer's current is judged against its own demand. One figure for all is shown only
   * where a case has it.
   */
  private void currents(Case study, Assessment assessment) {
    form.note(
        tr(
            "These limits hold for currents too. A customer's is judged if you give both of its figures."));
    form.grid(
        List.of(tr("Party"), tr("Maximum demand current"), tr("Short-circuit current")),
        () -> {
          for (Party party : Cases.customers(study)) {
            form.cell(party::getName);
            fields.quantity(party.getName() + " demand", party, Literals.PARTY__DEMAND_CURRENT);
            fields.quantity(
                party.getName() + " short circuit", party, Literals.PARTY__SHORT_CIRCUIT_CURRENT);
          }
        });
    if (assessment.getParameters().stream()
            .anyMatch(one -> !one.getName().equals(LimitSet.JUDGED_VOLTAGES))
        || study.getParties().isEmpty()) {
      parameters(study, assessment, false);
      form.hint(tr("These two serve any party that has none of its own."));
    }
  }

  private void parameters(Case study, Assessment assessment, boolean ofVoltages) {
    List<Parameter> asked =
        LimitSet.parameters().stream()
            .filter(one -> one.name().equals(LimitSet.JUDGED_VOLTAGES) == ofVoltages)
            .toList();
    new ParameterFields(form, session, study, assessment.getParameters()).all(asked);
  }

  private void choose(Case study, String id) {
    session.change(tr("Limit set"), () -> setLimits(study, id));
  }

  private static void setLimits(Case study, String id) {
    if (id.isEmpty()) {
      study.setAssessment(null);
      return;
    }
    Assessment limits = Cases.assessment(study);
    limits.setLimitSet(id);
    if (limits.getMeasurement() == null) {
      limits.setMeasurement(asItStands(study).orElse(null));
    }
  }

  /**
   * The measurement of the bus as it usually is: that in the first role of an analysis, such as
   * before a bank is switched.
   */
  private static Optional<Measurement> asItStands(Case study) {
    return Stream.concat(
            study.getAnalyses().stream()
                .flatMap(analysis -> analysis.getInputs().stream())
                .map(Input::getMeasurement),
            study.getMeasurements().stream())
        .filter(one -> one != null && !one.getVoltages().isEmpty())
        .findFirst()
        .or(() -> study.getMeasurements().stream().findFirst());
  }
}
