package org.harmoshare.viewers.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import org.harmoshare.charts.SignalCharts;
import org.harmoshare.core.Reading;

/** One channel's harmonics, in every measurement that has it. */
public final class SpectrumViewer extends BaseViewer {
  @Override
  Runnable build(Frame frame) {
    ChannelChoice channel = new ChannelChoice(frame.choices(), frame.context(), this::refresh);
    return () -> {
      List<Reading> readings = frame.context().result().readings();
      SignalCharts.spectrum(readings, channel.among(readings), List.of())
          .ifPresentOrElse(
              frame.chart()::show,
              () -> frame.chart().say(tr("No measurement has been analysed.")));
    };
  }
}
