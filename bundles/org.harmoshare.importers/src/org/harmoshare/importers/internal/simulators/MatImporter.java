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
import org.harmoshare.importers.internal.Messages;
import org.harmoshare.importers.internal.StampedSamples;
import org.harmoshare.importers.internal.Unit;
import org.harmoshare.importers.internal.channels.ChannelImporter;
import org.harmoshare.importers.internal.header.ChannelNames;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/**
 * MATLAB arrays beside a time vector, a matrix that starts with its time, or Simulink's structure
 * with time.
 */
public final class MatImporter extends ChannelImporter {
  private static final int MOST_CHANNELS = 4096;

  /** A real matrix that may hold signals, with the name that its channels take. */
  private record Signal(String name, Matrix matrix) {
    int size() {
      return matrix.getNumElements();
    }

    /** Simulink logs a vector signal as 1×n×time, whose last dimension is the only long one. */
    int columns() {
      return matrix.getDimensions()[matrix.getNumDimensions() - 1];
    }

    int rows() {
      return size() / columns();
    }

    /** The rows or the columns that are {@code length} long; none if neither is. */
    List<double[]> series(int length) {
      if (size() / length > MOST_CHANNELS || (rows() != length && columns() != length)) {
        return List.of();
      }
      int rows = rows();
      return IntStream.range(0, size() / length)
          .mapToObj(k -> rows == length ? values(k * rows, 1, length) : values(k, rows, length))
          .toList();
    }

    /** A matrix is stored column by column. */
    double[] values(int first, int step, int count) {
      return IntStream.range(0, count)
          .mapToDouble(n -> matrix.getDouble(first + n * step))
          .toArray();
    }
  }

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
    Map<String, Array> variables = MatVariables.read(source);
    String chosen = source.options().text("variable");
    List<String> names =
        chosen.isEmpty() ? List.copyOf(variables.keySet()) : List.of(chosen.split("\\s*,\\s*"));
    if (!variables.keySet().containsAll(names)) {
      throw source.fault(
          tr("there is no variable \"{0}\". There are: {1}.", chosen, variables.keySet()));
    }
    List<Signal> signals = new ArrayList<>();
    names.forEach(name -> flatten(name, Objects.requireNonNull(variables.get(name)), signals));
    StampedSamples.requireRoom(source, signals.stream().mapToDouble(Signal::size).sum());
    List<Signal> clocks =
        signals.stream()
            .filter(
                signal ->
                    signal.name().matches("(?i)(.*\\.)?(t|time|tout|tempo)") && signal.size() > 1)
            .toList();
    signals.removeIf(signal -> clocks.contains(signal) || signal.size() < 4);
    if (signals.isEmpty()) {
      throw source.fault(
          tr(
              "it holds no real array. A timeseries or a dataset is an object, and cannot be read: log as Array or as Structure With Time."));
    }
    List<double[]> times = clocks.stream().map(clock -> clock.values(0, 1, clock.size())).toList();
    if (times.stream().anyMatch(other -> !Arrays.equals(other, times.get(0)))) {
      throw source.fault(
          tr(
              "its variables have different times: {0}. Choose with {1}.",
              variables.keySet(), SettingName.option("variable")));
    }
    return waveform(source, signals, times.isEmpty() ? new double[0] : times.get(0));
  }

  private static Waveform waveform(Source source, List<Signal> signals, double[] stated) {
    double[] times = stated;
    int longest =
        signals.stream().mapToInt(one -> Math.max(one.rows(), one.columns())).max().orElse(0);
    int length = stated.length > 0 ? stated.length : longest;
    List<Channel> channels = new ArrayList<>();
    List<double[]> values = new ArrayList<>();
    for (Signal signal : signals) {
      List<double[]> series = signal.series(length);
      if (series.isEmpty()) {
        source.warn(Messages.notOneForEachTime(signal.name()));
      } else if (series.size() > 1
          && (times.length == 0 ? rises(series.get(0)) : Arrays.equals(times, series.get(0)))) {
        times = series.get(0);
        series = series.subList(1, series.size());
      }
      for (int k = 0; k < series.size(); k++) {
        channels.add(channel(signal.name(), k, series.size()));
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

  /** Of one of a variable's series. */
  private static Channel channel(String variable, int index, int count) {
    if (count == 1) {
      return ChannelNames.channel(variable, Unit.NONE);
    }
    // "Vabc" is three phases, and no line voltage.
    if (count == 3 && variable.matches("(?i).*abc.*")) {
      String phase = "abc".substring(index, index + 1);
      return ChannelNames.channel(variable.replaceFirst("(?i)abc", phase), Unit.NONE);
    }
    // In V1_2 the last digit is the column, and no second phase.
    Channel channel = ChannelNames.channel(variable + "_" + (index + 1), Unit.NONE);
    boolean phased = count == 3 && ChannelNames.channel(variable, Unit.NONE).linePair().isEmpty();
    return phased ? channel.on("ABC".charAt(index) + "N", 0) : channel;
  }

  private static void flatten(String name, Array value, List<Signal> signals) {
    if (value instanceof Matrix matrix && !matrix.isComplex() && !(value instanceof Sparse)) {
      signals.add(new Signal(name, matrix));
    } else if (value instanceof Struct struct && value.getType() == MatlabType.Structure) {
      List<String> fields = struct.getFieldNames();
      for (int i = 0; i < struct.getNumElements() && !fields.isEmpty(); i++) {
        if (name.endsWith(".signals") && fields.contains("values")) {
          flatten(label(name, struct, i), struct.get("values", i), signals);
        } else {
          for (String field : fields) {
            flatten(name + "." + field, struct.get(field, i), signals);
          }
        }
      }
    }
  }

  /** Of one of the signals of Simulink's structure with time. */
  private static String label(String name, Struct signals, int index) {
    Array label = signals.getFieldNames().contains("label") ? signals.get("label", index) : null;
    if (label instanceof Char text && !text.asCharSequence().toString().isBlank()) {
      return text.asCharSequence().toString().strip();
    }
    return name.replace(".signals", signals.getNumElements() > 1 ? "_" + (index + 1) : "");
  }

  private static boolean rises(double[] values) {
    return values[values.length - 1] > values[0]
        && IntStream.range(1, values.length).allMatch(n -> values[n] >= values[n - 1]);
  }
}
