package org.harmoshare.importers.internal.simulators;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.Source;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.importers.internal.StampedSamples;
import org.harmoshare.importers.internal.Unit;
import org.harmoshare.importers.internal.channels.ChannelImporter;
import org.harmoshare.importers.internal.header.ChannelNames;

/**
 * MATLAB arrays beside a time vector, a matrix that starts with its time, or Simulink's structure
 * with time.
 */
public final class MatImporter extends ChannelImporter {
  private static final int MOST_CHANNELS = 4096;

  /** A value that may hold signals, with the name that its channels take. */
  private record Signal(String name, MatValue value) {}

  @Override
  public boolean recognises(Source source) {
    return new String(source.head(), StandardCharsets.ISO_8859_1)
        .matches("(?s)MATLAB \\d\\.\\d MAT-file.*");
  }

  @Override
  protected Recording readAsStated(Source source) throws IOException {
    if (source.head()[7] != '5') {
      throw source.fault(tr("this is MATLAB's format 7.3, which is HDF5. Save it with save -v7."));
    }
    Map<String, MatValue> variables = new MatReader(source).read();
    String chosen = source.options().text("variable");
    List<String> names =
        chosen.isEmpty() ? List.copyOf(variables.keySet()) : List.of(chosen.split("\\s*,\\s*"));
    if (!variables.keySet().containsAll(names)) {
      throw source.fault(
          tr("there is no variable \"{0}\". There are: {1}.", chosen, variables.keySet()));
    }
    List<Signal> signals = new ArrayList<>();
    names.forEach(name -> flatten(name, Objects.requireNonNull(variables.get(name)), signals));
    List<Signal> clocks =
        signals.stream()
            .filter(
                signal ->
                    signal.name().matches("(?i)(.*\\.)?(t|time|tout|tempo)")
                        && signal.value().size() > 1)
            .toList();
    signals.removeIf(signal -> clocks.contains(signal) || signal.value().size() < 4);
    if (signals.isEmpty()) {
      throw source.fault(
          tr(
              "it holds no real array. A timeseries or a dataset is an object, and cannot be read: log as Array or as Structure With Time."));
    }
    int length =
        clocks.isEmpty()
            ? signals.stream()
                .mapToInt(signal -> Math.max(signal.value().rows(), signal.value().columns()))
                .max()
                .orElse(0)
            : clocks.get(0).value().size();
    if (clocks.stream()
        .anyMatch(clock -> !clock.value().numbers().equals(clocks.get(0).value().numbers()))) {
      throw source.fault(
          tr(
              "its variables have different times: {0}. Choose with {1}.",
              variables.keySet(), SettingName.option("variable")));
    }
    return waveform(
        source,
        signals,
        clocks.isEmpty() ? new double[0] : clocks.get(0).value().numbers().array(),
        length);
  }

  private static Waveform waveform(
      Source source, List<Signal> signals, double[] stated, int length) {
    double[] times = stated;
    List<Channel> channels = new ArrayList<>();
    List<double[]> values = new ArrayList<>();
    for (Signal signal : signals) {
      List<double[]> series =
          signal.value().size() / length > MOST_CHANNELS
              ? List.of()
              : signal.value().series(length);
      if (series.isEmpty()) {
        source.warn(
            tr(
                "channel \"{0}\" does not have one value for each time, and is left out.",
                signal.name()));
      } else if (series.size() > 1
          && (times.length == 0 ? rises(series.get(0)) : Arrays.equals(times, series.get(0)))) {
        times = series.get(0);
        series = series.subList(1, series.size());
      }
      for (int k = 0; k < series.size(); k++) {
        // "Vabc" is three phases, and no line voltage.
        String name =
            series.size() == 1
                ? signal.name()
                : series.size() == 3 && signal.name().matches("(?i).*abc.*")
                    ? signal.name().replaceFirst("(?i)abc", "abc".substring(k, k + 1))
                    : signal.name() + "_" + (k + 1);
        // In V1_2 the last digit is the column, and no second phase.
        Channel channel = ChannelNames.channel(name, Unit.NONE);
        boolean column =
            name.endsWith("_" + (k + 1))
                && series.size() > 1
                && ChannelNames.channel(signal.name(), Unit.NONE).linePair().isEmpty();
        channels.add(column && series.size() == 3 ? channel.on("ABC".charAt(k) + "N", 0) : channel);
        values.add(
            Arrays.stream(series.get(k))
                .map(value -> Math.abs(value) < 1e30 ? value : Double.NaN)
                .toArray());
      }
    }
    if (channels.isEmpty() || (times.length == 0 && !source.options().has("sample-rate"))) {
      throw source.fault(
          tr(
              "no variable is a time (t, time or tout) with signals of its length. State the rate with {0}.",
              SettingName.option("sample-rate")));
    }
    return StampedSamples.waveform(source, channels, times, values.toArray(double[][]::new));
  }

  private static void flatten(String name, MatValue value, List<Signal> signals) {
    if (value.elements().isEmpty()) {
      signals.add(new Signal(name, value));
    }
    for (int i = 0; i < value.elements().size(); i++) {
      Map<String, MatValue> fields = value.elements().get(i);
      if (name.endsWith(".signals") && fields.containsKey("values")) {
        String label = fields.getOrDefault("label", MatValue.UNREAD).text();
        signals.add(
            new Signal(
                label.isEmpty()
                    ? name.replace(".signals", value.elements().size() > 1 ? "_" + (i + 1) : "")
                    : label,
                fields.getOrDefault("values", MatValue.UNREAD)));
      } else {
        fields.forEach((field, inner) -> flatten(name + "." + field, inner, signals));
      }
    }
  }

  private static boolean rises(double[] values) {
    return values[values.length - 1] > values[0]
        && IntStream.range(1, values.length).allMatch(n -> values[n] >= values[n - 1]);
  }
}
