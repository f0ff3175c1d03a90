package org.harmoshare.methods.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmoshare.signal.Phasor;

/**
 * Two unevenly loaded plants on four wires, solved with 3 by 3 matrices and no sequence components.
 * The supply's Z0 is some times its Z1, and it brings a background that may be uneven too.
 */
final class FourWireBus {
  static final List<Integer> ORDERS = List.of(3, 5, 7, 11);
  static final String BANK = "capacitor=40kvar@400V probe-includes-capacitor=false";

  final double ratio;

  /** By order, then the two plants and the supply, then phase. */
  private final Map<Integer, Phasor[][]> sources = new TreeMap<>();

  FourWireBus(Random random, double unevenBackground) {
    ratio = random.nextDouble(1.5, 4.5);
    for (int order : List.of(1, 3, 5, 7, 11)) {
      Phasor[][] all = new Phasor[3][3];
      for (int who = 0; who < 3; who++) {
        double size =
            order == 1
                ? (who == 2 ? 231 * supply(1).abs() : 0)
                : random.nextDouble(50, 150) / order;
        double angle = order == 1 ? supply(1).radians() : random.nextDouble(-1, 1);
        double uneven = order == 1 ? 0 : who == 2 ? unevenBackground : 0.3;
        for (int p = 0; p < 3; p++) {
          all[who][p] =
              Phasor.polar(
                  size * (1 + uneven * random.nextDouble(-1, 1)),
                  angle - 2 * Math.PI / 3 * p * order);
        }
      }
      sources.put(order, all);
    }
  }

  static Phasor supply(int order) {
    return new Phasor(0.002, 0.01 * order).inverse();
  }

  static Phasor plant(int party, int order) {
    return new Phasor(1 + 0.3 * party, 0.1 * order * party - 0.4 / order);
  }

  /** Of the first plant's sources alone. */
  double share(int order, int phase) {
    return solve(order, 0, false, sources.get(order)[0])[phase].percentOf(
        voltage(order, 0, false)[phase]);
  }

  /** The first plant's emission. */
  double emission(int order, int phase) {
    Phasor[] volts = voltage(order, 0, false);
    Phasor[] injected =
        IntStream.range(0, 3)
            .mapToObj(p -> current(0, order, p, volts).negate())
            .toArray(Phasor[]::new);
    return solve(plant(1, order), order, 0, false, injected)[phase].percentOf(volts[phase]);
  }

  /** With a bank of so many siemens at the fundamental. */
  String table(double bank, boolean earthed) {
    StringBuilder text =
        new StringBuilder(
            "order,Va (V),Vb (V),Vc (V),Ia (A),Ib (A),Ic (A),Ia2 (A),Ib2 (A),Ic2 (A)\n");
    for (int order : sources.keySet()) {
      Phasor[] volts = voltage(order, bank, earthed);
      List<Phasor> row = new ArrayList<>(List.of(volts));
      IntStream.range(0, 6).forEach(i -> row.add(current(i / 3, order, i % 3, volts)));
      text.append(order).append(cells(row));
    }
    return text.toString();
  }

  /** The first plant's, with or without those of zero sequence at every order. */
  String impedances(boolean withZero) {
    StringBuilder text =
        new StringBuilder(
            withZero ? "order,Z_rest,Z_party,Z0_rest,Z0_party\n" : "order,Z_rest,Z_party\n");
    for (int order : ORDERS) {
      Phasor rest = supply(order).plus(plant(1, order)).inverse();
      Phasor zero = supply(order).times(1 / ratio).plus(plant(1, order)).inverse();
      Phasor own = plant(0, order).inverse();
      text.append(order)
          .append(
              cells(
                  withZero
                      ? List.of(rest, own, zero, own)
                      : List.of(order == 3 ? zero : rest, own)));
    }
    return text.toString();
  }

  private static String cells(List<Phasor> row) {
    return row.stream()
        .map(z -> String.format(Locale.ROOT, ",%.9f%+.9fj", z.re(), z.im()))
        .collect(Collectors.joining("", "", "\n"));
  }

  private Phasor current(int party, int order, int phase, Phasor[] volts) {
    return volts[phase].times(plant(party, order)).minus(sources.get(order)[party][phase]);
  }

  private Phasor[] voltage(int order, double bank, boolean earthed) {
    Phasor[][] all = sources.get(order);
    return solve(
        order,
        bank,
        earthed,
        IntStream.range(0, 3)
            .mapToObj(p -> all[0][p].plus(all[1][p]).plus(all[2][p]))
            .toArray(Phasor[]::new));
  }

  private Phasor[] solve(int order, double bank, boolean earthed, Phasor[] injected) {
    return solve(plant(0, order).plus(plant(1, order)), order, bank, earthed, injected);
  }

  /**
   * By Gaussian elimination. The neutral's impedance couples the supply's phases, and a floating
   * star point the bank's.
   */
  private Phasor[] solve(
      Phasor plants, int order, double bank, boolean earthed, Phasor[] injected) {
    Phasor capacitor = new Phasor(0, bank * order);
    Phasor mutual =
        supply(order)
            .times((1 / ratio - 1) / 3)
            .minus(earthed ? Phasor.ZERO : capacitor.times(1.0 / 3));
    Phasor[][] rows = new Phasor[3][4];
    for (int r = 0; r < 3; r++) {
      Arrays.fill(rows[r], mutual);
      rows[r][r] = mutual.plus(supply(order)).plus(plants).plus(capacitor);
      rows[r][3] = injected[r];
    }
    for (int pivot = 0; pivot < 3; pivot++) {
      for (int r = 0; r < 3; r++) {
        Phasor factor = r == pivot ? Phasor.ZERO : rows[r][pivot].over(rows[pivot][pivot]);
        for (int c = 0; c < 4; c++) {
          rows[r][c] = rows[r][c].minus(factor.times(rows[pivot][c]));
        }
      }
    }
    return IntStream.range(0, 3).mapToObj(r -> rows[r][3].over(rows[r][r])).toArray(Phasor[]::new);
  }
}
