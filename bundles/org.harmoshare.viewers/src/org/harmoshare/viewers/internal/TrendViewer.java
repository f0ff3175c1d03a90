package org.harmoshare.viewers.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.Palette;
import org.harmoshare.charts.TrendCharts;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Reading;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.ui.Chooser;
import org.harmoshare.ui.ViewerContext;

/** Harmonics, or shares, over a long record: as lines or as a spectrogram. */
public final class TrendViewer extends BaseViewer {
  @Override
  Runnable build(Frame frame) {
    ViewerContext context = frame.context();
    Chooser kind = new Chooser(frame.choices(), tr("Chart"), this::refresh);
    ChannelChoice channel = new ChannelChoice(frame.choices(), context, this::refresh);
    return () -> {
      List<Reading> logged =
          context.result().readings().stream().filter(Reading::hasTrend).toList();
      String name = channel.among(logged);
      Map<String, Supplier<Chart>> charts = new LinkedHashMap<>();
      List<LimitSet.Limit> limits = context.result().voltageLimits();
      for (Reading reading :
          logged.stream().filter(one -> one.electricalChannels().contains(name)).toList()) {
        int index = Objects.requireNonNull(reading.imported()).channel(name);
        String of = reading.measurement().getName();
        charts.put(
            tr("Trend of {0}", of),
            () ->
                TrendCharts.trend(
                    reading.trend().orElseThrow(),
                    index,
                    reading.unit(name).equals("A") ? List.of() : limits));
        charts.put(
            tr("Spectrogram of {0}", of),
            () -> TrendCharts.spectrogram(reading.trend().orElseThrow(), index));
      }
      Palette palette = frame.palette();
      String party = context.party();
      context.allocation().map(Allocation::histories).orElse(List.of()).stream()
          .filter(history -> history.key().phase().equals(context.phase()))
          .collect(
              Collectors.groupingBy(
                  history -> history.key().title(), LinkedHashMap::new, Collectors.toList()))
          .forEach(
              (title, histories) ->
                  charts.put(title, () -> TrendCharts.shares(histories, title, palette, party)));
      if (kind.offer(List.copyOf(charts.keySet())) < 0) {
        frame.chart().say(tr("A trend needs a meter's log, or a waveform of more than a second."));
      } else {
        Supplier<Chart> chosen = Objects.requireNonNull(charts.get(kind.chosen()));
        context.compute(progress -> chosen.get(), frame.chart()::show);
      }
    };
  }
}
