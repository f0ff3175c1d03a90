package org.harmoshare.methods.internal.switching;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.StatedBanks;
import org.harmoshare.core.method.Capture;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.recording.Status;
import org.harmoshare.methods.internal.bus.BusCapture;
import org.harmoshare.methods.internal.bus.MeteredBus;
import org.harmoshare.methods.internal.events.Event;
import org.harmoshare.methods.internal.events.EventSearch;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;

/**
 * Finds a bank's switchings by the surest sign that a recording has: its current, its status, or
 * the voltage. The constants are our own judgement.
 */
final class BankSearch {
  private static final String NAMED_FOR_A_BANK = "(?i).*(ban[kc]|cap|[ck]ond).*";

  /** A step in a party's current is the bank's if it is within this part of the bank's own. */
  private static final double LIKE_THE_BANK = 0.25;

  /**
   * In seconds: how far a contact may lead the poles, how long a bank rings, and the longest and
   * shortest stretch.
   */
  private static final double LEAD = 0.05;

  private static final double RINGING = 0.12;
  private static final double LONGEST_SIDE = 2;
  private static final double SHORTEST_SIDE = 0.06;

  /** Up to so many seconds, the voltage is searched by cycles where its windows show nothing. */
  private static final double BY_CYCLES = 20;

  /** A bank that is worth switching raises the fundamental by more than this part. */
  private static final double SMALLEST_RISE = 2e-4;

  private final Evidence evidence;
  private final BusCapture recording;
  private final Capture first;

  private BankSearch(Evidence evidence, BusCapture recording) {
    this.evidence = evidence;
    this.recording = recording;
    first = recording.first();
  }

  /** Finds them if they are not stated, and shows the user which stretches are used. */
  static List<Switching> switchings(MeteredBus bus) {
    BusCapture recording = bus.capture("recording");
    String stated = bus.evidence().parameters().text("intervals");
    List<Switching> found =
        stated.isEmpty()
            ? new BankSearch(bus.evidence(), recording).find()
            : Switching.parse(stated);
    if (found.isEmpty()) {
      throw new BadInputException(
          recording.first().source(),
          tr(
              "no switching was found: that needs a step in both the fundamental and the harmonics, with a fifth of a second on each side. Name the bank's own current with {0} or its status channel with {1}, or state the times with {2}.",
              SettingName.parameter("bank-current"),
              SettingName.parameter("bank-state"),
              SettingName.parameter("intervals")));
    }
    for (Switching switching : found) {
      bus.findings().stretch(tr("bank off"), switching.offFrom(), switching.offTo());
      bus.findings().stretch(tr("bank on"), switching.onFrom(), switching.onTo());
    }
    return found;
  }

  private List<Switching> find() {
    if (first.bankCurrent().isPresent()) {
      return byCurrent(capture -> capture.bankCurrent().orElseThrow(), step -> true);
    }
    String stated = evidence.parameters().text("bank-state");
    boolean unknown = stated.isEmpty() || stated.equalsIgnoreCase("unknown");
    if (!unknown && !stated.equalsIgnoreCase("none")) {
      return byStatus(List.of(status(stated)));
    }
    List<Status> named =
        first.statuses().stream()
            .filter(status -> unknown && status.name().matches(NAMED_FOR_A_BANK))
            .toList();
    Stream<Supplier<List<Switching>>> ways =
        Stream.of(
            this::byHolder, () -> byStatus(named), () -> byVoltage(first.steps()), this::byCycles);
    return ways.map(Supplier::get).filter(found -> !found.isEmpty()).findFirst().orElse(List.of());
  }

  /** By the current of the party whose probe the bank is behind. */
  private List<Switching> byHolder() {
    StatedBanks stated = evidence.parameters().banks();
    Phasor bank = stated.step(evidence.nominalFrequency().orElse(60)).admittance(1);
    return stated
        .holder(evidence.parties())
        .map(party -> byCurrent(capture -> capture.current(party), step -> isLike(step, bank)))
        .orElse(List.of());
  }

  private static boolean isLike(Phasor step, Phasor bank) {
    return Math.min(step.minus(bank).abs(), step.plus(bank).abs()) < LIKE_THE_BANK * bank.abs();
  }

  /** {@code wanted} is given the step in that current's admittance at the fundamental. */
  private List<Switching> byCurrent(Function<Capture, Spectrum> current, Predicate<Phasor> wanted) {
    List<Switching> found = new ArrayList<>();
    for (Event event : new EventSearch(recording, evidence.orders(), List.of(current)).find()) {
      Phasor step = event.after.load().minus(event.before.load());
      if (wanted.test(step) && found.size() < Switching.MOST) {
        boolean on =
            first.bankCurrent().isPresent()
                ? event.isSwitchingOn()
                : event.after.voltage(1).size() > event.before.voltage(1).size();
        found.add(
            Switching.of(
                event.steadyFrom(), event.begins(), event.ends(), event.steadyUntil(), on));
      }
    }
    return found;
  }

  /**
   * A contact may be set while the breaker is open or while it is closed, so it is the fundamental
   * that tells on from off.
   */
  private List<Switching> byStatus(List<Status> statuses) {
    List<Double> times =
        statuses.stream()
            .flatMap(status -> status.changes().get().stream())
            .filter(time -> time > 0 && time < first.duration())
            .sorted()
            .toList();
    List<Switching> found = new ArrayList<>();
    double settled = 0;
    for (int i = 0; i < times.size() && found.size() < Switching.MOST; i++) {
      double begins = times.get(i) - LEAD;
      // The poles of one breaker, and a contact that bounces, are one switching.
      while (i + 1 < times.size() && times.get(i + 1) - times.get(i) < RINGING) {
        i++;
      }
      double ends = times.get(i) + RINGING;
      double from = Math.max(settled, begins - LONGEST_SIDE);
      double until =
          Math.min(
              i + 1 < times.size() ? times.get(i + 1) - LEAD : first.duration(),
              ends + LONGEST_SIDE);
      if (begins - from > SHORTEST_SIDE && until - ends > SHORTEST_SIDE) {
        found.add(
            Switching.of(from, begins, ends, until, level(ends, until) > level(from, begins)));
      }
      settled = ends;
    }
    return found;
  }

  /** One cycle in which anything steps has a disturbed fundamental, so its rise is checked. */
  private List<Switching> byCycles() {
    List<Capture> cycles = first.duration() <= BY_CYCLES ? first.cycles(0, BY_CYCLES) : List.of();
    return byVoltage(cycles).stream().filter(this::raisesVoltage).toList();
  }

  private boolean raisesVoltage(Switching at) {
    return level(at.onFrom(), at.onTo()) > (1 + SMALLEST_RISE) * level(at.offFrom(), at.offTo());
  }

  private double level(double from, double to) {
    return recording.part(from, to).voltage(1).size();
  }

  private Status status(String name) {
    for (Status status : first.statuses()) {
      if (status.name().equalsIgnoreCase(name)) {
        return status;
      }
    }
    List<String> names = first.statuses().stream().map(Status::name).toList();
    throw new BadInputException(
        first.source(), tr("there is no status channel \"{0}\". There are: {1}.", name, names));
  }

  private List<Switching> byVoltage(List<Capture> steps) {
    return new SwitchingSearch(first, steps, evidence.orders(), evidence.parties()).find();
  }
}
