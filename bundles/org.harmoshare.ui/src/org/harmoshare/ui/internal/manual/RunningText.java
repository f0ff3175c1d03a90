package org.harmoshare.ui.internal.manual;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** Running text with its emphasis, code and links, which wraps and can be selected. */
final class RunningText extends AbstractVisitor {
  private final StringBuilder text = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();
  private final StyledText widget;
  private int fontStyle = SWT.NORMAL;
  private @Nullable String link;

  private RunningText(StyledText widget) {
    this.widget = widget;
  }

  /**
   * @param follow gets the destination of a link that is clicked
   */
  static StyledText of(Composite parent, Node node, Consumer<String> follow) {
    StyledText widget = plain(parent, "");
    RunningText running = new RunningText(widget);
    running.visitChildren(node);
    widget.setText(running.text.toString());
    widget.setStyleRanges(running.styles.toArray(StyleRange[]::new));
    widget.addListener(
        SWT.MouseUp,
        event -> {
          int offset = widget.getOffsetAtPoint(new Point(event.x, event.y));
          StyleRange style =
              offset < 0 || offset >= widget.getCharCount()
                  ? null
                  : widget.getStyleRangeAtOffset(offset);
          if (event.button == 1
              && widget.getSelectionCount() == 0
              && style != null
              && style.data instanceof String destination) {
            // Later, since the next page disposes of this widget.
            widget.getDisplay().asyncExec(() -> follow.accept(destination));
          }
        });
    return widget;
  }

  static StyledText plain(Composite parent, String text) {
    StyledText widget = new StyledText(parent, SWT.WRAP | SWT.READ_ONLY);
    widget.setCaret(null);
    widget.setLineSpacing(2);
    widget.setText(text);
    return widget;
  }

  @Override
  public void visit(Text words) {
    add(words.getLiteral());
  }

  @Override
  public void visit(SoftLineBreak lineBreak) {
    add(" ");
  }

  @Override
  public void visit(Code code) {
    add(code.getLiteral()).font = JFaceResources.getTextFont();
  }

  @Override
  public void visit(Emphasis emphasis) {
    styled(emphasis, SWT.ITALIC);
  }

  @Override
  public void visit(StrongEmphasis emphasis) {
    styled(emphasis, SWT.BOLD);
  }

  @Override
  public void visit(Link linked) {
    link = linked.getDestination();
    visitChildren(linked);
    link = null;
  }

  private void styled(Node node, int style) {
    int outer = fontStyle;
    fontStyle |= style;
    visitChildren(node);
    fontStyle = outer;
  }

  private StyleRange add(String words) {
    StyleRange style = new StyleRange(text.length(), words.length(), null, null, fontStyle);
    if (link != null) {
      style.underline = true;
      style.underlineStyle = SWT.UNDERLINE_LINK;
      style.foreground = widget.getDisplay().getSystemColor(SWT.COLOR_LINK_FOREGROUND);
      style.data = link;
    }
    text.append(words);
    styles.add(style);
    return style;
  }
}
