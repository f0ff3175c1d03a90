package org.harmoshare.ui.internal.projects;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.harmoshare.base.Texts.tr;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.harmoshare.base.AtomicFiles;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.CsvText;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Progress;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.DataFiles;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.terms.ReportAction;
import org.harmoshare.ui.internal.workspace.Workspace;

/** The reports of every case of a project. One bad case stops no other. */
final class ProjectReports {
  private ProjectReports() {}

  /** Returns what to tell the user. */
  static List<String> write(Path project, ReportAction.Kind kind, Progress progress) {
    Path folder = project.resolve("reports");
    List<String> lines = new ArrayList<>(List.of(tr("The reports are in {0}.", folder)));
    List<Path> cases = Workspace.files(project).stream().filter(Workspace::isCase).toList();
    Workspace.io(folder, () -> Files.createDirectories(folder));
    StringBuilder summary = new StringBuilder("\ufeff" + CsvText.line(CaseSummary.headings()));
    for (Path file : cases) {
      String name =
          project
              .relativize(file.resolveSibling(Workspace.stem(file)))
              .toString()
              .replace(File.separator, " - ");
      try {
        kind.write(
            CaseFiles.load(file),
            DataFiles.folderOf(file),
            folder.resolve(name + kind.type().ending()),
            progress);
      } catch (BadInputException e) {
        lines.add(name + ": " + Texts.describe(e));
      }
      summary.append(CsvText.line(CaseSummary.of(Services.workspace(), file, progress).cells()));
    }
    AtomicFiles.write(
        folder.resolve("summary.csv"), out -> out.write(summary.toString().getBytes(UTF_8)));
    return lines;
  }
}
