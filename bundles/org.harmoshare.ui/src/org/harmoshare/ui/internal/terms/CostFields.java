package org.harmoshare.ui.internal.terms;

import static org.harmoshare.base.Texts.tr;

import java.math.BigDecimal;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.model.settings.RemedyTerms;
import org.harmoshare.studies.cost.CostSplit;
import org.harmoshare.studies.remedy.Prediction;
import org.harmoshare.ui.internal.forms.Form;
import org.harmoshare.ui.internal.forms.ModelFields;
import org.harmoshare.ui.internal.session.CaseSession;

/** The fields of a case's remedy. */
public final class CostFields {
  private final Form form;
  private final CaseSession session;
  private final ModelFields fields;

  public CostFields(Form form, CaseSession session) {
    this.form = form;
    this.session = session;
    fields = new ModelFields(form, session);
  }

  /** The remedy comes with its cost, and goes with it unless it has filters or terms. */
  public void remedy(Case study) {
    form.text(
        tr("Cost"),
        () ->
            study.getRemedy() == null || study.getRemedy().getCost() == 0
                ? ""
                : Texts.amount(BigDecimal.valueOf(study.getRemedy().getCost())),
        typed -> {
          double cost = typed.isEmpty() ? 0 : Quantities.money(typed);
          session.change(tr("Cost"), () -> setCost(study, cost));
        });
    // It is there from the start, so that Tab finds it.
    form.text(
        tr("Currency"),
        () -> study.getRemedy() == null ? "" : study.getRemedy().getCurrency(),
        typed -> session.change(tr("Currency"), () -> session.keptRemedy().setCurrency(typed)));
    Remedy remedy = study.getRemedy();
    if (remedy == null) {
      form.hint(
          tr(
              "Of the filter, or of whatever cures the distortion. With none, the report gives the shares alone."));
      return;
    }
    fields.field(remedy, PccPackage.Literals.BILLING_TERMS__COST_SOURCE);
    form.note(this::costOfParts);
    fields.field(remedy, PccPackage.Literals.REMEDY__TITLE);
    fields.field(remedy, PccPackage.Literals.REMEDY__POLICY);
    fields.field(remedy, PccPackage.Literals.BILLING_TERMS__AMPLIFICATION_CHARGED);
    fields.field(
        remedy,
        PccPackage.Literals.REMEDY__ANALYSIS,
        () ->
            session
                .result(CostSplit.class)
                .filter(costs -> remedy.getAnalysis() == null)
                .map(costs -> tr("(automatic: {0})", costs.analysis()))
                .orElse(tr("(automatic)")));
    form.alert(() -> session.computation().faults(remedy));
  }

  private String costOfParts() {
    return session
        .result(Prediction.class)
        .filter(Prediction::isPriced)
        .map(parts -> Texts.amount(BigDecimal.valueOf(parts.cost())))
        .map(amount -> tr("The parts on the page Remedy cost {0}.", amount))
        .orElse("");
  }

  private void setCost(Case study, double cost) {
    Remedy remedy = session.keptRemedy();
    remedy.setCost(cost);
    if (cost == 0
        && remedy.eContents().isEmpty()
        && RemedyTerms.ALL.stream().noneMatch(remedy::eIsSet)) {
      study.setRemedy(null);
    }
  }
}
