package org.harmoshare.report;

import static org.harmoshare.base.Texts.tr;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.files.UserFile;
import org.harmoshare.core.CaseResult;
import org.harmoshare.network.Problem;
import org.harmoshare.report.internal.docx.DocxRenderer;
import org.harmoshare.report.internal.pdf.PdfRenderer;
import org.harmoshare.report.internal.sheets.CsvRenderer;
import org.harmoshare.report.internal.sheets.XlsxRenderer;
import org.harmoshare.report.layout.Document;
import org.harmoshare.report.layout.Documents;

/** The deliverable of a case. */
public final class Report {
  /** The kinds of file, each named after its ending. */
  public enum Type {
    /** The document to sign. */
    PDF,
    /** A workbook with a sheet for each table. */
    XLSX,
    /** All tables in one, always in English. */
    CSV,
    /** The same document as the PDF, to edit before signing. */
    DOCX;

    /** The type that a file's ending asks for. */
    public static Type of(Path file) {
      return Arrays.stream(values())
          .filter(type -> file.toString().toLowerCase(Locale.ROOT).endsWith(type.ending()))
          .findFirst()
          .orElseThrow(
              () ->
                  new BadInputException(
                      file.toString(), tr("a report's name ends in .pdf, .docx, .xlsx or .csv.")));
    }

    /** With its dot. */
    public String ending() {
      return "." + name().toLowerCase(Locale.ROOT);
    }

    /**
     * The language in which to run the case and write the file, when the user asks for {@code
     * wanted}.
     */
    public Locale language(Locale wanted) {
      return this == CSV ? Locale.ENGLISH : wanted;
    }
  }

  /**
   * What is to be said of a report that was written.
   *
   * @param faults a message for each part that it lacks, beside those of the case's results
   */
  public record Written(List<String> faults, List<String> warnings) {}

  private Report() {}

  /**
   * A file in which a report may be written. Ask before the case is run.
   *
   * @throws BadInputException if it is one of {@code inUse}, or holds anything but a report
   */
  public static UserFile output(Path file, Collection<Path> inUse) {
    return UserFile.of(file, EarlierReports.of(Type.of(file)), inUse);
  }

  /**
   * Writes a report in the current language, which should be that in which the case was run. An
   * earlier report is replaced only by a whole new one.
   *
   * @param attachCase whether a PDF carries the case file, with all that its pages leave out
   * @throws BadInputException if a recording cannot be read, or nothing could be computed
   */
  public static Written write(CaseResult result, Path file, boolean attachCase) {
    Type type = Type.of(file);
    boolean empty =
        result.study().getAnalyses().isEmpty()
            ? !result.hasCalculated()
            : result.allocations().isEmpty();
    if (empty || result.opened().stream().anyMatch(opened -> opened.imported() == null)) {
      throw new BadInputException(
          result.faults().stream()
              .findFirst()
              .map(Problem::message)
              .orElse(tr("the case has nothing to report: no analysis, network or limits.")));
    }
    UserFile output = output(file, result.engine().inputs(result.study(), result.folder()));
    Document document = Documents.of(result);
    List<String> warnings = new ArrayList<>(document.warnings());
    byte[] attached = attachCase && type == Type.PDF ? Documents.attachment(result.study()) : null;
    if (attached != null && !Documents.omitted(result.study()).isEmpty()) {
      warnings.add(
          tr(
              "The attached case still holds the data behind the sections that were left out, such as costs and the network."));
    }
    output.write(
        stream -> {
          // In memory first, since the libraries hide the cause when a disk is full.
          ByteArrayOutputStream out = new ByteArrayOutputStream();
          switch (type) {
            case PDF -> warnings.addAll(PdfRenderer.write(document, attached, out));
            case DOCX -> warnings.addAll(DocxRenderer.write(document, out));
            case XLSX -> XlsxRenderer.write(document, out);
            case CSV -> CsvRenderer.write(document, out);
          }
          out.writeTo(stream);
        });
    return new Written(document.faults(), warnings);
  }
}
