package org.harmoshare.core;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harmoshare.core.internal.AnalysisRun;
import org.harmoshare.core.internal.ChannelGuess;
import org.harmoshare.core.internal.Contribution;
import org.harmoshare.core.internal.RecordingOpener;
import org.harmoshare.core.internal.Registry;
import org.harmoshare.core.internal.SpectralAnalysis;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Measurement;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Opens recordings and runs cases, with whatever plug-ins are installed. Safe for many threads. */
public final class Engine {
  /** The highest order analysed unless another is asked for. */
  public static final int MAX_ORDER = 50;

  private final Registry registry;
  private final RecordingOpener opener;

  private Engine(Registry registry) {
    this.registry = registry;
    opener = new RecordingOpener(registry);
  }

  /** With the plug-ins of the running product or, outside OSGi, those on the class path. */
  public static Engine create() {
    return new Engine(Registry.installed());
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
    return opener.open(files, options, progress);
  }

  /** Opens a measurement of a case that is kept in {@code folder}. */
  public Imported open(Measurement measurement, Path folder, Progress progress) {
    return opener.open(measurement, folder, progress);
  }

  /**
   * The harmonics of every channel, locked to the first voltage.
   *
   * @param nominalFrequency 50 or 60, or 0 to detect it
   */
  public Spectra spectra(
      Imported imported, double nominalFrequency, int maxOrder, Progress progress) {
    return SpectralAnalysis.of(
        imported,
        ChannelGuess.reference(imported.channels()),
        nominalFrequency,
        maxOrder,
        progress);
  }

  /**
   * Gives a measurement the probes that it lacks, where the channels' names leave no doubt, and
   * adds their parties to the case.
   *
   * @throws BadInputException if they do leave doubt
   */
  public static void completeProbes(Case study, Measurement measurement, Imported imported) {
    ChannelGuess.complete(study, measurement, imported);
  }

  /**
   * Runs one analysis of a case that is kept in {@code folder}. The case is not changed.
   *
   * @throws BadInputException for bad input, or a plug-in that is missing or fails
   */
  public Allocation allocate(Analysis analysis, Path folder, Progress progress) {
    return new AnalysisRun(
            registry.method(analysis.getMethod()), opener, analysis, folder, progress)
        .run();
  }
}
