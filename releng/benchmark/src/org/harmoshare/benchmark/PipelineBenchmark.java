package org.harmoshare.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.Palette;
import org.harmoshare.charts.WaveformLines;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.signal.Spectrum;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * Times the streaming analysis of six channels at 15,360 Hz and 59.5 Hz. Arguments: the launcher, a
 * scratch folder, and the hours.
 */
public final class PipelineBenchmark {
  private static final int RATE = 15_360;
  private static final int CHANNELS = 6;
  private static final double FREQUENCY = 59.5;

  /** The wave repeats after two seconds. */
  private static final int PERIOD = 2 * RATE;

  private PipelineBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[1]);
    int hours = Integer.parseInt(arguments[2]);
    short[][] wave = wave();
    List<Path> files = new ArrayList<>();
    for (int hour = 0; hour < hours; hour++) {
      files.add(comtrade(folder, hour, wave));
    }
    Path hour = files.get(0);
    double baseline = Stopwatch.best(3, () -> transforms(wave));
    report("Baseline: 4096-point transforms of an hour's windows, one thread", baseline, baseline);
    report(
        "Pipeline, one hour of binary COMTRADE",
        Stopwatch.best(3, () -> analyse(List.of(hour))),
        baseline);
    report(
        "The whole spectrum process on that file",
        Stopwatch.best(3, () -> process(arguments[0], hour)),
        baseline);
    Path text = csv(folder, wave);
    report(
        "Pipeline, CSV: five minutes, times twelve",
        12 * Stopwatch.best(2, () -> analyse(List.of(text))),
        baseline);
    panning(hour);
    if (hours > 1) {
      report(
          "Pipeline, " + hours + " hours in as many files",
          Stopwatch.best(1, () -> analyse(files)),
          baseline);
    }
  }

  private static void report(String what, double seconds, double baseline) {
    System.out.printf(Locale.ROOT, "| %s | %.2f s | %.2f |%n", what, seconds, seconds / baseline);
  }

  private static void analyse(List<Path> files) {
    Engine engine = Engine.create();
    Spectrum first =
        engine
            .spectra(engine.open(files, Map.of(), Progress.NONE), 0, 50, Progress.NONE)
            .spectra()
            .get(0);
    // Rounding to 16 bits repeats with the wave, and costs about a part in ten thousand.
    if (Math.abs(100 * first.harmonic(50).rms() / first.harmonic(1).rms() - 1) > 5e-4) {
      throw new IllegalStateException("order 50 is wrong: " + first.harmonic(50));
    }
  }

  private static void process(String launcher, Path file) {
    try {
      if (new ProcessBuilder(launcher, "spectrum", file.toString())
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .onExit()
              .join()
              .exitValue()
          != 0) {
        throw new IllegalStateException("spectrum failed");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void transforms(short[][] wave) {
    ConcurrencyUtils.setNumberOfThreads(1);
    DoubleFFT_1D fft = new DoubleFFT_1D(4096);
    double[] source = IntStream.range(0, 4096).mapToDouble(n -> wave[0][n]).toArray();
    double[] work = new double[source.length];
    for (int window = 0; window < 3600 * FREQUENCY / 12 * CHANNELS; window++) {
      System.arraycopy(source, 0, work, 0, source.length);
      fft.realForward(work);
    }
  }

  /** Every order to 50 at 1 %. */
  private static short[][] wave() {
    short[][] wave = new short[CHANNELS][PERIOD];
    for (int c = 0; c < CHANNELS; c++) {
      for (int n = 0; n < PERIOD; n++) {
        double turn = 2 * Math.PI * (FREQUENCY * n / RATE - c / 3.0);
        wave[c][n] =
            (short)
                Math.round(
                    IntStream.rangeClosed(1, 50)
                        .mapToDouble(h -> (h == 1 ? 25_000 : 250) * Math.cos(h * turn + h * h))
                        .sum());
      }
    }
    return wave;
  }

  private static Path comtrade(Path folder, int hour, short[][] wave) throws IOException {
    ByteBuffer rows =
        ByteBuffer.allocate(PERIOD * (8 + 2 * CHANNELS)).order(ByteOrder.LITTLE_ENDIAN);
    try (OutputStream out = Files.newOutputStream(folder.resolve(hour + ".dat"))) {
      for (int first = 0; first < 3600 * RATE; first += PERIOD) {
        rows.clear();
        for (int n = 0; n < PERIOD; n++) {
          rows.putInt(first + n + 1).putInt(-1);
          for (short[] channel : wave) {
            rows.putShort(channel[n]);
          }
        }
        out.write(rows.array());
      }
    }
    StringBuilder cfg = new StringBuilder("Benchmark,,1999\n6,6A,0D\n");
    for (int c = 0; c < CHANNELS; c++) {
      cfg.append(
          "%d,%s%c,,,%s,0.01,0,0,-32767,32767,1,1,P\n"
              .formatted(c + 1, c < 3 ? "V" : "I", 'a' + c % 3, c < 3 ? "V" : "A"));
    }
    String start = "%02d/03/2026,%02d:00:00.000000\n".formatted(1 + hour / 24, hour % 24);
    return Files.writeString(
        folder.resolve(hour + ".cfg"),
        cfg + "60\n1\n" + RATE + "," + 3600 * RATE + "\n" + start + start + "BINARY\n1\n");
  }

  private static Path csv(Path folder, short[][] wave) throws IOException {
    List<String> cells =
        IntStream.range(0, PERIOD)
            .mapToObj(
                n ->
                    Arrays.stream(wave)
                        .map(channel -> "," + BigDecimal.valueOf(channel[n], 2))
                        .collect(Collectors.joining()))
            .toList();
    try (Writer out = Files.newBufferedWriter(folder.resolve("text.csv"))) {
      out.write("Time (s),Va (V),Vb (V),Vc (V),Ia (A),Ib (A),Ic (A)\n");
      for (int n = 0; n < 300 * RATE; n++) {
        out.write(
            BigDecimal.valueOf(Math.round(n * 1e7 / RATE), 7).toPlainString()
                + cells.get(n % PERIOD)
                + "\n");
      }
    }
    return folder.resolve("text.csv");
  }

  /** What the waveform viewer does for each frame of a drag, on ten million samples. */
  private static void panning(Path file) {
    Waveform waveform =
        ((Waveform) Engine.create().open(List.of(file), Map.of(), Progress.NONE).recording())
            .slice(0, 1e7 / RATE);
    WaveformLines lines = new WaveformLines(waveform, 0, 1, Progress.NONE);
    double seconds =
        Stopwatch.best(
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
