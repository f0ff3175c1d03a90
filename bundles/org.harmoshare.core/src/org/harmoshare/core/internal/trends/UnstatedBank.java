package org.harmoshare.core.internal.trends;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.harmoshare.core.internal.metering.BankTimes;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.Statistics;
import org.harmoshare.signal.trend.LoadResponses;
import org.harmoshare.signal.trend.LoadResponses.Response;
import org.harmoshare.signal.trend.UpstreamResponse;
import org.harmoshare.signal.trend.VoltageSteps;

/**
 * Finds a bank that is switched and not stated. It makes steps of the voltage that the metered
 * currents do not explain, as a customer's own bank does not. It also changes the impedance that
 * the load steps measure, as a source or a tap changer does not.
 */
final class UnstatedBank {
  /** Metered loads that change by this part, on and off, are a working day. */
  private static final double SHIFT = 0.15;

  /** By this part the rest's admittance may differ between two times of day, as its loads do. */
  private static final double DAMPING = 0.08;

  /** A difference in squared standard errors that decides between a bank and none. */
  private static final double DECISIVE = 4;

  /** So many standard errors make a step more than chance. */
  private static final double CLEAR = 3;

  /** The least part by which a bank raises the fundamental, if the loads are seen to lower it. */
  private static final double LEAST_RISE = 0.002;

  /**
   * At a low order, a bank's admittance is over this many times that at the fundamental, even with
   * a reactor of 14 %. That of a linear load is not.
   */
  private static final double BEYOND_A_LOAD = 1.6;

  /** A bank's conductance is under this part of its admittance, within what the steps can tell. */
  private static final double LOSSLESS = 0.6;

  /** So many of the largest steps are each tried as that of a bank with no timetable. */
  private static final int TRIED = 6;

  /** Something that goes on more often than this, in seconds, is a machine. */
  private static final double OFTENEST = 6 * 3600;

  /**
   * Steps that undo each other.
   *
   * @param times when it is on, as a user would state it
   */
  private record Candidate(String times, List<Integer> on, List<Integer> off, boolean daily) {}

  /**
   * What a candidate switches in at one order.
   *
   * @param rest the size of the rest's admittance
   * @param evidence (|d|² − |d − y|²)/σ², where the load steps find the rest's admittance larger by
   *     d while it is on, and y is its own: above 0 for a bank, and below for a source
   */
  private record Switched(int order, double rest, Response admittance, double evidence) {
    double size() {
      return admittance.value().abs();
    }

    boolean isLossless() {
      return size() > CLEAR * admittance.error() && losses() < LOSSLESS;
    }

    double losses() {
      return Math.abs(admittance.value().re()) / size();
    }

    boolean isCapacitive() {
      return admittance.value().im() > 0;
    }
  }

  private final TrendReadings readings;
  private final int[] states;

  private final LoadResponses loads;
  private final UpstreamResponse fundamental;

  /** By rising order, with those last that a bank in delta does not see. */
  private final List<UpstreamResponse> harmonics;

  /** What the feeders leave unexplained of the fundamental, and of the lowest harmonic. */
  private final IntFunction<Phasor> rise;

  private final IntFunction<Phasor> growth;

  private UnstatedBank(TrendReadings readings, int[] states) {
    this.readings = readings;
    this.states = states;
    loads = new LoadResponses(readings, this::isSettled);
    boolean oneBus = readings.isOneBus();
    fundamental = new UpstreamResponse(readings, 1, oneBus);
    harmonics =
        VoltageSteps.orders(readings).stream()
            .filter(order -> order > 1)
            .sorted(
                Comparator.comparing((Integer order) -> order % 3 == 0)
                    .thenComparing(order -> order))
            .map(order -> new UpstreamResponse(readings, order, oneBus))
            .toList();
    rise = fundamental.unexplained(loads);
    growth = harmonics.get(0).unexplained(loads);
  }

  /** The times, such as 07:00-22:00, of a bank that these states do not account for. */
  static Optional<String> times(TrendReadings readings, int[] states) {
    UnstatedBank search = new UnstatedBank(readings, states);

    // Steps stand out best without the feeders' part, unless a resonance makes that uncertain.
    VoltageSteps unexplained =
        new VoltageSteps(readings, List.of(search.rise, search.growth), search::isSettled);
    VoltageSteps all = VoltageSteps.of(readings, search::isSettled);
    return Stream.of(search.daily(unexplained), search.daily(all), search.irregular(unexplained))
        .flatMap(List::stream)
        .filter(search::isBank)
        .map(Candidate::times)
        .findFirst();
  }

  private boolean isSettled(int reading) {
    return states[Math.max(0, reading - 2)] == states[Math.min(states.length - 1, reading + 2)];
  }

  /** The largest first. */
  private List<Candidate> daily(VoltageSteps steps) {
    List<List<Integer>> found = steps.daily();
    List<Candidate> candidates = new ArrayList<>();
    for (List<Integer> on : found) {
      for (List<Integer> off : found) {
        if (steps.undoes(off, on)) {
          candidates.add(new Candidate(days(on) + clock(on) + "-" + clock(off), on, off, true));
        }
      }
    }
    candidates.sort(
        Comparator.comparingDouble(one -> -Math.min(steps.size(one.on()), steps.size(one.off()))));
    return candidates;
  }

  private String clock(List<Integer> each) {
    double first = readings.time(each.get(0));
    double late =
        Statistics.median(each, i -> Math.IEEEremainder(readings.time(i) - first, BankTimes.DAY));
    return BankTimes.clock(first + late + readings.period() / 2);
  }

  private String days(List<Integer> on) {
    boolean rests =
        on.stream().noneMatch(this::isWeekend)
            && readings.where(this::isWeekend).length * readings.period() > BankTimes.DAY;
    return rests ? "Mon-Fri " : "";
  }

  private boolean isWeekend(int reading) {
    LocalDate day = LocalDate.ofEpochDay((long) (readings.time(reading) / BankTimes.DAY));
    return day.getDayOfWeek().getValue() > 5;
  }

  /** Such as a bank that follows the voltage, or that an operator switches. */
  private List<Candidate> irregular(VoltageSteps steps) {
    double start = readings.time(0);
    double end = readings.time(states.length - 1) + readings.period();
    List<Candidate> candidates = new ArrayList<>();
    for (int large : Trend.isDated(start) ? steps.largest(TRIED) : List.<Integer>of()) {
      int sign = rise.apply(large).re() > 0 ? 1 : -1;
      List<Integer> on = steps.like(large, sign);
      List<Integer> off = steps.like(large, -sign);
      if (Math.min(on.size(), off.size()) > 1 && on.size() * OFTENEST < end - start) {
        List<String> periods = new ArrayList<>();
        double since = off.get(0) < on.get(0) ? start : Double.NaN;
        for (int i = 0; i <= states.length; i++) {
          double now = i < states.length ? readings.time(i) : end;
          if (on.contains(i)) {
            since = now;
          } else if (!Double.isNaN(since) && (i == states.length || off.contains(i))) {
            periods.add(Trend.clock(since) + " - " + Trend.clock(now));
            since = Double.NaN;
          }
        }
        candidates.add(new Candidate(String.join("; ", periods), on, off, false));
      }
    }
    return candidates.stream().distinct().toList();
  }

  private boolean isBank(Candidate candidate) {
    double raised = across(candidate, rise).value().re();

    boolean raises = raised > LEAST_RISE;
    boolean byItself = !(withLoad(candidate.on()) && withLoad(candidate.off()));
    if (raised < -LEAST_RISE || !(candidate.daily() || (raises && byItself))) {
      return false;
    }
    boolean plausible =
        candidate.daily() && byItself && (raises || !fundamental.respondsToLoad(loads));
    List<Switched> found = switched(candidate);
    if (found.isEmpty()) {
      // A bank raises an order below its resonance and delays one above. A source that stops does
      // not.
      Response change = across(candidate, growth);
      double grows = change.value().re() - change.value().im();
      return plausible
          && grows
              > Math.max(CLEAR * change.error(), BEYOND_A_LOAD * harmonics.get(0).order() * raised);
    }
    Switched lowest = found.get(0);
    Optional<Double> rest = fundamental.admittance(loads).map(one -> one.value().abs());
    double atFundamental = raised * rest.orElse(lowest.order() * lowest.rest());
    boolean matters = found.stream().anyMatch(one -> one.size() > DAMPING * one.rest());
    if (!matters || !lowest.isLossless() || lowest.size() < BEYOND_A_LOAD * atFundamental) {
      return false;
    }
    // Capacitors draw more at a higher order. With a reactor they are inductive, and draw less.
    List<Switched> lossless = found.stream().filter(Switched::isLossless).toList();
    boolean capacitive = lowest.isCapacitive();
    boolean grows = lossless.size() == 1 || lossless.get(1).size() > lowest.size();
    if (!raises && capacitive != grows) {
      return false;
    }
    boolean twice = lossless.size() > 1 && lossless.get(1).isCapacitive();
    if (capacitive && grows && twice && (raises || byItself)) {
      return true;
    }
    double evidence = lossless.stream().mapToDouble(Switched::evidence).sum();
    if (Math.abs(evidence) > DECISIVE) {
      return evidence > 0 && candidate.daily();
    }
    // A source that stops looks like a bank with a reactor, but seldom like one without losses.
    return plausible && (capacitive || lowest.losses() < LOSSLESS / 2);
  }

  /** At each order at which the load steps measure the rest of the network. */
  private List<Switched> switched(Candidate candidate) {
    BankTimes times =
        BankTimes.parse(candidate.times(), readings.time(0), readings.time(states.length - 1))
            .orElseThrow();
    double margin = VoltageSteps.SLACK / 2;
    // Only one state of a stated bank is looked at, since each has its own impedance.
    int state = states[candidate.on().get(candidate.on().size() / 2)];
    List<LoadResponses> sides = new ArrayList<>();
    for (boolean on : List.of(true, false)) {
      IntPredicate isSo =
          i ->
              times.isOn(readings.time(i) - margin) == on
                  && times.isOn(readings.time(i) + margin) == on;
      sides.add(
          new LoadResponses(readings, i -> states[i] == state && isSettled(i) && isSo.test(i)));
    }
    UnaryOperator<List<Integer>> inState =
        each -> each.stream().filter(i -> states[i] == state).toList();
    Candidate within =
        new Candidate(
            candidate.times(),
            inState.apply(candidate.on()),
            inState.apply(candidate.off()),
            candidate.daily());
    return harmonics.stream().flatMap(order -> switched(within, order, sides).stream()).toList();
  }

  private Optional<Switched> switched(
      Candidate candidate, UpstreamResponse order, List<LoadResponses> sides) {
    Optional<Response> with = order.admittance(sides.get(0));
    Optional<Response> without = order.admittance(sides.get(1));
    if (with.isEmpty() && without.isEmpty()) {
      return Optional.empty();
    }
    Response on = with.or(() -> without).orElseThrow();
    Response off = without.orElse(on);
    Phasor rest = on.value().plus(off.value()).times(0.5);
    double error = Math.hypot(Math.hypot(on.error(), off.error()), DAMPING * rest.abs());
    Response step = across(candidate, i -> order.switched(rest, i));
    Phasor moved = across(candidate, order::change).value();
    // Where only one state is measured, the rest's admittance halfway is y/2 away from it.
    double side = (with.isEmpty() ? 0.5 : 0) - (without.isEmpty() ? 0.5 : 0);
    Phasor own = step.value().over(Phasor.ONE.plus(moved.times(side)));
    Phasor difference = on.value().minus(off.value());
    double evidence =
        (difference.absSquared() - difference.minus(own).absSquared())
            / (error * error + Math.pow(step.error(), 2));
    Response admittance = new Response(own, Math.hypot(step.error(), error * moved.abs() / 2));
    return Optional.of(
        new Switched(order.order(), rest.abs(), admittance, side == 0 ? evidence : 0));
  }

  /** The median of a change on going on and, negated, on going off, with its standard error. */
  private static Response across(Candidate candidate, IntFunction<Phasor> change) {
    List<Phasor> each =
        Stream.concat(
                candidate.on().stream().map(change::apply),
                candidate.off().stream().map(i -> change.apply(i).negate()))
            .toList();
    Phasor median = Statistics.median(each);
    return new Response(
        median,
        1.5 * Statistics.median(each, one -> one.minus(median).abs()) / Math.sqrt(each.size()));
  }

  private boolean withLoad(List<Integer> each) {
    return Statistics.median(each, this::loadChange) > SHIFT;
  }

  private double loadChange(int reading) {
    return readings.feeders().stream()
        .mapToDouble(party -> readings.load(party, reading + 1) / readings.load(party, reading - 1))
        .map(ratio -> Math.abs(Math.log(ratio)))
        .filter(change -> !Double.isNaN(change))
        .max()
        .orElse(0);
  }
}
