package org.harmoshare.report.layout;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.core.extensions.ImporterDeclaration;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.PinnedFile;
import org.harmoshare.model.Cases;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Assessment;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.DataFile;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.Remedy;

/** What is needed to repeat a study: its files as they are now, and the software. */
public record Provenance(List<Source> files, List<String> software) {
  /** {@code changed} says that it is no longer what was added to the case. */
  public record Source(String name, String sha256, boolean changed) {}

  public static Provenance of(CaseResult result) {
    Map<Path, Source> files = new LinkedHashMap<>();
    Engine engine = result.engine();
    Consumer<Path> add =
        file -> files.putIfAbsent(file, source(result, file, engine.sha256(file), false));
    for (Measurement measurement : result.study().getMeasurements()) {
      for (DataFile entry : measurement.getFiles()) {
        PinnedFile pinned = engine.locate(entry, result.folder());
        Path file = pinned.named();
        // A file that has moved was found by its hash, so that hash holds.
        String now = Files.exists(file) ? engine.sha256(file) : entry.getSha256();
        files.put(file, source(result, file, now, pinned.change().isPresent()));
        engine.companions(file).forEach(add);
      }
    }
    limitFiles(result).forEach(add);
    Set<String> formats =
        result.opened().stream()
            .flatMap(opened -> Stream.ofNullable(opened.imported()))
            .map(Imported::format)
            .collect(Collectors.toSet());
    List<String> software =
        Stream.of(
                Stream.of("HarmoShare " + Engine.version()),
                result.allocations().stream().map(done -> done.method().plugin()),
                result.engine().importers().stream()
                    .filter(importer -> formats.contains(importer.id()))
                    .map(ImporterDeclaration::plugin))
            .flatMap(names -> names)
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    return new Provenance(List.copyOf(files.values()), software);
  }

  private static Source source(CaseResult result, Path file, String sha256, boolean changed) {
    return new Source(FolderNames.shown(file, result.folder()), sha256, changed);
  }

  /** The recordings, the logo, the template and any file of limits, whether or not they exist. */
  static List<Path> namedFiles(CaseResult result) {
    List<Path> named = new ArrayList<>();
    for (DataFile entry : Cases.files(result.study())) {
      try {
        named.add(DataFiles.resolve(entry, result.folder()));
      } catch (BadInputException e) {
        // No file can have that name, and whatever needs it says so.

      }
    }
    limitFiles(result).forEach(named::add);
    return named;
  }

  /** Those of the limits and of the planning levels, unless these are built-in sets. */
  private static Stream<Path> limitFiles(CaseResult result) {
    Case study = result.study();
    return Stream.concat(
            Stream.ofNullable(study.getAssessment()).map(Assessment::getLimitSet),
            Stream.ofNullable(study.getRemedy())
                .filter(Remedy::isSetPlanningLevels)
                .map(Remedy::getPlanningLevels))
        .map(result.folder()::resolve)
        .filter(Files::isRegularFile);
  }
}
