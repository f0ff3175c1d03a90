package org.harmoshare.ui.internal.terms;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.SWT;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Verdict;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.editing.Features;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.DataFile;
import org.harmoshare.model.pcc.Letterhead;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.PccPackage.Literals;
import org.harmoshare.model.pcc.Photograph;
import org.harmoshare.report.layout.Documents;
import org.harmoshare.report.layout.Picture;
import org.harmoshare.studies.allowance.Allowance;
import org.harmoshare.studies.cost.CostSplit;
import org.harmoshare.studies.shares.CaseShares;
import org.harmoshare.studies.shares.Headlines;
import org.harmoshare.studies.supply.Confirmations;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.forms.Form;
import org.harmoshare.ui.internal.forms.ModelFields;
import org.harmoshare.ui.internal.session.CaseSession;
import org.harmoshare.ui.internal.workspace.Workspace;
import org.harmoshare.ui.widgets.Widgets;

/**
 * What a report holds beside its results: the checklist, the letterhead, the consultant's own text
 * and photographs, and the choice of sections.
 */
public final class ReportFields {
  private final Form form;
  private final CaseSession session;
  private final Case study;
  private final Supplier<Letterhead> head;

  public ReportFields(Form form, CaseSession session) {
    this.form = form;
    this.session = session;
    study = session.study();
    head = () -> Letterheads.of(study, session.folder());
  }

  /** What a form of these must be rebuilt for. */
  public static List<Object> shape(CaseSession session) {
    Letterhead own = session.study().getLetterhead();
    return List.of(
        session.study(),
        own == null ? List.of() : List.copyOf(own.getPhotographs()),
        limits(session));
  }

  public void all() {
    checklist();
    form.heading(tr("Letterhead"));
    texts(
        SWT.NONE,
        Literals.LETTERHEAD__CONSULTANCY,
        Literals.LETTERHEAD__REGISTRATION,
        Literals.LETTERHEAD__CLIENT,
        Literals.LETTERHEAD__REPORT_NUMBER,
        Literals.LETTERHEAD__REVISION);
    file(Literals.LETTERHEAD__LOGO, tr("Choose a logo…"), tr("Use no logo"), "png", "jpg", "jpeg");
    file(
        Literals.LETTERHEAD__TEMPLATE,
        tr("Choose a Word template…"),
        tr("Use no template"),
        "dotx",
        "docx");
    form.note(
        tr("Your own name, registration, logo and template are remembered for your next cases."));
    form.heading(tr("Your own text and photographs"));
    texts(SWT.NONE, Literals.LETTERHEAD__SITE);
    texts(
        SWT.MULTI | SWT.WRAP,
        Literals.LETTERHEAD__INSTRUMENTS,
        Literals.LETTERHEAD__CALIBRATION,
        Literals.LETTERHEAD__CONCLUSION);
    photographs();
    form.heading(tr("Sections"));
    for (Documents.Place section : Documents.optional()) {
      form.enable(
          form.check(
              section.name(),
              () -> !section.isOmitted(study),
              wanted -> change(own -> toggle(own.getOmittedSections(), section.id(), !wanted))),
          () ->
              study.getLetterhead() == null
                  || Collections.disjoint(
                      section.details(), study.getLetterhead().getOmittedSections()));
    }
  }

  private static List<Confirmations.Item> limits(CaseSession session) {
    return session
        .result(Compliance.class)
        .filter(unused -> session.study().getAssessment() != null)
        .map(Confirmations::of)
        .orElse(List.of());
  }

  private void checklist() {
    form.heading(tr("Before you sign"));
    texts(SWT.NONE, Literals.LETTERHEAD__AUTHOR);
    List<Confirmations.Item> limits = limits(session);
    if (!limits.isEmpty()) {
      form.note(
          tr(
              "HarmoShare's limits come from secondary sources. Tick each that you have confirmed against the standard; the report says which you did. The ticks lapse if the author changes."));
      form.grid(List.of("", "", ""), () -> limits.forEach(this::limit));
      form.note(
          () ->
              session
                  .result(Compliance.class)
                  .map(one -> String.join(" ", one.limits().notes()))
                  .orElse(""));
    }
    form.note(() -> session.result().map(ReportFields::reminders).orElse(""));
  }

  private void limit(Confirmations.Item item) {
    form.check(
        item.label(),
        () ->
            study.getAssessment() != null
                && study.getAssessment().getConfirmedLimits().contains(item.key()),
        confirmed ->
            session.change(
                item.label(),
                () -> {
                  // The case must name who ticked, or it would take the name of whoever opens it
                  // next.
                  study.setLetterhead(head.get());
                  toggle(study.getAssessment().getConfirmedLimits(), item.key(), confirmed);
                }));
    form.cell(item.label());
    form.cell(Confirmations.backing(item)).setForeground(Widgets.MUTED);
  }

  /** What the consultant should know, and the client need not read. */
  private static String reminders(CaseResult result) {
    List<String> lines = new ArrayList<>();
    Headlines.shares(result).stream()
        .limit(1)
        .filter(share -> share.trust().verdict() != Verdict.RELIABLE)
        .forEach(
            share -> lines.add(tr("The largest share is uncertain. {0}", share.trust().reason())));
    if (CaseShares.leading(result)
        .filter(one -> one.basis() == Allocation.Basis.EMISSION)
        .isPresent()) {
      lines.add(
          tr(
              "Emissions follow IEC 61000-3-6 as secondary sources give it; check the definition against its text."));
    }
    if (result.study().getParties().stream().anyMatch(party -> party.getAgreedPower() > 0)) {
      lines.add(Allowance.note());
    }
    if (result.get(CostSplit.class).isPresent()
        && result.study().getRemedy().getCurrency().isEmpty()) {
      lines.add(tr("The case states no currency for these amounts."));
    }
    return String.join("\n", lines);
  }

  private void texts(int style, EAttribute... attributes) {
    for (EAttribute attribute : attributes) {
      form.text(
          Features.label(attribute),
          style,
          () -> String.valueOf(head.get().eGet(attribute)),
          typed -> change(own -> own.eSet(attribute, ModelFields.printable(typed))));
    }
  }

  private void photographs() {
    form.grid(
        List.of("", ""),
        () -> {
          for (Photograph one : head.get().getPhotographs()) {
            form.text(
                tr("Caption"), one::getCaption, typed -> change(own -> one.setCaption(typed)));
            form.link("✕", () -> change(own -> own.getPhotographs().remove(one)))
                .setToolTipText(tr("Remove"));
          }
        });
    form.link(
        tr("Add photographs…"),
        () -> Dialogs.openFiles(SWT.MULTI, "jpg", "jpeg", "png").forEach(this::addPhotograph));
  }

  private void addPhotograph(Path file) {
    Picture.photograph(file);
    Photograph photograph = PccFactory.eINSTANCE.createPhotograph();
    photograph.setCaption(Workspace.stem(file));
    photograph.setFile(Services.workspace().bringIn(List.of(file), session.folder()).get(0));
    change(own -> own.getPhotographs().add(photograph));
  }

  private static void toggle(List<String> list, String entry, boolean present) {
    list.remove(entry);
    if (present) {
      list.add(entry);
    }
  }

  private void file(EReference which, String choose, String drop, String... endings) {
    form.cell(Features.label(which));
    form.cell(
        () ->
            head.get().eGet(which) instanceof DataFile file
                ? file.getPath().substring(file.getPath().lastIndexOf('/') + 1)
                : tr("(none)"));
    Consumer<Path> set =
        file -> change(own -> own.eSet(which, DataFiles.pinned(file, session.folder())));
    form.grid(
        List.of("", ""),
        () -> {
          form.link(choose, () -> Dialogs.openFiles(SWT.SINGLE, endings).forEach(set));
          form.enable(
              form.link(drop, () -> change(own -> own.eUnset(which))),
              () -> head.get().eGet(which) != null);
        });
  }

  private void change(Consumer<Letterhead> change) {
    session.change(
        tr("Report"),
        () -> {
          study.setLetterhead(head.get());
          String author = study.getLetterhead().getAuthor();
          change.accept(study.getLetterhead());
          if (study.getAssessment() != null && !author.equals(study.getLetterhead().getAuthor())) {
            study.getAssessment().getConfirmedLimits().clear();
          }
        });
    Letterheads.remember(study.getLetterhead(), session.folder());
  }
}
