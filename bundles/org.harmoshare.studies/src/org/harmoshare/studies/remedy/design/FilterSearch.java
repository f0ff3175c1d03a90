package org.harmoshare.studies.remedy.design;

import static org.harmoshare.base.Texts.tr;
import static org.harmoshare.studies.remedy.design.StandardSizes.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.core.Progress;
import org.harmoshare.core.compliance.BusVoltages;
import org.harmoshare.model.pcc.FilterKind;
import org.harmoshare.studies.remedy.FilterSpec;
import org.harmoshare.studies.remedy.Mitigation;
import org.harmoshare.studies.remedy.Prediction;

/**
 * Looks for the cheapest filters in standard steps that meet the limits, by seeded annealing from
 * some likely starts.
 *
 * <p>It minimises the score ln(cost) + DAMPED·d + PENALTY·(⌈r⌉ + LIKELY·⌈r₀⌉ + ⌈u⌉), where ⌈x⌉ is
 * max(0, ln x). Here d counts the damping parts, r and r₀ are the two ratios of {@link
 * SimplifiedBus.Outcome}, and u is the rated voltage over the highest that is allowed. A move that
 * raises the score by Δ is taken with the probability exp(−Δ/T), and T falls tenfold in a run.
 * Every constant is our own judgement.
 */
final class FilterSearch {
  private static final int MOST_BRANCHES = 4;

  /**
   * A further branch must lower the cost's logarithm by this, since it is one more thing to switch,
   * protect and maintain.
   */
  private static final double WORTH = 0.1;

  /**
   * Likewise for a high-pass branch's resistor, and twice for a C-type's, which has a second
   * capacitor too.
   */
  private static final double DAMPED = 0.07;

  private static final double PENALTY = 8;

  /**
   * Where not all can be met, a limit that is likely to be broken counts this many times one that
   * may be. Doing nothing would else seem best.
   */
  private static final double LIKELY = 4;

  private static final int MOVES = 500;
  private static final int STARTS = 4;

  /** Room for rounding the rated voltage up to a standard one. */
  private static final double RATING_MARGIN = 0.9;

  /** One branch, by its indices in {@link StandardSizes}. */
  private record Choice(FilterKind kind, int tuning, int power, int quality) {
    FilterSpec spec() {
      return new FilterSpec(
          kind,
          StandardSizes.TUNINGS.get(tuning),
          StandardSizes.POWERS.get(power),
          StandardSizes.qualities(kind).get(quality));
    }
  }

  private record Found(List<Choice> branches, double score, boolean meets) {
    List<FilterSpec> filters() {
      return branches.stream()
          .map(Choice::spec)
          .sorted(Comparator.comparingDouble(FilterSpec::tuningOrder))
          .toList();
    }

    boolean beats(Found other, double margin) {
      return meets == other.meets ? score < other.score - margin : meets;
    }
  }

  private final RemedyInputs inputs;
  private final SimplifiedBus simplified;
  private final Prices prices;
  private final double mostPower;
  private final Map<List<Choice>, Double> exact = new HashMap<>();

  /** Within so many var, of all the branches. */
  FilterSearch(RemedyInputs inputs, double mostPower) {
    this.inputs = inputs;
    this.mostPower = mostPower;
    simplified = new SimplifiedBus(inputs);
    prices = Prices.of(inputs.terms).completed();
  }

  /** None if not even the smallest filter is within the cap. */
  List<FilterSpec> best(Progress progress) {
    Found best = new Found(List.of(), Double.MAX_VALUE, false);
    // Once a further branch has not paid, yet another will not.
    for (int count = 1;
        count <= MOST_BRANCHES
            && count * StandardSizes.POWERS.get(0) <= mostPower
            && best.branches().size() >= count - (best.meets() ? 1 : 2);
        count++) {
      progress.report(tr("Designing filters"), (count - 1.0) / MOST_BRANCHES);
      int branches = count;
      List<Choice> earlier = best.branches();
      Found found = bestOf(STARTS, seed -> anneal(start(branches, seed, earlier), 1, 0.3, seed));
      best = found.beats(best, WORTH) ? found : best;
    }
    return best.branches().isEmpty() ? List.of() : settled(best).filters();
  }

  /**
   * The search goes by simplified levels, so it is run again with what the readings themselves make
   * of its result.
   */
  private Found settled(Found start) {
    List<Found> judged = new ArrayList<>(List.of(judged(start)));
    Found latest = start;
    for (int round = 0; round < 5 && (round < 1 || !better(judged).meets()); round++) {
      double correction =
          (1 + 0.01 * round)
              * designRatio(latest)
              / simplified.of(latest.filters(), 1).designRatio();
      List<Choice> from = latest.branches();
      latest = bestOf(2, seed -> anneal(from, correction, 0.1, seed));
      judged.add(judged(latest));
    }
    return better(judged);
  }

  private Found judged(Found found) {
    SimplifiedBus.Outcome outcome = simplified.of(found.filters(), 1);
    return scored(
        found.branches(),
        new SimplifiedBus.Outcome(designRatio(found), outcome.nominalRatio(), outcome.branches()));
  }

  private double designRatio(Found found) {
    return exact.computeIfAbsent(
        found.branches(),
        unused -> new MitigatedBus(inputs, Mitigation.of(found.filters())).designRatio());
  }

  private static Found bestOf(int seeds, IntFunction<Found> search) {
    return better(IntStream.range(0, seeds).parallel().mapToObj(search).toList());
  }

  private static Found better(List<Found> all) {
    return all.stream().reduce((one, other) -> other.beats(one, 0) ? other : one).orElseThrow();
  }

  private Found anneal(List<Choice> start, double correction, double heat, int seed) {
    RandomGenerator random = new SplittableRandom(seed);
    Map<List<Choice>, Found> seen = new HashMap<>();
    Function<List<Choice>, Found> judge =
        branches ->
            scored(
                branches, simplified.of(branches.stream().map(Choice::spec).toList(), correction));
    Found now = seen.computeIfAbsent(start, judge);
    Found best = now;
    int moves = MOVES * start.size();
    for (int move = 0; move < moves; move++) {
      List<Choice> next = moved(now.branches(), random);
      if (next.stream().mapToDouble(one -> StandardSizes.POWERS.get(one.power())).sum()
          <= mostPower) {
        Found tried = seen.computeIfAbsent(next, judge);
        best = tried.beats(best, 0) ? tried : best;
        double temperature = heat * Math.pow(0.1, (double) move / moves);
        double bearable = now.score() - temperature * Math.log(random.nextDouble());
        now = tried.score() < bearable ? tried : now;
      }
    }
    return best;
  }

  /** A change of shape mostly needs one of size with it. */
  private static List<Choice> moved(List<Choice> branches, RandomGenerator random) {
    List<Choice> next = new ArrayList<>(branches);
    for (int change = random.nextInt(1, 4); change > 0; change--) {
      int b = random.nextInt(next.size());
      Choice one = next.get(b);
      int step =
          (random.nextBoolean() ? 1 : -1) * (random.nextInt(4) == 0 ? random.nextInt(2, 5) : 1);
      int what = random.nextInt(8);
      FilterKind kind =
          what == 0 ? FilterKind.get(random.nextInt(FilterKind.VALUES.size())) : one.kind();
      int tuning =
          within(one.tuning() + (what == 1 || what == 2 ? step : 0), StandardSizes.TUNINGS);
      int quality = within(one.quality() + (what == 3 ? step : 0), StandardSizes.qualities(kind));
      int power = within(one.power() + (what > 3 ? step : 0), StandardSizes.POWERS);
      next.set(b, new Choice(kind, tuning, power, quality));
    }
    return next;
  }

  /**
   * Tuned just below the largest orders or the lowest of those, with the last branch of each kind;
   * or the best so far, with one more.
   */
  private List<Choice> start(int count, int seed, List<Choice> earlier) {
    BusVoltages bus = inputs.bus;
    Stream<Integer> largest =
        IntStream.range(0, bus.orders().length)
            .boxed()
            .sorted(Comparator.comparingDouble(o -> -Arrays.stream(bus.volts()[0][o]).sum()))
            .map(o -> bus.orders()[o])
            .limit(MOST_BRANCHES);
    List<Integer> orders = (seed < 2 ? largest.sorted() : largest).limit(count).sorted().toList();
    int power = Math.max(0, StandardSizes.powerAtLeast(0.5 * mostPower / count) - 1);
    List<Choice> start = new ArrayList<>();
    for (int b = 0; b < count; b++) {
      double order = 0.94 * (b < orders.size() ? orders.get(b) : 6 * b + 5);
      int below = (int) StandardSizes.TUNINGS.stream().filter(one -> one <= order + 1e-9).count();
      int tuning = within(below - 1, StandardSizes.TUNINGS);
      FilterKind kind =
          b + 1 == count ? FilterKind.get(seed % FilterKind.VALUES.size()) : FilterKind.TUNED;
      Choice before =
          seed == STARTS - 1 && b < earlier.size()
              ? earlier.get(b)
              : new Choice(kind, tuning, power, 3);
      start.add(
          new Choice(
              before.kind(), before.tuning(), Math.min(power, before.power()), before.quality()));
    }
    return start;
  }

  private Found scored(List<Choice> branches, SimplifiedBus.Outcome outcome) {
    double damping = DAMPED * branches.stream().mapToInt(one -> one.kind().getValue()).sum();
    double duty =
        outcome.branches().stream().mapToDouble(Prediction.Branch::ratedVoltage).max().orElseThrow()
            / (RATING_MARGIN * Ratings.HIGHEST * inputs.volts);
    double excess =
        over(outcome.designRatio()) + LIKELY * over(outcome.nominalRatio()) + over(duty);
    double score = Math.log(prices.cost(outcome.branches())) + damping + PENALTY * excess;
    return new Found(branches, score, outcome.designRatio() <= 1 && duty <= 1);
  }

  private static double over(double ratio) {
    return ratio > 1 ? Math.log(ratio) : 0;
  }
}
