package org.harmoshare.report.internal.docx;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/**
 * Takes out of a template's XML what its pages do not show. Tracked changes are accepted. The main
 * part is cleaned first, since it says which footnotes are in use.
 */
final class TemplateMarkup {
  static final String WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
  private static final String LINKS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  /** Elements that mark their content, which stays. */
  private static final Set<String> WRAPPERS = Set.of("ins", "moveTo", "customXml", "smartTag");

  /** Beside these goes each element with an author: deleted text, and earlier formatting. */
  private static final Pattern UNSEEN =
      Pattern.compile("comment\\w+|\\w+RangeEnd|perm(Start|End)|(sdt|customXml|smartTag)Pr|rsid");

  /** The other settings name people, files and data sources, or lock the text. */
  private static final Pattern LAYOUT_SETTINGS =
      Pattern.compile(
          "displayBackgroundShape|embed\\w+Fonts|mirrorMargins|gutterAtTop|defaultTabStop|autoHyphenation|hyphenationZone|evenAndOddHeaders|characterSpacingControl|(foot|end)notePr|compat|themeFontLang|clrSchemeMapping|decimalSymbol|listSeparator");

  /** Elements whose name and description are often the path of a picture's file. */
  private static final Set<String> PICTURES = Set.of("docPr", "cNvPr", "imagedata", "shape");

  /** Fields that take their text from a property or from a file, both of which stay behind. */
  private static final Pattern SOURCED_FIELD =
      Pattern.compile(
          "(?is)\\s*(DOCPROPERTY|DOCVARIABLE|SUBJECT|KEYWORDS|COMMENTS|LASTSAVEDBY|INCLUDE\\w*|LINK|DDE\\w*|DATABASE|RD)\\b.*");

  private final Set<String> citedNotes = new HashSet<>();

  /**
   * Cleans one part.
   *
   * @param links the ids of those of its relationships that may stay
   * @return those that it still names
   */
  Set<String> clean(Document xml, List<String> links) {
    Set<String> named = new HashSet<>();
    clean(xml.getDocumentElement(), links, named);
    freezeFields(xml);
    return named;
  }

  private void clean(Element element, List<String> links, Set<String> named) {
    Node parent = element.getParentNode();
    boolean word = WORD.equals(element.getNamespaceURI());
    boolean wrapper =
        word
            && (WRAPPERS.contains(element.getLocalName())
                || losesSource(element.getAttributeNS(WORD, "instr")));
    boolean linked = !linksOf(element).isEmpty();
    linksOf(element).stream()
        .filter(link -> !links.contains(link.getValue()))
        .forEach(element::removeAttributeNode);
    boolean dangling = linked && linksOf(element).isEmpty() && !is(element, "hyperlink");
    if (dangling || (!wrapper && isUnseen(element))) {
      parent.removeChild(element);
      return;
    }
    linksOf(element).forEach(link -> named.add(link.getValue()));
    if (is(element, "footnoteReference") || is(element, "endnoteReference")) {
      citedNotes.add(element.getLocalName() + element.getAttributeNS(WORD, "id"));
    }
    for (Attr attribute : attributes(element)) {
      if (attribute.getLocalName().startsWith("rsid")) {
        element.removeAttributeNode(attribute);
      } else if (PICTURES.contains(element.getLocalName())
          && attribute.getLocalName().matches("name|descr|title|alt")) {
        attribute.setValue("");
      }
    }
    for (Node child : listed(element.getChildNodes())) {
      if (child instanceof Element inner) {
        clean(inner, links, named);
      } else if (child.getNodeType() == Node.COMMENT_NODE) {
        element.removeChild(child);
      }
    }
    if (wrapper) {
      listed(element.getChildNodes()).forEach(child -> parent.insertBefore(child, element));
      parent.removeChild(element);
    }
  }

  private boolean isUnseen(Element element) {
    String name = element.getLocalName();
    if (is(element.getParentNode(), "settings")) {
      return !LAYOUT_SETTINGS.matcher(name).matches();
    }
    if (is(element.getParentNode(), name + "s") && name.endsWith("note")) {
      // One with a type is the rule above the notes.
      return !element.hasAttributeNS(WORD, "type")
          && !citedNotes.contains(name + "Reference" + element.getAttributeNS(WORD, "id"));
    }
    return element.hasAttributeNS(WORD, "author")
        || (WORD.equals(element.getNamespaceURI()) && UNSEEN.matcher(name).matches())
        || (is(element, "r") && isHidden(element));
  }

  /** A run of a field's marks or instruction stays, so that the field stays whole. */
  private static boolean isHidden(Element run) {
    return listed(run.getChildNodes()).stream()
            .noneMatch(one -> is(one, "fldChar") || is(one, "instrText"))
        && listed(run.getElementsByTagNameNS(WORD, "vanish")).stream()
            .filter(mark -> run.equals(mark.getParentNode().getParentNode()))
            .anyMatch(mark -> !((Element) mark).getAttributeNS(WORD, "val").matches("0|false|off"));
  }

  /** A field that has lost its source becomes the text that it shows. */
  private static void freezeFields(Document xml) {
    // The marks and the instruction of each field that is open, since fields may be nested.
    Deque<List<Node>> open = new ArrayDeque<>();
    for (Node node : listed(xml.getElementsByTagNameNS(WORD, "*"))) {
      String mark = ((Element) node).getAttributeNS(WORD, "fldCharType");
      if (mark.equals("begin")) {
        open.push(new ArrayList<>());
      }
      if (open.isEmpty() || (mark.isEmpty() && !is(node, "instrText"))) {
        continue;
      }
      open.element().add(node);
      if (mark.equals("end")) {
        List<Node> field = open.pop();
        if (losesSource(field.stream().map(Node::getTextContent).collect(Collectors.joining()))) {
          field.forEach(piece -> piece.getParentNode().removeChild(piece));
        }
      }
    }
  }

  private static boolean losesSource(String instruction) {
    return SOURCED_FIELD.matcher(instruction).matches();
  }

  private static boolean is(Node node, String name) {
    return WORD.equals(node.getNamespaceURI()) && name.equals(node.getLocalName());
  }

  private static List<Attr> linksOf(Element element) {
    return attributes(element).stream()
        .filter(
            one ->
                (LINKS.equals(one.getNamespaceURI()) || one.getLocalName().equals("relid"))
                    && !one.getValue().isEmpty())
        .toList();
  }

  private static List<Attr> attributes(Element element) {
    NamedNodeMap all = element.getAttributes();
    return IntStream.range(0, all.getLength()).mapToObj(i -> (Attr) all.item(i)).toList();
  }

  /** A copy, since the list itself follows each change. */
  private static List<Node> listed(NodeList nodes) {
    return IntStream.range(0, nodes.getLength()).mapToObj(nodes::item).toList();
  }
}
