package org.harmoshare.core.internal;

import java.util.List;
import org.harmoshare.core.Progress;
import org.harmoshare.core.internal.spectra.SpectralAnalysis;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.measurements.Spectra;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.PhasorTable;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.signal.Spectrum;

/** Readings and limits made without a file, since the engine's own tests have no importer. */
public final class InMemory {
  private InMemory() {}

  /** A table of one voltage, as a measurement of the case. */
  public static OpenedMeasurement reading(Case study, Spectrum voltage) {
    return reading(study, new PhasorTable(List.of(Channel.of("V", "V")), List.of(voltage)));
  }

  public static OpenedMeasurement reading(Case study, Recording recording) {
    Measurement measurement = PccFactory.eINSTANCE.createMeasurement();
    study.getMeasurements().add(measurement);
    Imported imported = new Imported("memory", "", recording, List.of());
    Spectra spectra =
        SpectralAnalysis.of(
            imported,
            (setup, work) -> work.get(),
            List.of(List.of(0)),
            0,
            SpectralAnalysis.MAX_ORDER,
            Progress.NONE);
    return new OpenedMeasurement(measurement, imported, spectra, List.of(), "");
  }
}
