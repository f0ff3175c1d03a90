package org.harmoshare.viewers.internal.limits;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmoshare.charts.Chart;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.studies.supply.ComplianceCharts;
import org.harmoshare.ui.widgets.Chooser;
import org.harmoshare.viewers.internal.ChartViewer;

/** Every order of the assessed channels against its limit. */
public final class OrdersViewer extends ChartViewer {
  @Override
  protected Runnable build(Frame frame) {
    Chooser which = new Chooser(frame.choices(), tr("Chart"), this::refresh);
    return () -> {
      Compliance compliance = frame.context().result().get(Compliance.class).orElse(null);
      List<Chart> charts =
          compliance == null
              ? List.of()
              : ComplianceCharts.groups(compliance).stream()
                  .flatMap(
                      group ->
                          Stream.of(ComplianceCharts.orders(group), ComplianceCharts.totals(group)))
                  .flatMap(Optional::stream)
                  .toList();
      String whyNone = ComplianceViewer.none(frame.context().result());
      frame.chart().show(which.offer(charts, Chart::title), whyNone);
    };
  }
}
