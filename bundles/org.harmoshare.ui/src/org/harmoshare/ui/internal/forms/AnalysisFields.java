package org.harmoshare.ui.internal.forms;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.widgets.Text;
import org.harmoshare.core.extensions.Parameter;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.BankRating;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.PccPackage.Literals;
import org.harmoshare.model.settings.Settings;

/**
 * The fields of an analysis: from the model for a fact about the site, and else as it is declared.
 */
public final class AnalysisFields {
  private final Form form;
  private final Analysis analysis;
  private final ModelFields facts;
  private final Edits edits;
  private final Supplier<List<String>> statusColumns;

  public AnalysisFields(
      Form form, Edits edits, Analysis analysis, Supplier<List<String>> statusColumns) {
    this.form = form;
    this.analysis = analysis;
    facts = new ModelFields(form, edits);
    this.edits = edits;
    this.statusColumns = statusColumns;
  }

  /** What a form with these fields must be built anew for. */
  public static List<?> shape(Analysis analysis) {
    return List.of(List.copyOf(analysis.getPlantBanks()), keptAsText(analysis));
  }

  /** Rows come under a heading of their own, and so last. */
  public void all(List<Parameter> parameters) {
    parameters.stream()
        .sorted(Comparator.comparing(parameter -> parameter.type() == Parameter.Type.PLANT_BANKS))
        .forEach(this::field);
  }

  private void field(Parameter parameter) {
    EStructuralFeature fact = parameter.fact().orElse(null);
    if (fact == null || keptAsText(analysis).contains(fact)) {
      Edits typing =
          fact == null ? edits : edits.andThen(() -> Settings.type(analysis, parameter.name()));
      new ParameterFields(
              form, typing, Cases.owner(analysis), analysis.getParameters(), statusColumns)
          .field(parameter);
      form.hint(parameter.description());
      return;
    }
    if (fact.equals(Literals.SITE_FACTS__BANK_RATING)) {
      Map<EAttribute, Text> fields = facts.numbers(analysis, fact, this::newRating);
      // A bank is given by its power or by its capacitance, and never by both.
      List<EAttribute> sizes =
          List.of(Literals.BANK_RATING__REACTIVE_POWER, Literals.BANK_RATING__CAPACITANCE);
      for (EAttribute size : sizes) {
        form.enable(
            Objects.requireNonNull(fields.get(size)),
            () -> has(size) || sizes.stream().noneMatch(this::has));
      }
    } else if (fact.equals(Literals.SITE_FACTS__SHORT_CIRCUIT)) {
      facts.numbers(analysis, fact, PccFactory.eINSTANCE::createShortCircuit);
    } else {
      facts.field(analysis, fact);
    }
    if (fact.isMany()) {
      form.note(parameter::description);
    } else {
      form.hint(parameter.description());
    }
  }

  private boolean has(EAttribute size) {
    return analysis.getBankRating() != null && analysis.getBankRating().eIsSet(size);
  }

  private BankRating newRating() {
    BankRating rating = PccFactory.eINSTANCE.createBankRating();
    double volts = Cases.owner(analysis).getNominalVoltage();
    if (volts > 0) {
      rating.setRatedVoltage(volts);
    }
    return rating;
  }

  /** A fact that could not be typed is shown as it was written, until it is corrected. */
  private static List<EStructuralFeature> keptAsText(Analysis analysis) {
    return Cases.values(analysis.getParameters()).keySet().stream()
        .flatMap(name -> Settings.named(analysis.eClass(), name).stream())
        .toList();
  }
}
