package org.harmoshare.cli.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.harmoshare.signal.Phasor;

/**
 * A 13.8 kV feeder with three metered customers along it, solved sequence by sequence without
 * HarmoShare's solver. The meters share no clock, and have their own errors. The quarry and the
 * sawmill are metered at 13.8 kV, and the cold store behind its transformer.
 */
final class SimulatedFeeder {
  static final List<String> PARTIES = List.of("Quarry", "Sawmill", "Coldstore");
  static final List<String> METERS = List.of("north", "middle", "coldstore_lv");
  static final int[] ORDERS = {1, 5, 7, 11};

  private static final List<String> CHANNELS =
      Stream.of(
              "V%s",
              "V%s_Quarry",
              "I%s_Quarry",
              "V%s_Sawmill",
              "I%s_Sawmill",
              "V%s_Coldstore",
              "I%s_Coldstore")
          .flatMap(name -> Stream.of("a", "b", "c").map(name::formatted))
          .toList();

  private static final double KV = 13.8;
  private static final double LOW_KV = 0.48;
  private static final Phasor LINE = new Phasor(0.19, 0.39);

  /** The substation, the three buses of the line, and then each customer's own. */
  private static final int NODES = 7;

  private static final int[] METERED = {1, 2, 6};

  private final Random random;
  private final double shortCircuit;
  private final double bank;
  private final double village;
  private final double[] km = new double[3];
  private final double[] kva = new double[3];
  private final double[] drives = new double[3];
  private final double[] capacitors = new double[3];
  private final double[] angles = new double[3];

  /** Σ Re(a·V*) by party, and then Σ|V|², for each order on phase A. */
  private final double[][] sums = new double[ORDERS.length][4];

  SimulatedFeeder(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    shortCircuit = round(60, 150, 10);
    bank = random.nextBoolean() ? round(300, 900, 150) : 150;
    village = round(500, 1500, 100);
    for (int k = 0; k < 3; k++) {
      km[k] = round(1, 4, 0.5);
      kva[k] = round(1000, 2500, 500);
      drives[k] = kva[k] * round(0.1, 0.5, 0.05);
      capacitors[k] = k == 1 ? round(50, 200, 50) : 0;
      angles[k] = random.nextDouble(-12, 12);
    }
  }

  private double round(double low, double high, double step) {
    return Math.rint(100 * step * Math.rint(random.nextDouble(low, high) / step)) / 100;
  }

  /** In percent, once the trend or the capture has been written. */
  double share(int order, String party) {
    double[] own = sums[Arrays.binarySearch(ORDERS, order)];
    return 100 * own[PARTIES.indexOf(party)] / own[3];
  }

  /**
   * As an OpenDSS script, with each impedance times a factor that is drawn anew, and the supply's
   * times its own.
   */
  String script(double supply, DoubleSupplier off) {
    List<String> buses = List.of("substation", "north", "middle", "south");
    StringBuilder text =
        new StringBuilder(
            "! An invented 13.8 kV feeder, with three customers along it. No figure in it is measured.\nclear\n");
    text.append(
        line(
            "new circuit.feeder bus1=substation basekv=13.8 mvasc3=%s mvasc1=%s x1r1=10",
            shortCircuit / supply, shortCircuit / supply));
    text.append("new spectrum.drive harmonic=[1 5 7 11] %mag=[100 22 11 6] angle=[0 180 0 180]\n");
    text.append(
        line(
            "new linecode.overhead r1=%s x1=%s r0=0.37 x0=1.6 c1=0 c0=0 rg=0 xg=0 units=km",
            LINE.re(), LINE.im()));
    for (int k = 0; k < 3; k++) {
      String name = PARTIES.get(k).toLowerCase(Locale.ROOT);
      String bus = buses.get(k + 1);
      text.append("\n")
          .append(
              line(
                  "new line.%s %s %s overhead length=%s units=km",
                  bus, buses.get(k), bus, km[k] * off.getAsDouble()));
      text.append(
          line(
              "new transformer.%s buses=[%s %s_lv] conns=[delta wye] kvs=[13.8 0.48] kvas=[%s %s] xhl=%s %%loadloss=1",
              name, bus, name, kva[k], kva[k], 6 * off.getAsDouble()));
      text.append(
          line(
              "new load.%s_motors bus1=%s_lv kv=0.48 kw=%s pf=0.9 model=2 spectrum=linear",
              name, name, 0.2 * kva[k] * off.getAsDouble()));
      text.append(
          line(
              "new load.%s_drives bus1=%s_lv kv=0.48 kw=%s pf=0.95 spectrum=drive",
              name, name, 0.6 * drives[k]));
      text.append(
          capacitors[k] == 0
              ? ""
              : line(
                  "new capacitor.%s bus1=%s_lv kv=0.48 kvar=%s",
                  name, name, capacitors[k] * off.getAsDouble()));
    }
    text.append("\n")
        .append(
            line(
                "new load.village bus1=middle kv=13.8 kw=%s pf=0.95 model=2 spectrum=linear",
                0.7 * village * off.getAsDouble()));
    return text.append(
            line("new capacitor.line bus1=south kv=13.8 kvar=%s", bank * off.getAsDouble()))
        .append("set voltagebases=[13.8 0.48]\n")
        .toString();
  }

  private static String line(String format, Object... values) {
    return String.format(
            format,
            Stream.of(values)
                .map(one -> one instanceof Double number ? plain(number) : one)
                .toArray())
        + "\n";
  }

  private static String plain(double number) {
    return new BigDecimal(number, new MathContext(4)).stripTrailingZeros().toPlainString();
  }

  /** Twelve cycles of every channel, on one clock. */
  String capture() {
    Phasor[][] values =
        Arrays.stream(ORDERS)
            .mapToObj(order -> reading(order, new double[] {0.8, 0.6, 0.7, 0.7, 1.5}))
            .toArray(Phasor[][]::new);
    StringBuilder text = new StringBuilder("Time (s)");
    CHANNELS.forEach(
        name -> text.append(',').append(name).append(name.startsWith("V") ? " (V)" : " (A)"));
    for (int n = 0; n < 12 * 64; n++) {
      double radians = 2 * Math.PI * n / 64;
      text.append('\n').append(n / 3840.0);
      for (int c = 0; c < CHANNELS.size(); c++) {
        int channel = c;
        text.append(',')
            .append(
                Math.sqrt(2)
                    * IntStream.range(0, ORDERS.length)
                        .mapToDouble(o -> values[o][channel].rotate(ORDERS[o] * radians).re())
                        .sum());
      }
    }
    return text.toString();
  }

  /** A trend of ten-minute readings. */
  String trend(int days) {
    StringBuilder text = new StringBuilder("Time");
    CHANNELS.forEach(
        name ->
            Arrays.stream(ORDERS)
                .forEach(
                    order ->
                        text.append(
                            ",%s H%d (%s),%s H%d (deg)"
                                .formatted(
                                    name, order, name.startsWith("V") ? "V" : "A", name, order))));
    List<Phasor> gains =
        CHANNELS.stream()
            .map(
                name ->
                    Phasor.polar(
                        1 + random.nextDouble(-0.004, 0.004), random.nextDouble(-0.006, 0.006)))
            .toList();
    double[] wander = new double[5];
    for (int i = 0; i < 144 * days; i++) {
      Arrays.setAll(wander, k -> 0.9 * wander[k] + 0.07 * random.nextGaussian());
      double hour = i % 144 / 6.0;
      double[] levels = new double[5];
      Arrays.setAll(
          levels,
          k -> Math.max(0.1, 0.6 + 0.3 * Math.sin((hour - 7 - 2 * k) * Math.PI / 12) + wander[k]));
      Phasor[][] values =
          Arrays.stream(ORDERS).mapToObj(order -> reading(order, levels)).toArray(Phasor[][]::new);
      text.append('\n')
          .append(
              LocalDateTime.of(2026, 5, 4, 0, 0).plusMinutes(10L * i).toString().replace('T', ' '));
      for (int c = 0; c < CHANNELS.size(); c++) {
        int reference = c < 3 ? 0 : 3 + (c - 3) / 6 * 6;
        double turn = values[0][reference].times(gains.get(reference)).radians();
        for (int o = 0; o < ORDERS.length; o++) {
          Phasor noise =
              new Phasor(
                  1 + 0.003 * random.nextGaussian(), o == 0 ? 0 : 0.003 * random.nextGaussian());
          Phasor logged = values[o][c].times(gains.get(c)).times(noise).rotate(-ORDERS[o] * turn);
          text.append(',')
              .append(plain(logged.abs()))
              .append(',')
              .append(plain(Math.rint(10 * logged.degrees()) / 10));
        }
      }
    }
    return text.append('\n').toString();
  }

  /** Each channel at one order. A tenth of each drive's harmonics is of the other sequence. */
  private Phasor[] reading(int order, double[] levels) {
    Phasor[] channels = new Phasor[21];
    Arrays.fill(channels, Phasor.ZERO);
    Phasor[] parts = {Phasor.ZERO, Phasor.ZERO, Phasor.ZERO};
    int natural = order % 3 == 1 ? 1 : -1;
    for (int sequence : order == 1 ? List.of(1) : List.of(natural, -natural)) {
      Complex[][] matrix = matrix(order, sequence, levels);
      FieldMatrix<Complex> impedances =
          new FieldLUDecomposition<>(MatrixUtils.createFieldMatrix(matrix))
              .getSolver()
              .getInverse();
      Phasor[] sources = sources(order, sequence == natural ? 1 : 0.1, levels);
      Phasor[] volts = new Phasor[NODES];
      Arrays.setAll(
          volts,
          to ->
              IntStream.range(0, NODES)
                  .mapToObj(from -> phasor(impedances.getEntry(to, from)).times(sources[from]))
                  .reduce(Phasor.ZERO, Phasor::plus));
      List<Phasor> measured = new ArrayList<>(List.of(volts[0]));
      for (int k = 0; k < 3; k++) {
        parts[k] = parts[k].plus(phasor(impedances.getEntry(0, 4 + k)).times(sources[4 + k]));
        measured.add(volts[METERED[k]]);
        measured.add(
            k == 2
                ? plant(k, order, levels).times(volts[6]).minus(sources[6])
                : transformer(k, order)
                    .times(volts[k + 1].minus(ratio(sequence).times(volts[4 + k]))));
      }
      Arrays.setAll(
          channels,
          c -> channels[c].plus(measured.get(c / 3).rotate(-sequence * (c % 3) * 2 * Math.PI / 3)));
    }
    double[] own = sums[Arrays.binarySearch(ORDERS, order)];
    Arrays.setAll(
        own, k -> own[k] + (k < 3 ? parts[k] : channels[0]).times(channels[0].conjugate()).re());
    return channels;
  }

  private Phasor[] sources(int order, double part, double[] levels) {
    Phasor[] sources = new Phasor[NODES];
    Arrays.fill(sources, Phasor.ZERO);
    double phase = 1000 * KV / Math.sqrt(3);
    sources[0] =
        supply(order)
            .times(
                order == 1
                    ? new Phasor(phase, 0)
                    : Phasor.polarDegrees(
                        part * phase * 0.2 * levels[4] / order / order, 40 * order));
    if (order > 1) {
      sources[2] =
          Phasor.polarDegrees(part * 0.1 / order * levels[3] * village / KV / Math.sqrt(3), 70);
      for (int k = 0; k < 3; k++) {
        double percent = order == 5 ? 22 : order == 7 ? -11 : 6;
        sources[4 + k] =
            Phasor.polarDegrees(
                part * percent / 100 * levels[k] * drives[k] / LOW_KV / Math.sqrt(3),
                order * (angles[k] - 48 - 4 * levels[k]));
      }
    }
    return sources;
  }

  private Complex[][] matrix(int order, int sequence, double[] levels) {
    Complex[][] matrix = new Complex[NODES][NODES];
    Stream.of(matrix).forEach(row -> Arrays.fill(row, Complex.ZERO));
    add(matrix, 0, 0, supply(order));
    add(matrix, 2, 2, load(levels[3] * village, 0.33, KV, order));
    add(matrix, 3, 3, new Phasor(0, order * bank / KV / KV / 1000));
    for (int k = 0; k < 3; k++) {
      branch(
          matrix,
          k,
          k + 1,
          new Phasor(LINE.re(), order * LINE.im()).times(km[k]).inverse(),
          Phasor.ONE);
      branch(matrix, k + 1, k + 4, transformer(k, order), ratio(sequence));
      add(matrix, k + 4, k + 4, plant(k, order, levels));
    }
    return matrix;
  }

  private Phasor supply(int order) {
    return new Phasor(1, 10.0 * order).times(KV * KV / shortCircuit / Math.sqrt(101)).inverse();
  }

  private Phasor transformer(int k, int order) {
    return new Phasor(0.01, 0.06 * order).times(1000 * KV * KV / kva[k]).inverse();
  }

  /** The low side lags by 30° in positive sequence. */
  private static Phasor ratio(int sequence) {
    return Phasor.polarDegrees(KV / LOW_KV, 30 * sequence);
  }

  /** Unlike the script's, its drives damp nothing. */
  private Phasor plant(int k, int order, double[] levels) {
    return load(levels[k] * (kva[k] / 3 + (order == 1 ? drives[k] : 0)), 0.45, LOW_KV, order)
        .plus(new Phasor(0, order * capacitors[k] / LOW_KV / LOW_KV / 1000));
  }

  /** Three tenths of it are motors. */
  private static Phasor load(double kilowatts, double tangent, double kilovolts, int order) {
    Phasor rated = new Phasor(1, -tangent).times(kilowatts / kilovolts / kilovolts / 1000);
    Phasor motors = rated.times(0.3).inverse();
    return new Phasor(0.7 * rated.re(), 0.7 * rated.im() / order)
        .plus(new Phasor(motors.re(), order * motors.im()).inverse());
  }

  private static void branch(Complex[][] matrix, int from, int to, Phasor y, Phasor ratio) {
    add(matrix, from, from, y);
    add(matrix, to, to, y.times(ratio.absSquared()));
    add(matrix, from, to, y.times(ratio).negate());
    add(matrix, to, from, y.times(ratio.conjugate()).negate());
  }

  private static void add(Complex[][] matrix, int row, int column, Phasor value) {
    matrix[row][column] = matrix[row][column].add(new Complex(value.re(), value.im()));
  }

  private static Phasor phasor(Complex value) {
    return new Phasor(value.getReal(), value.getImaginary());
  }
}
