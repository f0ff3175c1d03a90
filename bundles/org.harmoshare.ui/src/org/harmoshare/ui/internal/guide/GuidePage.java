package org.harmoshare.ui.internal.guide;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.harmoshare.base.Texts;
import org.harmoshare.base.translation.Language;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.report.Report;
import org.harmoshare.studies.remedy.RemedyOption;
import org.harmoshare.studies.remedy.RemedyOptions;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.forms.Form;
import org.harmoshare.ui.internal.forms.ModelFields;
import org.harmoshare.ui.internal.remedy.RemedyDesign;
import org.harmoshare.ui.internal.session.CaseSession;
import org.harmoshare.ui.internal.session.Page;
import org.harmoshare.ui.internal.terms.CostFields;
import org.harmoshare.ui.internal.terms.LimitFields;
import org.harmoshare.ui.internal.terms.ReportAction;
import org.harmoshare.ui.internal.terms.ReportFields;
import org.harmoshare.ui.internal.workspace.Workspace;
import org.harmoshare.ui.widgets.Widgets;

/**
 * A study step by step. It edits the same case as the other pages, so nothing is lost by leaving
 * it.
 */
public final class GuidePage extends Page {
  private final Runnable moved;
  private final Map<Step, Button> steps = new EnumMap<>(Step.class);
  private final SashForm sash;
  private final Form form;
  private final FindingPanel finding;
  private final FeederFields feeders;
  private final MethodFields method;
  private final Button back;
  private final Button next;
  private Step step = Step.CHANNELS;

  /** Until the measurements have been read, there is nothing to propose. */
  private boolean proposing;

  private boolean wide;

  private Locale language =
      Language.current().getLanguage().equals("pt") ? Language.PORTUGUESE : Locale.ENGLISH;

  /** Not kept in the case, so that no later report carries it unasked. */
  private boolean attachCase;

  private List<RemedyOption> options = List.of();
  private Optional<Path> saved = Optional.empty();
  private List<String> warnings = List.of();

  /** {@code moved} is told of each change of step, and refreshes this. */
  public GuidePage(Composite parent, CaseSession session, Runnable moved) {
    super(Widgets.grid(parent, 6, 2), session);
    this.moved = moved;
    Composite trail = Widgets.row(body);
    ((RowLayout) trail.getLayout()).wrap = true;
    trail.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
    for (Step one : Step.values()) {
      Button button = new Button(trail, SWT.TOGGLE);
      button.setText((one.ordinal() + 1) + "  " + one.title());
      button.addListener(
          SWT.Selection,
          event -> {
            Dialogs.attempt(() -> goTo(one));
            refresh();
          });
      steps.put(one, button);
    }
    Composite buttons = Widgets.row(body);
    back = Widgets.button(buttons, tr("Back"), () -> goTo(beside(-1)));
    next = Widgets.button(buttons, tr("Next"), () -> goTo(beside(1)));
    next.setLayoutData(new RowData(110, SWT.DEFAULT));
    sash = Widgets.fill(new SashForm(body, SWT.HORIZONTAL));
    ((GridData) sash.getLayoutData()).horizontalSpan = 2;
    form = new Form(sash);
    finding = new FindingPanel(sash, session, this::goTo);
    sash.setWeights(56, 44);
    feeders = new FeederFields(form, session, this::limitsAlone);
    method = new MethodFields(form, session, this::limitsAlone);
  }

  public Step step() {
    return step;
  }

  /** Before it is first shown. */
  public void setStep(Step first) {
    step = first;
  }

  /** Not past an entry that was refused. */
  public void goTo(Step wanted) {
    session.requireAccepted();
    step = wanted;
    saved = Optional.empty();
    proposing = wanted == Step.METHOD;
    moved.run();
  }

  @Override
  public void refresh() {
    steps.forEach((one, button) -> button.setSelection(one == step));
    back.setEnabled(step != Step.CHANNELS);
    next.setEnabled(step != Step.REPORT);
    if (proposing && session.computation().isCurrent()) {
      proposing = false;
      method.propose();
    }
    Case study = session.study();
    switch (step) {
      case CHANNELS -> feeders.show();
      case METHOD -> method.show();
      case LIMITS -> show(() -> limits(study));
      case REMEDY -> show(() -> remedy(study));
      case COST -> show(() -> new CostFields(form, session).remedy(study));
      case REPORT -> show(() -> report(study));
    }
    // Only when that changes, so that the sash stays where the user has put it.
    if (wide != (step == Step.CHANNELS && feeders.showsEveryChannel())) {
      wide = !wide;
      sash.setWeights(wide ? 74 : 56, wide ? 26 : 44);
    }
    if (step == Step.CHANNELS) {
      finding.showProbes();
    } else {
      finding.refresh(false);
    }
  }

  private void show(Runnable fields) {
    form.show(
        List.of(
            step,
            step == Step.REPORT ? ReportFields.shape(session) : LimitFields.shape(session.study()),
            options),
        () -> {
          form.heading(step.task());
          fields.run();
        });
  }

  /** The step after this one, or before it, that the case has any use for. */
  private Step beside(int direction) {
    Step other = Step.values()[step.ordinal() + direction];
    boolean skipped =
        Step.endsAtTheLimits(session.study()) && isOptional(other) && !isOptional(step);
    Step beyond = direction > 0 ? Step.REPORT : Step.LIMITS;
    return skipped ? beyond : other;
  }

  private static boolean isOptional(Step one) {
    return one == Step.REMEDY || one == Step.COST;
  }

  private void limits(Case study) {
    new LimitFields(form, session).all(study);
    if (Step.endsAtTheLimits(study) && !study.getAnalyses().isEmpty()) {
      form.link(tr("Design a remedy, and split its cost"), () -> goTo(Step.REMEDY));
    }
  }

  private void limitsAlone() {
    Case study = session.study();
    if (!study.getAnalyses().isEmpty()) {
      session.change(
          tr("Method"),
          () -> {
            Optional.ofNullable(study.getRemedy()).ifPresent(remedy -> remedy.setAnalysis(null));
            study.getAnalyses().clear();
          });
    }
    goTo(Step.LIMITS);
  }

  private void remedy(Case study) {
    if (study.getNominalFrequency() == 0) {
      FeederFields.frequency(form, session);
    }
    form.button(
        tr("Design the remedy"),
        () -> {
          options = RemedyDesign.run(session);
          refresh();
        });
    form.note(
            () ->
                options.isEmpty()
                    ? tr(
                        "This sets detuning, a passive filter, an active filter and a cut at the source side by side, and keeps the one that it recommends. Prices and tolerances are on the page Remedy.")
                    : RemedyOptions.recommendation(options))
        .setForeground(null);
    for (RemedyOption option : options) {
      form.heading(RemedyOptions.label(option.kind()));
      form.note(
          () ->
              tr(
                      "With {0}, the worst figure is at {1} % of its limit.",
                      RemedyOptions.describe(option.prediction().mitigation()),
                      Texts.fixed(100 * option.prediction().partOfLimit(), 0))
                  + " "
                  + RemedyOptions.drawback(option));
      if (RemedyDesign.canKeep(option)) {
        form.link(
            tr("Use: {0}", RemedyOptions.label(option.kind())),
            () -> RemedyDesign.keep(option, session));
      }
    }
  }

  private void report(Case study) {
    new ModelFields(form, session).field(study, PccPackage.Literals.CASE__NAME);
    form.enable(
        form.link(
            tr("Give the case's file this name"),
            () -> namedFile().ifPresent(file -> Services.requests().move(session.file(), file))),
        () -> namedFile().isPresent());
    List<Locale> languages = List.of(Locale.ENGLISH, Language.PORTUGUESE);
    form.choice(
        tr("Language"),
        () -> List.of("English", "Português (Brasil)"),
        () -> languages.indexOf(language),
        index -> language = languages.get(index));
    form.check(tr("Attach the case to the PDF"), () -> attachCase, wanted -> attachCase = wanted);
    form.note(
        tr("The attached case lets a reader repeat the study. It holds more than the pages show."));
    form.button(tr("Save the PDF"), this::save);
    form.note(
        () ->
            saved
                .map(file -> (tr("Saved {0}", file) + "\n" + String.join("\n", warnings)).strip())
                .orElse(""));
    form.enable(
        form.link(tr("Open it"), () -> saved.ifPresent(Services.requests()::open)),
        () -> saved.isPresent());
    form.link(tr("Another type or place…"), () -> ReportAction.run(session, attachCase));
    new ReportFields(form, session).all();
  }

  /** The file of the case's name, if that is allowed and still free. */
  private Optional<Path> namedFile() {
    String name = Dialogs.fileName(session.study().getName());
    return Workspace.nameFault(session.folder(), name, CaseFiles.EXTENSION).isEmpty()
        ? Optional.of(session.folder().resolve(name + CaseFiles.EXTENSION))
        : Optional.empty();
  }

  /** Beside the case, which is saved too, so that the report can be repeated. */
  private void save() {
    session.requireAccepted();
    ReportAction.Kind kind = new ReportAction.Kind(Report.Type.PDF, language, attachCase);
    Path file = session.folder().resolve(kind.fileName(session.study()));
    if (!Files.exists(file) || Dialogs.confirm(tr("Replace {0}?", file), tr("Replace"))) {
      warnings = ReportAction.save(session, kind, file);
      saved = Optional.of(file);
      if (!session.document().hasChangedOnDisk()) {
        session.document().save().ifPresent(Dialogs::tell);
      }
      refresh();
    }
  }
}
