package org.harmoshare.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.harmoshare.charts.Drawing;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Figure;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.Section;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.layout.Cover;
import org.harmoshare.report.layout.Document;

/**
 * A document with one of each block, and with text that a format could mistake for its own syntax.
 */
public final class SampleDocument {
  public static final String HOSTILE = "=1+1 <b>&São\u0001";

  public static final Table BILL =
      Table.named("Bill", "Who pays")
          .labels("Party")
          .values("Amount")
          .interval("Range")
          .details("Currency")
          .row(
              Cell.of("OVERSEAS STEEL"),
              Cell.fixed(12.345, 1),
              Cell.interval(Cell.fixed(11, 0), Cell.fixed(14, 0)),
              Cell.of("BRL"))
          .row(Cell.of(HOSTILE), Cell.alert("Too much"), Cell.EMPTY, Cell.of("BRL"))
          .row(Table.Kind.SUMMARY, Cell.of("Total"), Cell.fixed(12.345, 1), Cell.EMPTY, Cell.EMPTY)
          .build();

  private SampleDocument() {}

  /** Fifty orders of one party, which no page is wide enough for. */
  public static Table wide() {
    Table.Builder table =
        Table.named("a/b: a name that is far too long for a sheet", "Every order")
            .labels("Party")
            .across("Order")
            .values("Share");
    for (int order = 1; order <= 50; order++) {
      table.row(Cell.of("Mill"), Cell.of(order, "h" + order), Cell.fixed(1000 + order, 2));
    }
    return table.build();
  }

  /**
   * A black JPEG whose first stored corner is blue. As in a camera's file, EXIF comes first, with
   * that orientation and the word SECRET.
   */
  public static byte[] photograph(int width, int height, int orientation) throws IOException {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.BLUE);
    graphics.fillRect(0, 0, width / 3, height / 3);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(image, "jpeg", out);
    String exif =
        "Exif\0\0MM\0*\0\0\0\b\0\1\1\22\0\3\0\0\0\1\0" + (char) orientation + "\0\0\0\0\0\0SECRET";
    return ("\u00ff\u00d8\u00ff\u00e1\0"
            + (char) (exif.length() + 2)
            + exif
            + out.toString(ISO_8859_1).substring(2))
        .getBytes(ISO_8859_1);
  }

  public static Document of(Path template, Block... more) {
    Drawing line = (graphics, width, height) -> graphics.drawLine(0, 0, (int) width, (int) height);
    Section finding =
        new Section(
            "Finding",
            List.of(
                Note.paragraph("It is over."),
                Note.item("One cause"),
                BILL,
                Figure.of("A line", 100, line)));
    Section details =
        new Section(
            "Details",
            List.of(
                new Section("Orders", List.of(wide(), Note.small(HOSTILE))),
                new Section("Cost", List.of(BILL))));
    return new Document(
        new Cover(
            "Title",
            "A mill",
            "Consultancy",
            "Engineer",
            "",
            Map.of("Client", "Utility"),
            null,
            template),
        List.of(finding),
        List.of(details, new Section("More", List.of(more))),
        List.of(),
        List.of(),
        List.of());
  }
}
