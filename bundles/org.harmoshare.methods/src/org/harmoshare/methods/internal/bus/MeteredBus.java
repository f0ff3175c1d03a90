package org.harmoshare.methods.internal.bus;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.SortedSet;
import java.util.function.Consumer;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.method.Capture;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Findings;
import org.harmoshare.core.method.MeteredPhase;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.method.Side;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.signal.estimation.PhaseValues;
import org.jspecify.annotations.Nullable;

/** The evidence and the findings of the phases that are taken together. */
public record MeteredBus(List<MeteredPhase> phases) {
  /** What the phases share: the parties, the orders, the parameters and the random errors. */
  public Evidence evidence() {
    return phases.get(0).evidence();
  }

  /** Takes what is said only once: warnings, notes and curves. */
  public Findings findings() {
    return phases.get(0).findings();
  }

  public List<String> parties() {
    return evidence().parties();
  }

  public SortedSet<Integer> orders() {
    return evidence().orders();
  }

  public BusCapture capture(String role) {
    return new BusCapture(phases.stream().map(phase -> phase.evidence().capture(role)).toList());
  }

  /**
   * Whether a test is given as one recording. If not, it has both the captures {@code before} and
   * {@code after}.
   */
  public boolean hasRecording() {
    boolean recording = evidence().has("recording");
    for (String role : List.of("before", "after")) {
      if (recording && evidence().has(role)) {
        throw new BadInputException(tr("give either before and after, or one recording."));
      }
      if (!recording && !evidence().has(role)) {
        throw new BadInputException(
            tr(
                "the input \"{0}\" is missing. {1}",
                role, tr("Give both before and after, or one recording.")));
      }
    }
    return recording;
  }

  /** The sequences of an order, that of the balanced order first. One phase shows no other. */
  public List<SequenceOrder> components(int order) {
    SequenceOrder balanced = SequenceOrder.of(order);
    return phases.size() == 1 ? List.of(balanced) : List.of(balanced, balanced.other());
  }

  public PhaseValues zero() {
    return PhaseValues.of(phases.size(), p -> Phasor.ZERO);
  }

  public void tell(Consumer<Findings> finding) {
    phases.forEach(phase -> finding.accept(phase.findings()));
  }

  public void doubt(@Nullable Integer order, String party, String reason) {
    tell(findings -> findings.doubt(order, party, reason));
  }

  /** The same doubt on the shares of every party. */
  public void doubtEach(@Nullable Integer order, String reason) {
    parties().forEach(party -> doubt(order, party, reason));
  }

  /** No passive network has a negative resistance, and its usual cause is a reversed probe. */
  public void doubtNegativeResistance(@Nullable Integer order, String party) {
    doubt(
        order,
        party,
        tr(
            "An impedance seen from a party has a negative real part. Check the direction of that party's probes."));
  }

  public void noVoltageShare(int order, String party, String reason) {
    tell(findings -> findings.undetermined(Quantity.VOLTAGE, order, party, reason));
  }

  /** Neither the share of the voltage nor that of the current can be had. */
  public void undetermined(int order, String party, String reason) {
    for (Quantity quantity : Quantity.values()) {
      tell(findings -> findings.undetermined(quantity, order, party, reason));
    }
  }

  public void impedance(String party, Side side, SequenceOrder component, Phasor impedance) {
    int order = component.order();
    // A supply with one phase has no sequences.
    if (evidence().parameters().text("phases").equals("1")) {
      tell(findings -> findings.impedance(party, side, order, impedance));
    } else {
      tell(findings -> findings.impedance(party, side, order, component.sequence(), impedance));
    }
  }

  /**
   * Reports on each phase the share of {@code part} in that capture's voltage, or in the party's
   * current.
   */
  public void share(
      Quantity quantity, int order, String party, PhaseValues part, BusCapture capture) {
    for (int p = 0; p < phases.size(); p++) {
      Capture phase = capture.phases().get(p);
      Spectrum total = quantity == Quantity.VOLTAGE ? phase.voltage() : phase.current(party);
      Findings findings = phases.get(p).findings();
      if (total.isSignificant(order)) {
        findings.share(quantity, order, party, part.get(p), total.phasor(order));
      } else {
        String reason =
            quantity == Quantity.VOLTAGE
                ? tr("The voltage at this order is only noise.")
                : tr("The party's current at this order is only noise.");
        findings.undetermined(quantity, order, party, reason);
      }
    }
  }
}
