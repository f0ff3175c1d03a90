package org.harmoshare.viewers.internal.shares;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import org.harmoshare.charts.ImpedanceCharts;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.ImpedanceCurve;
import org.harmoshare.ui.Chooser;
import org.harmoshare.viewers.internal.BaseViewer;

/** The impedances that a method fitted, beside the measured points. */
public final class CurvesViewer extends BaseViewer {
  @Override
  protected Runnable build(Frame frame) {
    Chooser whose = new Chooser(frame.choices(), tr("Chart"), this::refresh);
    return () -> {
      List<ImpedanceCurve> curves =
          frame.context().allocation().map(Allocation::curves).orElse(List.of());
      int chosen = whose.offer(curves.stream().map(ImpedanceCurve::title).toList());
      if (chosen < 0) {
        frame
            .chart()
            .say(
                tr(
                    "This result has no fitted impedances. The passive fit gives them for a switching test."));
      } else {
        frame.chart().show(ImpedanceCharts.curve(curves.get(chosen), frame.palette()));
      }
    };
  }
}
