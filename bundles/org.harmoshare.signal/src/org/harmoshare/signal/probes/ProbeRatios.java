package org.harmoshare.signal.probes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.signal.estimation.PhasorSeries;
import org.harmoshare.signal.probes.StepAdmittances.Estimate;
import org.harmoshare.signal.trend.BusSeries;
import org.harmoshare.signal.trend.LoadResponses.Response;

/**
 * Finds a wrong ratio. Each feeder's steps measure the admittance Y of the same bus in its own
 * amperes, so a feeder whose currents are k times too small finds one that is k times too small.
 *
 * <p>Each order gives a range for Y, and so for the ratio of two feeders' amperes. It also gives
 * the short-circuit current V·h·Y of an inductive supply, with V the fundamental voltage and h the
 * order. The constants are our own judgement.
 */
public final class ProbeRatios {
  /** The ranges of two sound feeders may be this factor apart: they step at different hours. */
  private static final double TOLERANCE = 1.25;

  /** A range is this much wider where a meter is on another bus, or harmonics have no angles. */
  private static final double ROUGH = 3;

  /**
   * Standard errors of the voltage's response that may come from loads that keep the same hours.
   */
  private static final double CONFOUNDED = 4.5;

  /** In radians: the supply's angle at the fundamental, at either end of what is usual. */
  private static final List<Double> SUPPLY_ANGLES = List.of(Math.PI / 4, Math.PI / 2);

  /**
   * The cos(θ − φ) of a step whose angle φ is not known, down to X/R = 10 at unity power factor.
   */
  private static final Range ANY_DROP = new Range(0.1, 1);

  /** In amperes: most short-circuit currents are within {@link #SCATTER} of it, at any voltage. */
  private static final double USUAL = 6e3;

  private static final double SCATTER = 5;

  /** In amperes. No bus that is worth a study has a smaller short-circuit current. */
  private static final double WEAKEST = 300;

  /** Neither a rough short-circuit power nor neighbours with the same hours are this far off. */
  private static final double MISSTATED = 6;

  private final BusSeries readings;
  private final double volts;

  /** The steps of each feeder whose directions and phases are sound, at the same orders. */
  private final Map<String, List<StepAdmittances>> steps;

  private final Map<String, Double> levels = new HashMap<>();

  public ProbeRatios(BusSeries readings, Map<String, List<StepAdmittances>> steps) {
    this.readings = readings;
    this.steps = steps;
    volts = mean(readings.voltages(0, 1));
    steps.keySet().forEach(party -> levels.put(party, mean(readings.voltages(party, 0, 1))));
  }

  /** Of feeders that disagree, the one that has few against it, and finds a usual network. */
  public Optional<String> trusted() {
    return steps.keySet().stream()
        .filter(party -> against(party) > 0)
        .min(Comparator.comparingDouble(party -> against(party) + oddness(party)));
  }

  /**
   * The most that a party's steps allow for the short-circuit current, if the bus is not that weak.
   * It is by the two lowest orders that tell, since one may be near a resonance, and those above it
   * show the capacitors and not the supply.
   *
   * @param stated the short-circuit power in VA, or 0
   */
  public Optional<Double> tooWeak(String party, double stated) {
    double least = Math.max(WEAKEST, stated / (3 * volts) / MISSTATED);
    return orders(party).stream()
        .sorted(Comparator.comparingInt(StepAdmittances::order))
        .map(one -> shortCircuit(party, one).high())
        .filter(Double::isFinite)
        .limit(2)
        .max(Double::compare)
        .filter(most -> most > 0 && most < least);
  }

  private long against(String party) {
    return steps.keySet().stream().filter(other -> factor(party, other) != 1).count();
  }

  private double oddness(String party) {
    double furthest =
        shortCircuits(party).mapToDouble(range -> range.distance(USUAL)).max().orElse(0);
    return volts > 0 ? Math.pow(furthest / Math.log(SCATTER), 2) : 0;
  }

  /** V·h·Y, from each order. */
  private Stream<Range> shortCircuits(String party) {
    return orders(party).stream().map(one -> shortCircuit(party, one));
  }

  private Range shortCircuit(String party, StepAdmittances one) {
    return admittance(party, one, SUPPLY_ANGLES.get(0)).times(one.order() * volts);
  }

  /** By how much at least a party's amperes differ from another's; 1 if they may be alike. */
  public double factor(String party, String other) {
    List<Range> ratios = new ArrayList<>();
    for (int n = 0; n < orders(party).size(); n++) {
      StepAdmittances own = orders(party).get(n);
      StepAdmittances theirs = orders(other).get(n);
      ratios.add(
          SUPPLY_ANGLES.stream()
              .map(angle -> admittance(party, own, angle).over(admittance(other, theirs, angle)))
              .reduce(Range::or)
              .orElseThrow());
    }
    // Each order has one vote against a ratio, which it casts in full from the tolerance on.
    ToDoubleFunction<Double> votes =
        ratio ->
            ratios.stream()
                .mapToDouble(range -> Math.min(1, range.distance(ratio) / Math.log(TOLERANCE)))
                .filter(Double::isFinite)
                .sum();
    double best =
        ratios.stream()
            .map(range -> range.nearest(1))
            .filter(ratio -> ratio > 0)
            .min(Comparator.comparingDouble(votes))
            .orElse(1.0);
    return votes.applyAsDouble(1.0) - votes.applyAsDouble(best) >= 1 ? best : 1;
  }

  /** The bus's, for each phase. A meter behind a transformer counts by its power. */
  private Range admittance(String party, StepAdmittances order, double supplyAngle) {
    double level = Objects.requireNonNull(levels.get(party));
    Range own = admittance(order, supplyAngle);
    return level == volts ? own : own.times(Math.pow(level / volts, 2)).wider(ROUGH);
  }

  private Range admittance(StepAdmittances order, double supplyAngle) {
    Response voltage = order.voltage();
    Response current = order.current();
    if (!current.isClear() || !(voltage.error() > 0)) {
      return Range.ANY;
    }
    Range rest = range(current).over(range(voltage));
    // A part of the voltage's response that is confounded makes the admittance seem too small.
    double genuine = Math.max(0, 1 - Math.pow(CONFOUNDED * voltage.relativeError(), 2));
    Range confounding = new Range(1, 1 / genuine);
    Optional<Estimate> measured = order.ofRest();
    if (order.order() == 1) {
      return rest.times(confounding)
          .times(measured.map(one -> drop(one, current, supplyAngle)).orElse(new Range(0, 1)));
    }
    if (!readings.hasPhasors()) {
      boolean usable = measured.isPresent() && order.order() <= StepAdmittances.LOW_ORDER;
      return usable ? rest.times(confounding).wider(ROUGH) : Range.ANY;
    }
    double most = range(order.ofFeederAtLeastRoughly()).high();
    return order
        .ofBus()
        .map(bus -> range(bus).times(confounding))
        .orElse(new Range(Math.max(0, rest.low() - most), Double.POSITIVE_INFINITY));
  }

  /** Δ|V| = |Z|·|ΔI|·cos(θ − φ), with θ the supply's angle and φ that by which the step lags. */
  private Range drop(Estimate rest, Response current, double supplyAngle) {
    Range cosine =
        Range.around(Math.cos(supplyAngle + rest.stated().radians()), current.relativeError());
    if (!readings.hasPowerFactor()) {
      return ANY_DROP;
    }
    return cosine.high() > 0 ? cosine : new Range(0, 1);
  }

  private static Range range(Response response) {
    return Range.around(response.value().abs(), response.error());
  }

  private Range range(Estimate estimate) {
    return Range.around(estimate.stated().abs(), estimate.error())
        .times(1.0 / readings.phases().size());
  }

  private List<StepAdmittances> orders(String party) {
    return Objects.requireNonNull(steps.get(party));
  }

  private double mean(PhasorSeries values) {
    return IntStream.range(0, readings.count())
        .mapToDouble(i -> values.at(i).abs())
        .average()
        .orElse(0);
  }
}
