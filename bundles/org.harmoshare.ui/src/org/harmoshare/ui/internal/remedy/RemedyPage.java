package org.harmoshare.ui.internal.remedy;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Parameter;
import org.harmoshare.core.Share;
import org.harmoshare.core.ShareTable;
import org.harmoshare.core.parties.PartyNames;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.FilterBranch;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.model.pcc.Setting;
import org.harmoshare.model.settings.BankText;
import org.harmoshare.studies.remedy.Measures;
import org.harmoshare.studies.remedy.RemedyTerms;
import org.harmoshare.ui.internal.forms.Customary;
import org.harmoshare.ui.internal.forms.Edits;
import org.harmoshare.ui.internal.forms.Form;
import org.harmoshare.ui.internal.forms.ModelFields;
import org.harmoshare.ui.internal.forms.ParameterFields;
import org.harmoshare.ui.internal.forms.Parts;
import org.harmoshare.ui.internal.session.CaseSession;
import org.harmoshare.ui.internal.session.Page;
import org.jspecify.annotations.Nullable;

/** The filters that the case keeps and the terms of their design, beside what they would do. */
public final class RemedyPage extends Page {
  private final Form form;
  private final RemedyView view;

  /** A bank or a cut is only tried, and is not kept in the case. */
  private double bank;

  private @Nullable Party cutting;

  private double cut;

  public RemedyPage(Composite parent, CaseSession session) {
    super(new SashForm(parent, SWT.HORIZONTAL), session);
    form = new Form(body);
    view = new RemedyView(body, session);
    ((SashForm) body).setWeights(46, 54);
  }

  @Override
  public boolean edits(EObject part) {
    return part instanceof Remedy && session.computation().hasFaultyMeasures();
  }

  @Override
  public void refresh() {
    Case study = session.study();
    form.show(
        List.of(
            ModelFields.shape(study),
            Stream.ofNullable(study.getRemedy())
                .flatMap(remedy -> remedy.getFilters().stream())
                .toList()),
        () -> {
          filters(study);
          others(study);
          termFields().field(RemedyTerms.ofBasis(), false);
          trials(study);
          terms(tr("Terms of a design"), RemedyTerms.ofDesign());
          terms(tr("Unit prices"), RemedyTerms.prices());
          termFields().field(RemedyTerms.ofCost(), false);
          terms(tr("Allowances"), RemedyTerms.ofAllowances());
          for (Party party : Cases.customers(study)) {
            form.quantity(
                tr("Agreed power of {0}", party.getName()),
                Customary.of("VA"),
                party::getAgreedPower,
                power ->
                    session.apply(
                        tr("Change {0}", party.getName()), () -> party.setAgreedPower(power)));
          }
        });
    Party party = study.getParties().contains(cutting) ? cutting : null;
    view.refresh(
        Measures.NONE.with(
            bank, cut > 0 && party != null ? Map.of(party.getName(), cut) : Map.of()));
  }

  private void filters(Case study) {
    form.button(tr("Design the remedy"), this::design);
    form.heading(tr("Filters"));
    List<FilterBranch> kept =
        study.getRemedy() == null ? List.of() : study.getRemedy().getFilters();
    ModelFields fields = new ModelFields(form, session);
    if (!kept.isEmpty()) {
      form.grid(
          List.of(tr("Kind"), tr("Order"), tr("Reactive power"), "Q", ""),
          () -> {
            for (FilterBranch branch : kept) {
              fields.all(branch);
              form.link("✕", () -> Parts.remove(branch, session)).setToolTipText(tr("Remove"));
            }
          });
    }

    form.link(
        tr("Add one by hand"),
        () ->
            session.apply(
                tr("Add"),
                () -> {
                  FilterBranch branch = PccFactory.eINSTANCE.createFilterBranch();
                  branch.setReactivePower(study.getNominalVoltage() > 1000 ? 1e6 : 1e5);
                  Cases.remedy(study).getFilters().add(branch);
                }));
  }

  /** What else the case's remedy may consist of. */
  private void others(Case study) {
    Parameter owner = RemedyTerms.ofDetunedBank();
    Supplier<List<String>> owners =
        () ->
            Stream.concat(
                    Stream.of("", BankText.REST),
                    Cases.customers(study).stream().map(Named::getName))
                .toList();
    Supplier<String> kept =
        () ->
            study.getRemedy() == null
                ? ""
                : PartyNames.shown(
                    owner,
                    Cases.values(study.getRemedy().getParameters()).getOrDefault(owner.name(), ""),
                    study);
    form.choice(
        owner.label(),
        () ->
            Stream.concat(
                    Stream.of(tr("(none)"), ShareTable.label(Share.REST)),
                    owners.get().stream().skip(2))
                .toList(),
        () -> owners.get().indexOf(kept.get()),
        index ->
            session.apply(
                tr("Change {0}", owner.label()),
                () -> {
                  List<Setting> settings = Cases.remedy(study).getParameters();
                  Cases.set(
                      settings,
                      owner.name(),
                      PartyNames.stored(owner, owners.get().get(index), study));
                  Cases.set(
                      settings,
                      "detuning-reactor",
                      index == 0
                          ? ""
                          : Cases.values(settings).getOrDefault("detuning-reactor", "7%"));
                }));
    ParameterFields fields = termFields();
    RemedyTerms.ofKept().forEach(parameter -> fields.field(parameter, false));
  }

  private void trials(Case study) {
    form.heading(tr("Try a bank, or a cut in emission"));
    form.quantity(
        tr("Capacitor bank"),
        Customary.of("var"),
        () -> bank,
        power -> {
          if (power < 0) {
            throw new BadInputException(tr("a bank's power cannot be below 0."));
          }
          bank = power;
          session.selection().select(null);
        });
    Supplier<List<String>> parties =
        () ->
            Stream.concat(Stream.of(tr("(none)")), study.getParties().stream().map(Named::getName))
                .toList();
    form.choice(
        tr("Cut by"),
        parties,
        () -> 1 + study.getParties().indexOf(cutting),
        index -> {
          cutting = index == 0 ? null : study.getParties().get(index - 1);
          refresh();
        });
    form.quantity(
        tr("Cut"),
        Customary.of("%"),
        () -> 100 * cut,
        percent -> {
          if (percent < 0 || percent > 100) {
            throw new BadInputException(tr("a cut is from 0 to 100 %."));
          }
          cut = percent / 100;
          session.selection().select(null);
        });
  }

  private void terms(String heading, List<Parameter> parameters) {
    form.heading(heading);
    ParameterFields fields = termFields();
    parameters.forEach(parameter -> fields.field(parameter, false));
  }

  /** The case gets its remedy with the first term that is set. */
  private ParameterFields termFields() {
    Remedy remedy = Objects.requireNonNullElseGet(session.study().getRemedy(), session::newRemedy);
    Edits edits =
        (label, change) ->
            session.apply(
                label,
                () -> {
                  session.study().setRemedy(remedy);
                  change.run();
                });
    return new ParameterFields(form, edits, session.study(), remedy.getParameters());
  }

  private void design() {
    view.offer(RemedyDesign.run(session));
  }
}
