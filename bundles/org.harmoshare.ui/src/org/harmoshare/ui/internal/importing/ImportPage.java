package org.harmoshare.ui.internal.importing;

import static org.harmoshare.base.Texts.tr;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.plots.SignalCharts;
import org.harmoshare.core.Progress;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.recording.FilePart;
import org.harmoshare.model.Cases;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.ui.internal.Background;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.forms.Form;
import org.harmoshare.ui.internal.forms.ModelFields;
import org.harmoshare.ui.internal.forms.ParameterFields;
import org.harmoshare.ui.internal.forms.ProbeFields;
import org.harmoshare.ui.widgets.DrawingCanvas;
import org.harmoshare.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** The wizard's page: the file, a preview, the channels as guessed, and what looks wrong. */
final class ImportPage extends WizardPage {
  private static final double PREVIEW_SECONDS = 0.1;

  private record Look(OpenedMeasurement reading, List<Chart> charts, List<FilePart> parts) {}

  private final Draft draft;
  private boolean copying = true;
  private boolean mapping;
  private Map<String, FilePart> columns = Map.of();
  private @Nullable Parts parts;
  private Optional<OpenedMeasurement> reading = Optional.empty();

  private record Parts(
      Form form, List<DrawingCanvas> previews, Label notes, Background background) {}

  ImportPage(Draft draft) {
    super("import", tr("Import a recording"), null);
    this.draft = draft;
    setDescription(
        tr("Check what each channel measures. Current is positive from the PCC into its party."));
  }

  boolean isCopying() {
    return copying;
  }

  @Override
  public void createControl(Composite parent) {
    Composite body = Widgets.column(parent, 0);
    Composite plots = Widgets.column(body, 0);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).applyTo(plots);
    GridDataFactory.fillDefaults().hint(SWT.DEFAULT, 170).applyTo(plots);
    List<DrawingCanvas> previews = List.of(new DrawingCanvas(plots), new DrawingCanvas(plots));
    previews.forEach(preview -> Widgets.fill(preview.control()));
    Label notes = Widgets.note(body, "");
    ((GridData) notes.getLayoutData()).horizontalIndent = 10;
    Form form = new Form(body);
    Widgets.fill(form.control());
    parts =
        new Parts(
            form, previews, notes, new Background(body, status -> Widgets.setText(notes, status)));
    setControl(body);
    read();
  }

  private void edit(String label, Runnable change) {
    change.run();
    Display.getCurrent().asyncExec(this::read);
  }

  private void read() {
    Parts shown = Objects.requireNonNull(parts);
    if (shown.notes().isDisposed()) {
      return;
    }
    fields(shown.form());
    setPageComplete(reading.map(OpenedMeasurement::imported).isPresent());
    if (draft.files().isEmpty()) {
      shown.previews().get(0).say(tr("Choose a file to see it here."));
      return;
    }
    Measurement snapshot = draft.snapshot();
    Background background = shown.background();
    background.start(
        0, progress -> look(snapshot, progress), look -> show(shown, look), this::setErrorMessage);
  }

  private static Look look(Measurement measurement, Progress progress) {
    OpenedMeasurement read = Services.engine().read(measurement, Path.of(""), progress);
    Imported imported = read.imported();
    List<FilePart> found =
        imported != null
            ? imported.parts()
            : Services.engine()
                .outline(
                    DataFiles.resolve(measurement.getFiles().get(0), Path.of("")),
                    Cases.values(measurement.getOptions()),
                    progress);
    return new Look(read, SignalCharts.preview(read, PREVIEW_SECONDS, progress), found);
  }

  private void show(Parts shown, Look look) {
    reading = Optional.of(look.reading());
    columns = ColumnFields.patterns(look.parts());
    mapping |= look.reading().imported() == null && !columns.isEmpty();
    Optional<Imported> imported = reading.map(OpenedMeasurement::imported);
    if (draft.guess(look.reading())) {
      read();
      return;
    }
    for (int i = 0; i < shown.previews().size(); i++) {
      if (i < look.charts().size()) {
        shown.previews().get(i).show(look.charts().get(i));
      } else {
        shown.previews().get(i).say("");
      }
    }
    List<String> notes =
        Stream.concat(Stream.of(look.reading().fault()), look.reading().warnings().stream())
            .filter(note -> !note.isEmpty())
            .limit(3)
            .toList();
    String folder = DataFiles.folderOf(draft.files().get(0)) + File.separator;
    Widgets.setText(
        shown.notes(),
        notes.isEmpty()
            ? imported.map(Imported::summary).orElse("")
            : String.join("\n", notes).replace(folder, ""));
    shown.notes().setForeground(notes.isEmpty() ? Widgets.MUTED : Widgets.ALERT);
    fields(shown.form());
    setPageComplete(imported.isPresent());
  }

  private void fields(Form form) {
    List<String> channels = reading.map(OpenedMeasurement::electricalChannels).orElse(List.of());
    String format = reading.map(OpenedMeasurement::imported).map(Imported::format).orElse("");
    form.show(
        List.of(draft.files(), channels, format, mapping, columns.keySet()),
        () -> {
          Text path = form.text(tr("File"), this::fileNames, typed -> choose(Dialogs.paths(typed)));
          if (draft.files().isEmpty()) {
            path.getDisplay()
                .asyncExec(
                    () -> {
                      if (!path.isDisposed()) {
                        path.setFocus();
                      }
                    });
          }
          form.link(tr("Browse…"), this::browse);
          if (draft.files().isEmpty()) {
            return;
          }
          ColumnFields mapper = new ColumnFields(form, this::edit, draft.measurement.getOptions());
          if (mapping && !columns.isEmpty()) {
            mapper.grid(() -> columns);
          } else if (!columns.isEmpty()) {
            form.link(tr("Show how the columns were read"), () -> edit("", () -> mapping = true));
          }
          if (!channels.isEmpty()) {
            new ProbeFields(form, this::edit, draft.measurement).rows(channels);
          }
          new ModelFields(form, this::edit)
              .field(draft.measurement, PccPackage.Literals.NAMED__NAME);
          form.check(tr("Copy into the project"), () -> copying, chosen -> copying = chosen);
          new ParameterFields(form, this::edit, draft.study, draft.measurement.getOptions())
              .all(Services.engine().options(format));
          mapper.profileLinks();
        });
  }

  private String fileNames() {
    return draft.files().stream().map(Path::toString).collect(Collectors.joining(" | "));
  }

  private void browse() {
    Stream<String> endings =
        Services.engine().importers().stream().flatMap(one -> one.extensions().stream());
    choose(Dialogs.openFiles(SWT.MULTI, endings.toArray(String[]::new)));
  }

  private void choose(List<Path> files) {
    if (!files.isEmpty()) {
      reading = Optional.empty();
      mapping = false;
      columns = Map.of();
      edit("", () -> draft.setFiles(files));
    }
  }
}
