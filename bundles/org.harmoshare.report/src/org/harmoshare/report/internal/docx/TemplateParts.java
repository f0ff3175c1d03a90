package org.harmoshare.report.internal.docx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.poi.ooxml.util.DocumentHelper;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.StreamHelper;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.xwpf.usermodel.XWPFRelation;
import org.w3c.dom.Document;
import org.xml.sax.SAXException;

/**
 * Copies the parts that make a template's look into a new package. Whatever is not named here stays
 * behind: properties, comments, thumbnails, custom XML, embedded files and links to files.
 */
final class TemplateParts {
  /** By the last word of a relationship's type: parts that apply with no text naming them. */
  private static final Pattern STANDING =
      Pattern.compile(
          ".*/(styles|numbering|settings|theme|themeOverride|fontTable|footnotes|endnotes|chartStyle|chartColorStyle|diagramDrawing)");

  /** Likewise, the parts that are shown only where some text names them. */
  private static final Pattern PLACED =
      Pattern.compile(".*/(header|footer|image|hdphoto|font|chart|chartUserShapes|diagram\\w+)");

  /** JPEG's segments of EXIF and XMP, of further images (MPF), of IPTC, and of comments. */
  private static final Pattern JPEG_NOTES =
      Pattern.compile("(?s)\u00ff(?:[\u00e1\u00ed\u00fe]|\u00e2..MPF).*");

  private static final Set<String> PNG_NOTES = Set.of("tEXt", "zTXt", "iTXt", "eXIf", "tIME");

  private final OPCPackage look = OPCPackage.create(OutputStream.nullOutputStream());
  private final TemplateMarkup markup = new TemplateMarkup();

  private TemplateParts() {}

  /** A document, whether {@code main} is that of a document or of a template. */
  static OPCPackage lookOf(PackagePart main)
      throws IOException, InvalidFormatException, SAXException {
    TemplateParts parts = new TemplateParts();
    parts.copy(main, XWPFRelation.DOCUMENT.getContentType());
    parts.look.addRelationship(
        main.getPartName(), TargetMode.INTERNAL, PackageRelationshipTypes.CORE_DOCUMENT);
    parts.requireSettings(parts.look.getPart(main.getPartName()));
    return parts.look;
  }

  /** The part is optional, but POI cannot add it to a document that it has read. */
  private void requireSettings(PackagePart main) throws IOException, InvalidFormatException {
    XWPFRelation kind = XWPFRelation.SETTINGS;
    if (main.getRelationshipsByType(kind.getRelation()).isEmpty()) {
      PackagePart settings =
          look.createPart(
              PackagingURIHelper.createPartName(kind.getDefaultFileName()), kind.getContentType());
      try (OutputStream out = settings.getOutputStream()) {
        out.write(("<settings xmlns='" + TemplateMarkup.WORD + "'/>").getBytes(ISO_8859_1));
      }
      main.addRelationship(settings.getPartName(), TargetMode.INTERNAL, kind.getRelation());
    }
  }

  private void copy(PackagePart part, String type)
      throws IOException, InvalidFormatException, SAXException {
    if (look.containPart(part.getPartName())) {
      return;
    }
    PackagePart copy = look.createPart(part.getPartName(), type);
    List<PackageRelationship> links = new ArrayList<>();
    part.getRelationships().forEach(links::add);
    links.removeIf(link -> !isLook(link));
    try (InputStream in = part.getInputStream();
        OutputStream out = copy.getOutputStream()) {
      if (type.endsWith("+xml") && !type.startsWith("image/")) {
        Document xml = DocumentHelper.readDocument(in);
        Set<String> named =
            markup.clean(xml, links.stream().map(PackageRelationship::getId).toList());
        links.removeIf(
            link ->
                !named.contains(link.getId())
                    && !STANDING.matcher(link.getRelationshipType()).matches());
        StreamHelper.saveXmlInStream(xml, out);
      } else {
        out.write(withoutNotes(in.readAllBytes()));
      }
    }
    for (PackageRelationship link : links) {
      copy.addRelationship(
          link.getTargetURI(), link.getTargetMode(), link.getRelationshipType(), link.getId());
      if (link.getTargetMode() == TargetMode.INTERNAL) {
        PackagePart target = part.getRelatedPart(link);
        copy(target, target.getContentType());
      }
    }
  }

  private static boolean isLook(PackageRelationship link) {
    String type = link.getRelationshipType();
    return link.getTargetMode() == TargetMode.EXTERNAL
        ? type.endsWith("/hyperlink")
            && link.getTargetURI().toString().matches("(?i)(https?|mailto|tel):.*")
        : STANDING.matcher(type).matches() || PLACED.matcher(type).matches();
  }

  /** A picture with the same pixels, less what its camera or its editor noted in it. */
  private static byte[] withoutNotes(byte[] file) {
    FileMagic format = FileMagic.valueOf(file);
    boolean jpeg = format == FileMagic.JPEG;
    if (!jpeg && format != FileMagic.PNG) {
      return file;
    }
    String text = new String(file, ISO_8859_1);
    ByteBuffer numbers = ByteBuffer.wrap(file);
    int at = jpeg ? 2 : 8;
    StringBuilder kept = new StringBuilder(text.substring(0, at));
    // A JPEG's segments end where its scan starts; a PNG is chunks to its end.
    String last = jpeg ? "\u00ff\u00da" : "\0\0\0\0IEND";
    while (!text.startsWith(last, at)) {
      int length = jpeg ? 2 + numbers.getChar(at + 2) : 12 + Math.abs(numbers.getInt(at));
      String segment = text.substring(at, at + length);
      if (!(jpeg
          ? JPEG_NOTES.matcher(segment).matches()
          : PNG_NOTES.contains(segment.substring(4, 8)))) {
        kept.append(segment);
      }
      at += length;
    }
    // Phones append further images, each with notes of its own, after the end of the first.
    int end = jpeg ? text.indexOf("\u00ff\u00d9", at) : -1;
    return kept.append(text, at, end < 0 ? text.length() : end + 2).toString().getBytes(ISO_8859_1);
  }
}
