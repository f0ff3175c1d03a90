package org.harmoshare.viewers.internal.shares;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import org.harmoshare.charts.plots.ImpedanceCharts;
import org.harmoshare.core.ImpedanceCurve;
import org.harmoshare.ui.widgets.Chooser;
import org.harmoshare.viewers.internal.ChartViewer;

/** The impedances that a method fitted, beside the measured points. */
public final class CurvesViewer extends ChartViewer {
  @Override
  protected Runnable build(Frame frame) {
    Chooser whose = new Chooser(frame.choices(), tr("Chart"), this::refresh);
    return () -> {
      List<ImpedanceCurve> curves =
          frame.context().allocation().map(found -> found.equivalent().curves()).orElse(List.of());
      frame
          .chart()
          .show(
              whose
                  .offer(curves, curve -> curve.title(frame.palette().labels()))
                  .map(curve -> ImpedanceCharts.curve(curve, frame.palette())),
              tr(
                  "This result has no fitted impedances. The passive fit gives them for a switching test."));
    };
  }
}
