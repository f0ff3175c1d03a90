package org.harmoshare.ui.internal.manual;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.harmoshare.ui.Widgets;
import org.jspecify.annotations.Nullable;

/** One page of the manual in native widgets, so that no browser has to be installed. */
final class MarkdownView {
  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();

  /** In pixels. Longer lines are hard to read. */
  private static final int WIDEST = 940;

  private static final int MARGIN = 14;

  private final ScrolledComposite scroller;
  private final Consumer<String> follow;
  private final Map<String, Control> headings = new LinkedHashMap<>();
  private Composite body;

  /**
   * The heading that was asked for. It stays at the top, whatever the width, until the reader
   * scrolls.
   */
  private @Nullable Control wanted;

  MarkdownView(Composite parent, Consumer<String> follow) {
    this.follow = follow;
    scroller = Widgets.fill(new ScrolledComposite(parent, SWT.V_SCROLL));
    scroller.setAlwaysShowScrollBars(true);
    scroller.getVerticalBar().setIncrement(30);
    body = Widgets.column(scroller, MARGIN);
    scroller.getVerticalBar().addListener(SWT.Selection, event -> wanted = null);
    scroller.addListener(SWT.Resize, event -> fit());
  }

  void show(Topic topic) {
    Node document = PARSER.parse(topic.text());
    wanted = null;
    body.dispose();
    headings.clear();
    body = Widgets.column(scroller, MARGIN);
    ((GridLayout) body.getLayout()).verticalSpacing = 10;
    children(document).forEach(block -> add(body, block, topic));
    scroller.setContent(body);
    wanted =
        headings.getOrDefault(
            topic.anchor(),
            headings.entrySet().stream()
                .filter(one -> one.getKey().startsWith(topic.anchor()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null));
    fit();
  }

  private void fit() {

    int width = Math.max(300, Math.min(WIDEST, scroller.getClientArea().width));
    body.setSize(width, body.computeSize(width, SWT.DEFAULT).y);

    scroller.getVerticalBar().setPageIncrement(Math.max(1, scroller.getClientArea().height));
    // The headings have their places only once SWT has run the layouts that it defers.
    Control heading = wanted;
    scroller.getDisplay().asyncExec(() -> scrollTo(heading));
  }

  private void scrollTo(@Nullable Control heading) {
    if (heading != null && !heading.isDisposed()) {
      scroller.setOrigin(0, Math.max(0, heading.getLocation().y - MARGIN));
    }
  }

  private void add(Composite parent, Node block, Topic topic) {
    Control control;
    if (block instanceof Heading heading) {
      control = heading(parent, heading);
    } else if (block instanceof Paragraph && block.getFirstChild() instanceof Image image) {
      control = new Picture(parent, topic.follow(image.getDestination()).page(), textOf(image));
    } else if (block instanceof ListBlock list) {
      control = list(parent, list, topic);
    } else if (block instanceof TableBlock) {
      control = table(parent, block);
    } else if (block instanceof FencedCodeBlock code) {
      control = code(parent, code.getLiteral());
    } else if (block instanceof IndentedCodeBlock code) {
      control = code(parent, code.getLiteral());
    } else {
      control = RunningText.of(parent, block, follow);
    }
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .indent(0, block instanceof Heading ? 8 : 0)
        .applyTo(control);
  }

  private Control heading(Composite parent, Heading heading) {
    Label label = Widgets.heading(parent, textOf(heading));
    label.setFont(
        JFaceResources.managerFor(label)
            .create(
                FontDescriptor.createFrom(label.getFont())
                    .increaseHeight(Math.max(0, 9 - 3 * heading.getLevel()))));
    headings.putIfAbsent(Topic.anchorOf(textOf(heading)), label);
    return label;
  }

  private Control list(Composite parent, ListBlock list, Topic topic) {
    Composite items = Widgets.column(parent, 0);
    ((GridLayout) items.getLayout()).numColumns = 2;
    int number = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
    for (Node item : children(list)) {
      Label mark = new Label(items, SWT.NONE);
      mark.setText(list instanceof OrderedList ? number++ + "." : "•");
      GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).indent(8, 0).applyTo(mark);
      Composite content = Widgets.column(items, 0);
      GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(content);
      children(item).forEach(block -> add(content, block, topic));
    }
    return items;
  }

  private Control table(Composite parent, Node table) {
    List<Node> rows = children(table).stream().flatMap(part -> children(part).stream()).toList();
    Composite grid = new Composite(parent, SWT.NONE);
    // The rules are this colour, showing between the cells.
    grid.setBackground(shade(parent, 0.25));
    grid.setLayout(new CellLayout(children(rows.get(0)).size()));
    for (Node row : rows) {
      for (Node cell : children(row)) {
        StyledText text = RunningText.of(grid, cell, follow);
        text.setMargins(6, 4, 6, 4);
        text.setBackground(shade(parent, row.equals(rows.get(0)) ? 0.08 : 0));
      }
    }
    return grid;
  }

  private static Control code(Composite parent, String code) {
    StyledText text = RunningText.plain(parent, code.stripTrailing());
    text.setFont(JFaceResources.getTextFont());
    text.setMargins(8, 6, 8, 6);
    text.setBackground(shade(parent, 0.06));
    return text;
  }

  /** The page's own colour with a part of its text's, which suits a dark theme too. */
  private static Color shade(Control page, double part) {
    RGB paper = page.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND).getRGB();
    RGB ink = page.getDisplay().getSystemColor(SWT.COLOR_LIST_FOREGROUND).getRGB();
    IntBinaryOperator mix = (from, to) -> (int) Math.round(from + part * (to - from));
    return new Color(
        mix.applyAsInt(paper.red, ink.red),
        mix.applyAsInt(paper.green, ink.green),
        mix.applyAsInt(paper.blue, ink.blue));
  }

  private static List<Node> children(Node node) {
    return Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext).toList();
  }

  private static String textOf(Node node) {
    if (node instanceof Text text) {
      return text.getLiteral();
    }
    return node instanceof Code code
        ? code.getLiteral()
        : children(node).stream().map(MarkdownView::textOf).collect(Collectors.joining());
  }
}
