package org.harmoshare.ui.internal.guide;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.harmoshare.base.Language;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.report.Report;
import org.harmoshare.ui.Widgets;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.forms.Form;
import org.harmoshare.ui.internal.forms.ModelFields;
import org.harmoshare.ui.internal.session.CaseSession;
import org.harmoshare.ui.internal.session.Page;
import org.harmoshare.ui.internal.terms.CostFields;
import org.harmoshare.ui.internal.terms.LimitFields;
import org.harmoshare.ui.internal.terms.ReportAction;

/**
 * A study step by step. It edits the same case as the other pages, so nothing is lost by leaving
 * it.
 */
public final class GuidePage implements Page {
  private final CaseSession session;
  private final Runnable moved;
  private final Composite body;
  private final Map<Step, Button> steps = new EnumMap<>(Step.class);
  private final Form form;
  private final FindingPanel finding;
  private final FeederFields feeders;
  private final MethodFields method;
  private final Button back;
  private final Button next;
  private Step step = Step.CHANNELS;

  /** Until the measurements have been read, there is nothing to propose. */
  private boolean proposing;

  private Locale language =
      Language.current().getLanguage().equals("pt") ? Language.PORTUGUESE : Locale.ENGLISH;
  private Optional<Path> saved = Optional.empty();
  private List<String> warnings = List.of();

  /** {@code moved} is told of each change of step, and refreshes this. */
  public GuidePage(Composite parent, CaseSession session, Runnable moved) {
    this.session = session;
    this.moved = moved;
    body = Widgets.column(parent, 6);
    ((GridLayout) body.getLayout()).numColumns = 2;
    Composite trail = Widgets.row(body);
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
    back = Widgets.button(buttons, tr("Back"), () -> goTo(Step.values()[step.ordinal() - 1]));
    next = Widgets.button(buttons, tr("Next"), () -> goTo(Step.values()[step.ordinal() + 1]));
    next.setLayoutData(new RowData(110, SWT.DEFAULT));
    SashForm sash = Widgets.fill(new SashForm(body, SWT.HORIZONTAL));
    ((GridData) sash.getLayoutData()).horizontalSpan = 2;
    form = new Form(sash);
    finding = new FindingPanel(sash, session, this::goTo);
    sash.setWeights(56, 44);
    feeders = new FeederFields(form, session);
    method = new MethodFields(form, session);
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
  public Control control() {
    return body;
  }

  @Override
  public boolean edits(EObject part) {
    return false;
  }

  @Override
  public void refresh() {
    steps.forEach((one, button) -> button.setSelection(one == step));
    back.setEnabled(step != Step.CHANNELS);
    next.setEnabled(step != Step.REPORT);
    if (proposing && session.isCurrent()) {
      proposing = false;
      method.propose();
    }
    Case study = session.study();
    switch (step) {
      case CHANNELS -> feeders.show();
      case METHOD -> method.show();
      case LIMITS -> show(() -> new LimitFields(form, session).all(study));
      case COST -> show(() -> new CostFields(form, session).remedy(study));
      case REPORT -> show(() -> report(study));
    }
    if (step == Step.CHANNELS) {
      finding.showProbes();
    } else if (step == Step.COST) {
      finding.showPayments();
    } else {
      finding.refresh(false);
    }
  }

  private void show(Runnable fields) {
    form.show(
        List.of(step, step == Step.REPORT ? session.study() : LimitFields.shape(session.study())),
        () -> {
          form.heading(step.task());
          fields.run();
        });
  }

  private void report(Case study) {
    new ModelFields(form, session).field(study, PccPackage.Literals.CASE__NAME);
    new CostFields(form, session).letterhead(study);
    List<Locale> languages = List.of(Locale.ENGLISH, Language.PORTUGUESE);
    form.choice(
        tr("Language"),
        () -> List.of("English", "Português (Brasil)"),
        () -> languages.indexOf(language),
        index -> language = languages.get(index));
    form.button(tr("Save the PDF"), this::save);
    form.note(
        () ->
            saved
                .map(file -> (tr("Saved {0}", file) + "\n" + String.join("\n", warnings)).strip())
                .orElse(""));
    form.enable(
        form.link(tr("Open it"), () -> saved.ifPresent(Services.requests()::open)),
        () -> saved.isPresent());
    form.link(tr("Another type or place…"), () -> ReportAction.run(session));
  }

  /** Beside the case, which is saved too, so that the report can be repeated. */
  private void save() {
    session.requireAccepted();
    ReportAction.Kind kind = new ReportAction.Kind(Report.Type.PDF, language);
    Path file = session.folder().resolve(kind.fileName(session.study()));
    if (!Files.exists(file)
        || Dialogs.ask(tr("Replace {0}?", file), tr("Replace"), tr("Cancel")) == 0) {
      warnings = ReportAction.save(session, kind, file);
      saved = Optional.of(file);
      if (!session.hasChangedOnDisk()) {
        session.save();
      }
      refresh();
    }
  }
}
