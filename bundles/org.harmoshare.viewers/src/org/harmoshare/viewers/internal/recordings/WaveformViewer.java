package org.harmoshare.viewers.internal.recordings;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.swt.widgets.Label;
import org.harmoshare.charts.WaveformLines;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Progress;
import org.harmoshare.core.Reading;
import org.harmoshare.ui.Chooser;
import org.harmoshare.ui.ViewerContext;
import org.harmoshare.ui.Widgets;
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
      List<Reading> sampled =
          context.result().readings().stream()
              .filter(reading -> reading.waveform().isPresent())
              .toList();
      String name = channel.among(sampled);
      List<Reading> shown =
          sampled.stream().filter(reading -> reading.electricalChannels().contains(name)).toList();
      Reading chosen = target.offer(shown, reading -> reading.measurement().getName()).orElse(null);
      if (chosen == null) {
        plot.say(tr("No measurement holds a waveform."));
        return;
      }
      Function<Reading, List<?>> key =
          reading -> List.of(reading.waveform().orElseThrow(), name, reading.gain(name));
      read.keySet().retainAll(shown.stream().map(key).toList());
      Function<Progress, List<WaveformLines>> readAll =
          progress -> {
            List<WaveformLines> lines = new ArrayList<>();
            for (Reading one : shown) {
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
