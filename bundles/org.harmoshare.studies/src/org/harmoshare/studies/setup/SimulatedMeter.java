package org.harmoshare.studies.setup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.harmoshare.base.Texts.tr;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.files.CsvText;
import org.harmoshare.base.files.UserFile;
import org.harmoshare.core.Progress;
import org.harmoshare.network.solution.SteadyWaves;

/**
 * Samples steady waveforms into a CSV file.
 *
 * @param noise its RMS, as a part of each channel's fundamental
 */
public record SimulatedMeter(
    List<String> parties, int phases, double rate, long samples, double noise, Progress progress) {
  private static final long MOST_SAMPLES = 1_000_000_000;

  /**
   * Checks the size.
   *
   * @throws BadInputException if it is beyond what may be written
   */
  public SimulatedMeter {
    if (samples > MOST_SAMPLES) {
      throw new BadInputException(tr("a recording may have at most {0} samples.", MOST_SAMPLES));
    }
  }

  /**
   * A file in which a simulation may be written. An earlier one is told from a meter's file by its
   * header and by the exact digits of its first row.
   *
   * @throws BadInputException if it is one of {@code inUse}, or holds anything else
   */
  public static UserFile output(Path file, Collection<Path> inUse) {
    if (!file.toString().matches("(?i).*\\.(csv|txt)")) {
      throw new BadInputException(
          file.toString(), tr("the name of a simulated recording must end in .csv."));
    }
    return UserFile.of(
        file,
        UserFile.Kind.startingWith(
            "Time \\(s\\),Va?_pcc \\(V\\).*\n0\\.0{10}(,-?\\d+\\.\\d{7})++\n"),
        inUse);
  }

  /** {@code stateAt} gives the network as it is at each time, in seconds. */
  public void write(UserFile file, DoubleFunction<SteadyWaves> stateAt, Random random) {
    file.write(
        bytes -> {
          Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
          out.write(CsvText.line(header()));
          for (long n = 0; n < samples; n++) {
            double time = n / rate;
            SteadyWaves waves = stateAt.apply(time);
            double[][] values =
                IntStream.range(0, phases)
                    .mapToObj(phase -> waves.at(time, phase))
                    .toArray(double[][]::new);
            out.write(BigDecimal.valueOf(Math.round(time * 1e10), 10).toPlainString());
            for (int signal = 0; signal <= parties.size(); signal++) {
              for (double[] phase : values) {
                double value = phase[signal] + noise * waves.level(signal) * random.nextGaussian();
                out.write("," + BigDecimal.valueOf(Math.round(value * 1e7), 7).toPlainString());
              }
            }
            out.write('\n');
            progress.report(file.path().toString(), (double) n / samples);
          }
          out.flush();
        });
  }

  private List<String> header() {
    List<String> marks = phases == 1 ? List.of("") : List.of("a", "b", "c");
    List<String> header = new ArrayList<>(List.of("Time (s)"));
    marks.forEach(mark -> header.add("V" + mark + "_pcc (V)"));
    parties.forEach(party -> marks.forEach(mark -> header.add("I" + mark + "_" + party + " (A)")));
    return header;
  }
}
