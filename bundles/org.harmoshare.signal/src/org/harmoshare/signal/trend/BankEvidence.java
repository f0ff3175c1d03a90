package org.harmoshare.signal.trend;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.Statistics;
import org.harmoshare.signal.trend.BankTrack.Switching;
import org.harmoshare.signal.trend.LoadResponses.Response;

/**
 * Whether some steps of the voltage are those of a bank outside the meters, and not those of a tap
 * changer or of a neighbour that starts and stops.
 *
 * <p>A bank of susceptance B raises the fundamental by ρ = B·X, with X the supply's reactance. With
 * a reactor p, its admittance at order h is y = j·h·B·(1 − p)/(1 − p·h²). It moves that order by
 * ΔV/V = −y/Y, where the bus's Y and V are halfway between the two states. So ρ and ΔV/V give
 * h·X·Y, which is −j for a bare supply, and must be passive. That takes no current, and so any one
 * meter. Where the load steps measure Y, they give y itself too. The constants are our own
 * judgement.
 */
final class BankEvidence {
  /** A fundamental that changes by less than this part is logged as a constant, or not at all. */
  static final double CONSTANT = 1e-5;

  /** Metered loads that change by this part, on and off, are a working day. */
  private static final double SHIFT = 0.15;

  /** By this part the bus's admittance may differ between two times of day, as its loads do. */
  private static final double DAMPING = 0.08;

  /** A difference in squared standard errors that decides between a bank and none. */
  private static final double DECISIVE = 4;

  /** So many standard errors make a step more than chance. */
  private static final double CLEAR = 3;

  /** The least ρ that is told from the changes of load. It raises order 5 by about 8 %. */
  private static final double LEAST_RISE = 0.003;

  /** None, and the usual sizes of detuning reactors. */
  private static final List<Double> REACTORS = List.of(0.0, 0.0567, 0.07, 0.14);

  /**
   * No resonance leaves less of h·X·Y than this, and loads and filters seldom give more than that.
   */
  private static final double SHARPEST = 0.08;

  private static final double STIFFEST = 2;

  /** In degrees: what converters that react to the voltage do to the angle of Y. */
  private static final double BIAS = 15;

  /** At a low order, a bank's y is over this many times its B. That of a linear load is not. */
  private static final double BEYOND_A_LOAD = 1.6;

  /** A bank's conductance is under this part of its admittance, within what the steps can tell. */
  private static final double LOSSLESS = 0.6;

  /**
   * ΔV/V of one order, on going on.
   *
   * @param unexplained the part of it that the metered currents do not explain
   */
  private record Moved(int order, Response change, Response unexplained) {
    boolean matters() {
      return unexplained.value().abs() > Math.max(DAMPING, CLEAR * unexplained.error())
          && change.value().abs() > DAMPING;
    }

    /** h·X·Y. */
    Phasor bus(double rise, double reactor) {
      double own = rise * order * (1 - reactor) / (1 - reactor * order * order);
      return new Phasor(0, -order * own).over(change.value());
    }

    boolean isPassive(double rise, double reactor) {
      double error = Math.toDegrees((change.error() + DAMPING / 4) / change.value().abs());
      Phasor bus = bus(rise, reactor);
      return Math.abs(bus.degrees()) < 90 + BIAS + 2 * error && bus.abs() > SHARPEST;
    }
  }

  /**
   * What is switched in at one order, by the load steps.
   *
   * @param rest the size of the admittance of all that is not metered
   * @param evidence (|d|² − |d − y|²)/σ², where the load steps find the rest's admittance larger by
   *     d while it is on: above 0 for a bank, and below for a source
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

  private final BusSeries readings;
  private final int[] known;
  private final UpstreamResponse fundamental;

  /** By rising order, with those last that a bank in delta does not see. */
  private final List<UpstreamResponse> harmonics;

  private final List<IntFunction<Phasor>> unexplained;

  BankEvidence(BusSeries readings, int[] known, boolean oneBus) {
    this.readings = readings;
    this.known = known;
    fundamental = new UpstreamResponse(readings, 1, oneBus);
    harmonics =
        readings.largestOrders(4).stream()
            .sorted(
                Comparator.comparing((Integer order) -> order % 3 == 0)
                    .thenComparing(order -> order))
            .map(order -> new UpstreamResponse(readings, order, oneBus))
            .toList();
    LoadResponses loads = new LoadResponses(readings, this::isSettled);
    unexplained =
        Stream.concat(Stream.of(fundamental), harmonics.stream())
            .map(one -> one.unexplained(loads))
            .toList();
  }

  /** The ΔV/V across each reading that the feeders leave unexplained, the fundamental's first. */
  List<IntFunction<Phasor>> unexplained() {
    return unexplained;
  }

  /** Whether the bank that is known already is not switched near a reading. */
  boolean isSettled(int reading) {
    return known[Math.max(0, reading - 2)] == known[Math.min(known.length - 1, reading + 2)];
  }

  /**
   * A neighbour that stops raises the fundamental too, but at night or at odd times. So a track
   * that is on every day, and off every night, needs less proof than another.
   *
   * @param likely whether a user or a status says that it is a bank, which does as much
   */
  boolean isBank(BankTrack track, boolean likely) {
    List<Switching> all = inside(track).toList();
    Optional<Timetable> usual = Timetable.of(readings, track);
    boolean atNight = usual.filter(Timetable::isNightly).isPresent();
    boolean expected =
        likely || (!atNight && usual.filter(one -> one.holds(Timetable.AFTERNOON)).isPresent());
    Response raised = across(all, unexplained.get(0));
    double rise = raised.value().re();
    List<Moved> moved = moved(all);
    if (rise < -LEAST_RISE / 3 || moved.stream().noneMatch(Moved::matters)) {
      return false;
    }
    if (Math.abs(rise) + raised.error() < CONSTANT) {
      // With no angles either, a metered plant's own bank would pass.
      return (likely || (usual.isPresent() && readings.hasPhasors()))
          && isBankByHarmonics(track, moved.get(0), expected);
    }
    boolean alone = 2 * track.leftOver() < all.size();
    if (rise < Math.max(LEAST_RISE, CLEAR * raised.error())) {
      // A tap changer or a shift that starts may hide the rise.
      return expected && alone && isMeasuredAsCapacitors(track, rise);
    }
    if (!readings.hasPhasors()) {
      return expected
          && moved.stream()
              .limit(2)
              .anyMatch(one -> one.matters() && one.bus(rise, 0).abs() < 2 * STIFFEST);
    }
    if (expected) {
      return REACTORS.stream().anyMatch(reactor -> fits(moved, rise, reactor))
          || isMeasuredAsCapacitors(track, rise);
    }
    return fits(moved, rise, 0)
        && alone
        && ((!atNight && all.size() > 5 && isBelowResonance(moved, rise))
            || isMeasuredAsCapacitors(track, rise));
  }

  private List<Moved> moved(List<Switching> all) {
    return IntStream.range(0, harmonics.size())
        .filter(n -> n == 0 || harmonics.get(n).order() % 3 != 0)
        .mapToObj(
            n ->
                new Moved(
                    harmonics.get(n).order(),
                    across(all, harmonics.get(n)::change),
                    across(all, unexplained.get(n + 1))))
        .toList();
  }

  private static boolean fits(List<Moved> moved, double rise, double reactor) {
    return moved.stream().allMatch(one -> one.isPassive(rise, reactor))
        && moved.stream().limit(2).anyMatch(one -> one.bus(rise, reactor).abs() < STIFFEST);
  }

  /** The commonest case: the bus is inductive at the lowest order, and less so at the next. */
  private static boolean isBelowResonance(List<Moved> moved, double rise) {
    if (moved.size() < 2 || !moved.get(0).matters() || !moved.get(1).matters()) {
      return false;
    }
    Phasor first = moved.get(0).bus(rise, 0);
    Phasor second = moved.get(1).bus(rise, 0);
    return Math.abs(first.degrees() + 65) < 35
        && Math.abs(first.abs() - 0.9) < 0.65
        && second.degrees() > -100
        && second.im() > first.im();
  }

  /** Capacitors draw more at a higher order, and have no losses. */
  private boolean isMeasuredAsCapacitors(BankTrack track, double rise) {
    List<Switched> found =
        switched(track).stream().filter(one -> one.order() % 3 != 0).limit(2).toList();
    return found.size() == 2
        && found.stream()
            .allMatch(
                one -> one.isLossless() && one.losses() < 2 * LOSSLESS / 3 && one.isCapacitive())
        && found.stream().mapToDouble(Switched::evidence).sum() > -DECISIVE
        && found.get(1).size() > found.get(0).size()
        && found.get(0).size() > BEYOND_A_LOAD * rise * found.get(0).order() * found.get(0).rest();
  }

  /** For a log with no fundamental to go by. */
  private boolean isBankByHarmonics(BankTrack track, Moved lowest, boolean expected) {
    boolean plausible = expected && !comesWithLoad(track) && isSudden(track, lowest);
    List<Switched> found = switched(track);
    if (found.isEmpty()) {
      // A bank raises an order below its resonance and delays one above. A source that stops does
      // not.
      Phasor change = lowest.unexplained().value();
      return plausible && change.re() - change.im() > CLEAR * lowest.unexplained().error();
    }
    Switched first = found.get(0);
    if (!first.isLossless() || !(expected || first.isCapacitive())) {
      return false;
    }
    double evidence =
        found.stream().filter(Switched::isLossless).mapToDouble(Switched::evidence).sum();
    // A source that stops looks like a bank with a reactor, but seldom like one without losses.
    return Math.abs(evidence) > DECISIVE
        ? evidence > 0
        : plausible && (first.isCapacitive() || first.losses() < LOSSLESS / 2);
  }

  /**
   * A neighbour's shift starts over an hour, so the voltage moves as much just before and after.
   */
  private boolean isSudden(BankTrack track, Moved lowest) {
    IntFunction<Phasor> change = unexplained.get(1);
    IntFunction<Phasor> beside =
        i ->
            i > 2 && i + 3 < known.length
                ? change.apply(i - 2).plus(change.apply(i + 2))
                : Phasor.ZERO;
    return across(inside(track).toList(), beside).value().over(lowest.unexplained().value()).re()
        < 0.5;
  }

  /** At each order at which the load steps measure the rest of the network. */
  private List<Switched> switched(BankTrack track) {
    // Only one state of a known bank is looked at, since each has its own impedance.
    int state = known[track.switchings().get(track.switchings().size() / 2).edge()];
    int[] own = track.states(known.length);
    List<LoadResponses> sides = new ArrayList<>();
    for (boolean on : List.of(true, false)) {
      IntPredicate isSo =
          i -> own[Math.max(0, i - 3)] > 0 == on && own[Math.min(own.length - 1, i + 2)] > 0 == on;
      sides.add(
          new LoadResponses(readings, i -> known[i] == state && isSettled(i) && isSo.test(i)));
    }
    List<Switching> within = inside(track).filter(one -> known[one.edge()] == state).toList();
    return harmonics.stream().flatMap(order -> switched(within, order, sides).stream()).toList();
  }

  private static Optional<Switched> switched(
      List<Switching> all, UpstreamResponse order, List<LoadResponses> sides) {
    Optional<Response> with = order.admittance(sides.get(0));
    Optional<Response> without = order.admittance(sides.get(1));
    if (with.isEmpty() && without.isEmpty()) {
      return Optional.empty();
    }
    Response on = with.or(() -> without).orElseThrow();
    Response off = without.orElse(on);
    Phasor rest = on.value().plus(off.value()).times(0.5);
    double error = Math.hypot(Math.hypot(on.error(), off.error()), DAMPING * rest.abs());
    Response step = across(all, i -> order.switched(rest, i));
    Phasor moved = across(all, order::change).value();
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

  /** The median of a change for each step that goes on, with its standard error. */
  private static Response across(List<Switching> all, IntFunction<Phasor> change) {
    List<Phasor> each =
        all.stream()
            .map(one -> change.apply(one.within()).times(1.0 / one.steps()))
            .map(one -> one.isFinite() ? one : Phasor.ZERO)
            .toList();
    Phasor median = Statistics.median(each);
    return new Response(
        median,
        1.5 * Statistics.median(each, one -> one.minus(median).abs()) / Math.sqrt(each.size()));
  }

  /** Those with a reading on each side. */
  private Stream<Switching> inside(BankTrack track) {
    return track.switchings().stream()
        .filter(one -> one.within() > 0 && one.within() + 1 < known.length);
  }

  private boolean comesWithLoad(BankTrack track) {
    return Stream.of(true, false)
        .map(on -> inside(track).filter(one -> one.steps() > 0 == on).toList())
        .allMatch(each -> Statistics.median(each, one -> loadChange(one.within())) > SHIFT);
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
