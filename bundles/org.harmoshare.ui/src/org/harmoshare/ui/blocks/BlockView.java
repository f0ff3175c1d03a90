package org.harmoshare.ui.blocks;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Figure;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.layout.Heading;
import org.harmoshare.report.layout.Renderer;
import org.harmoshare.ui.TableView;
import org.harmoshare.ui.widgets.DrawingCanvas;
import org.harmoshare.ui.widgets.Widgets;

/** Shows the blocks of a document one under another, and scrolls through them. */
public final class BlockView {
  /** Pixels on the screen for each point of a figure's height on paper. */
  private static final double FIGURE_SCALE = 1.6;

  private final ScrolledColumn scroller;
  private final Composite body;

  public BlockView(Composite parent) {
    scroller = new ScrolledColumn(parent, SWT.NONE, 8);
    body = scroller.body();
  }

  public Control control() {
    return scroller;
  }

  /** Shows the blocks in place of whatever was shown. */
  public void show(List<? extends Block> blocks) {
    Widgets.clear(body);
    new Setter().render(blocks);
    scroller.fit();
  }

  private void setCaption(String text) {
    Widgets.note(body, text).setFont(Widgets.bold());
  }

  private final class Setter extends Renderer<RuntimeException> {
    @Override
    protected void heading(Heading heading) {
      Widgets.heading(body, heading.title());
    }

    @Override
    protected void note(Note note) {
      Label label = Widgets.note(body, (note.kind() == Note.Kind.ITEM ? "• " : "") + note.text());
      label.setForeground(
          switch (note.kind()) {
            case PARAGRAPH, ITEM -> null;
            case SMALL -> Widgets.MUTED;
            case ALERT -> Widgets.ALERT;
          });
    }

    @Override
    protected void table(int number, Table table) {
      setCaption(table.caption());
      TableView view = new TableView(body, SWT.SINGLE);
      view.show(table);
      org.eclipse.swt.widgets.Table widget = view.control();
      // With room for a scroll bar under the last row.
      int height =
          widget.getItemCount() * widget.getItemHeight()
              + Math.max(widget.getHeaderHeight(), widget.getItemHeight())
              + 6;
      Widgets.strip(widget, height);
    }

    @Override
    protected void figure(int number, Figure figure) {
      // Drawn once here, so that a drawing that fails says so in its place, and not at each paint.
      figure.image(400, (int) Math.ceil(figure.height()), 0.1);
      DrawingCanvas canvas = new DrawingCanvas(body);
      canvas.show(
          new Figure(
              figure.caption(), figure.drawings(), figure.height(), figure.scale() * FIGURE_SCALE));
      Widgets.strip(canvas.control(), (int) (FIGURE_SCALE * figure.height()));
      setCaption(figure.caption());
    }
  }
}
