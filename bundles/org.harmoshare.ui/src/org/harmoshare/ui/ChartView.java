package org.harmoshare.ui;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.harmoshare.charts.Chart;
import org.harmoshare.ui.widgets.DrawingCanvas;
import org.harmoshare.ui.widgets.Widgets;

/** A chart, with the commands that export it and copy its table. */
public final class ChartView {
  private final Composite body;
  private final Composite links;
  private final DrawingCanvas canvas;

  /** An empty view. */
  public ChartView(Composite parent) {
    body = Widgets.column(parent, 0);
    ((GridLayout) body.getLayout()).verticalSpacing = 0;
    canvas = new DrawingCanvas(body);
    Widgets.fill(canvas.control());
    links = Widgets.row(body);
    links.setLayoutData(new GridData(SWT.END, SWT.CENTER, true, false));
    Widgets.link(
        links, tr("Copy table"), () -> chart().ifPresent(chart -> Widgets.copy(chart.table())));
    Widgets.link(
        links,
        tr("Export PNG…"),
        () -> chart().ifPresent(chart -> canvas.exportPng(chart.title())));
    links.setVisible(false);
  }

  /** Two empty views side by side, which take all the room that is left in a column. */
  public static List<ChartView> pair(Composite column) {
    Composite pair = Widgets.fill(Widgets.grid(column, 0, 2));
    ((GridLayout) pair.getLayout()).makeColumnsEqualWidth = true;
    List<ChartView> views = List.of(new ChartView(pair), new ChartView(pair));
    views.forEach(view -> Widgets.fill(view.control()));
    return views;
  }

  /** Adds a command of the viewer's own, before those that every chart has. */
  public void link(String text, Runnable action) {
    Control[] others = links.getChildren();
    Widgets.link(links, text, action).moveAbove(others[others.length - 2]);
  }

  /** The whole widget, for layout. */
  public Control control() {
    return body;
  }

  /** The area of the plot, for mouse listeners. */
  public Canvas plot() {
    return canvas.control();
  }

  /** What is being shown. */
  public Optional<Chart> chart() {
    return canvas.drawing().map(Chart.class::cast);
  }

  /** Shows a chart. */
  public void show(Chart chart) {
    canvas.show(chart);
    links.setVisible(true);
  }

  /** Shows the chart if there is one, and otherwise says why there is none. */
  public void show(Optional<Chart> chart, String whyNone) {
    chart.ifPresentOrElse(this::show, () -> say(whyNone));
  }

  /** Says why there is no chart. */
  public void say(String text) {
    canvas.say(text);
    links.setVisible(false);
  }
}
