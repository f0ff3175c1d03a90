package com.example.direction;

import static org.harmoshare.base.Texts.tr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.Palette;
import org.harmoshare.charts.Trace;
import org.harmoshare.core.Allocation;
import org.harmoshare.ui.ChartView;
import org.harmoshare.ui.ResultViewer;
import org.harmoshare.ui.ViewerContext;

/** The harmonic power that each party draws, by order. */
public final class PowerViewer implements ResultViewer {
  private Runnable update = () -> {};

  @Override
  public void create(Composite parent, ViewerContext context) {
    parent.setLayout(new FillLayout());
    ChartView view = new ChartView(parent);
    update = () -> show(view, context);
  }

  @Override
  public void refresh() {
    update.run();
  }

  private static void show(ChartView view, ViewerContext context) {
    Palette palette = new Palette(context.result().study());
    Map<String, Trace> bars = new LinkedHashMap<>();
    for (Allocation.Figure figure :
        context.allocation().map(Allocation::figures).orElse(List.of())) {
      Integer order = figure.order();
      if (order != null
          && figure.measure().equals(PowerDirection.POWER)
          && figure.phase().equals(context.phase())) {
        bars.computeIfAbsent(
                figure.party(), party -> new Trace(party, palette.of(party), Trace.Style.BARS))
            .add(order, figure.value());
      }
    }
    if (bars.isEmpty()) {
      view.say(tr("Choose a result of the method Power direction."));
    } else {
      view.show(
          new Chart(tr("Harmonic power drawn"), tr("Order"), "W", List.copyOf(bars.values())));
    }
  }
}
