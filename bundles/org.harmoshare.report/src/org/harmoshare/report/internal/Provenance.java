package org.harmoshare.report.internal;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Imported;
import org.harmoshare.core.ImporterDeclaration;
import org.harmoshare.model.DataFiles;

/** What is needed to repeat a study: its files as they are now, and the software. */
public record Provenance(List<Source> files, List<String> software) {
  /** {@code changed} says that it is no longer what was added to the case. */
  public record Source(String name, Path path, String sha256, boolean changed) {}

  public static Provenance of(CaseResult result) {
    Map<Path, Source> files = new LinkedHashMap<>();
    BiConsumer<Path, String> add =
        (file, pinned) ->
            files.computeIfAbsent(
                file,
                unused -> {
                  // A file that has moved was found by its hash, so that hash holds.
                  String now = Files.exists(file) ? result.engine().sha256(file) : pinned;
                  return new Source(
                      DataFiles.pathFrom(result.folder(), file),
                      file,
                      now,
                      !pinned.isEmpty() && !pinned.equalsIgnoreCase(now));
                });
    result.study().getMeasurements().stream()
        .flatMap(measurement -> measurement.getFiles().stream())
        .forEach(
            entry -> {
              Path file = DataFiles.resolve(entry, result.folder());
              add.accept(file, entry.getSha256());
              if (Files.exists(file)) {
                result.engine().companions(file).forEach(companion -> add.accept(companion, ""));
              }
            });
    Optional.ofNullable(result.study().getAssessment())
        .map(assessment -> result.folder().resolve(assessment.getLimitSet()))
        .filter(Files::isRegularFile)
        .ifPresent(file -> add.accept(file, ""));
    Set<String> formats =
        result.readings().stream()
            .flatMap(reading -> Stream.ofNullable(reading.imported()))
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

  public void refuseToOverwrite(Path output) {
    try {
      for (Source source : files) {
        if (Files.exists(output)
            && Files.exists(source.path())
            && Files.isSameFile(output, source.path())) {
          throw new BadInputException(
              output.toString(), tr("this is one of the case's own files. Choose another name."));
        }
      }
    } catch (IOException e) {
      throw BadInputException.of(output, e);
    }
  }
}
