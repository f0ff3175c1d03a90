package org.harmoshare.ui.internal.remedy;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.harmoshare.base.BadInputException;
import org.harmoshare.model.Cases;
import org.harmoshare.model.editing.Features;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.FilterBranch;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.PccPackage.Literals;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.model.pcc.Setting;
import org.harmoshare.model.settings.Settings;
import org.harmoshare.studies.remedy.Mitigation;
import org.harmoshare.ui.internal.forms.Customary;
import org.harmoshare.ui.internal.forms.Edits;
import org.harmoshare.ui.internal.forms.Form;
import org.harmoshare.ui.internal.forms.ModelFields;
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
                .flatMap(
                    remedy ->
                        Stream.concat(remedy.getFilters().stream(), remedy.getUnread().stream()))
                .toList()),
        () -> {
          // The case gets its remedy with the first term that is set.
          Remedy remedy = Objects.requireNonNullElseGet(study.getRemedy(), session::newRemedy);
          Edits edits = session.andThen(() -> study.setRemedy(remedy));
          ModelFields fields = new ModelFields(form, edits);
          if (!remedy.getUnread().isEmpty()) {
            unread(remedy);
          }
          filters(study);
          measures(remedy, edits);
          trials(study);
          terms(remedy, Literals.DESIGN_TERMS, fields);
          terms(remedy, Literals.UNIT_PRICES, fields);
          fields.field(remedy, Literals.BILLING_TERMS__COST_SOURCE);
          terms(remedy, Literals.ALLOWANCE_TERMS, fields);
          for (Party party : Cases.customers(study)) {
            String label = tr("Agreed power of {0}", party.getName());
            new ModelFields(form, session).quantity(label, party, Literals.PARTY__AGREED_POWER);
          }
        });
    Party party = study.getParties().contains(cutting) ? cutting : null;
    view.refresh(
        Mitigation.NONE.with(
            bank, cut > 0 && party != null ? Map.of(party.getName(), cut) : Map.of()));
  }

  private void unread(Remedy remedy) {
    form.heading(Features.label(Literals.REMEDY__UNREAD));
    form.note(Features.help(Literals.REMEDY__UNREAD));
    for (Setting text : remedy.getUnread()) {
      String label =
          Settings.named(remedy.eClass(), text.getName())
              .map(Features::label)
              .orElse(text.getName());
      form.note(() -> label + ": " + text.getValue()).setForeground(null);
      form.link(tr("Remove it"), () -> Parts.remove(text, session));
    }
  }

  private void filters(Case study) {
    form.button(tr("Design the remedy"), () -> view.offer(RemedyDesign.run(session)));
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

    form.link(tr("Add one by hand"), () -> session.apply(tr("Add"), () -> addFilter(study)));
  }

  private static void addFilter(Case study) {
    FilterBranch branch = PccFactory.eINSTANCE.createFilterBranch();
    branch.setReactivePower(study.getNominalVoltage() > 1000 ? 1e6 : 1e5);
    Cases.remedy(study).getFilters().add(branch);
  }

  /** What else the remedy may consist of. A bank that is chosen starts with the usual reactor. */
  private void measures(Remedy remedy, Edits edits) {
    Runnable reactor =
        () -> {
          if (remedy.getDetunedOwner() == null) {
            remedy.unsetDetuningReactorPercent();
          } else if (!remedy.isSetDetuningReactorPercent()) {
            remedy.setDetuningReactorPercent(7);
          }
        };
    EStructuralFeature owner = Literals.REMEDY_MEASURES__DETUNED_OWNER;
    new ModelFields(form, edits.andThen(reactor)).owner(remedy, owner, session.study());
    Settings.of(Literals.REMEDY_MEASURES).stream()
        .filter(term -> !term.equals(owner))
        .forEach(term -> new ModelFields(form, edits).field(remedy, term));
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

  private void terms(Remedy remedy, EClass group, ModelFields fields) {
    form.heading(Features.label(group));
    Settings.of(group).forEach(term -> fields.field(remedy, term));
  }
}
