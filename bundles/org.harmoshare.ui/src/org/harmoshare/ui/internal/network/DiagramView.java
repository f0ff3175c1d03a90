package org.harmoshare.ui.internal.network;

import static org.harmoshare.base.Texts.tr;

import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Slider;
import org.harmoshare.charts.OneLineDiagram;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.NetworkResult;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Branch;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.model.pcc.Shunt;
import org.harmoshare.model.pcc.Transformer;
import org.harmoshare.ui.DrawingCanvas;
import org.harmoshare.ui.Widgets;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.forms.Parts;
import org.harmoshare.ui.internal.session.CaseSession;
import org.jspecify.annotations.Nullable;

/** The one-line diagram on screen. A click selects, and dragging onto a bus connects. */
final class DiagramView {
  private static final double SMALLEST = 0.72;
  private static final double LARGEST = 1.35;

  private final CaseSession session;
  private final DrawingCanvas canvas;
  private final Slider across;
  private final Slider down;
  private final Composite body;
  private Map<Named, Rectangle2D> bounds = Map.of();
  private double scale = 1;
  private double left;
  private @Nullable Named dragged;

  DiagramView(Composite parent, CaseSession session) {
    this.session = session;
    body = Widgets.column(parent, 0);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(body);
    canvas = new DrawingCanvas(body);
    down = new Slider(body, SWT.VERTICAL);
    down.setLayoutData(new GridData(SWT.END, SWT.FILL, false, true));
    across = new Slider(body, SWT.HORIZONTAL);
    across.setLayoutData(new GridData(SWT.FILL, SWT.END, true, false));
    Stream.of(down, across)
        .forEach(slider -> slider.addListener(SWT.Selection, event -> refresh()));
    Canvas area = Widgets.fill(canvas.control());
    area.addListener(SWT.Resize, event -> refresh());
    area.addListener(
        SWT.MouseDown,
        event -> {
          area.forceFocus();
          dragged = partAt(event).orElse(null);
          session.select(dragged);
        });
    area.addListener(
        SWT.MouseUp,
        event -> partAt(event).filter(Bus.class::isInstance).ifPresent(bus -> connect((Bus) bus)));
    area.addListener(
        SWT.MouseWheel,
        event -> {
          down.setSelection(down.getSelection() - 20 * event.count);
          refresh();
        });
    area.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.DEL) {
            deleteSelection();
          }
        });
  }

  Control control() {
    return body;
  }

  void exportPng() {
    Dialogs.saveFile(tr("Network") + ".png")
        .ifPresent(
            file -> {
              OneLineDiagram whole =
                  new OneLineDiagram(session.study(), part -> false, part -> false).with(solved());
              double fit = Math.min(1, 6000 / Math.max(whole.width(), whole.height()));
              whole.savePng(file, (int) (fit * whole.width()), (int) (fit * whole.height()));
            });
  }

  void deleteSelection() {
    session
        .selection()
        .filter(part -> part instanceof Bus || part instanceof Element)
        .ifPresent(
            part ->
                session.apply(
                    tr("Remove"),
                    () -> {
                      Parts.delete(part);
                      if (session.study().getNetwork().getBuses().isEmpty()) {
                        session.study().setNetwork(null);
                      }
                    }));
  }

  void refresh() {
    if (session.study().getNetwork() == null) {
      bounds = Map.of();
      canvas.say(
          tr(
              "This case has no network. A model gives exact shares, resonances and the impedances that some methods need."));
      Stream.of(down, across).forEach(slider -> slider.setVisible(false));
      return;
    }
    EObject selection = session.selection().orElse(session.study());
    OneLineDiagram diagram =
        new OneLineDiagram(
                session.study(),
                part ->
                    part.equals(selection)
                        || (part instanceof Element element
                            && selection.equals(element.getParty())),
                part ->
                    session.problems().stream().anyMatch(problem -> problem.subject().equals(part)))
            .with(solved());
    bounds = diagram.bounds();
    Point size = canvas.control().getSize();
    scale =
        Math.max(
            SMALLEST,
            Math.min(LARGEST, Math.min(size.x / diagram.width(), size.y / diagram.height())));
    range(across, scale * diagram.width(), size.x);
    range(down, scale * diagram.height(), size.y);
    left = Math.max(0, (size.x - scale * diagram.width()) / 2) - across.getSelection();
    canvas.show(
        (graphics, width, height) -> {
          graphics.translate(left, -down.getSelection());
          diagram.draw(graphics, scale * diagram.width(), scale * diagram.height());
        });
  }

  /** A bus dragged onto another gets a branch to it; an element is moved there. */
  private void connect(Bus bus) {
    Named part = dragged;
    dragged = null;
    if (part instanceof Bus from && !from.equals(bus)) {
      session.apply(
          tr("Connect"),
          () -> {
            boolean level = from.getNominalVoltage() == bus.getNominalVoltage();
            Branch branch =
                (Branch)
                    Parts.addElement(
                        session.study().getNetwork(),
                        level ? PccPackage.Literals.LINE : PccPackage.Literals.TRANSFORMER,
                        from);
            EcoreUtil.remove(branch.getTo());
            branch.setTo(bus);
            if (branch instanceof Transformer transformer) {
              transformer.setSecondaryVoltage(bus.getNominalVoltage());
            }
            session.select(branch);
          });
    } else if (part instanceof Element element && !Cases.buses(element).contains(bus)) {
      session.apply(
          tr("Connect"),
          () ->
              element.eSet(
                  element instanceof Shunt
                      ? PccPackage.Literals.SHUNT__BUS
                      : PccPackage.Literals.BRANCH__FROM,
                  bus));
    }
  }

  private Optional<Named> partAt(Event event) {
    return bounds.entrySet().stream()
        .filter(
            entry ->
                entry
                    .getValue()
                    .contains((event.x - left) / scale, (event.y + down.getSelection()) / scale))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static void range(Slider slider, double content, int room) {
    boolean needed = content > room + 1;
    slider.setValues(
        needed ? slider.getSelection() : 0,
        0,
        (int) Math.max(content, room + 1.0),
        Math.max(1, room),
        30,
        Math.max(1, room));
    slider.setVisible(needed);
  }

  private @Nullable NetworkResult solved() {
    return session
        .result()
        .filter(unused -> session.isCurrent())
        .map(CaseResult::network)
        .orElse(null);
  }
}
