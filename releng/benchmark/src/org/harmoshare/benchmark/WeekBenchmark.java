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
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.extensions.Parameter;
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
  /** A table has room for thirty feeders up to this order. */
  private static final int FEWER_ORDERS = 19;

  /** Most analysers log up to this order. */
  private static final int USUAL_ORDERS = 25;

  private static final int WEEK = 1008;
  private static final double BANK = 0.1;

  private WeekBenchmark() {}

  /** The argument is a scratch folder. */
  public static void main(String[] arguments) throws IOException {
    oneFeeder(write(Path.of(arguments[0], "minutes.csv"), 10 * WEEK, 1, 1, USUAL_ORDERS));
    Path one = write(Path.of(arguments[0], "one.csv"), WEEK, 10, 3, Engine.MAX_ORDER);
    Path ten = write(Path.of(arguments[0], "ten.csv"), 10 * WEEK, 10, 3, Engine.MAX_ORDER);
    Path few = write(Path.of(arguments[0], "few.csv"), WEEK, 10, 3, FEWER_ORDERS);
    Path many = write(Path.of(arguments[0], "many.csv"), WEEK, 10, 30, FEWER_ORDERS);
    double assess = Stopwatch.median(5, () -> assess(one));
    System.out.println(
        "| What | One week | Over assessing it | Ten times the weeks | Ten times the parties |");
    System.out.printf(Locale.ROOT, "| assess | %.2f s | | | |%n", assess);
    for (String method :
        List.of("natural-variation", "voltage-vector", "load-steps", "capacitor-switching")) {
      double week = Stopwatch.median(9, () -> share(method, one));
      System.out.printf(
          Locale.ROOT,
          "| %s | %.2f s | %.1f | %.1f | %.1f |%n",
          method,
          week,
          week / assess,
          Stopwatch.median(3, () -> share(method, ten)) / week,
          Stopwatch.median(3, () -> share(method, many))
              / Stopwatch.median(3, () -> share(method, few)));
    }
  }

  /** One analyser that logs each minute. */
  private static void oneFeeder(Path file) {
    double assess = Stopwatch.median(9, () -> assess(file));
    double share = Stopwatch.median(9, () -> share("natural-variation", file));
    System.out.printf(
        Locale.ROOT,
        "One feeder, each minute of a week, to order %d: assess %.2f s, natural-variation %.2f s, ratio %.1f%n",
        USUAL_ORDERS,
        assess,
        share,
        share / assess);
  }

  private static void assess(Path file) {
    CaseResult.of(Engine.create(), study(file), Path.of(""), Progress.NONE)
        .get(Compliance.class)
        .orElseThrow();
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
    if (result.shares().stream().allMatch(share -> share.samples().isEmpty())) {
      throw new IllegalStateException(method + " gives no share, and so cannot be timed");
    }
  }

  /** Plants whose loads step, with a bank that is on by day. */
  private static Path write(Path file, int readings, int minutes, int parties, int orders)
      throws IOException {
    Random random = new Random(1);
    double[] angles = random.doubles((parties + 1) * (orders + 1), 0, 1.5).toArray();
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("Time,Bank");
      for (int order = 1; order <= orders; order++) {
        for (char phase : "abc".toCharArray()) {
          for (int k = 0; k <= parties; k++) {
            String name =
                (k == 0
                        ? "V%s H%d (V)"
                        : "I%s_Plant" + (char) ('A' + k / 20) + (char) ('E' + k % 20) + " H%d (A)")
                    .formatted(phase, order);
            out.write("," + name + "," + name.replaceAll("[(].[)]", "(deg)"));
          }
        }
      }
      double[] loads = new double[parties];
      Arrays.fill(loads, 3.0 / parties);
      for (int i = 0; i < readings; i++) {
        Arrays.setAll(
            loads,
            k -> random.nextInt(15) == 0 ? random.nextDouble(0.4, 1) * 3 / parties : loads[k]);
        int bank = i * minutes % 1440 > 420 && i * minutes % 1440 < 1320 ? 1 : 0;
        out.write(
            "\n" + LocalDateTime.of(2026, 3, 2, 0, 0).plusMinutes((long) minutes * i) + "," + bank);
        for (int order = 1; order <= orders; order++) {
          write(out, order, solve(order, loads, bank, angles), random);
        }
      }
      out.write("\n");
    }
    return file;
  }

  private static Phasor[] solve(int order, double[] loads, int bank, double[] angles) {
    Phasor supply = new Phasor(0.002 * order, 0.01 * order).inverse();
    Phasor[] values = new Phasor[loads.length + 1];
    Phasor injected = order == 1 ? supply.times(231) : Phasor.ZERO;
    for (int k = 1; k <= loads.length; k++) {
      values[k] =
          Phasor.polar(
              order == 1 ? 0 : 60 * loads[k - 1] / order, angles[order * values.length + k]);
      injected = injected.plus(values[k]);
    }
    values[0] =
        injected.over(
            supply.plus(new Phasor(0.5 * Arrays.stream(loads).sum(), bank * BANK * order)));
    for (int k = 1; k <= loads.length; k++) {
      values[k] =
          values[0]
              .times(new Phasor(0.5 * loads[k - 1], order == 1 ? -0.2 * loads[k - 1] : 0))
              .minus(values[k]);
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
