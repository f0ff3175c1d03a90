package org.harmoshare.ui.internal.recording;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.harmoshare.core.extensions.Parameter;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.recording.FilePart;
import org.harmoshare.core.recording.Question;
import org.harmoshare.model.Cases;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.network.Problem;
import org.harmoshare.studies.setup.NewStudy;
import org.harmoshare.ui.internal.PageInput;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.editor.PlainEditor;
import org.harmoshare.ui.internal.forms.Form;
import org.harmoshare.ui.internal.forms.ModelFields;
import org.harmoshare.ui.internal.forms.ParameterFields;
import org.harmoshare.ui.internal.importing.GuidedStart;
import org.harmoshare.ui.internal.results.ResultsPage;
import org.harmoshare.ui.internal.session.CaseSession;
import org.harmoshare.ui.internal.terms.LimitFields;
import org.harmoshare.ui.internal.terms.ReportAction;
import org.harmoshare.ui.internal.workspace.Workspace;
import org.harmoshare.ui.widgets.Widgets;

/** Shows one file with no case. Its viewers get a passing one, which is never saved. */
public final class RecordingEditor extends PlainEditor {
  @Override
  public String help() {
    return "workbench.md#exploring-a-recording";
  }

  @Override
  protected void create(Composite parent) {
    new Content(parent, ((PageInput) getEditorInput()).file()).session.computation().recompute();
  }

  private static final class Content {
    private final Path file;
    private final CaseSession session;
    private final Measurement measurement = PccFactory.eINSTANCE.createMeasurement();
    private final Label summary;
    private final Form terms;
    private final Table observations;
    private final ResultsPage viewers;

    /**
     * How many readings have been used for guesses: the first gives the probes, and the second the
     * ratings.
     */
    private int guesses;

    Content(Composite parent, Path file) {
      this.file = file;
      Case passing = PccFactory.eINSTANCE.createCase();
      measurement.setName(Workspace.stem(file));
      measurement.getFiles().add(DataFiles.named(file));
      passing.getMeasurements().add(measurement);
      passing.setName(Workspace.stem(file));
      session = new CaseSession(file.resolveSibling("." + UUID.randomUUID()), passing);
      terms = new Form(parent);
      Widgets.strip(terms.control(), 76);
      observations = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION);
      Widgets.strip(observations, 4 * observations.getItemHeight());
      Widgets.setShown(observations, false);
      observations.addListener(
          SWT.Selection, event -> observe(String.valueOf(event.item.getData())));
      viewers = new ResultsPage(parent, session, true);
      Widgets.fill(viewers.control());
      summary = Widgets.note(parent, "");
      ((GridData) summary.getLayoutData()).horizontalIndent = 8;
      session.listen(this::refresh);
      parent.addListener(SWT.Dispose, event -> session.close());
    }

    private void refresh() {
      Optional<OpenedMeasurement> reading =
          session
              .computation()
              .reading(measurement)
              .filter(unused -> session.computation().isCurrent());
      reading.ifPresent(this::guess);
      reading.map(OpenedMeasurement::imported).ifPresent(this::list);
      Widgets.setText(summary, reading.map(this::describe).orElse(session.computation().status()));
      summary.setForeground(
          reading.map(OpenedMeasurement::fault).orElse("").isEmpty()
              ? Widgets.MUTED
              : Widgets.ALERT);
      // A file that does not open may be asking for one of these.
      boolean closed = reading.filter(one -> one.imported() == null).isPresent();
      List<Parameter> asked =
          Services.engine().options("").stream()
              .filter(option -> List.of(Question.UNIT, Question.DATE_ORDER).contains(option.name()))
              .filter(
                  option ->
                      closed || Cases.values(measurement.getOptions()).containsKey(option.name()))
              .toList();
      terms.show(asked, () -> terms.grid(headings(asked), () -> fields(asked)));
      viewers.refresh();
    }

    private static List<String> headings(List<Parameter> asked) {
      return Stream.concat(
              asked.stream().map(Parameter::label),
              Stream.of(tr("Limit set"), tr("Nominal voltage"), "", ""))
          .toList();
    }

    private void fields(List<Parameter> asked) {
      Case study = session.study();
      new ParameterFields(terms, session, study, measurement.getOptions()).all(asked);
      new LimitFields(terms, session).limitSet(study);
      new ModelFields(terms, session).field(study, PccPackage.Literals.CASE__NOMINAL_VOLTAGE);
      terms.button(tr("Start a study from it"), this::startStudy);
      terms.enable(
          terms.button(tr("Compliance report…"), () -> ReportAction.run(session)),
          () -> study.getAssessment() != null);
    }

    private String describe(OpenedMeasurement opened) {
      Imported imported = opened.imported();
      Stream<String> notes =
          Stream.concat(
                  session.computation().problems().stream().map(Problem::cause),
                  opened.warnings().stream())
              .limit(2);
      return Stream.concat(Stream.ofNullable(imported).map(Imported::summary), notes)
          .collect(Collectors.joining("\n"))
          .replace(file + ": ", "");
    }

    private void guess(OpenedMeasurement opened) {
      Imported imported = opened.imported();
      if (imported != null && guesses < 2) {
        boolean first = guesses++ == 0;
        session.apply(
            "",
            first
                ? () -> NewStudy.guessProbes(measurement, imported)
                : () -> NewStudy.guessRatings(session.study(), opened));
      }
    }

    /**
     * Lists the observations once, from the whole file, since one observation alone names no other.
     */
    private void list(Imported imported) {
      List<FilePart> parts =
          imported.parts().stream()
              .filter(part -> part.kind() == FilePart.Kind.OBSERVATION)
              .toList();
      if (observations.getItemCount() == 0 && parts.stream().filter(FilePart::used).count() > 1) {
        for (FilePart part : parts) {
          if (part.used()) {
            TableItem item = new TableItem(observations, SWT.NONE);
            item.setText(part.name() + " · " + part.meaning());
            item.setData(parts.indexOf(part) + 1);
          }
        }
        Widgets.setShown(observations, true);
      }
    }

    private void observe(String number) {
      guesses = 0;
      session.apply(
          "",
          () -> {
            Cases.set(measurement.getOptions(), FilePart.OBSERVATION_OPTION, number);
            measurement.getVoltages().clear();
            measurement.getFeeders().clear();
            measurement.setIntervalStart(0);
            measurement.setIntervalEnd(0);
          });
    }

    private void startStudy() {
      if (!GuidedStart.from(List.of(file), Optional.empty(), this::carryOver)) {
        Services.requests().importRecording(List.of(file));
      }
    }

    /** Gives a new study the period, the observation and the limits that were chosen here. */
    private void carryOver(Case study) {
      Case seen = EcoreUtil.copy(session.study());
      if (!measurement.getOptions().isEmpty()) {
        study.getAnalyses().clear();
        study.getParties().clear();
        study.getMeasurements().clear();
        study.getParties().addAll(List.copyOf(seen.getParties()));
        study.getMeasurements().addAll(List.copyOf(seen.getMeasurements()));
      }
      Measurement first = study.getMeasurements().get(0);
      first.setIntervalStart(measurement.getIntervalStart());
      first.setIntervalEnd(measurement.getIntervalEnd());
      study.setNominalVoltage(seen.getNominalVoltage());
      study.setAssessment(seen.getAssessment());
      Optional.ofNullable(study.getAssessment()).ifPresent(limits -> limits.setMeasurement(first));
    }
  }
}
