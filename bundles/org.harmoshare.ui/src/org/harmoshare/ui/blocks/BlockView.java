package org.harmoshare.ui.blocks;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Figure;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.layout.Heading;
import org.harmoshare.report.layout.Renderer;
import org.harmoshare.ui.DrawingCanvas;
import org.harmoshare.ui.TableView;
import org.harmoshare.ui.Widgets;

/** Shows the blocks of a document one under another, and scrolls through them. */
public final class BlockView {
  /** Pixels on the screen for each point of a figure's height on paper. */
  private static final double FIGURE_SCALE = 1.6;

  private final ScrolledComposite scroller;
  private final Composite body;

  public BlockView(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    body = Widgets.column(scroller, 8);
    scroller.setContent(body);
    scroller.addListener(SWT.Resize, event -> fit());
  }

  public Control control() {
    return scroller;
  }

  /** In place of whatever was shown. */
  public void show(List<? extends Block> blocks) {
    Arrays.stream(body.getChildren()).forEach(Control::dispose);
    new Setter().render(blocks);
    fit();
  }

  private void fit() {
    scroller.setMinHeight(
        body.computeSize(Math.max(200, scroller.getClientArea().width), SWT.DEFAULT).y);
    body.layout(true, true);
  }

  private void setCaption(String text) {
    Widgets.note(body, text)
        .setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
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
      GridDataFactory.fillDefaults().grab(true, false).hint(100, height).applyTo(widget);
    }

    @Override
    protected void figure(int number, Figure figure) {
      // Drawn once here, so that a drawing that fails says so in its place, and not at each paint.
      figure.image(400, (int) Math.ceil(figure.height()), 0.1);
      DrawingCanvas canvas = new DrawingCanvas(body);
      canvas.show(
          new Figure(
              figure.caption(), figure.drawings(), figure.height(), figure.scale() * FIGURE_SCALE));
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .hint(100, (int) (FIGURE_SCALE * figure.height()))
          .applyTo(canvas.control());
      setCaption(figure.caption());
    }
  }
}
