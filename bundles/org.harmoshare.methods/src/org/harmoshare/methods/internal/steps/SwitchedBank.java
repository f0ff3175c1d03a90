package org.harmoshare.methods.internal.steps;

import static org.harmoshare.base.Texts.tr;
import static org.harmoshare.signal.estimation.Statistics.median;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.Share;
import org.harmoshare.core.StatedBanks;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.methods.internal.bus.MeteredBus;
import org.harmoshare.methods.internal.bus.ReactorCheck;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.network.Bank;
import org.harmoshare.signal.Phasor;

/** The bank that is switched during a trend, as it is stated. Each step has the stated rating. */
public final class SwitchedBank {
  /**
   * With this part of an order's square in zero sequence, it matters whether the bank carries that.
   */
  private static final double MARKED = 0.01;

  /** A bank of no stated rating is taken to be this part of a party's mean load. */
  private static final double UNRATED = 0.4;

  /** The party whose probe the bank is behind, or the rest. */
  public final String holder;

  private final Readings readings;
  private final boolean earthed;
  private final boolean everOn;
  private final boolean rated;

  /** For a method that needs its rating. */
  public SwitchedBank(LoggedModes modes, Evidence evidence, TrendFindings findings) {
    this(modes, evidence, findings, true);
  }

  /**
   * For a method that measures the rest in each state, and needs the rating only of a bank behind a
   * probe.
   */
  public static SwitchedBank perhapsUnrated(
      LoggedModes modes, Evidence evidence, TrendFindings findings) {
    return new SwitchedBank(modes, evidence, findings, false);
  }

  private SwitchedBank(
      LoggedModes modes, Evidence evidence, TrendFindings findings, boolean needed) {
    readings = modes.readings();
    StatedBanks stated = evidence.parameters().banks();
    everOn = readings.states().stream().anyMatch(state -> state > 0);
    holder = stated.holder(evidence.parties()).orElse(Share.REST);
    earthed = stated.isEarthed().orElse(!readings.hasSequences());
    rated = stated.rating().isPresent();
    needed |= !holder.equals(Share.REST);
    if (!everOn || (!rated && !needed)) {
      return;
    }
    findings.bankOwner(holder);
    if (!rated) {
      throw new BadInputException(
          readings.source(),
          tr(
              "the trend shows a switched bank, and the impedance with it on needs its rating. Give that with {0}.",
              SettingName.parameter(StatedBanks.RATING)));
    }
    for (int order :
        stated.isEarthed().isPresent() || !needed ? Set.<Integer>of() : evidence.orders()) {
      if (modes.zeroSequencePart(order) > MARKED) {
        findings.doubtEach(
            order,
            evidence.parties(),
            tr(
                "The voltage has zero sequence, and it is not stated whether the bank carries it. State that with {0}.",
                SettingName.parameter(StatedBanks.CONNECTION)));
      }
    }
  }

  /** For a method that is given a bank with a capture, whose impedances are taken as they are. */
  public static void warnIfUnused(MeteredBus bus) {
    if (bus.evidence().parameters().banks().rating().isPresent()) {
      bus.findings().warn(tr("The switched bank bears only on a trend, and is not used here."));
    }
  }

  public boolean carries(SequenceOrder mode) {
    return earthed || mode.sequence() == Sequence.ROTATING;
  }

  /** Of one step by order, in siemens, with this run's draw of its tolerance. */
  public IntToDoubleFunction susceptance(Evidence evidence) {
    if (!everOn || !rated) {
      return order -> 0;
    }
    Bank step = evidence.parameters().banks().step(evidence.nominalFrequency().orElse(0));
    return order -> step.admittance(order).im();
  }

  public Phasor admittance(IntToDoubleFunction susceptance, SequenceOrder mode, int state) {
    return new Phasor(0, carries(mode) ? susceptance.applyAsDouble(mode.order()) * state : 0);
  }

  /** For impedances that were given, which must be those with the bank off. */
  public void explain(Evidence evidence, TrendFindings findings) {
    if (!everOn) {
      return;
    }
    findings.note(
        tr(
            "The given impedances are taken as those with the bank off, and the bank is added while it is on."));
    double step = susceptance(evidence).applyAsDouble(1);
    if (!evidence.has("impedances")
        && evidence.capacitors(holder, evidence.nominalVoltage().orElse(0)).stream()
            .anyMatch(one -> Math.abs(one.susceptance() - step) < 0.1 * step)) {
      findings.doubtEach(
          null,
          evidence.parties(),
          tr(
              "The network has a bank like the switched one in service, so it may count twice. Take it out of service there."));
    }
    check(evidence, findings);
  }

  /** Holds what is stated of the bank against its switchings. */
  public void check(Evidence evidence, TrendFindings findings) {
    List<BankSwitching> switchings = BankSwitching.in(readings);
    if (switchings.size() >= BankSwitching.FEWEST) {
      if (readings.hasPowerFactor()) {
        checkHolder(switchings, evidence, findings);
      }
      if (rated && readings.kind() == Readings.Kind.PHASORS) {
        checkReactor(switchings, evidence, findings);
      }
    }
  }

  private void checkReactor(
      List<BankSwitching> switchings, Evidence evidence, TrendFindings findings) {
    IntToDoubleFunction susceptance = susceptance(evidence);
    List<ReactorCheck.Seen> seen = new ArrayList<>();
    for (int order : evidence.orders().headSet(14)) {
      SequenceOrder mode = SequenceOrder.of(order);
      if (mode.sequence() == Sequence.ROTATING) {
        BankResponse response = new BankResponse(new LoggedModes(readings), mode, switchings);
        Phasor bus = response.busOverBank().times(admittance(susceptance, mode, 1));
        seen.add(new ReactorCheck.Seen(order, bus, response.relativeError() * bus.abs()));
      }
    }
    ReactorCheck.fault(seen, evidence, findings::warn)
        .ifPresent(reason -> findings.doubtEach(null, evidence.parties(), reason));
  }

  /** A probe that the bank is behind sees the bank's whole current come and go. */
  private void checkHolder(
      List<BankSwitching> switchings, Evidence evidence, TrendFindings findings) {
    for (String party : evidence.parties()) {
      // With no rating, only a step that is large for the party itself is taken for the bank's.
      double susceptance =
          rated ? susceptance(evidence).applyAsDouble(1) : UNRATED * meanAdmittance(party);
      ToDoubleFunction<BankSwitching> perStep =
          one -> (susceptance(party, one.after()) - susceptance(party, one.before())) / one.steps();
      double seen = median(switchings, perStep) / susceptance;
      // The supply carries a bank that no other probe does, the other way.
      if (!readings.isSupply(party) && seen > 0.5 != party.equals(holder)) {
        findings.warn(
            seen > 0.5
                ? tr(
                    "{0}: the bank's current seems to pass through the probe of {1}. If so, give {2}.",
                    readings.source(), party, SettingName.parameter(StatedBanks.HOLDER).at(party))
                : tr(
                    "{0}: the bank's current does not show in the probe of {1}, which is said to include it.",
                    readings.source(), party));
        findings.doubtEach(
            null,
            evidence.parties(),
            tr(
                "The bank may be behind another probe than is stated. Check where it is connected."));
      }
    }
  }

  private double susceptance(String party, int reading) {
    return readings.current(party, 0, 1, reading).over(readings.voltage(0, 1, reading)).im();
  }

  private double meanAdmittance(String party) {
    return new LoggedModes(readings).admittance(party);
  }

  /** Whether its rating is known. */
  public boolean isRated() {
    return rated;
  }

  /** What a step adds to a party's admittance, as it is rated. */
  public BiFunction<String, SequenceOrder, Phasor> behind(Evidence evidence) {
    IntToDoubleFunction susceptance = susceptance(evidence);
    return (party, mode) -> admittance(susceptance, mode, party.equals(holder) ? 1 : 0);
  }
}
