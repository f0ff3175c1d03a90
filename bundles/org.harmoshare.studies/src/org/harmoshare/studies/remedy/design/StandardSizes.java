package org.harmoshare.studies.remedy.design;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.model.pcc.FilterKind;

/** The steps in which makers commonly sell filters. docs/remedies.md lists them. */
final class StandardSizes {
  /** Of a detuning reactor, the most usual first. */
  static final List<Double> DETUNINGS = List.of(0.07, 0.0567, 0.14);

  /**
   * The orders to which filters are tuned: those of the three reactors, and some below each order
   * that converters make.
   */
  static final List<Double> TUNINGS =
      List.of(
          1.9, 2.7, 2.9, 3.8, 4.2, 4.3, 4.5, 4.7, 4.8, 5.5, 6.3, 6.5, 6.7, 8.0, 9.5, 10.4, 10.7,
          12.4, 12.7, 16.0, 22.0);

  /** Reactive powers in var, rising. From 300 kvar on they are made of three equal units. */
  static final List<Double> POWERS =
      Stream.concat(
              decades(1e3, 2.5e5, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5),
              decades(3e5, 1e9, 1, 1.25, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8))
          .toList();

  /** Of an active filter, in amperes. */
  static final List<Double> CURRENTS =
      decades(1, 1e4, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5).toList();

  private static final List<Double> TUNED_QUALITIES = List.of(10.0, 20.0, 30.0, 40.0, 60.0, 80.0);
  private static final List<Double> DAMPED_QUALITIES = List.of(0.5, 1.0, 2.0, 5.0, 10.0, 20.0);

  /** Of three-phase capacitors for low voltage. */
  private static final List<Integer> LOW_VOLTAGES =
      List.of(230, 280, 400, 440, 480, 525, 600, 690, 760, 830, 900, 1000, 1200, 1400);

  /** Of the single-phase units of which a star is built, perhaps with several in series. */
  private static final List<Integer> UNIT_VOLTAGES =
      List.of(
          1390, 2400, 2770, 3460, 4160, 4800, 5540, 6640, 7200, 7620, 7960, 8320, 8660, 9540, 9960,
          11_400, 12_470, 13_280, 13_800, 14_400, 15_125, 17_200, 19_920, 21_600);

  private StandardSizes() {}

  /** Equally many for each kind. */
  static List<Double> qualities(FilterKind kind) {
    return kind == FilterKind.TUNED ? TUNED_QUALITIES : DAMPED_QUALITIES;
  }

  /** The least rated voltage, from line to line, that is at least so high. */
  static double voltage(double least) {
    int inSeries =
        (int) Math.ceil(least / Math.sqrt(3) / UNIT_VOLTAGES.get(UNIT_VOLTAGES.size() - 1));
    return DoubleStream.concat(
            LOW_VOLTAGES.stream().mapToDouble(volts -> volts),
            UNIT_VOLTAGES.stream()
                .mapToDouble(volts -> 10 * Math.ceil(Math.sqrt(3) * inSeries * volts / 10)))
        .filter(volts -> volts >= least)
        .findFirst()
        .orElse(least);
  }

  /** The index of the least reactive power that is at least so large. */
  static int powerAtLeast(double least) {
    return IntStream.range(0, POWERS.size())
        .filter(i -> POWERS.get(i) >= least * (1 - 1e-9))
        .findFirst()
        .orElse(POWERS.size() - 1);
  }

  /** The nearest index that those steps have. */
  static int within(int index, List<Double> steps) {
    return Math.max(0, Math.min(steps.size() - 1, index));
  }

  private static Stream<Double> decades(double from, double to, double... steps) {
    return DoubleStream.iterate(from, start -> start <= to, start -> 10 * start)
        .flatMap(start -> DoubleStream.of(steps).map(step -> step * start))
        .filter(value -> value <= to)
        .boxed();
  }
}
