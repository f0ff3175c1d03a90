package org.harmoshare.viewers.internal.shares;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Label;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.plots.SignalCharts;
import org.harmoshare.core.Allocation;
import org.harmoshare.ui.ViewerContext;
import org.harmoshare.ui.widgets.Chooser;
import org.harmoshare.ui.widgets.Widgets;
import org.harmoshare.viewers.internal.ChartViewer;

/**
 * A method's figures and its values over time, such as the power theory's five currents and two
 * factors.
 */
public final class ComponentsViewer extends ChartViewer {
  @Override
  protected Runnable build(Frame frame) {
    ViewerContext context = frame.context();
    Chooser party = new Chooser(frame.choices(), tr("Party"), this::refresh);
    Chooser plot = new Chooser(frame.choices(), tr("Chart"), this::refresh);
    Label figures = Widgets.note(frame.body(), "");
    return () -> {
      Optional<Allocation.Timeline> line =
          party.offer(
              context.allocation().stream()
                  .flatMap(result -> result.details().timelines().stream())
                  .filter(one -> one.phase().equals(context.phase()))
                  .toList(),
              Allocation.Timeline::party);
      Widgets.setText(figures, figures(context, party.chosen()));
      String whyNone =
          tr("This result has no values over time. The power theory gives them for any waveform.");
      context.compute(
          progress ->
              line.map(one -> SignalCharts.overTime(one.party(), one.series().get()))
                  .orElse(List.of()),
          charts -> frame.chart().show(plot.offer(charts, Chart::title), whyNone));
    };
  }

  /** The first figures of a party on the chosen phase, or of all parties if the name is empty. */
  private static String figures(ViewerContext context, String party) {
    return context.allocation().stream()
        .flatMap(result -> result.figures().stream())
        .filter(one -> one.phase().equals(context.phase()))
        .filter(one -> party.isEmpty() || one.party().equals(party))
        .limit(12)
        .map(one -> one.measure().label() + " = " + one.text() + " " + one.measure().unit())
        .collect(Collectors.joining("  ·  "));
  }
}
