package org.harmoshare.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes six channels at 15,360 Hz and 59.5 Hz, and a week of their 3 s values. */
final class LongRecordings {
  static final int RATE = 15_360;
  private static final int CHANNELS = 6;
  private static final double FREQUENCY = 59.5;

  /** The wave repeats after two seconds. */
  private static final int PERIOD = 2 * RATE;

  private static final short[][] WAVE = wave();

  private LongRecordings() {}

  /** One hour of a campaign, from 0. */
  static Path comtrade(Path folder, int hour) throws IOException {
    ByteBuffer rows =
        ByteBuffer.allocate(PERIOD * (8 + 2 * CHANNELS)).order(ByteOrder.LITTLE_ENDIAN);
    try (OutputStream out = Files.newOutputStream(folder.resolve(hour + ".dat"))) {
      for (int first = 0; first < 3600 * RATE; first += PERIOD) {
        rows.clear();
        for (int n = 0; n < PERIOD; n++) {
          rows.putInt(first + n + 1).putInt(-1);
          for (short[] channel : WAVE) {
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

  static Path csv(Path folder, int minutes) throws IOException {
    List<String> cells =
        IntStream.range(0, PERIOD)
            .mapToObj(
                n ->
                    Arrays.stream(WAVE)
                        .map(channel -> "," + BigDecimal.valueOf(channel[n], 2))
                        .collect(Collectors.joining()))
            .toList();
    try (Writer out = Files.newBufferedWriter(folder.resolve(minutes + ".csv"))) {
      out.write("Time (s),Va (V),Vb (V),Vc (V),Ia (A),Ib (A),Ic (A)\n");
      for (int n = 0; n < 60 * minutes * RATE; n++) {
        out.write(
            BigDecimal.valueOf(Math.round(n * 1e7 / RATE), 7).toPlainString()
                + cells.get(n % PERIOD)
                + "\n");
      }
    }
    return folder.resolve(minutes + ".csv");
  }

  /** Every order to 50, at random up to 1 %. */
  static Path trend(Path folder, int days) throws IOException {
    Path file = folder.resolve(days + "-days.csv");
    Random random = new Random(1);
    List<String> cells =
        IntStream.range(0, 200).mapToObj(n -> "," + BigDecimal.valueOf(n, 2)).toList();
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("Time");
      for (String channel : List.of("Va", "Vb", "Vc", "Ia", "Ib", "Ic")) {
        for (int order = 1; order <= 50; order++) {
          out.write(",%s H%d (%s)".formatted(channel, order, channel.startsWith("V") ? "V" : "A"));
        }
      }
      for (long second = 0; second < 86_400L * days; second += 3) {
        StringBuilder row =
            new StringBuilder("\n")
                .append(
                    DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                        LocalDateTime.of(2026, 3, 2, 0, 0).plusSeconds(second)));
        for (int cell = 0; cell < 50 * CHANNELS; cell++) {
          row.append(cell % 50 == 0 ? ",230.5" : cells.get(random.nextInt(cells.size())));
        }
        out.append(row);
      }
      out.write("\n");
    }
    return file;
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
}
