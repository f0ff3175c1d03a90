package org.harmoshare.viewers.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import org.harmoshare.charts.SignalCharts;
import org.harmoshare.charts.TrendCharts;
import org.harmoshare.core.Reading;

/** One channel's harmonics, in every measurement that has it. */
public final class SpectrumViewer extends BaseViewer {
  @Override
  Runnable build(Frame frame) {
    ChannelChoice channel = new ChannelChoice(frame.choices(), frame.context(), this::refresh);
    return () -> {
      List<Reading> readings = frame.context().result().readings();
      String name = channel.among(readings);
      boolean voltage =
          readings.stream()
              .anyMatch(
                  reading ->
                      reading.electricalChannels().contains(name)
                          && !reading.unit(name).equals("A"));
      SignalCharts.spectrum(
              readings,
              name,
              TrendCharts.limitMarks(
                  voltage ? frame.context().result().voltageLimits() : List.of()))
          .ifPresentOrElse(
              frame.chart()::show,
              () -> frame.chart().say(tr("No measurement has been analysed.")));
    };
  }
}
