package org.harmoshare.methods.internal.steps;

import static org.harmoshare.base.Texts.tr;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Readings;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.signal.estimation.PhaseValues;

/** A trend's readings in symmetrical components, as far as they can be told apart. */
public record LoggedModes(Readings readings) {
  /** Below this, the angle of one reading says nothing of the next. */
  private static final double STEADY = 0.5;

  /** That of the balanced order first. */
  public List<SequenceOrder> of(int order) {
    SequenceOrder balanced = SequenceOrder.of(order);
    return readings.hasSequences() ? List.of(balanced, balanced.other()) : List.of(balanced);
  }

  /**
   * The parties that are not the supply. They are fitted in turn, so they are sorted by their ids:
   * the order of the case's list must not move a figure.
   *
   * @param orSupply whether a supply that is metered alone may stand in for them
   */
  public List<String> feeders(Evidence evidence, boolean orSupply) {
    return evidence.parties().stream()
        .filter(party -> !readings.isSupply(party) || (orSupply && evidence.parties().size() == 1))
        .sorted(Comparator.comparing(evidence::seed))
        .toList();
  }

  public int phases() {
    return readings.phases().size();
  }

  public PhaseValues voltage(SequenceOrder mode, int reading) {
    return in(mode, PhaseValues.of(phases(), p -> readings.voltage(p, mode.order(), reading)));
  }

  public PhaseValues current(String party, SequenceOrder mode, int reading) {
    return in(
        mode, PhaseValues.of(phases(), p -> readings.current(party, p, mode.order(), reading)));
  }

  /** Those that hold a hundredth of the squared voltage or more, the largest first. */
  public List<Integer> largestOrders(Set<Integer> orders) {
    Map<Integer, Double> squares = new HashMap<>();
    for (int order : orders) {
      squares.put(
          order,
          IntStream.range(0, readings.count())
              .mapToDouble(i -> readings.voltage(0, order, i).absSquared())
              .sum());
    }
    double least = 0.01 * squares.values().stream().mapToDouble(square -> square).sum();
    return squares.entrySet().stream()
        .filter(order -> order.getValue() >= least)
        .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The part of an order's squared voltage that is of zero sequence, as far as that is known. */
  public double zeroSequencePart(int order) {
    SequenceOrder zero = SequenceOrder.zero(order);
    ToDoubleFunction<SequenceOrder> squares =
        mode ->
            IntStream.range(0, readings.count())
                .mapToDouble(i -> voltage(mode, i).meanSquare())
                .sum();
    return of(order).contains(zero)
        ? squares.applyAsDouble(zero) / of(order).stream().mapToDouble(squares).sum()
        : 0;
  }

  /** A party's apparent power at the fundamental, in VA over the metered phases. */
  public double load(String party, int reading) {
    double sum = 0;
    for (int p = 0; p < phases(); p++) {
      sum += readings.voltage(p, 1, reading).abs() * readings.current(party, p, 1, reading).abs();
    }
    return sum;
  }

  /** From the period's means, from phase to neutral; 0 if the fundamental was not logged. */
  public double fundamental() {
    return IntStream.range(0, readings.count())
        .mapToDouble(i -> readings.voltage(0, 1, i).abs())
        .average()
        .orElse(0);
  }

  /** The size of a party's mean admittance at the fundamental, in siemens; 0 if it is not known. */
  public double admittance(String party) {
    double volts = fundamental();
    return volts > 0
        ? IntStream.range(0, readings.count()).mapToDouble(i -> load(party, i)).average().orElse(0)
            / phases()
            / volts
            / volts
        : 0;
  }

  /** For a method that compares one reading with another. */
  public void requireSteadyAngles(Set<Integer> orders) {
    if (readings.kind() != Readings.Kind.PHASORS) {
      throw new BadInputException(
          readings.source(),
          readings.kind() == Readings.Kind.POWERS
              ? tr(
                  "this method needs the harmonics' angles, and the trend has only their powers. Use the voltage vector.")
              : tr(
                  "this method needs the harmonics' angles, and the trend has only magnitudes. Natural variation gives a rough share from those."));
    }
    double carried = 0;
    double all = 0;
    for (int order : orders) {
      for (int i = 1; i < readings.count(); i++) {
        carried +=
            readings.voltage(0, order, i).times(readings.voltage(0, order, i - 1).conjugate()).re();
        all += readings.voltage(0, order, i).absSquared();
      }
    }
    if (carried < STEADY * all) {
      throw new BadInputException(
          readings.source(),
          tr(
              "the angles have no steady reference, and jump from one reading to the next. Log them against the fundamental voltage, or export its angle too."));
    }
  }

  private PhaseValues in(SequenceOrder mode, PhaseValues values) {
    return readings.hasSequences() ? mode.partOf(values) : values;
  }
}
