package org.harmoshare.benchmark;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.Palette;
import org.harmoshare.charts.plots.WaveformLines;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.core.recording.Waveform;

/**
 * Times whole processes on long recordings, each with an empty cache, in turn with the peer.
 * Arguments: the launcher, a scratch folder, and the peer's command if there is one.
 */
public final class PipelineBenchmark {
  private static final int ROUNDS = 5;
  private static final int HOURS = 10;
  private static final String HEAP = "-Xmx256m";

  private final String launcher;
  private final Path folder;
  private final Map<String, List<Double>> seconds = new LinkedHashMap<>();
  private int caches;

  private PipelineBenchmark(String launcher, Path folder) {
    this.launcher = launcher;
    this.folder = folder;
  }

  public static void main(String[] arguments) throws IOException {
    new PipelineBenchmark(arguments[0], Path.of(arguments[1]))
        .run(List.of(arguments).subList(2, arguments.length));
  }

  private void run(List<String> peer) throws IOException {
    List<Path> hours = new ArrayList<>();
    for (int hour = 0; hour < HOURS; hour++) {
      hours.add(LongRecordings.comtrade(folder, hour));
    }
    Map<String, List<Path>> recordings = new LinkedHashMap<>();
    recordings.put("COMTRADE, 1 h", hours.subList(0, 1));
    recordings.put("COMTRADE, 4 h", hours.subList(0, 4));
    recordings.put("COMTRADE, 10 h", hours);
    recordings.put("CSV, 1 min", List.of(LongRecordings.csv(folder, 1)));
    recordings.put("CSV, 10 min", List.of(LongRecordings.csv(folder, 10)));
    Path week = LongRecordings.trend(folder, 7);
    for (int round = 0; round < ROUNDS; round++) {
      recordings.forEach(this::spectrum);
      time(
          "assess, a week of 3 s values, in 512 MB",
          "-Xmx512m",
          ++caches,
          List.of("assess", week.toString(), "--limits=ieee-519-2022", "--nominal-voltage=400V"));
      if (!peer.isEmpty()) {
        String[] laps =
            Launch.run(
                    Map.of(),
                    Stream.concat(peer.stream(), Stream.of(folder.resolve("0.dat").toString()))
                        .toList())
                .strip()
                .split(" ");
        record("pqopen-lib, 1 h", Double.parseDouble(laps[0]));
        record("pqopen-lib, 10 min", Double.parseDouble(laps[1]));
      }
    }
    print(!peer.isEmpty());
    panning(hours.get(0));
  }

  private void spectrum(String name, List<Path> files) {
    List<String> command =
        Stream.concat(Stream.of("spectrum", "--format=json"), files.stream().map(Path::toString))
            .toList();
    String found = time(name, HEAP, ++caches, command);
    JsonArray harmonics =
        JsonParser.parseString(found)
            .getAsJsonObject()
            .getAsJsonArray("channels")
            .get(0)
            .getAsJsonObject()
            .getAsJsonArray("harmonics");
    // Rounding to 16 bits repeats with the wave, and costs about a part in ten thousand.
    if (Math.abs(100 * rms(harmonics, 50) / rms(harmonics, 1) - 1) > 5e-4) {
      throw new IllegalStateException("order 50 is wrong in " + name);
    }
    if (files.size() == 4 || name.endsWith("10 min")) {
      time(name + ", again from the cache", HEAP, caches, command);
    }
  }

  private static double rms(JsonArray harmonics, int order) {
    return harmonics.get(order - 1).getAsJsonObject().get("rms").getAsDouble();
  }

  private String time(String name, String heap, int cache, List<String> arguments) {
    long start = System.nanoTime();
    String out =
        Launch.run(
            Map.of(
                "HARMOSHARE_OPTS",
                heap,
                "HARMOSHARE_CACHE",
                folder.resolve("cache-" + cache).toString()),
            Stream.concat(Stream.of(launcher), arguments.stream()).toList());
    record(name, (System.nanoTime() - start) / 1e9);
    return out;
  }

  private void record(String name, double taken) {
    seconds.computeIfAbsent(name, unused -> new ArrayList<>()).add(taken);
  }

  private double median(String name) {
    return Objects.requireNonNull(seconds.get(name)).stream().sorted().toList().get(ROUNDS / 2);
  }

  private void print(boolean withPeer) {
    System.out.println("| What | Median | Range |");
    seconds.forEach(
        (name, all) ->
            System.out.printf(
                Locale.ROOT,
                "| %s | %.1f s | %.1f to %.1f s |%n",
                name,
                median(name),
                Collections.min(all),
                Collections.max(all)));
    if (withPeer) {
      System.out.printf(
          Locale.ROOT,
          "Times as fast as pqopen-lib, by medians: %.0f on four hours of COMTRADE, %.1f on ten minutes of CSV%n",
          4 * median("pqopen-lib, 1 h") / median("COMTRADE, 4 h"),
          median("pqopen-lib, 10 min") / median("CSV, 10 min"));
    }
  }

  /** What the waveform viewer does for each frame of a drag, on ten million samples. */
  private static void panning(Path file) {
    Waveform waveform =
        ((Waveform) Engine.create().open(List.of(file), Map.of(), Progress.NONE).recording())
            .slice(0, 1e7 / LongRecordings.RATE);
    WaveformLines lines = new WaveformLines(waveform, 0, 1, Progress.NONE);
    double seconds =
        Stopwatch.median(
            3,
            () ->
                IntStream.range(0, 30)
                    .forEach(
                        frame ->
                            new Chart(
                                    "",
                                    "",
                                    "",
                                    List.of(lines.trace("", Palette.INK, frame, frame + 600, 1500)))
                                .image(1500, 800, 1)));
    System.out.printf(
        Locale.ROOT,
        "| One frame of ten million samples, 1500 by 800 pixels | %.0f ms | |%n",
        1000 * seconds / 30);
  }
}
