package org.harmoshare.core.internal.remedies;

import static org.harmoshare.base.Texts.tr;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;
import org.harmoshare.core.Progress;
import org.harmoshare.core.internal.bus.BusVoltages;
import org.harmoshare.core.remedy.FilterSpec;
import org.harmoshare.model.pcc.FilterKind;

/** Looks for the cheapest filters that meet the requirements, by CMA-ES from some likely starts. */
final class FilterSearch {
  private static final int MOST_BRANCHES = 4;

  /**
   * A further branch must save this part, since it is one more thing to switch, protect and
   * maintain.
   */
  private static final double WORTH = 0.2;

  /** The search keeps this far inside each requirement, so that its figures may be rounded. */
  private static final double MARGIN = 0.985;

  private static final double PENALTY = 30;

  /**
   * Where not all can be met, a limit that is likely to be broken counts this many times one that
   * may be. Doing nothing would else seem best.
   */
  private static final double LIKELY = 4;

  private static final int EVALUATIONS = 450;
  private static final double LOWEST_ORDER = 1.9;
  private static final double HIGHEST_ORDER = 40;
  private static final double LEAST_POWER = 0.002;

  /**
   * Filters, and whether they meet the requirements; the score is their cost's logarithm, with a
   * penalty for what they miss.
   */
  private record Found(List<FilterSpec> filters, double score, boolean meets) {}

  private final Site site;
  private final WorstCase worstCase;
  private final Requirements requirements;
  private final Prices prices;
  private final Progress progress;

  FilterSearch(Site site, WorstCase worstCase, Requirements requirements, Progress progress) {
    this.site = site;
    this.worstCase = worstCase;
    this.requirements = requirements;
    this.progress = progress;
    prices = Prices.of(site.terms()).completed();
  }

  /** None if the bus needs none. */
  List<FilterSpec> best() {
    Found best =
        new Found(List.of(), Double.MAX_VALUE, requirements.areMet(worstCase.of(List.of())));
    if (best.meets()) {
      return List.of();
    }
    // Once a further branch has not paid, yet another will not.
    for (int count = 1;
        count <= MOST_BRANCHES && (!best.meets() || best.filters().size() == count - 1);
        count++) {
      progress.report(tr("Designing filters"), (count - 1.0) / MOST_BRANCHES);
      Found rough =
          starts(count).parallelStream()
              .map(start -> search(start, MARGIN, 0.15))
              .min(Comparator.comparingDouble(Found::score))
              .orElseThrow();
      Found found = settle(rough);
      if ((found.meets() && !best.meets())
          || (found.meets() == best.meets() && found.score() < best.score() - WORTH)) {
        best = found;
      }
    }
    return withoutIdle(best).filters();
  }

  /** The search cannot take a branch away, and can only make it small. */
  private Found withoutIdle(Found found) {
    for (FilterSpec branch : found.filters().size() > 1 ? found.filters() : List.<FilterSpec>of()) {
      Found fewer =
          judged(found.filters().stream().filter(other -> !other.equals(branch)).toList());
      if (!fewer.filters().isEmpty()
          && (fewer.meets() || !found.meets())
          && fewer.score() < found.score() + WORTH) {
        return withoutIdle(fewer);
      }
    }
    return found;
  }

  /**
   * The search goes by rough levels, so it is run again with what the readings themselves make of
   * its result.
   */
  private Found settle(Found start) {
    Found best = start;
    Found latest = start;
    for (int round = 0; round < 3 && (round == 0 || !best.meets()); round++) {
      WorstCase.Outcome outcome = worstCase.of(latest.filters());
      double rough = Arrays.stream(requirements.roughLimits(outcome)).max().orElse(0);
      latest = search(latest.filters(), MARGIN * rough / requirements.limits(outcome), 0.04);
      best =
          latest.meets() == best.meets()
              ? (latest.score() < best.score() ? latest : best)
              : latest.meets() ? latest : best;
    }
    return best;
  }

  /**
   * Tuned just below the largest orders, or below the lowest of those, with the last branch of each
   * kind.
   */
  private List<List<FilterSpec>> starts(int count) {
    BusVoltages bus = site.bus();
    List<Integer> largest =
        IntStream.range(0, bus.orders().length)
            .boxed()
            .sorted(Comparator.comparingDouble(o -> -Arrays.stream(bus.volts()[0][o]).sum()))
            .map(o -> bus.orders()[o])
            .limit(MOST_BRANCHES + 1L)
            .toList();
    Set<List<Integer>> tunings = new LinkedHashSet<>();
    tunings.add(largest.stream().limit(count).sorted().toList());
    tunings.add(largest.stream().sorted().limit(count).toList());
    tunings.add(
        Stream.concat(Stream.of(Collections.min(largest)), largest.stream())
            .distinct()
            .limit(count)
            .sorted()
            .toList());
    List<List<FilterSpec>> starts = new ArrayList<>();
    for (List<Integer> orders : tunings) {
      for (FilterKind last : FilterKind.VALUES) {
        starts.add(
            IntStream.range(0, count)
                .mapToObj(
                    b ->
                        start(
                            b + 1 == count ? last : FilterKind.TUNED,
                            b < orders.size() ? orders.get(b) : 6 * b + 5,
                            count))
                .toList());
      }
    }
    return starts;
  }

  private FilterSpec start(FilterKind kind, int order, int count) {
    return new FilterSpec(
        kind,
        Math.max(LOWEST_ORDER, Math.min(HIGHEST_ORDER, 0.93 * order)),
        0.5 * requirements.mostPower / count,
        kind == FilterKind.TUNED ? 30 : 3);
  }

  private Found search(List<FilterSpec> start, double allowed, double step) {
    List<FilterKind> kinds = start.stream().map(FilterSpec::kind).toList();
    double[] guess =
        start.stream()
            .flatMapToDouble(
                one ->
                    DoubleStream.of(
                        place(one.tuningOrder(), LOWEST_ORDER, HIGHEST_ORDER),
                        place(one.reactivePower() / requirements.mostPower, LEAST_POWER, 1),
                        place(
                            one.qualityFactor(),
                            leastQuality(one.kind()),
                            mostQuality(one.kind()))))
            .toArray();
    double[] steps = new double[guess.length];
    // The tuning matters within a few percent, where a size does within a factor.
    Arrays.setAll(steps, n -> n % 3 == 0 ? step / 5 : step);
    int population = 6 + 2 * start.size();
    double[] point =
        new CMAESOptimizer(
                EVALUATIONS * start.size() / population,
                Double.NEGATIVE_INFINITY,
                true,
                0,
                0,
                new MersenneTwister(1),
                false,
                null)
            .optimize(
                MaxEval.unlimited(),
                new ObjectiveFunction(at -> score(filters(kinds, at), allowed)),
                GoalType.MINIMIZE,
                new InitialGuess(guess),
                new SimpleBounds(
                    new double[guess.length],
                    DoubleStream.generate(() -> 1).limit(guess.length).toArray()),
                new CMAESOptimizer.Sigma(steps),
                new CMAESOptimizer.PopulationSize(population))
            .getPoint();
    return judged(
        filters(kinds, point).stream()
            .map(FilterSearch::rounded)
            .sorted(Comparator.comparingDouble(FilterSpec::tuningOrder))
            .toList());
  }

  private Found judged(List<FilterSpec> filters) {
    WorstCase.Outcome outcome = worstCase.of(filters);
    return new Found(
        filters,
        Math.log(prices.cost(outcome.branches()))
            + PENALTY
                * (over(requirements.limits(outcome))
                    + LIKELY * over(requirements.likelyLimits(outcome))
                    + over(requirements.resonance(outcome))
                    + over(requirements.duty(outcome))),
        requirements.areMet(outcome));
  }

  private double score(List<FilterSpec> filters, double allowed) {
    WorstCase.Outcome outcome = worstCase.of(filters);
    double missed =
        LIKELY * over(requirements.likelyLimits(outcome))
            + over(requirements.resonance(outcome) / MARGIN)
            + over(requirements.duty(outcome) / MARGIN);
    for (double ratio : requirements.roughLimits(outcome)) {
      missed += over(ratio / allowed);
    }
    return Math.log(prices.cost(outcome.branches())) + PENALTY * missed;
  }

  /**
   * Powers that add up to more than is allowed are scaled down, so that no result breaks that cap.
   */
  private List<FilterSpec> filters(List<FilterKind> kinds, double[] point) {
    double sum =
        IntStream.range(0, kinds.size())
            .mapToDouble(b -> value(point[3 * b + 1], LEAST_POWER, 1))
            .sum();
    List<FilterSpec> filters = new ArrayList<>();
    for (int b = 0; b < kinds.size(); b++) {
      FilterKind kind = kinds.get(b);
      filters.add(
          new FilterSpec(
              kind,
              value(point[3 * b], LOWEST_ORDER, HIGHEST_ORDER),
              requirements.mostPower * value(point[3 * b + 1], LEAST_POWER, 1) / Math.max(1, sum),
              value(point[3 * b + 2], leastQuality(kind), mostQuality(kind))));
    }
    return filters;
  }

  private static FilterSpec rounded(FilterSpec exact) {
    return new FilterSpec(
        exact.kind(),
        digits(exact.tuningOrder(), 4, RoundingMode.HALF_UP),
        digits(exact.reactivePower(), 3, RoundingMode.DOWN),
        digits(exact.qualityFactor(), 3, RoundingMode.HALF_UP));
  }

  private static double digits(double value, int count, RoundingMode mode) {
    return BigDecimal.valueOf(value).round(new MathContext(count, mode)).doubleValue();
  }

  private static double leastQuality(FilterKind kind) {
    return kind == FilterKind.TUNED ? 10 : 0.5;
  }

  private static double mostQuality(FilterKind kind) {
    return kind == FilterKind.TUNED ? 80 : 20;
  }

  /** From 0 to 1, on a logarithmic scale. */
  private static double place(double value, double low, double high) {
    return Math.max(0, Math.min(1, Math.log(value / low) / Math.log(high / low)));
  }

  private static double value(double place, double low, double high) {
    return low * Math.pow(high / low, Math.max(0, Math.min(1, place)));
  }

  private static double over(double ratio) {
    return ratio > 1 ? Math.log(ratio) : 0;
  }
}
