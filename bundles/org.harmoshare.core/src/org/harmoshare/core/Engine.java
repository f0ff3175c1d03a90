package org.harmoshare.core;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.installation.AddedPlugins;
import org.harmoshare.core.extensions.Contribution;
import org.harmoshare.core.extensions.ImporterDeclaration;
import org.harmoshare.core.extensions.MethodDeclaration;
import org.harmoshare.core.extensions.NetworkFormat;
import org.harmoshare.core.extensions.Parameter;
import org.harmoshare.core.internal.allocation.AnalysisKey;
import org.harmoshare.core.internal.allocation.AnalysisRun;
import org.harmoshare.core.internal.metering.LineVoltages;
import org.harmoshare.core.internal.metering.MeasurementReader;
import org.harmoshare.core.internal.plugins.Registry;
import org.harmoshare.core.internal.reading.DiskCache;
import org.harmoshare.core.internal.reading.PinnedFiles;
import org.harmoshare.core.internal.reading.RecentResults;
import org.harmoshare.core.internal.reading.RecordingOpener;
import org.harmoshare.core.internal.spectra.SpectralAnalysis;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.measurements.PinnedFile;
import org.harmoshare.core.measurements.Spectra;
import org.harmoshare.core.network.NetworkImporter;
import org.harmoshare.core.parties.ChannelGuess;
import org.harmoshare.core.recording.FilePart;
import org.harmoshare.model.Cases;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.DataFile;
import org.harmoshare.model.pcc.Measurement;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Opens recordings and runs cases, with whatever plug-ins are installed. Safe for many threads. */
public final class Engine {
  /** The highest order analysed unless another is asked for. */
  public static final int MAX_ORDER = SpectralAnalysis.MAX_ORDER;

  private final Registry registry;
  private final RecordingOpener opener;
  private final PinnedFiles pinned;
  private final MeasurementReader reader;
  private volatile @Nullable RecentResults<Allocation> results;

  private Engine(Registry registry, DiskCache cache) {
    this.registry = registry;
    opener = new RecordingOpener(registry, cache);
    pinned = new PinnedFiles(cache);
    reader = new MeasurementReader(opener, pinned, cache);
  }

  /** With the plug-ins of the running product or, outside OSGi, those on the class path. */
  public static Engine create() {
    return new Engine(Registry.installed(), DiskCache.NONE);
  }

  /**
   * Like {@link #create}, but keeping the analyses of long recordings in a folder, which may be
   * deleted at any time. It holds 256 MB at most.
   */
  public static Engine withCache(Path folder) {
    // Another version of an importer may read a file otherwise.
    List<String> added =
        AddedPlugins.list().stream()
            .map(jar -> jar.id() + jar.version() + jar.file().toFile().lastModified())
            .toList();
    return new Engine(Registry.installed(), new DiskCache(folder, version() + added));
  }

  /** The installed sets of limits. */
  public List<LimitSet> limitSets() {
    return registry.limitSets();
  }

  /**
   * An installed set by its id, or one in a file whose path starts from that folder.
   *
   * @throws BadInputException if there is neither
   */
  public LimitSet limitSet(String id, Path folder) {
    return registry.limitSet(id, folder);
  }

  List<Contribution<Registry.Calculated, Object>> calculations() {
    return registry.calculations();
  }

  /** The version of HarmoShare. */
  public static String version() {
    Bundle bundle = FrameworkUtil.getBundle(Engine.class);
    return bundle == null ? tr("library") : bundle.getVersion().toString();
  }

  /** The allocation methods. Listing them loads none of their classes. */
  public List<MethodDeclaration> methods() {
    return registry.methods().stream().map(Contribution::declaration).toList();
  }

  /** The method with that id, if it is installed. */
  public Optional<MethodDeclaration> method(String id) {
    return methods().stream().filter(method -> method.id().equals(id)).findFirst();
  }

  /** The importers, in the order in which a file is offered to them. */
  public List<ImporterDeclaration> importers() {
    return registry.importers().stream().map(Contribution::declaration).toList();
  }

  /** The formats of networks that can be imported. */
  public List<NetworkFormat> networkFormats() {
    return registry.networkFormats().stream().map(Contribution::declaration).toList();
  }

  /**
   * Makes a case from another program's file of a network. It has no PCC yet.
   *
   * @throws BadInputException naming the file, the line and the cause
   */
  public Case importNetwork(Path file, Consumer<String> warnings, Progress progress) {
    String name = String.valueOf(file.getFileName());
    String ending = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    Contribution<NetworkFormat, NetworkImporter> format =
        registry.networkFormats().stream()
            .filter(one -> one.declaration().extensions().contains(ending))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        file.toString(),
                        tr(
                            "the name of a network's file must end in one of {0}.",
                            networkFormats().stream()
                                .flatMap(one -> one.extensions().stream())
                                .toList())));
    return format.guard(
        file.toString(),
        () -> {
          Case study = format.instance().read(file, warnings, progress);
          Objects.requireNonNull(study.getNetwork(), "the case has no network");
          Cases.updateKind(study);
          study.setName(name.substring(0, name.lastIndexOf('.')));
          return study;
        });
  }

  /** The options of one importer or, for an empty id, those of all, each name once. */
  public List<Parameter> options(String importer) {
    Map<String, Parameter> options = new LinkedHashMap<>();
    importers().stream()
        .filter(one -> importer.isEmpty() || one.id().equals(importer))
        .flatMap(one -> one.options().stream())
        .forEach(option -> options.putIfAbsent(option.name(), option));
    return List.copyOf(options.values());
  }

  /** The other files that make up a recording with this one, and must travel with it. */
  public List<Path> companions(Path file) {
    return opener.companions(file);
  }

  /**
   * The files that a case names, with their companions and any new place. No output may replace
   * one.
   */
  public List<Path> inputs(Case study, Path folder) {
    List<Path> files = new ArrayList<>();
    for (DataFile entry : Cases.files(study)) {
      try {
        Path named = DataFiles.resolve(entry, folder);
        Path found = Files.exists(named) ? named : locate(entry, folder).found();
        files.addAll(List.of(named, found));
        files.addAll(companions(found));
      } catch (BadInputException e) {
        // The file cannot be read, and whatever needs it says so.
      }
    }
    return files;
  }

  /** The SHA-256 of a file, which is read for this only once unless it changes. */
  public String sha256(Path file) {
    return pinned.sha256(file);
  }

  /** Finds a file that a case names, and holds it against the hash which the case keeps. */
  public PinnedFile locate(DataFile entry, Path folder) {
    return pinned.locate(entry, folder);
  }

  /** The contributions that were left out because their declarations are faulty. */
  public List<String> problems() {
    return registry.problems();
  }

  /**
   * Opens the files of one capture as one recording.
   *
   * @param options any that the files' importers declare
   * @throws BadInputException naming the file, the place and the cause
   */
  public Imported open(List<Path> files, Map<String, String> options, Progress progress) {
    return reader.open(files, options, progress);
  }

  /**
   * The columns or observations of a file and what was made of each, even if the file is then
   * refused.
   */
  public List<FilePart> outline(Path file, Map<String, String> options, Progress progress) {
    return opener.outline(file, options, progress);
  }

  /** Opens a measurement of a case that is kept in {@code folder}. */
  public Imported open(Measurement measurement, Path folder, Progress progress) {
    return reader.open(measurement, folder, progress).imported();
  }

  /** Opens and analyses a measurement, and checks its probes. A fault is returned, not thrown. */
  public OpenedMeasurement read(Measurement measurement, Path folder, Progress progress) {
    return reader.read(measurement, folder, progress);
  }

  /**
   * The harmonics of every channel, locked to the first voltage.
   *
   * @param nominalFrequency 50 or 60, or 0 to detect it
   */
  public Spectra spectra(
      Imported imported, double nominalFrequency, int maxOrder, Progress progress) {
    return reader.spectra(imported, nominalFrequency, maxOrder, progress);
  }

  /** A measurement with three of its phase voltages turned into those between the lines. */
  public static OpenedMeasurement betweenLines(
      OpenedMeasurement opened, List<Integer> phases, Progress progress) {
    return LineVoltages.of(opened, phases, progress);
  }

  /**
   * Gives a measurement the probes that it lacks, where the channels' names leave no doubt, and
   * adds their parties to the case.
   *
   * @throws BadInputException if they do leave doubt
   */
  public void completeProbes(Measurement measurement, Path folder, Progress progress) {
    ChannelGuess.complete(
        Cases.owner(measurement), measurement, open(measurement, folder, progress));
  }

  /**
   * Runs one analysis of a case that is kept in {@code folder}. The case is not changed.
   *
   * @throws BadInputException for bad input, or a plug-in that is missing or fails
   */
  public Allocation allocate(Analysis analysis, Path folder, Progress progress) {
    Supplier<Allocation> run =
        () -> new AnalysisRun(registry, reader, pinned, analysis, folder, progress).run(List.of());
    RecentResults<Allocation> kept = results;
    return kept == null
        ? run.get()
        : kept.get(AnalysisKey.of(analysis, folder, registry, reader, progress), run);
  }

  /**
   * From now on, the latest results are kept, and an analysis is not run again until something that
   * it rests on has changed. Returns this engine.
   */
  public Engine keepingResults() {
    results = new RecentResults<>(8);
    return this;
  }
}
