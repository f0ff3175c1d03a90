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
import org.harmoshare.core.Reading;
import org.harmoshare.ui.Chooser;
import org.harmoshare.ui.ViewerContext;
import org.harmoshare.ui.Widgets;
import org.harmoshare.viewers.internal.BaseViewer;

/** One channel of every measurement, overlaid. */
public final class WaveformViewer extends BaseViewer {
  @Override
  protected Runnable build(Frame frame) {
    ViewerContext context = frame.context();
    ChannelChoice channel = new ChannelChoice(frame.choices(), context, this::refresh);
    Chooser target = new Chooser(frame.choices(), tr("Interval of"), () -> {});
    Label cursor = Widgets.note(frame.body(), "");
    List<Reading> offered = new ArrayList<>();
    IntervalSetter setInterval =
        IntervalSetter.of(
            context, () -> offered.stream().skip(Math.max(0, offer(target, offered))).findFirst());
    TimePlot plot = new TimePlot(frame.chart(), text -> Widgets.setText(cursor, text), setInterval);
    frame.chart().link(tr("Analyse what is in view"), plot::chooseView);
    frame.chart().link(tr("Analyse all"), () -> setInterval.set(0, 0));
    Map<List<?>, WaveformLines> read = new ConcurrentHashMap<>();
    return () -> {
      List<Reading> sampled =
          context.result().readings().stream()
              .filter(reading -> reading.waveform().isPresent())
              .toList();
      String name = channel.among(sampled);
      List<Reading> shown =
          sampled.stream().filter(reading -> reading.electricalChannels().contains(name)).toList();
      offered.clear();
      offered.addAll(shown);
      offer(target, offered);
      if (shown.isEmpty()) {
        plot.say(tr("No measurement holds a waveform."));
        return;
      }
      Function<Reading, List<?>> key =
          reading -> List.of(reading.waveform().orElseThrow(), name, reading.gain(name));
      read.keySet().retainAll(shown.stream().map(key).toList());
      context.compute(
          progress ->
              shown.stream()
                  .map(
                      reading ->
                          read.computeIfAbsent(
                              key.apply(reading),
                              unused -> WaveformLines.of(reading, name, progress)))
                  .toList(),
          lines ->
              plot.show(
                  new WaveformScene(
                      name,
                      shown,
                      lines,
                      shown.size() > 1
                          ? List.of()
                          : context.allocation().map(Allocation::remarks).orElse(List.of()))));
    };
  }

  /** Returns the index of the one that is chosen. */
  private static int offer(Chooser target, List<Reading> readings) {
    return target.offer(readings.stream().map(reading -> reading.measurement().getName()).toList());
  }
}
