package org.harmoshare.viewers.internal;

import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.harmoshare.charts.Palette;
import org.harmoshare.ui.ChartView;
import org.harmoshare.ui.ViewerContext;
import org.harmoshare.ui.widgets.Widgets;

/** A viewer with a row of choices above one chart. */
public abstract class ChartViewer extends BaseViewer {
  /** What a viewer has once it is created. */
  public record Frame(ViewerContext context, Composite body, Composite choices, ChartView chart) {
    public Palette palette() {
      return new Palette(context.result().study());
    }
  }

  /** Adds the viewer's own widgets, and returns what refreshes them. */
  protected abstract Runnable build(Frame frame);

  @Override
  protected final Runnable build(Composite parent, ViewerContext context) {
    Composite choices = Widgets.row(parent);
    ChartView chart = new ChartView(parent);
    Widgets.fill(chart.control());
    choices.setLayoutData(new GridData());
    Runnable refresh = build(new Frame(context, parent, choices, chart));
    Widgets.setShown(choices, choices.getChildren().length > 0);
    return refresh;
  }
}
