package org.harmoshare.studies.setup;

import static org.harmoshare.base.Texts.tr;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.DataFiles;

/** A job done on every case under a folder. One bad case stops no other. */
public final class CaseBatch {
  private static final int DEPTH = 6;

  private CaseBatch() {}

  /**
   * Each case goes by its path within the folder, and its result is let go before the next is run.
   *
   * @param failed is told the cause, in place of {@code done}
   * @throws BadInputException if the folder holds no case
   */
  public static void run(
      Path folder,
      Function<Path, CaseResult> job,
      BiConsumer<Path, CaseResult> done,
      BiConsumer<Path, String> failed) {
    for (Path name : find(folder)) {
      try {
        done.accept(name, job.apply(name));
      } catch (BadInputException e) {
        failed.accept(name, Texts.describe(e));
      }
    }
  }

  /** A case with the files that it reads, or the same for every case under a folder. */
  public static List<Path> inputs(Engine engine, Path place) {
    List<Path> cases =
        Files.isDirectory(place)
            ? find(place).stream().map(place::resolve).toList()
            : List.of(place);
    List<Path> files = new ArrayList<>(cases);
    for (Path file : cases) {
      try {
        files.addAll(engine.inputs(CaseFiles.load(file), DataFiles.folderOf(file)));
      } catch (BadInputException e) {
        // The case cannot be read, and its own run says so.
      }
    }
    return files;
  }

  private static List<Path> find(Path folder) {
    try (Stream<Path> files = Files.walk(folder, DEPTH, FileVisitOption.FOLLOW_LINKS)) {
      // Hidden folders hold the workbench's trash and its recovery copies.
      List<Path> found =
          files
              .filter(file -> CaseFiles.isCase(file.toString()) && !Files.isDirectory(file))
              .map(folder::relativize)
              .filter(name -> !(File.separator + name).contains(File.separator + "."))
              .sorted()
              .toList();
      if (found.isEmpty()) {
        throw new BadInputException(folder.toString(), tr("this folder holds no case."));
      }
      return found;
    } catch (IOException e) {
      throw BadInputException.of(folder, e);
    } catch (UncheckedIOException e) {
      throw BadInputException.of(folder, Objects.requireNonNull(e.getCause()));
    }
  }
}
