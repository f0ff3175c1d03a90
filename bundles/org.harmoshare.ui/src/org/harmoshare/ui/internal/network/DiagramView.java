package org.harmoshare.ui.internal.network;

import static org.harmoshare.base.Texts.tr;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.harmoshare.charts.Palette;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.network.Problem;
import org.harmoshare.studies.network.NetworkResult;
import org.harmoshare.studies.network.diagram.OneLineDiagram;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.session.CaseSession;
import org.harmoshare.ui.widgets.DrawingCanvas;
import org.harmoshare.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/**
 * The diagram on screen: the wheel zooms, a drag pans or moves a part, and a drop on a bus
 * connects.
 */
final class DiagramView {
  private static final double ZOOM = 1.25;

  /** In pixels: what an arrow key moves by, and what a click may slip by. */
  private static final int STEP = 12;

  private static final int SLIP = 4;

  /** What a search zooms a map to. */
  private static final double CLOSE = 12;

  private final CaseSession session;
  private final DiagramEdits edits;
  private final DrawingCanvas canvas;
  private final Viewport view = new Viewport();
  private @Nullable OneLineDiagram diagram;

  /** Where the button went down, where the mouse is now, and the part that it holds. */
  private @Nullable Point pressed;

  private Point pointer = new Point(0, 0);
  private @Nullable Named held;

  /** {@code search} puts the focus into the field for that. */
  DiagramView(Composite parent, CaseSession session, DiagramEdits edits, Runnable search) {
    this.session = session;
    this.edits = edits;
    canvas = new DrawingCanvas(parent);
    Canvas area = canvas.control();
    area.setData(Widgets.NAME, tr("One-line diagram"));
    area.addListener(SWT.Resize, event -> redraw());
    area.addListener(SWT.MouseDown, this::press);
    area.addListener(SWT.MouseMove, this::drag);
    area.addListener(SWT.MouseUp, this::release);
    area.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          view.zoom(Math.pow(ZOOM, Math.signum(event.count)), event.x, event.y);
          redraw();
        });
    area.addListener(SWT.KeyDown, event -> key(event, search));
    Menu menu = new Menu(area);
    area.setMenu(menu);
    menu.addListener(SWT.Show, event -> offer(menu));
  }

  Control control() {
    return canvas.control();
  }

  void refresh() {
    if (session.study().getNetwork() == null) {
      diagram = null;
      canvas.say(
          tr(
              "This case has no network. A model gives exact shares, resonances and the impedances that some methods need."));
      return;
    }
    EObject selection = session.selection().part().orElse(session.study());
    Set<EObject> faulty =
        session.computation().problems().stream().map(Problem::subject).collect(Collectors.toSet());
    Predicate<EObject> selected =
        part ->
            part.equals(selection)
                || (part instanceof Element element && selection.equals(element.getParty()));
    diagram =
        OneLineDiagram.of(
            session.study(), solved(), new OneLineDiagram.Marks(selected, faulty::contains));
    redraw();
  }

  void fit() {
    view.fit();
    redraw();
  }

  void show(Named part) {
    Rectangle2D box = diagram == null ? null : diagram.bounds().get(part);
    if (diagram != null && box != null) {
      view.scale = diagram.isMap() ? Math.max(view.scale, CLOSE) : view.scale;
      view.centre(box, canvas.control().getSize());
    }
    session.selection().select(part);
  }

  void exportPng() {
    Dialogs.saveFile(tr("Network") + ".png")
        .ifPresent(
            file -> {
              OneLineDiagram whole =
                  OneLineDiagram.of(session.study(), solved(), OneLineDiagram.Marks.NONE);
              double fit = Math.min(1, 6000 / Math.max(whole.width(), whole.height()));
              whole.savePng(file, (int) (fit * whole.width()), (int) (fit * whole.height()));
            });
  }

  private void redraw() {
    OneLineDiagram shown = diagram;
    if (shown == null) {
      return;
    }
    view.follow(shown, canvas.control().getSize());
    Point from = held == null ? null : pressed;
    Point to = pointer;
    canvas.show(
        (graphics, width, height) -> {
          Graphics2D moved = (Graphics2D) graphics.create(0, 0, (int) width, (int) height);
          moved.translate(view.left, view.top);
          shown.draw(moved, view.scale * shown.width(), view.scale * shown.height());
          moved.dispose();
          if (from != null) {
            graphics.setColor(Palette.series(0));
            graphics.drawLine(from.x, from.y, to.x, to.y);
            graphics.drawRect(to.x - STEP, to.y - STEP, 2 * STEP, 2 * STEP);
          }
        });
  }

  private void press(Event event) {
    canvas.control().forceFocus();
    pointer = new Point(event.x, event.y);
    pressed = event.button == 3 ? null : pointer;
    held = event.button == 2 ? null : partAt(event).orElse(null);
    if (held != null || event.button == 3) {
      session.selection().select(held);
    }
    // A map is too dense to find a blank spot on, so there a part moves only with Shift.
    if (diagram != null && diagram.isMap() && (event.stateMask & SWT.SHIFT) == 0) {
      held = null;
    }
  }

  private void drag(Event event) {
    if (pressed != null) {
      if (held == null) {
        view.pan(event.x - pointer.x, event.y - pointer.y);
      }
      pointer = new Point(event.x, event.y);
      redraw();
    }
  }

  private void release(Event event) {
    Point from = pressed;
    Named part = held;
    pressed = null;
    held = null;
    if (from == null || diagram == null) {
      return;
    }
    boolean slipped = Math.hypot(event.x - from.x, event.y - from.y) > SLIP;
    if (!slipped && partAt(event).isEmpty()) {
      session.selection().select(null);
    } else if (slipped
        && part != null
        && (diagram.isMap()
            || !(partAt(event).orElse(null) instanceof Bus bus && edits.connect(part, bus)))) {
      edits.move(part, (event.x - from.x) / view.scale, (event.y - from.y) / view.scale);
    }
    redraw();
  }

  private void key(Event event, Runnable search) {
    Point room = canvas.control().getSize();
    if ((event.stateMask & SWT.MOD1) != 0) {
      Map.<Integer, Runnable>of((int) 'c', edits::copy, (int) 'v', edits::paste, (int) 'f', search)
          .getOrDefault(event.keyCode, () -> {})
          .run();
      return;
    }
    switch (event.keyCode) {
      case SWT.ARROW_RIGHT -> nudge(STEP, 0);
      case SWT.ARROW_LEFT -> nudge(-STEP, 0);
      case SWT.ARROW_DOWN -> nudge(0, STEP);
      case SWT.ARROW_UP -> nudge(0, -STEP);
      default -> {}
    }
    switch (event.character) {
      case '+', '=' -> view.zoom(ZOOM, room.x / 2.0, room.y / 2.0);
      case '-' -> view.zoom(1 / ZOOM, room.x / 2.0, room.y / 2.0);
      case '0' -> view.fit();
      case SWT.DEL -> edits.remove();
      case SWT.ESC -> session.selection().select(null);
      default -> {}
    }
    redraw();
  }

  /** Moves the selected part by some pixels or, with none, the view. */
  private void nudge(int right, int down) {
    edits
        .selection()
        .ifPresentOrElse(
            part -> edits.move(part, right / view.scale, down / view.scale),
            () -> view.pan(-4 * right, -4 * down));
  }

  private void offer(Menu menu) {
    Stream.of(menu.getItems()).forEach(MenuItem::dispose);
    if (diagram == null) {
      return;
    }
    Named part = edits.selection().orElse(null);
    if (part instanceof Element element) {
      item(
          menu,
          element.isInService() ? tr("Switch out") : tr("Switch in"),
          () -> edits.toggle(element));
    } else if (part instanceof Bus bus) {
      item(menu, tr("Make it the PCC"), () -> edits.makePcc(bus));
    }
    item(menu, tr("Copy") + "\tCtrl+C", edits::copy).setEnabled(part != null);
    item(menu, tr("Paste") + "\tCtrl+V", edits::paste).setEnabled(edits.canPaste());
    item(menu, tr("Remove") + "\tDel", edits::remove).setEnabled(part != null);
    item(menu, tr("Fit") + "\t0", this::fit);
    item(menu, tr("Lay it out again"), edits::layOut);
    item(menu, tr("Export PNG…"), this::exportPng);
  }

  private static MenuItem item(Menu menu, String label, Runnable action) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(label);
    item.addListener(SWT.Selection, event -> Dialogs.attempt(action));
    return item;
  }

  private Optional<Named> partAt(Event event) {
    Point2D point = view.onDiagram(event.x, event.y);
    return diagram == null
        ? Optional.empty()
        : diagram.partAt(point.getX(), point.getY(), view.scale);
  }

  /** A map keeps its colours while it is solved again, since that takes some seconds. */
  private @Nullable NetworkResult solved() {
    boolean shown = session.computation().isCurrent() || (diagram != null && diagram.isMap());
    return shown ? session.result(NetworkResult.class).orElse(null) : null;
  }
}
