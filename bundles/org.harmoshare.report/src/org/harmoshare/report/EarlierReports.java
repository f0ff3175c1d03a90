package org.harmoshare.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Scanner;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.harmoshare.base.files.UserFile;

/**
 * Tells a report as HarmoShare wrote it. One that was then signed, annotated or edited holds
 * someone's work, and is not.
 */
final class EarlierReports {
  /** The first heading's bookmark. Word and LibreOffice number bookmarks anew when they save. */
  private static final String DOCX_MARK = "w:id=\"900000\"";

  /** Excel and LibreOffice put their own name here when they save. */
  private static final String XLSX_MARK = "<Application>HarmoShare<";

  /** In characters: far more than a template's own text, and little enough to hold in memory. */
  private static final int SEARCHED = 1 << 24;

  private EarlierReports() {}

  static UserFile.Kind of(Report.Type type) {
    return switch (type) {
      case PDF -> EarlierReports::isPdf;
      case DOCX -> file -> holds(file, "word/document.xml", DOCX_MARK);
      case XLSX -> file -> holds(file, "docProps/app.xml", XLSX_MARK);
      case CSV -> UserFile.Kind.startingWith("\ufeffTable,(.*,)?Text\n");
    };
  }

  /** A signature or a note is appended as a new revision, and a rewriter names itself producer. */
  private static boolean isPdf(Path file) throws IOException {
    // Apart from the parsing, so that a file which cannot be opened gets its own message.
    Files.newInputStream(file).close();
    try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
      PDDocumentInformation about = pdf.getDocumentInformation();
      return String.valueOf(about.getCreator()).startsWith("HarmoShare ")
          && about.getProducer() == null
          && !pdf.getDocument().getTrailer().containsKey(COSName.PREV);
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean holds(Path file, String part, String mark) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      ZipEntry entry = zip.getEntry(part);
      return entry != null
          && new Scanner(zip.getInputStream(entry), UTF_8).findWithinHorizon(mark, SEARCHED)
              != null;
    } catch (ZipException e) {
      return false;
    }
  }
}
