package org.harmoshare.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Parameter;
import org.harmoshare.core.Progress;
import org.harmoshare.model.Cases;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.signal.Phasor;

/**
 * Times the sharing of a trend of three feeders, three phases and every order to 50, from its file.
 */
public final class WeekBenchmark {
  private static final int PARTIES = 3;
  private static final int WEEK = 1008;
  private static final double BANK = 0.1;

  private WeekBenchmark() {}

  /** The argument is a scratch folder. */
  public static void main(String[] arguments) throws IOException {
    Path one = write(Path.of(arguments[0], "one.csv"), WEEK);
    Path ten = write(Path.of(arguments[0], "ten.csv"), 10 * WEEK);
    double assess =
        Stopwatch.best(
            3,
            () -> Engine.create().assess(study(one).getAssessment(), Path.of(""), Progress.NONE));
    System.out.println("| What | One week | Over assessing it | Ten weeks | Over one |");
    System.out.printf(Locale.ROOT, "| assess | %.2f s | | | |%n", assess);
    for (String method : List.of("voltage-vector", "load-steps", "capacitor-switching")) {
      double week = Stopwatch.best(3, () -> share(method, one));
      double weeks = Stopwatch.best(1, () -> share(method, ten));
      System.out.printf(
          Locale.ROOT,
          "| %s | %.2f s | %.1f | %.1f s | %.1f |%n",
          method,
          week,
          week / assess,
          weeks,
          weeks / week);
    }
  }

  private static Case study(Path file) {
    Case study = PccFactory.eINSTANCE.createCase();
    study.setNominalVoltage(400);
    Measurement measurement = PccFactory.eINSTANCE.createMeasurement();
    measurement.getFiles().add(DataFiles.named(file));
    study.getMeasurements().add(measurement);
    study.setAssessment(PccFactory.eINSTANCE.createAssessment());
    study.getAssessment().setLimitSet("en-50160");
    return study;
  }

  private static void share(String method, Path file) {
    Case study = study(file);
    Analysis analysis = PccFactory.eINSTANCE.createAnalysis();
    study.getAnalyses().add(analysis);
    analysis.setMethod(method);
    analysis
        .getInputs()
        .add(
            Cases.input(
                method.equals("voltage-vector") ? "measurement" : "recording",
                study.getMeasurements().get(0)));
    Engine engine = Engine.create();
    Map<String, String> stated =
        Map.of(
            "bank-state",
            "Bank",
            "capacitor",
            "16kvar@400V",
            "probe-includes-capacitor",
            "false",
            "bank-connection",
            "earthed-star",
            "short-circuit",
            "16MVA@80deg");
    for (Parameter parameter : engine.method(method).orElseThrow().parameters()) {
      Cases.set(
          analysis.getParameters(), parameter.name(), stated.getOrDefault(parameter.name(), ""));
    }
    Allocation result = engine.allocate(analysis, Path.of(""), Progress.NONE);
    if (result.shares().stream()
            .filter(share -> result.draws().apply(share.key()).length > 0)
            .count()
        < result.shares().size() / 2) {
      throw new IllegalStateException(method + " gives too few shares to be timed");
    }
  }

  /** Plants whose loads step, with a bank that is on by day. */
  private static Path write(Path file, int readings) throws IOException {
    Random random = new Random(1);
    double[] angles = random.doubles((PARTIES + 1) * (Engine.MAX_ORDER + 1), 0, 1.5).toArray();
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("Time,Bank");
      for (int order = 1; order <= Engine.MAX_ORDER; order++) {
        for (char phase : "abc".toCharArray()) {
          for (String channel :
              List.of(
                  "V%s H%d (V)", "I%s_Mill H%d (A)", "I%s_Foundry H%d (A)", "I%s_Mall H%d (A)")) {
            String name = channel.formatted(phase, order);
            out.write("," + name + "," + name.replaceAll("[(].[)]", "(deg)"));
          }
        }
      }
      double[] loads = {1, 1, 1};
      for (int i = 0; i < readings; i++) {
        Arrays.setAll(loads, k -> random.nextInt(15) == 0 ? random.nextDouble(0.4, 1) : loads[k]);
        int bank = i % 144 > 42 && i % 144 < 132 ? 1 : 0;
        out.write("\n" + LocalDateTime.of(2026, 3, 2, 0, 0).plusMinutes(10L * i) + "," + bank);
        for (int order = 1; order <= Engine.MAX_ORDER; order++) {
          write(out, order, solve(order, loads, bank, angles), random);
        }
      }
      out.write("\n");
    }
    return file;
  }

  private static Phasor[] solve(int order, double[] loads, int bank, double[] angles) {
    Phasor supply = new Phasor(0.002 * order, 0.01 * order).inverse();
    Phasor[] values = new Phasor[PARTIES + 1];
    Phasor injected = order == 1 ? supply.times(231) : Phasor.ZERO;
    for (int k = 1; k <= PARTIES; k++) {
      values[k] =
          Phasor.polar(
              order == 1 ? 0 : 60 * loads[k - 1] / order, angles[order * (PARTIES + 1) + k]);
      injected = injected.plus(values[k]);
    }
    values[0] =
        injected.over(
            supply.plus(new Phasor(0.5 * Arrays.stream(loads).sum(), bank * BANK * order)));
    for (int k = 1; k <= PARTIES; k++) {
      values[k] =
          values[0].times(new Phasor(0.5 * loads[k - 1], order == 1 ? -0.1 : 0)).minus(values[k]);
    }
    return values;
  }

  private static void write(Writer out, int order, Phasor[] values, Random random)
      throws IOException {
    for (int phase = 0; phase < 3; phase++) {
      for (Phasor value : values) {
        Phasor turned =
            value.rotate(-2 * Math.PI / 3 * phase * order + 0.001 * random.nextGaussian());
        out.write(
            ","
                + Math.round(1e3 * turned.abs()) / 1e3
                + ","
                + Math.round(1e2 * turned.degrees()) / 1e2);
      }
    }
  }
}
