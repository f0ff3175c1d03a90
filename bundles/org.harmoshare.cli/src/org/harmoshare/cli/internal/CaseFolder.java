package org.harmoshare.cli.internal;

import static org.harmoshare.base.Texts.tr;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Share;
import org.harmoshare.core.ShareTable;
import org.harmoshare.core.limits.Compliance;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.network.Problem;
import org.jspecify.annotations.Nullable;

/** A job done on every case under a folder. One bad case stops no other. */
final class CaseFolder implements Printout {
  private static final int DEPTH = 6;

  private final JsonArray cases = new JsonArray();
  private final JsonArray shares = new JsonArray();
  private final TextGrid grid =
      new TextGrid(4).row(List.of(tr("Case"), tr("Compliance"), tr("Largest share"), tr("Result")));

  /** {@code job} gets each case's path within the folder, and what the case gave. */
  CaseFolder(
      Path folder,
      PrintingCommand command,
      Function<Path, CaseResult> run,
      BiConsumer<Path, CaseResult> job) {
    for (Path name : find(folder)) {
      Path file = folder.resolve(name);
      try {
        CaseResult result = run.apply(file);
        job.accept(name, result);
        result.faults().forEach(fault -> command.fail(file + ": " + fault.message()));
        command.warn(result.warnings());
        add(name.toString(), result);
      } catch (BadInputException e) {
        String cause = Texts.describe(e);
        command.fail(cause.contains(file.toString()) ? cause : file + ": " + cause);
        grid.row(List.of(name.toString(), "", "", tr("failed")));
        cases.add(Json.object("case", name.toString(), "status", "failed", "error", cause));
      }
    }
  }

  private void add(String name, CaseResult result) {
    Optional<Share> largest = result.headline();
    Optional<Compliance> compliance = Optional.ofNullable(result.compliance());
    grid.row(
        List.of(
            name,
            compliance.map(Compliance::verdict).orElse(""),
            largest
                .map(
                    share ->
                        ShareTable.label(share.key().party())
                            + ", "
                            + share.key().heading()
                            + ": "
                            + ShareTable.brief(share))
                .orElse(""),
            result.faults().isEmpty() ? tr("done") : tr("incomplete")));
    JsonObject all = new AllocationPrintout(result.allocations(), false, result.costs()).json();
    cases.add(
        Json.object(
            "case",
            name,
            "status",
            result.faults().isEmpty() ? "done" : "incomplete",
            "error",
            result.faults().stream().findFirst().map(Problem::message).orElse(null),
            "compliant",
            compliance.map(Compliance::compliant).orElse(null),
            "party",
            largest.map(share -> share.key().party()).orElse(null),
            "quantity",
            largest.map(share -> share.key().quantity()).orElse(null),
            "order",
            largest.map(share -> share.key().order()).orElse(null),
            "signedPercent",
            largest.map(Share::signedPercent).orElse(null),
            "costs",
            all.get("costs")));
    for (JsonElement share : all.getAsJsonArray("shares")) {
      share.getAsJsonObject().addProperty("case", name);
      shares.add(share);
    }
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

  @Override
  public void table(PrintWriter out) {
    grid.print(out);
  }

  @Override
  public List<List<@Nullable Object>> csv() {
    return Json.rows(
        cases,
        "case",
        "status",
        "compliant",
        "party",
        "quantity",
        "order",
        "signedPercent",
        "error");
  }

  @Override
  public JsonObject json() {
    return Json.object("cases", cases, "shares", shares);
  }
}
