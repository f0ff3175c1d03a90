package org.harmoshare.report.internal.docx;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.xwpf.usermodel.XWPFAbstractNum;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFNumbering;
import org.apache.poi.xwpf.usermodel.XWPFStyle;
import org.apache.poi.xwpf.usermodel.XWPFStyles;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTAbstractNum;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTInd;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTLvl;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTNumPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyle;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STJc;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STNumberFormat;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;

/** Gives a document each style that it lacks. Those that it has are used as they are. */
final class Styles {
  /** Word translates a style's id, such as Ttulo1 for "heading 1", so ids are found by name. */
  private final Map<Style, String> ids = new EnumMap<>(Style.class);

  private final Map<Style, CTStyle> added = new EnumMap<>(Style.class);
  private final XWPFDocument document;

  Styles(XWPFDocument document) throws IOException {
    this.document = document;
    XWPFStyles styles = document.createStyles();
    List<CTStyle> own = styles.getCtStyles().getStyleList();
    List<CTStyle> builtIn = builtIn();
    for (Style style : Style.values()) {
      if (named(own, style).isEmpty()) {
        CTStyle ours = named(builtIn, style).orElseThrow();
        while (styles.styleExist(ours.getStyleId())) {
          ours.setStyleId(ours.getStyleId() + "1");
        }
        added.put(style, ours);
      }
      ids.put(style, named(own, style).orElseGet(() -> added.get(style)).getStyleId());
    }
    addLists();
    for (CTStyle ours : added.values()) {
      // Each of ours is based on Normal, and followed by it, if by any.
      Stream.of(ours.getBasedOn(), ours.getNext())
          .filter(Objects::nonNull)
          .forEach(link -> link.setVal(id(Style.NORMAL)));
      styles.addStyle(new XWPFStyle(ours));
    }
  }

  String id(Style style) {
    return Objects.requireNonNull(ids.get(style));
  }

  /** A template's headings keep their own numbers, or their lack of them. */
  boolean numbersHeadings() {
    return added.keySet().containsAll(Style.HEADINGS);
  }

  private void addLists() {
    if (numbersHeadings()) {
      addList(Style.HEADINGS, STNumberFormat.DECIMAL, List.of("%1", "%1.%2", "%1.%2.%3"), 520);
    }
    if (added.containsKey(Style.BULLET)) {
      addList(List.of(Style.BULLET), STNumberFormat.BULLET, List.of("•"), 260);
    }
  }

  /**
   * Makes the styles the levels of one list, so that Word keeps its numbers right through edits.
   */
  private void addList(
      List<Style> levels, STNumberFormat.Enum format, List<String> marks, int indent) {
    XWPFNumbering numbering = document.createNumbering();
    CTAbstractNum list = CTAbstractNum.Factory.newInstance();
    list.setAbstractNumId(
        after(
            numbering.getAbstractNums().stream()
                .map(one -> one.getCTAbstractNum().getAbstractNumId())));
    BigInteger instance = after(numbering.getNums().stream().map(one -> one.getCTNum().getNumId()));
    for (int i = 0; i < levels.size(); i++) {
      CTLvl level = list.addNewLvl();
      level.setIlvl(BigInteger.valueOf(i));
      level.addNewStart().setVal(BigInteger.ONE);
      level.addNewNumFmt().setVal(format);
      level.addNewPStyle().setVal(id(levels.get(i)));
      level.addNewLvlText().setVal(marks.get(i));
      level.addNewLvlJc().setVal(STJc.LEFT);
      CTInd margin = level.addNewPPr().addNewInd();
      margin.setLeft(BigInteger.valueOf(indent));
      margin.setHanging(BigInteger.valueOf(indent));
      CTNumPr link = Objects.requireNonNull(added.get(levels.get(i))).getPPr().addNewNumPr();
      link.addNewIlvl().setVal(BigInteger.valueOf(i));
      link.addNewNumId().setVal(instance);
    }
    numbering.addNum(numbering.addAbstractNum(new XWPFAbstractNum(list)), instance);
  }

  private static BigInteger after(Stream<BigInteger> taken) {
    return taken.max(Comparator.naturalOrder()).orElse(BigInteger.ZERO).add(BigInteger.ONE);
  }

  private static Optional<CTStyle> named(List<CTStyle> styles, Style wanted) {
    return styles.stream()
        .filter(
            style -> style.isSetName() && wanted.stored.equalsIgnoreCase(style.getName().getVal()))
        .findFirst();
  }

  private static List<CTStyle> builtIn() throws IOException {
    try (InputStream in = Styles.class.getResourceAsStream("styles.xml")) {
      return StylesDocument.Factory.parse(in).getStyles().getStyleList();
    } catch (XmlException e) {
      throw new IllegalStateException("The built-in styles are well formed", e);
    }
  }
}
