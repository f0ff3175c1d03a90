package org.harmoshare.core.internal.metering;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Progress;
import org.harmoshare.core.internal.conventions.Conventions;
import org.harmoshare.core.internal.reading.DiskCache;
import org.harmoshare.core.internal.reading.PinnedFiles;
import org.harmoshare.core.internal.reading.RecentResults;
import org.harmoshare.core.internal.reading.RecordingOpener;
import org.harmoshare.core.internal.spectra.SpectralAnalysis;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.measurements.PinnedFile;
import org.harmoshare.core.measurements.Spectra;
import org.harmoshare.core.parties.ChannelGuess;
import org.harmoshare.core.recording.PhasorTable;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.model.Cases;
import org.harmoshare.model.editing.Feeders;
import org.harmoshare.model.pcc.DataFile;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.signal.stream.Campaign;

/** Finds a measurement's files, reads them and analyses them, remembering what it can. */
public final class MeasurementReader {

  private final RecordingOpener opener;
  private final RecentResults<Imported> recordings = new RecentResults<>(12);
  private final RecentResults<Spectra> spectra = new RecentResults<>(24);
  private final Map<Recording, List<?>> origins = Collections.synchronizedMap(new WeakHashMap<>());
  private final RecentResults<Conventions.Settled> settled = new RecentResults<>(4);
  private final PinnedFiles pinned;

  private final DiskCache cache;

  public MeasurementReader(RecordingOpener opener, PinnedFiles pinned, DiskCache cache) {
    this.pinned = pinned;
    this.cache = cache;
    this.opener = opener;
  }

  /** A whole recording, and what is equal whenever its files and options are. */
  public record Opened(Imported imported, List<?> origin) {}

  /** The whole recording, whatever the measurement's interval. */
  public Opened open(Measurement measurement, Path folder, Progress progress) {
    if (measurement.getFiles().isEmpty()) {
      throw new BadInputException(
          tr("the measurement \"{0}\" has no file.", measurement.getName()));
    }
    List<String> warnings = new ArrayList<>();
    List<Path> files = new ArrayList<>();
    for (DataFile entry : measurement.getFiles()) {
      PinnedFile file = pinned.locate(entry, folder);
      file.warning().ifPresent(warnings::add);
      files.add(file.found());
    }
    Map<String, String> options = Cases.values(measurement.getOptions());
    List<?> origin = opener.origin(files, options);
    // Messages name the files as the user did.
    Imported imported =
        recordings.get(List.of(origin, files), () -> opener.open(files, options, progress));
    warnings.addAll(imported.warnings());
    return new Opened(imported.with(imported.recording(), warnings), origin);
  }

  /** Files that belong to no measurement. */
  public Imported open(List<Path> files, Map<String, String> options, Progress progress) {
    List<?> origin = opener.origin(files, options);
    Imported imported = opener.open(files, options, progress);
    if (imported.recording() instanceof Waveform) {
      origins.put(imported.recording(), origin);
    }
    return imported;
  }

  /** The spectra of any recording. They are kept if the recording was opened here. */
  public Spectra spectra(Imported imported, double nominal, int maxOrder, Progress progress) {
    List<?> origin = origins.get(imported.recording());
    return SpectralAnalysis.of(
        imported,
        origin == null ? (setup, work) -> work.get() : kept(origin, 0, 0),
        ChannelGuess.references(imported.channels()),
        nominal,
        maxOrder,
        progress);
  }

  private SpectralAnalysis.Kept kept(Object identity, double start, double end) {
    return (setup, work) -> cache.get(List.of(identity, start, end, setup), Campaign.class, work);
  }

  /** Opens, checks and analyses a measurement. A fault is returned, and not thrown. */
  public OpenedMeasurement read(Measurement measurement, Path folder, Progress progress) {
    Imported imported = null;
    List<String> warnings = new ArrayList<>();
    try {
      Opened opened = open(measurement, folder, progress);
      List<String> unclear = new ArrayList<>();
      Opened shown = settledIfClear(measurement, opened, unclear);
      imported = shown.imported();
      warnings.addAll(imported.warnings());
      boolean wired = !measurement.getVoltages().isEmpty() && !measurement.getFeeders().isEmpty();
      if (wired && !unclear.isEmpty()) {
        warnings.addAll(unclear);
      } else if (wired && !(imported.recording() instanceof Trend)) {
        WiringChecks.of(meter(measurement, opened, warnings, progress), Cases.owner(measurement))
            .stream()
            .filter(fault -> !Feeders.areConfirmed(fault.party(), List.of(measurement)))
            .forEach(fault -> warnings.add(fault.message()));
      }
      List<List<Integer>> references =
          measurement.getVoltages().isEmpty()
              ? ChannelGuess.references(imported.channels())
              : only(imported.channel(measurement.getVoltages().get(0).getChannel()));
      Spectra analysed = spectra(measurement, shown.origin(), imported, references, progress);
      warnings.addAll(analysed.warnings());
      return new OpenedMeasurement(
          measurement, imported, analysed, warnings.stream().distinct().toList(), "");
    } catch (BadInputException e) {
      return new OpenedMeasurement(measurement, imported, null, warnings, Texts.describe(e));
    }
  }

  public Metered meter(
      Measurement measurement, Opened logged, List<String> warnings, Progress progress) {
    if (logged.imported().recording() instanceof Trend trend && trend.length() == 1) {
      throw new BadInputException(
          logged.imported().source(),
          tr(
              "a spectrum with no angles can be assessed but not shared out. Add a column of angles for each channel."));
    }

    Wiring wiring = Wiring.of(measurement, logged.imported());
    Opened opened = settled(logged, wiring);
    Imported imported = opened.imported();
    warnings.addAll(imported.warnings());

    // A trend's line voltages are turned later, for the readings that count.
    List<Wiring.Tap> voltages = List.copyOf(wiring.voltages().values());
    Optional<Imported> derived =
        imported.recording() instanceof Trend
            ? Optional.empty()
            : LineVoltages.toPhase(imported, voltages);
    derived.ifPresent(unused -> warnings.add(LineVoltages.warning(imported.source())));
    Imported used = derived.orElse(imported);
    Spectra analysed =
        spectra(
            measurement,
            derived.isPresent() ? List.of(opened.origin(), wiring.voltages()) : opened.origin(),
            used,
            only(wiring.reference().channel()),
            progress);
    warnings.addAll(analysed.warnings());
    return new Metered(
        used.within(measurement.getIntervalStart(), measurement.getIntervalEnd()),
        derived.isPresent() ? wiring.withPlainVoltages() : wiring,
        analysed);
  }

  /** The recording with its angles and reactive powers in the convention of phasors. */
  private Opened settled(Opened opened, Wiring wiring) {
    Imported imported = opened.imported();
    boolean hasConvention =
        imported.recording() instanceof Trend trend
            ? trend.has(Trend.Part.ANGLE) || trend.has(Trend.Part.REACTIVE_POWER)
            : imported.recording() instanceof PhasorTable;
    if (!hasConvention) {
      return opened;
    }
    Conventions.Settled found =
        settled.get(
            List.of(opened.origin(), imported.source(), wiring),
            () -> Conventions.settle(imported, Meters.of(imported, wiring)));
    return new Opened(
        new Imported(
            imported.source(),
            imported.format(),
            found.recording(),
            Stream.concat(imported.warnings().stream(), found.warnings().stream()).toList(),
            imported.parts(),
            found.convention()),
        // The spectra of a trend hold no angles.
        found.recording() instanceof Trend || found.recording().equals(imported.recording())
            ? opened.origin()
            : List.of(opened.origin(), wiring));
  }

  /** Magnitudes can be shown and assessed in any convention, and with no wiring. */
  private Opened settledIfClear(Measurement measurement, Opened opened, List<String> unclear) {
    Wiring wiring = null;
    try {
      wiring = Wiring.of(measurement, opened.imported());
      return settled(opened, wiring);
    } catch (BadInputException e) {
      if (wiring != null) {
        unclear.add(Texts.describe(e));
      }
      return opened;
    }
  }

  private static List<List<Integer>> only(int reference) {
    return List.of(List.of(reference));
  }

  /** {@code identity} is equal whenever the samples are. */
  private Spectra spectra(
      Measurement measurement,
      Object identity,
      Imported imported,
      List<List<Integer>> references,
      Progress progress) {
    double nominal = Cases.owner(measurement).getNominalFrequency();
    double start = measurement.getIntervalStart();
    double end = measurement.getIntervalEnd();
    return spectra.get(
        List.of(identity, imported.source(), references, nominal, start, end),
        () ->
            SpectralAnalysis.of(
                imported.within(start, end),
                kept(identity, start, end),
                references,
                nominal,
                SpectralAnalysis.MAX_ORDER,
                progress));
  }
}
