package org.harmoshare.viewers.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.ComplianceCharts;
import org.harmoshare.core.limits.Compliance;
import org.harmoshare.ui.Chooser;

/** Every order of the assessed channels against its limit. */
public final class OrdersViewer extends BaseViewer {
  @Override
  Runnable build(Frame frame) {
    Chooser which = new Chooser(frame.choices(), tr("Chart"), this::refresh);
    return () -> {
      Compliance compliance = frame.context().result().compliance();
      List<Chart> charts =
          compliance == null
              ? List.of()
              : ComplianceCharts.groups(compliance).stream()
                  .flatMap(group -> ComplianceCharts.orders(group).stream())
                  .toList();
      int chosen = which.offer(charts.stream().map(Chart::title).toList());
      if (chosen >= 0) {
        frame.chart().show(charts.get(chosen));
      } else {
        frame
            .chart()
            .say(
                compliance == null
                    ? tr("Choose a set of limits on the page Limits and cost.")
                    : tr("This set limits only totals. The viewer Compliance lists them."));
      }
    };
  }
}
