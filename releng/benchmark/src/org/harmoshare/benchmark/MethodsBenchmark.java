package org.harmoshare.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.model.Cases;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.signal.Phasor;

/**
 * Times the two methods for a switching test, on three parties, three phases and every order to 50.
 */
public final class MethodsBenchmark {
  private static final int PARTIES = 3;
  private static final double BANK = 0.25;

  private MethodsBenchmark() {}

  /** The argument is a scratch folder. */
  public static void main(String[] arguments) throws IOException {
    System.out.println("| Sources | capacitor-switching | passive-fit | Ratio |");
    for (double answer : new double[] {0, 0.02}) {
      Path before = Files.writeString(Path.of(arguments[0], "before.csv"), table(0, 0));
      Path after = Files.writeString(Path.of(arguments[0], "after.csv"), table(BANK, answer));
      double formula = Stopwatch.median(3, () -> run("capacitor-switching", before, after));
      double fit = Stopwatch.median(3, () -> run("passive-fit", before, after));
      System.out.printf(
          Locale.ROOT,
          "| %s | %.1f s | %.1f s | %.1f |%n",
          answer > 0 ? "Answer to the bank" : "Steady",
          formula,
          fit,
          fit / formula);
    }
  }

  private static void run(String method, Path before, Path after) {
    Case study = PccFactory.eINSTANCE.createCase();
    Analysis analysis = PccFactory.eINSTANCE.createAnalysis();
    study.getAnalyses().add(analysis);
    analysis.setMethod(method);
    Map.of(
            "capacitor",
            "40kvar@400V",
            "probe-includes-capacitor",
            "false",
            "bank-connection",
            "earthed-star")
        .forEach((name, value) -> Cases.set(analysis.getParameters(), name, value));
    for (Path file : List.of(before, after)) {
      Measurement measurement = PccFactory.eINSTANCE.createMeasurement();
      measurement.getFiles().add(DataFiles.named(file));
      study.getMeasurements().add(measurement);
      analysis.getInputs().add(Cases.input(file.equals(before) ? "before" : "after", measurement));
    }
    Engine.create().allocate(analysis, Path.of(""), Progress.NONE);
  }

  /**
   * Uneven plants in earthed star. Each source is off by a random part {@code answer} of itself.
   */
  private static String table(double bank, double answer) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("order");
    for (String channel : List.of("V%s (V)", "I%s_1 (A)", "I%s_2 (A)", "I%s_3 (A)")) {
      "abc".chars().forEach(phase -> text.append(',').append(channel.formatted((char) phase)));
    }
    for (int order = 1; order <= Engine.MAX_ORDER; order++) {
      Phasor[][] columns = new Phasor[PARTIES + 1][3];
      for (int phase = 0; phase < 3; phase++) {
        Phasor supply = new Phasor(0.002, 0.01 * order).inverse();
        Phasor plant = new Phasor(1, 0.03 * order - 0.4 / order);
        Phasor injected =
            order == 1 ? supply.times(Phasor.polar(231, -2 * Math.PI / 3 * phase)) : Phasor.ZERO;
        for (int party = 1; party <= PARTIES; party++) {
          columns[party][phase] =
              Phasor.polar(
                  order == 1
                      ? 0
                      : random.nextDouble(30, 60) / order * (1 + answer * random.nextGaussian()),
                  random.nextDouble(7));
          injected = injected.plus(columns[party][phase]);
        }
        columns[0][phase] =
            injected.over(supply.plus(plant.times(PARTIES)).plus(new Phasor(0, bank * order)));
        for (int party = 1; party <= PARTIES; party++) {
          columns[party][phase] = columns[0][phase].times(plant).minus(columns[party][phase]);
        }
      }
      text.append('\n').append(order);
      Arrays.stream(columns)
          .flatMap(Arrays::stream)
          .forEach(z -> text.append(String.format(Locale.ROOT, ",%.7f%+.7fj", z.re(), z.im())));
    }
    return text.append('\n').toString();
  }
}
