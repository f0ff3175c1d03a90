package org.harmoshare.ui.internal.projects;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.harmoshare.base.Texts.tr;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmoshare.base.files.CsvText;
import org.harmoshare.base.files.UserFile;
import org.harmoshare.base.translation.Language;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Progress;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.DataFiles;
import org.harmoshare.report.Report;
import org.harmoshare.studies.setup.CaseBatch;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.terms.ReportAction;

/** The reports of every case of a project. One bad case stops no other. */
final class ProjectReports {
  private ProjectReports() {}

  /** Returns what to tell the user. */
  static List<String> write(Path project, ReportAction.Kind kind, Progress progress) {
    Path folder = project.resolve("reports");
    List<String> lines = new ArrayList<>(List.of(tr("The reports are in {0}.", folder)));

    List<Path> inUse = new ArrayList<>(CaseBatch.inputs(Services.engine(), project));
    Path summaryPath = folder.resolve("summary.csv");
    UserFile.makeFolderOf(summaryPath);
    String anyHeader =
        Stream.of(Locale.ENGLISH, Language.PORTUGUESE)
            .map(language -> Pattern.quote(Language.in(language, ProjectReports::header)))
            .collect(Collectors.joining("|"));
    UserFile summaryFile = UserFile.of(summaryPath, UserFile.Kind.startingWith(anyHeader), inUse);
    inUse.add(summaryPath);
    StringBuilder summary = new StringBuilder(header());
    CaseBatch.run(
        project,
        name -> {
          Path file = project.resolve(name);
          Path report = folder.resolve(flat(name) + kind.type().ending());
          Report.output(report, inUse);
          inUse.add(report);
          CaseResult result = kind.run(CaseFiles.load(file), DataFiles.folderOf(file), progress);
          kind.write(result, report).forEach(remark -> lines.add(flat(name) + ": " + remark));
          return result;
        },
        (name, result) ->
            summary.append(CsvText.line(CaseSummary.of(project.resolve(name), result).cells())),
        (name, cause) -> {
          lines.add(flat(name) + ": " + cause);
          summary.append(CsvText.line(CaseSummary.failed(project.resolve(name), cause).cells()));
        });
    summaryFile.write(out -> out.write(summary.toString().getBytes(UTF_8)));
    return lines;
  }

  private static String header() {
    return "\ufeff" + CsvText.line(CaseSummary.headings());
  }

  /** A case's path within its project, as one name with no ending. */
  private static String flat(Path name) {
    return name.toString().replaceFirst("\\.[^.]*$", "").replace(File.separator, " - ");
  }
}
