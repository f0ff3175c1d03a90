package org.harmoshare.ui.internal.session;

import static org.harmoshare.base.Texts.tr;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.model.Cases;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.DataFile;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.settings.RemedyTerms;
import org.harmoshare.network.NetworkCheck;
import org.harmoshare.network.Problem;
import org.harmoshare.studies.remedy.Prediction;
import org.harmoshare.studies.setup.Proposal;
import org.harmoshare.ui.internal.Background;
import org.harmoshare.ui.internal.Services;
import org.jspecify.annotations.Nullable;

/** The results of an open case, which are worked out again in the background after every edit. */
public final class Computation {
  /** A run waits this long, so that a burst of edits starts only one. */
  private static final long SETTLE_MILLIS = 150;

  private final CaseDocument document;
  private final Runnable changed;
  private final Background background;
  private boolean current;
  private String status = "";
  private List<Problem> problems = List.of();
  private @Nullable CaseResult result;

  /** For each part of the copy that the latest run worked on, that part of the open case. */
  private Map<EObject, EObject> originals = Map.of();

  /** The size and the time of each file, as they were for the latest run. */
  private Map<Path, String> stamps = Map.of();

  Computation(CaseDocument document, BooleanSupplier open, Runnable changed) {
    this.document = document;
    this.changed = changed;
    background = new Background(open, this::setStatus);
  }

  public Optional<CaseResult> result() {
    return Optional.ofNullable(result);
  }

  /** Whether the results are those of the case as it now is. */
  public boolean isCurrent() {
    return current;
  }

  public boolean isRunning() {
    return background.isRunning();
  }

  public String status() {
    return status;
  }

  /** What checking finds at once, and what the latest run found. */
  public List<Problem> problems() {
    return problems;
  }

  /** The causes of the faults of a part, a line for each. */
  public String faults(EObject part) {
    return problems.stream()
        .filter(problem -> problem.subject().equals(part))
        .map(Problem::cause)
        .collect(Collectors.joining("\n"))
        .replace(document.folder() + File.separator, "");
  }

  /** The latest reading of one of the case's measurements. */
  public Optional<OpenedMeasurement> reading(Measurement measurement) {
    return opened()
        .filter(reading -> measurement.equals(originals.get(reading.measurement())))
        .findFirst();
  }

  /** What the files of a measurement held when they were last read. */
  public Optional<Imported> imported(Measurement measurement) {
    return reading(measurement).map(OpenedMeasurement::imported);
  }

  /** The electrical channels of a measurement; none until it has been read. */
  public List<String> channels(Measurement measurement) {
    return reading(measurement).map(OpenedMeasurement::electricalChannels).orElse(List.of());
  }

  /** The methods that the measurements allow, the best first; none until they have been read. */
  public List<Proposal> proposals() {
    List<EObject> read = opened().map(reading -> originals.get(reading.measurement())).toList();
    return result != null && read.equals(document.study().getMeasurements())
        ? Proposal.of(result)
        : List.of();
  }

  /** The names of the status columns in the case's trends. */
  public List<String> statusColumns() {
    return opened()
        .flatMap(reading -> Stream.ofNullable(reading.imported()))
        .flatMap(
            imported ->
                imported.recording() instanceof Trend trend
                    ? trend.states().stream()
                    : Stream.empty())
        .distinct()
        .toList();
  }

  /**
   * Whether the remedy that the case keeps could not be worked out, which is no fault of its bill.
   */
  public boolean hasFaultyMeasures() {
    return result != null
        && result.get(Prediction.class).isEmpty()
        && RemedyTerms.hasMeasures(document.study().getRemedy());
  }

  /** The job works on a copy, so that editing can go on. */
  public void recompute() {
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    Case copy = (Case) copier.copy(document.study());
    copier.copyReferences();
    current = false;
    stamps = stamps();
    problems = NetworkCheck.of(document.study());
    setStatus(tr("Working"));
    background.start(
        SETTLE_MILLIS,
        progress -> CaseResult.of(Services.engine(), copy, document.folder(), progress),
        fresh -> {
          result = fresh;
          current = true;
          originals = new HashMap<>();
          copier.forEach((original, copied) -> originals.put(copied, original));
          problems = fresh.faults().stream().map(this::inOpenCase).toList();
          setStatus("");
        },
        this::setStatus);
  }

  public void cancel() {
    background.cancel();
    setStatus(tr("Cancelled"));
  }

  /**
   * The case's files that were replaced or deleted since its results were worked out. If there are
   * any, it is worked out again.
   */
  public List<Path> changedFiles() {
    Map<Path, String> now = stamps();
    List<Path> changed =
        stamps.keySet().stream()
            .filter(
                path -> now.containsKey(path) && !Objects.equals(now.get(path), stamps.get(path)))
            .toList();
    if (!changed.isEmpty()) {
      recompute();
    }
    return changed;
  }

  private Stream<OpenedMeasurement> opened() {
    return result().stream().flatMap(run -> run.opened().stream());
  }

  private Problem inOpenCase(Problem fault) {
    return new Problem(originals.getOrDefault(fault.subject(), document.study()), fault.cause());
  }

  private Map<Path, String> stamps() {
    Map<Path, String> found = new LinkedHashMap<>();
    for (DataFile entry : Cases.files(document.study())) {
      try {
        Path path = DataFiles.resolve(entry, document.folder()).normalize();
        found.put(path, path.toFile().length() + " " + path.toFile().lastModified());
      } catch (BadInputException e) {
        // No file can have that name, and the run says so.
      }
    }
    return found;
  }

  private void setStatus(String text) {
    status = text.replace(document.folder() + File.separator, "");
    changed.run();
  }
}
