package org.harmoshare.methods.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.Capacitor;
import org.harmoshare.core.method.Capture;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Findings;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;

/** The bus with a bank off and on, on one time base. */
final class TwoStates {
  /** A change below this part of the harmonic could be rounding alone. */
  private static final double SMALLEST_CHANGE = 1e-4;

  /** A resistance this far below zero, as a part of the impedance, is more than an angle error. */
  private static final double NEGATIVE = 0.03;

  private static final double ASSUMED_FREQUENCY = 60;

  /**
   * Loads wander and do not run away, so an interval allows for drift over this many captures'
   * lengths at most.
   */
  private static final double DRIFT_REACH = 2;

  /**
   * What drifts within a capture, if it went on between the two.
   *
   * @param points by how much the voltage share would be off
   * @param siemens the error to allow for in the ratio of the party's current to the voltage
   */
  record Drift(double points, double siemens) {}

  final Capture before;
  final Capture after;
  private final Phasor bank;
  private final Optional<String> holder;
  private final double turn;
  private final double slack;

  TwoStates(Capture before, Capture after, Evidence evidence, Findings findings) {
    this.before = before;
    this.after = after;
    Capacitor capacitor = evidence.parameters().capacitor("capacitor");
    if (evidence.nominalFrequency().isEmpty() && !capacitor.isRated()) {
      findings.warn(
          tr(
              "Tables of phasors do not say their frequency, so the capacitor's reactance is taken at 60 Hz. State the frequency with {0}.",
              SettingName.ofCase("frequency")));
    }
    double nominal = evidence.nominalFrequency().orElse(ASSUMED_FREQUENCY);
    // The method takes both states for one circuit, so it works at their mean frequency.
    bank =
        capacitor.admittance(
            DoubleStream.concat(before.frequency().stream(), after.frequency().stream())
                .average()
                .orElse(nominal),
            nominal);
    holder = evidence.parameters().party("probe-includes-capacitor", evidence.parties());
    boolean byClock = evidence.parameters().text("alignment").equals("clock");
    turn = Alignment.turn(before, after, byClock, findings);
    slack = byClock ? 0 : Alignment.slack(before, after);
    findings.alignmentError(slack);
  }

  /** Whether the voltage changed by more than the noise. */
  boolean differ(int order) {
    return before.voltage().isSignificant(order)
        && change(order).abs()
            > Math.max(
                Spectrum.NOISE_MARGIN * noise(Capture::voltage, order),
                SMALLEST_CHANGE * before.voltage().harmonic(order).rms());
  }

  NortonPair pair(String party, int order) {
    return pair(party, order, Phasor.ZERO);
  }

  /**
   * {@code error} is added to the ratio of the party's current to the voltage, with the bank on.
   */
  NortonPair pair(String party, int order, Phasor error) {
    Phasor change = change(order);
    Phasor bankCurrent = aligned(after.voltage(), order).times(bank.times(order));
    Phasor own =
        aligned(after.current(party), order)
            .plus(error.times(aligned(after.voltage(), order)))
            .minus(holder.filter(party::equals).isPresent() ? bankCurrent : Phasor.ZERO);
    Phasor current = before.current(party).phasor(order);
    Phasor admittance = own.minus(current).over(change);
    return new NortonPair(
        before.voltage().phasor(order),
        current,
        admittance,
        bankCurrent.negate().over(change).minus(admittance));
  }

  /** Whether either side has a negative resistance beyond what noise and alignment explain. */
  boolean isActive(String party, int order) {
    NortonPair pair = pair(party, order);
    double change = change(order).abs();
    double currentError =
        (2 * noise(capture -> capture.current(party), order)
                + order * slack * after.current(party).phasor(order).abs())
            / change;
    double voltageError =
        (2 * noise(Capture::voltage, order) + order * slack * after.voltage().phasor(order).abs())
            / change;
    return Stream.of(pair.party(), pair.rest())
        .anyMatch(
            admittance ->
                admittance.re() < -(NEGATIVE + voltageError) * admittance.abs() - currentError);
  }

  /** None where a capture is too short to show drift, or shows none beyond its noise. */
  Drift drift(String party, int order) {
    double worst = 0;
    double likely = 0;
    for (Capture capture : List.of(before, after)) {
      double half = capture.duration() / 2;
      if (capture.steps().size() >= 4
          && half > 1.9 * capture.steps().get(0).duration()
          && isUnbroken(capture)) {
        Capture early = capture.part(capture.start(), capture.start() + half);
        Capture late = capture.part(capture.start() + half, capture.start() + 2 * half);
        double moved = ratio(late, party, order).minus(ratio(early, party, order)).abs();
        double apart = Math.max(2 * half, Math.abs(after.clock().time() - before.clock().time()));
        // Drift itself passes for scatter: a steady one makes the halves differ by some five of
        // their errors.
        if (moved
            > 2.5 * Math.hypot(ratioError(early, party, order), ratioError(late, party, order))) {
          worst = Math.max(worst, moved * apart / half);
          likely = Math.max(likely, moved * Math.min(apart, DRIFT_REACH * 2 * half) / half);
        }
      }
    }
    return new Drift(100 * worst / bank.times(order).abs(), likely);
  }

  /** Flagged windows may leave a half of the capture empty. */
  private static boolean isUnbroken(Capture capture) {
    List<Capture> steps = capture.steps();
    Capture last = steps.get(steps.size() - 1);
    return steps.get(0).start() < capture.start() + capture.duration() / 4
        && last.start() > capture.start() + capture.duration() / 2;
  }

  private static Phasor ratio(Capture capture, String party, int order) {
    return capture.current(party).phasor(order).over(capture.voltage().phasor(order));
  }

  private static double ratioError(Capture capture, String party, int order) {
    Harmonic voltage = capture.voltage().harmonic(order);
    return Math.hypot(
            capture.current(party).harmonic(order).noise(),
            ratio(capture, party, order).abs() * voltage.noise())
        / voltage.rms();
  }

  private Phasor change(int order) {
    return aligned(after.voltage(), order).minus(before.voltage().phasor(order));
  }

  private Phasor aligned(Spectrum later, int order) {
    return later.phasor(order).rotate(order * turn);
  }

  private double noise(Function<Capture, Spectrum> channel, int order) {
    return Math.hypot(
        channel.apply(before).harmonic(order).noise(),
        channel.apply(after).harmonic(order).noise());
  }
}
