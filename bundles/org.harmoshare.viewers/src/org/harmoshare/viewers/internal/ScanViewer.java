package org.harmoshare.viewers.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.Optional;
import org.harmoshare.charts.SignalCharts;

/** The impedance at the PCC against frequency. */
public final class ScanViewer extends BaseViewer {
  @Override
  Runnable build(Frame frame) {
    return () ->
        Optional.ofNullable(frame.context().result().network())
            .map(SignalCharts::scan)
            .ifPresentOrElse(
                frame.chart()::show,
                () ->
                    frame
                        .chart()
                        .say(
                            tr(
                                "The scan needs a network that can be solved. Model it on the Network page.")));
  }
}
