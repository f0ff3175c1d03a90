package org.harmoshare.viewers.internal.recordings;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.swt.widgets.Label;
import org.harmoshare.charts.plots.WaveformLines;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Progress;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.ui.ViewerContext;
import org.harmoshare.ui.widgets.Chooser;
import org.harmoshare.ui.widgets.Widgets;
import org.harmoshare.viewers.internal.ChartViewer;

/** One channel of every measurement, overlaid. */
public final class WaveformViewer extends ChartViewer {
  @Override
  protected Runnable build(Frame frame) {
    ViewerContext context = frame.context();
    ChannelChoice channel = new ChannelChoice(frame.choices(), context, this::refresh);
    Chooser target = new Chooser(frame.choices(), tr("Interval of"), this::refresh);
    Label cursor = Widgets.note(frame.body(), "");
    TimePlot plot = new TimePlot(frame.chart(), cursor, context);
    Map<List<?>, WaveformLines> read = new ConcurrentHashMap<>();
    return () -> {
      List<OpenedMeasurement> sampled =
          context.result().opened().stream()
              .filter(opened -> opened.waveform().isPresent())
              .toList();
      String name = channel.among(sampled);
      List<OpenedMeasurement> shown =
          sampled.stream().filter(opened -> opened.electricalChannels().contains(name)).toList();
      OpenedMeasurement chosen =
          target.offer(shown, opened -> opened.measurement().getName()).orElse(null);
      if (chosen == null) {
        plot.say(tr("No measurement holds a waveform."));
        return;
      }
      Function<OpenedMeasurement, List<?>> key =
          opened -> List.of(opened.waveform().orElseThrow(), name, opened.gain(name));
      read.keySet().retainAll(shown.stream().map(key).toList());
      Function<Progress, List<WaveformLines>> readAll =
          progress -> {
            List<WaveformLines> lines = new ArrayList<>();
            for (OpenedMeasurement one : shown) {
              lines.add(
                  read.computeIfAbsent(
                      key.apply(one), unused -> WaveformLines.of(one, name, progress)));
            }
            return lines;
          };
      // The stretches that a method used are those of one recording.
      List<Allocation.Remark> used =
          shown.size() > 1
              ? List.of()
              : context.allocation().map(found -> found.details().remarks()).orElse(List.of());
      context.compute(
          readAll,
          lines -> plot.show(new WaveformScene(name, chosen.measurement(), shown, lines, used)));
    };
  }
}
