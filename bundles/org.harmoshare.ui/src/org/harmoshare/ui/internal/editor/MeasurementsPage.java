package org.harmoshare.ui.internal.editor;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.model.pcc.DataFile;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.forms.ModelFields;
import org.harmoshare.ui.internal.forms.ParameterFields;
import org.harmoshare.ui.internal.forms.ProbeFields;
import org.harmoshare.ui.internal.session.CaseSession;

/** The case's recordings, and what each channel measures. */
final class MeasurementsPage extends ListPage<Measurement> {
  MeasurementsPage(Composite parent, CaseSession session) {
    super(parent, session, tr("Import…"));
  }

  @Override
  List<Measurement> parts() {
    return session.study().getMeasurements();
  }

  @Override
  String emptyText() {
    return tr("There is no measurement yet. Import a recording, or drop its file on this window.");
  }

  @Override
  void add() {
    Services.requests().importRecording(List.of());
  }

  @Override
  void show(Measurement measurement) {
    Optional<OpenedMeasurement> reading = session.computation().reading(measurement);
    List<String> channels = session.computation().channels(measurement);
    String format = session.computation().imported(measurement).map(Imported::format).orElse("");
    form.show(
        List.of(measurement, channels, format, ProbeFields.shape(measurement)),
        () -> {
          ModelFields fields = new ModelFields(form, session);
          fields.field(measurement, PccPackage.Literals.NAMED__NAME);
          form.note(() -> contents(measurement));
          faults(measurement);
          form.link(tr("Choose its files again…"), () -> relink(measurement));
          if (!channels.isEmpty()) {
            form.heading(tr("Channels"));
            new ProbeFields(form, session, measurement).rows(channels);
          }
          form.heading(tr("Reading the file"));
          if (reading.filter(one -> one.waveform().isPresent() || one.hasTrend()).isPresent()) {
            fields.field(measurement, PccPackage.Literals.MEASUREMENT__INTERVAL_START);
            fields.field(measurement, PccPackage.Literals.MEASUREMENT__INTERVAL_END);
          }
          new ParameterFields(form, session, session.study(), measurement.getOptions())
              .all(Services.engine().options(format));
        });
  }

  /**
   * Asks for other files. That is also how a changed file is accepted, and how a study is repeated
   * on later data.
   */
  private void relink(Measurement measurement) {
    List<Path> files = Dialogs.openFiles(SWT.MULTI);
    if (!files.isEmpty()) {
      OtherFiles.choose(session, measurement, files);
    }
  }

  private String contents(Measurement measurement) {
    return measurement.getFiles().stream().map(DataFile::getPath).collect(Collectors.joining(", "))
        + session.computation().imported(measurement).map(read -> "\n" + read.summary()).orElse("");
  }
}
