package org.harmoshare.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import org.harmoshare.base.Texts;
import org.harmoshare.signal.Phasor;

/** A recording made from known phasors. */
final class Synthetic {
  private final Map<String, Map<Integer, Phasor>> channels = new LinkedHashMap<>();
  private final double frequency;

  Synthetic(double frequency) {
    this.frequency = frequency;
  }

  /** 230 V with 4 % of order 5, and 10 A lagging by 20° with 20 % of order 7. */
  static Synthetic simple() {
    return new Synthetic(49.8)
        .put("V (V)", 1, new Phasor(230, 0))
        .put("V (V)", 5, Phasor.polarDegrees(9.2, 40))
        .put("I (A)", 1, Phasor.polarDegrees(10, -20))
        .put("I (A)", 7, Phasor.polarDegrees(2, 100));
  }

  Synthetic put(String header, int order, Phasor phasor) {
    channels.computeIfAbsent(header, unused -> new TreeMap<>()).put(order, phasor);
    return this;
  }

  Synthetic through(Map<String, Phasor> gains) {
    channels.forEach(
        (header, phasors) ->
            phasors.replaceAll((order, phasor) -> phasor.times(gains.get(header))));
    return this;
  }

  List<String> headers() {
    return List.copyOf(channels.keySet());
  }

  double value(String header, double time) {
    double sum = 0;
    for (Map.Entry<Integer, Phasor> harmonic : channels.get(header).entrySet()) {
      sum +=
          Math.sqrt(2)
              * harmonic.getValue().rotate(2 * Math.PI * harmonic.getKey() * frequency * time).re();
    }
    return sum;
  }

  String csv(double rate, int samples, double start) {
    return csv(rate, samples, start, () -> 0);
  }

  /** Each sample gets {@code noise} times its channel's fundamental. */
  String csv(double rate, int samples, double start, DoubleSupplier noise) {
    StringBuilder text = new StringBuilder("Time (s)," + String.join(",", headers()) + "\n");
    for (int n = 0; n < samples; n++) {
      double time = start + n / rate;
      text.append(Texts.fixed(time, 9));
      channels.forEach(
          (header, phasors) ->
              text.append(',')
                  .append(
                      Texts.fixed(
                          value(header, time) + noise.getAsDouble() * phasors.get(1).abs(), 7)));
      text.append('\n');
    }
    return text.toString();
  }

  static Path write(Path file, String text) {
    return write(file, text.getBytes(UTF_8));
  }

  static Path write(Path file, byte[] bytes) {
    try {
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
