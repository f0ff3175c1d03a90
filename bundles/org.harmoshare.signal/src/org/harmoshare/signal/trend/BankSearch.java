package org.harmoshare.signal.trend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.signal.estimation.Statistics;
import org.harmoshare.signal.trend.BankTrack.Switching;
import org.harmoshare.signal.trend.VoltageSteps.Odds;

/**
 * Looks for a switched bank in the voltage of a bus. {@link BankTracker} follows each large step
 * through the log, and {@link BankEvidence} tells whether that is what a bank does. The thresholds
 * are our own judgement.
 */
public final class BankSearch {
  /** So many of the largest steps are each tried as the bank's. */
  private static final int SEEDS = 16;

  /** And those of so many hours of the day, of each sign. */
  private static final int HOURS = 5;

  /** Fewer clear switchings do not show their own scatter. */
  private static final int FEWEST = 4;

  /** Something that goes on more often than this, in seconds, is a machine. */
  private static final double OFTENEST = 6 * 3600;

  /**
   * The least merit of a bank that nobody stated, and the more for each switching. The search picks
   * the best of many steps, so the machines of simulated neighbours came near to that.
   */
  private static final double CONVINCING = 25;

  private static final double EACH = 2.25;

  private final BusSeries readings;
  private final BankEvidence evidence;
  private final VoltageSteps steps;
  private final BankTracker tracker;

  /**
   * Prepares a search.
   *
   * @param known the states of a bank that is accounted for already, whose steps are left out
   * @param oneBus false if a meter is elsewhere, so that the currents do not add up
   */
  public BankSearch(BusSeries readings, int[] known, boolean oneBus) {
    this.readings = readings;
    evidence = new BankEvidence(readings, known, oneBus);
    steps = new VoltageSteps(readings, evidence.unexplained(), evidence::isSettled);
    tracker = new BankTracker(readings, steps);
  }

  /** A bank that nobody stated. */
  public Optional<BankTrack> found() {
    return tracks().stream()
        .flatMap(track -> Stream.of(track, track.inverted()))
        .filter(track -> evidence.isBank(track, false))
        .findFirst();
  }

  /** The steps that recur and undo each other, those of the greatest merit first. */
  private List<BankTrack> tracks() {
    List<List<Switching>> seeds = Stream.of(1, -1).flatMap(this::recurring).toList();
    List<BankTrack> tracks =
        new ArrayList<>(seeds.parallelStream().flatMap(seed -> follow(seed).stream()).toList());
    for (int i : steps.largest(SEEDS, i -> true)) {
      if (tracks.stream()
          .flatMap(track -> track.switchings().stream())
          .noneMatch(one -> one.within() == i)) {
        // Where the fundamental does not tell, a bank goes on in the morning.
        boolean morning = Timetable.ofDay(readings.time(i) - Timetable.NIGHT) < Timetable.DAY / 2;
        boolean on = Math.abs(steps.rise(i)) < BankEvidence.CONSTANT ? morning : steps.rise(i) > 0;
        tracks.addAll(follow(List.of(new Switching(i, i, on ? 1 : -1, 0))));
      }
    }
    tracks.sort(Comparator.comparingDouble(track -> -track.merit()));
    return tracks.stream().distinct().toList();
  }

  private List<BankTrack> follow(List<Switching> seed) {
    Odds start = steps.odds(seed);
    return Stream.<Function<Odds, BankTrack>>of(tracker::daily, tracker::free)
        .parallel()
        .filter(unused -> start.clear() > 1)
        .map(way -> way.apply(start))
        .filter(this::convinces)
        .toList();
  }

  private boolean convinces(BankTrack track) {
    return track.clear() >= FEWEST
        && isSeldom(track)
        && track.merit() > CONVINCING + EACH * track.switchings().size();
  }

  private boolean isSeldom(BankTrack track) {
    double span = readings.time(readings.count() - 1) - readings.time(0);
    return track.switchings().size() * OFTENEST < 2 * span;
  }

  /** For the few hours of the day in which it is largest, each day's largest rise or fall. */
  private Stream<List<Switching>> recurring(int sign) {
    Map<Long, Map<Long, Integer>> byHour = new TreeMap<>();
    for (int i : steps.tried) {
      // Spans of an hour, which overlap by half.
      long half = (long) Math.floor(readings.time(i) / 1800);
      for (long span = half - 1; span <= half; span++) {
        byHour
            .computeIfAbsent((long) Math.floorMod(span, 48), unused -> new TreeMap<>())
            .merge(span, i, (a, b) -> sign * steps.rise(b) > sign * steps.rise(a) ? b : a);
      }
    }
    return byHour.values().stream()
        .map(Map::values)
        .sorted(
            Comparator.comparingDouble(days -> Statistics.median(days, i -> -sign * steps.rise(i))))
        .limit(HOURS)
        .map(days -> days.stream().map(i -> new Switching(i, i, sign, 0)).toList());
  }

  /**
   * The states of a status, if the voltage steps with it as with a bank. A contact that is closed
   * while the bank is off gives them inverted.
   *
   * @param likely whether anything else suggests that it is a bank's
   */
  public Optional<BankTrack> shownBy(int[] status, boolean likely) {
    BankTrack track = tracker.at(status);
    boolean single = Arrays.stream(status).allMatch(state -> state <= 1);
    return (single ? Stream.of(track, track.inverted()) : Stream.of(track))
        .filter(one -> isSeen(one) && (likely || isSeldom(one)) && evidence.isBank(one, likely))
        .findFirst();
  }

  private static boolean isSeen(BankTrack track) {
    return track.clear() >= 2 && 2 * track.clear() > track.switchings().size() && track.merit() > 0;
  }

  /**
   * The switchings of some stated states of 0 and 1, in their order. Each is moved, by an hour at
   * most, if the bank's step is clear there and far likelier than where it was stated. Nothing if
   * the voltage does not show the bank.
   */
  public Optional<BankTrack> aligned(int[] stated) {
    BankTrack given = tracker.at(stated);
    Stream<List<Switching>> seeds =
        given.switchings().stream().limit(2 * FEWEST).flatMap(this::nearby);
    return Stream.concat(Stream.of(given.switchings()), seeds)
        .map(seed -> tracker.near(steps.odds(seed), stated))
        .filter(
            track ->
                track.first() == stated[0]
                    && track.switchings().size() == given.switchings().size())
        .filter(BankSearch::isSeen)
        .sorted(Comparator.comparingDouble(track -> -track.merit()))
        .filter(track -> evidence.isBank(track, true))
        .findFirst()
        .map(track -> cautiously(given, track));
  }

  /** The largest steps within an hour of a switching, each as if it were that. */
  private Stream<List<Switching>> nearby(Switching stated) {
    double time = readings.time(stated.edge());
    return IntStream.of(steps.largest(1, i -> Math.abs(readings.time(i) - time) <= Timetable.SLACK))
        .mapToObj(i -> List.of(new Switching(i, i, stated.steps(), 0)));
  }

  private BankTrack cautiously(BankTrack given, BankTrack seen) {
    Odds odds = steps.odds(seen.switchings());
    List<Switching> chosen = new ArrayList<>();
    for (int n = 0; n < given.switchings().size(); n++) {
      Switching stated =
          odds.at(given.switchings().get(n).edge(), given.switchings().get(n).steps());
      Switching found = odds.at(seen.switchings().get(n).edge(), stated.steps());
      boolean clear = found.isClear() && found.odds() > stated.odds() + BankTrack.CLEAR;
      chosen.add(clear ? found : stated);
    }
    boolean inOrder =
        IntStream.range(1, chosen.size())
            .allMatch(n -> chosen.get(n).edge() > chosen.get(n - 1).edge());
    return inOrder ? new BankTrack(given.first(), chosen, seen.alike(), seen.score()) : given;
  }
}
