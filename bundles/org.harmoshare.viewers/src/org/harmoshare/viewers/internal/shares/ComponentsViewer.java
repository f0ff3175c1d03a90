package org.harmoshare.viewers.internal.shares;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Label;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.SignalCharts;
import org.harmoshare.core.Allocation;
import org.harmoshare.ui.Chooser;
import org.harmoshare.ui.ViewerContext;
import org.harmoshare.ui.Widgets;
import org.harmoshare.viewers.internal.BaseViewer;

/**
 * A method's figures and its values over time, such as the power theory's five currents and two
 * factors.
 */
public final class ComponentsViewer extends BaseViewer {
  @Override
  protected Runnable build(Frame frame) {
    ViewerContext context = frame.context();
    Chooser party = new Chooser(frame.choices(), tr("Party"), this::refresh);
    Chooser plot = new Chooser(frame.choices(), tr("Chart"), this::refresh);
    Label figures = Widgets.note(frame.body(), "");
    return () -> {
      List<Allocation.Timeline> lines =
          context.allocation().map(Allocation::timelines).orElse(List.of()).stream()
              .filter(line -> line.phase().equals(context.phase()))
              .toList();
      int chosen = party.offer(lines.stream().map(Allocation.Timeline::party).toList());
      Widgets.setText(
          figures,
          context.allocation().map(Allocation::figures).orElse(List.of()).stream()
              .filter(
                  figure ->
                      figure.phase().equals(context.phase())
                          && (chosen < 0 || figure.party().equals(party.chosen())))
              .limit(12)
              .map(
                  figure ->
                      figure.measure().label()
                          + " = "
                          + figure.text()
                          + " "
                          + figure.measure().unit())
              .collect(Collectors.joining("  ·  ")));
      if (chosen < 0) {
        plot.offer(List.of());
        frame
            .chart()
            .say(
                tr(
                    "This result has no values over time. The power theory gives them for any waveform."));
        return;
      }
      Allocation.Timeline line = lines.get(chosen);
      context.compute(
          progress -> SignalCharts.overTime(line.party(), line.series().get()),
          charts -> {
            int shown = plot.offer(charts.stream().map(Chart::title).toList());
            if (shown >= 0) {
              frame.chart().show(charts.get(shown));
            }
          });
    };
  }
}
