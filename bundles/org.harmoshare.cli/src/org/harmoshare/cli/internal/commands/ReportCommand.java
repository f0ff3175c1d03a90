package org.harmoshare.cli.internal.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.harmoshare.base.Texts.tr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.base.files.CsvText;
import org.harmoshare.base.files.UserFile;
import org.harmoshare.cli.internal.options.PrintingCommand;
import org.harmoshare.cli.internal.printouts.FolderPrintout;
import org.harmoshare.cli.internal.printouts.Printout;
import org.harmoshare.cli.internal.printouts.Saved;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.report.Report;
import org.harmoshare.report.layout.Documents;
import org.harmoshare.studies.setup.CaseBatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code harmoshare report}. */
@Command(
    name = "report",
    header = "Write a case's report as PDF, DOCX, XLSX or CSV.",
    description =
        "For a folder, it writes a report for each case in it, and summary.csv, into the output folder.",
    footer = {
      "Examples:",
      "  harmoshare report examples/four-industries/four-industries.pcc --output report.pdf",
      "  harmoshare report examples --output reports --type xlsx --language pt-BR"
    })
public final class ReportCommand extends PrintingCommand {
  @CommandLine.Parameters(
      paramLabel = "CASE|FOLDER",
      description = "A .pcc file, or a folder of them.")
  Path source = Path.of("");

  @Option(
      names = "--output",
      required = true,
      paramLabel = "FILE|FOLDER",
      description = "For one case, a name that ends in .pdf, .docx, .xlsx or .csv.")
  Path output = Path.of("");

  @Option(
      names = "--type",
      paramLabel = "pdf|docx|xlsx|csv",
      description = "For a folder. Default: pdf.")
  Report.Type type = Report.Type.PDF;

  @Option(
      names = "--consultancy",
      paramLabel = "NAME",
      description = "In place of the name in the case.")
  @Nullable String consultancy;

  @Option(
      names = "--omit",
      paramLabel = "SECTION",
      split = ",",
      description =
          "Leave these sections out as well, and all that other pages tell of them, such as cost,methods.")
  List<String> omitted = new ArrayList<>();

  @Option(
      names = "--attach-case",
      description =
          "Attach the case file to a PDF, so that its reader can repeat the study. It holds more than the pages show.")
  boolean attachCase;

  @Option(
      names = "--logo",
      paramLabel = "IMAGE",
      description = "PNG or JPEG, in place of the logo in the case.")
  @Nullable Path logo;

  @Option(
      names = "--template",
      paramLabel = "FILE",
      description =
          "A .docx or .dotx file from which a DOCX report starts, in place of the case's.")
  @Nullable Path template;

  @Override
  protected Locale locale() {
    return type().language(wantedLocale());
  }

  private Report.Type type() {
    return Files.isDirectory(source) ? type : Report.Type.of(output);
  }

  @Override
  protected Printout run(Engine engine) {
    if (template != null && type() != Report.Type.DOCX) {
      throw usage(tr("--template is for a DOCX report."));
    }
    if (attachCase && type() != Report.Type.PDF) {
      throw usage(tr("--attach-case is for a PDF report."));
    }
    if (Files.isDirectory(source)) {
      return runFolder(engine);
    }
    Report.output(output, inputs(engine));
    CaseResult result = compute(engine, source);
    try {
      write(source, result, output);
    } catch (BadInputException e) {
      throw new BadInputException(source.toString(), Texts.describe(e));
    }
    warn(result.warnings());
    result.faults().forEach(fault -> fail(source + ": " + fault.message()));
    return new Saved(output);
  }

  private Printout runFolder(Engine engine) {
    if (output.toString().matches("(?i).*\\.(pdf|docx|xlsx|csv)")) {
      throw usage(
          tr("for a folder of cases, --output names a folder, and --type the kind of file."));
    }
    List<Path> inUse = inputs(engine);
    Path summaryPath = output.resolve("summary.csv");
    UserFile.makeFolderOf(summaryPath);
    UserFile summaryFile =
        UserFile.of(
            summaryPath,
            UserFile.Kind.startingWith(CsvText.line(new FolderPrintout().csv().get(0))),
            inUse);
    inUse.add(summaryPath);
    FolderPrintout summary =
        eachCase(
            source,
            name -> {
              Path file =
                  output.resolve(name.toString().replaceFirst("(?i)\\.pcc$", type.ending()));
              UserFile.makeFolderOf(file);
              Report.output(file, inUse);
              CaseResult result = compute(engine, source.resolve(name));
              write(source.resolve(name), result, file);
              return result;
            });
    String rows = summary.csv().stream().map(CsvText::line).collect(Collectors.joining());
    summaryFile.write(out -> out.write(rows.getBytes(UTF_8)));
    return summary;
  }

  private void write(Path study, CaseResult result, Path file) {
    Report.Written written = Report.write(result, file, attachCase);
    warn(written.warnings());
    written.faults().forEach(fault -> fail(study + ": " + fault));
  }

  private List<Path> inputs(Engine engine) {
    List<Path> files = new ArrayList<>(CaseBatch.inputs(engine, source));
    Stream.of(logo, template).filter(Objects::nonNull).forEach(files::add);
    return files;
  }

  private CaseResult compute(Engine engine, Path file) {
    Case study = CaseFiles.load(file);
    if (study.getLetterhead() == null) {
      study.setLetterhead(PccFactory.eINSTANCE.createLetterhead());
    }
    for (String id : omitted) {
      List<String> known = Documents.optional().stream().map(Documents.Place::id).toList();
      if (!known.contains(id)) {
        throw usage(tr("\"{0}\" is not one of {1}.", id, known));
      }
      study.getLetterhead().getOmittedSections().add(id);
    }
    if (consultancy != null) {
      study.getLetterhead().setConsultancy(consultancy);
    }
    if (logo != null) {
      study.getLetterhead().setLogo(DataFiles.named(logo.toAbsolutePath()));
    }
    if (template != null) {
      study.getLetterhead().setTemplate(DataFiles.named(template.toAbsolutePath()));
    }
    return CaseResult.of(engine, study, DataFiles.folderOf(file), this::progress);
  }
}
