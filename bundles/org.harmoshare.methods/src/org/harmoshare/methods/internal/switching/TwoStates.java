package org.harmoshare.methods.internal.switching;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.harmoshare.core.Share;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.methods.internal.bus.BusCapture;
import org.harmoshare.methods.internal.bus.CaptureAlignment;
import org.harmoshare.methods.internal.bus.MeteredBus;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.network.Bank;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.signal.estimation.PhaseValues;

/**
 * The bus with a bank off and on, on one time base. A branch is a party or, under {@link
 * Share#REST}, all that is not metered.
 */
final class TwoStates {
  /** A change below this part of the harmonic could be rounding alone. */
  private static final double SMALLEST_CHANGE = 1e-4;

  final BusCapture before;
  final BusCapture after;

  /** Bounds the angle of the fundamental by which the two may be misaligned. */
  final double slack;

  /** The branch whose current includes the bank's. */
  final String holder;

  private final List<String> parties;
  private final IntFunction<Phasor> bank;

  private final double shift;
  private final int direction;

  private TwoStates(BusCapture before, BusCapture after, MeteredBus bus) {
    this.before = before;
    this.after = after;
    Evidence evidence = bus.evidence();
    parties = evidence.parties();
    Bank step = evidence.parameters().banks().step(evidence.nominalFrequency().orElse(0));
    // A rating gives the same reactance at its own frequency, whichever that is.
    double nominal = evidence.nominalFrequency().orElse(1);
    // The method takes both states for one circuit, so it works at their mean frequency.
    double frequency =
        DoubleStream.concat(before.first().frequency().stream(), after.first().frequency().stream())
            .average()
            .orElse(nominal);
    bank = order -> step.admittance(order * frequency / nominal);
    // A bank draws leading current, whichever way its probe points.
    Optional<PhaseValues> metered = after.bankCurrent(1);
    direction = metered.isPresent() && metered.get().over(after.voltage(1)).im() < 0 ? -1 : 1;
    holder = evidence.parameters().banks().holder(parties).orElse(Share.REST);
    boolean byClock = evidence.parameters().text("alignment").equals("clock");
    shift = CaptureAlignment.shift(before.first(), after.first(), byClock, bus.findings());
    slack = byClock ? 0 : CaptureAlignment.slack(before.first(), after.first());
    bus.findings().alignmentError(slack);
  }

  /** In the evidence of one run: at each switching of its recording or, with none, its captures. */
  static List<TwoStates> of(List<Switching> switchings, MeteredBus bus) {
    if (switchings.isEmpty()) {
      return List.of(new TwoStates(bus.capture("before"), bus.capture("after"), bus));
    }
    BusCapture recording = bus.capture("recording");
    List<TwoStates> all = new ArrayList<>();
    for (Switching at : switchings) {
      BusCapture off = recording.part(at.offFrom(), at.offTo());
      all.add(new TwoStates(off, recording.part(at.onFrom(), at.onTo()), bus));
    }
    return all;
  }

  /** The bank's admittance, as it is rated. */
  Phasor bank(int order) {
    return bank.apply(order);
  }

  boolean holdsBank(String branch) {
    return branch.equals(holder);
  }

  /** Whether the voltage changed by more than the noise. */
  boolean differ(SequenceOrder component) {
    int order = component.order();
    return before.hasVoltage(order)
        && change(component).size()
            > Math.max(
                Spectrum.NOISE_MARGIN * voltageNoise(order),
                SMALLEST_CHANGE * before.voltage(order).size());
  }

  PhaseValues change(SequenceOrder component) {
    return aligned(after.voltage(component), component).minus(before.voltage(component));
  }

  /** The part by which the bank raises the fundamental voltage. */
  double rise() {
    return after.voltage(1).size() / before.voltage(1).size() - 1;
  }

  /** A party's I/V at the fundamental with the bank on, less the bank's own. */
  Phasor loadAfter(String party) {
    return after.load(party).minus(holdsBank(party) ? bank(1) : Phasor.ZERO);
  }

  /** |Y·V − I| with the bank off: the size of a branch's Norton source, given its admittance Y. */
  double source(String branch, SequenceOrder component, Phasor admittance) {
    return before.voltage(component).times(admittance).minus(current(branch, component)).size();
  }

  /** The current into a branch, with the bank off. */
  PhaseValues current(String branch, SequenceOrder component) {
    return current(before, branch, component);
  }

  /** The change of the current into a branch, less that of the bank. */
  PhaseValues change(String branch, SequenceOrder component) {
    PhaseValues later = current(after, branch, component);
    PhaseValues change = aligned(later, component).minus(current(branch, component));
    return holdsBank(branch) ? change.minus(bankStep(component)) : change;
  }

  /** The change in the bank's own current: as it is metered, or else by its rating. */
  private PhaseValues bankStep(SequenceOrder component) {
    Optional<PhaseValues> metered = after.bankCurrent(component.order());
    if (metered.isEmpty()) {
      return aligned(after.voltage(component).times(bank(component.order())), component);
    }
    PhaseValues earlier = before.bankCurrent(component.order()).orElseThrow();
    return component.partOf(aligned(metered.get(), component).minus(earlier)).times(direction);
  }

  /** The bank's step in this run, over that in another. */
  double sizeOver(TwoStates other, SequenceOrder component) {
    Phasor ratio =
        bankStep(component)
            .over(after.voltage(component))
            .over(other.bankStep(component).over(other.after.voltage(component)));
    return ratio.isFinite() ? ratio.abs() : 1;
  }

  /** Y = ΔI/ΔV, as Machado Júnior and Santos have it, by least squares over the phases. */
  Phasor admittance(String branch, SequenceOrder component) {
    return change(branch, component).over(change(component));
  }

  /** What a branch's phases add to its source by not having one admittance. One phase has none. */
  PhaseValues unevenness(String branch, SequenceOrder component) {
    PhaseValues change = change(component);
    PhaseValues residual =
        change(branch, component).minus(change.times(admittance(branch, component)));
    return residual.times(before.voltage(component).over(change));
  }

  /** The standard error of the change in voltage. */
  double voltageNoise(int order) {
    return Math.hypot(before.voltageNoise(order), after.voltageNoise(order));
  }

  /** The standard error of the change in a branch's current. */
  double currentNoise(String branch, int order) {
    double sum = 0;
    for (String party : probes(branch)) {
      sum +=
          Math.pow(before.currentNoise(party, order), 2)
              + Math.pow(after.currentNoise(party, order), 2);
    }
    return Math.sqrt(sum);
  }

  /** The parties whose probes a branch's current is taken from. */
  List<String> probes(String branch) {
    return branch.equals(Share.REST) ? parties : List.of(branch);
  }

  private PhaseValues current(BusCapture capture, String branch, SequenceOrder component) {
    return branch.equals(Share.REST)
        ? capture.unmeteredCurrent(parties, component)
        : capture.current(branch, component);
  }

  private PhaseValues aligned(PhaseValues later, SequenceOrder component) {
    return shift == 0 ? later : later.times(Phasor.polar(1, component.order() * shift));
  }
}
