package org.harmoshare.report.internal.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** An embedded font, and the breaking of its text into lines. */
final class Typeface {
  private final PDType0Font font;
  private final CmapLookup glyphs;
  private final Set<String> lacking;

  /** The characters that it cannot show are collected in {@code lacking}. */
  Typeface(PDDocument document, String name, Set<String> lacking) throws IOException {
    this.lacking = lacking;
    String path = "net/sf/jasperreports/fonts/dejavu/" + name + ".ttf";
    // The bundle of fonts exports nothing, so inside OSGi it is asked directly.
    URL url =
        Stream.ofNullable(FrameworkUtil.getBundle(Typeface.class))
            .flatMap(
                own ->
                    own.adapt(BundleWiring.class).getRequiredWires("osgi.wiring.bundle").stream())
            .flatMap(wire -> Stream.ofNullable(wire.getProvider().getBundle().getEntry(path)))
            .findFirst()
            .orElseGet(() -> Objects.requireNonNull(Typeface.class.getResource("/" + path), path));
    try (InputStream in = url.openStream()) {
      TrueTypeFont file = new TTFParser().parse(new RandomAccessReadBuffer(in));
      // Ligatures would spoil searching and copying.
      file.setEnableGsub(false);
      glyphs = file.getUnicodeCmapLookup();
      font = PDType0Font.load(document, file, true);
    }
  }

  PDFont font() {
    return font;
  }

  /** With a character that the font lacks written as its code, so that nothing is dropped. */
  String printable(String text) {
    StringBuilder shown = new StringBuilder();
    text.replaceAll("\\p{Cntrl}", " ")
        .codePoints()
        .forEach(
            point -> {
              if (glyphs.getGlyphId(point) == 0) {
                lacking.add(Character.toString(point));
                shown.append(String.format(Locale.ROOT, "[U+%04X]", point));
              } else {
                shown.appendCodePoint(point);
              }
            });
    return shown.toString();
  }

  float width(String text, float size) {
    try {
      return font.getStringWidth(printable(text)) * size / 1000;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Breaks at blanks, and within a word that is wider than a line. */
  List<String> wrap(String text, float size, float width) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.split("\\R")) {
      String line = "";
      for (String word : paragraph.split(" ")) {
        if (!line.isEmpty() && width(line + " " + word, size) <= width) {
          line += " " + word;
          continue;
        }
        if (!line.isEmpty()) {
          lines.add(line);
        }
        line = "";
        for (int point : word.codePoints().toArray()) {
          if (!line.isEmpty() && width(line + Character.toString(point), size) > width) {
            lines.add(line);
            line = "";
          }
          line += Character.toString(point);
        }
      }
      lines.add(line);
    }
    return lines;
  }
}
