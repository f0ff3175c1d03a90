package org.harmoshare.viewers.internal.recordings;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Label;
import org.harmoshare.charts.Trace;
import org.harmoshare.charts.plots.SignalCharts;
import org.harmoshare.charts.plots.TrendCharts;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.studies.supply.SupplyCalculation;
import org.harmoshare.ui.widgets.Widgets;
import org.harmoshare.viewers.internal.ChartViewer;

/** One channel's harmonics, in every measurement that has it. */
public final class SpectrumViewer extends ChartViewer {
  @Override
  protected Runnable build(Frame frame) {
    ChannelChoice channel = new ChannelChoice(frame.choices(), frame.context(), this::refresh);
    Label note = Widgets.note(frame.body(), "");
    return () -> {
      CaseResult result = frame.context().result();
      String name = channel.among(result.opened());
      List<OpenedMeasurement> having =
          result.opened().stream()
              .filter(opened -> opened.electricalChannels().contains(name))
              .toList();
      // A limit holds for a percentile over time, which a mean over time must not be set against.
      boolean steady = having.stream().noneMatch(OpenedMeasurement::hasTrend);
      boolean voltage = having.stream().anyMatch(opened -> !opened.unit(name).equals("A"));
      List<Trace> limits =
          TrendCharts.limitMarks(
              voltage && steady ? SupplyCalculation.voltageLimits(result) : List.of());
      frame
          .chart()
          .show(
              SignalCharts.spectrum(result.opened(), name, limits),
              tr("No measurement has been analysed."));
      String means =
          tr(
              "These are means over time. Orders and limits shows the percentiles that the limits are on.");
      Widgets.setText(note, (steady ? "" : means + " ") + groups(result, name));
    };
  }

  /** A limit on several orders together cannot be drawn on any one of them. */
  private static String groups(CaseResult result, String channel) {
    return result.get(Compliance.class).stream()
        .flatMap(compliance -> compliance.indicators().stream())
        .filter(one -> one.limit().total() && one.channel().equals(channel))
        .map(Compliance.Indicator::sentence)
        .collect(Collectors.joining(" "));
  }
}
