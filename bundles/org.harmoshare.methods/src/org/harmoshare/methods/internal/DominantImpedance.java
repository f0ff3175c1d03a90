package org.harmoshare.methods.internal;

import static org.harmoshare.base.Texts.tr;
import static org.harmoshare.signal.estimation.Statistics.rootSumSquare;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedSet;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.base.Texts;
import org.harmoshare.core.method.BusMethod;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Findings;
import org.harmoshare.core.method.Measure;
import org.harmoshare.core.method.MeteredPhase;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.method.Side;
import org.harmoshare.methods.internal.bus.BusCapture;
import org.harmoshare.methods.internal.bus.MeteredBus;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.signal.estimation.PhaseValues;

/**
 * The modified superposition method (Controle &amp; Automação 23(6), 2012). A tuned filter nearly
 * short-circuits the bus, so each branch's current into the bus, −Iₖ, stands for its Norton source.
 * Its part of the voltage is −Iₖ·Z, where Z = V / (−ΣI) is the filter's impedance. The thresholds
 * are our own judgement.
 */
public final class DominantImpedance implements BusMethod {
  /** The shares' error is of the order of one over the dominance. */
  private static final double DOMINANT = 10;

  private static final double EXACT_ENOUGH = 30;

  /** A sum below this part of the currents is their error, not a filter's current. */
  private static final double SMALLEST_SUM = 0.01;

  /**
   * A filter in isolated star leaves the zero sequence alone, which matters from this part of the
   * voltage on.
   */
  private static final double UNFILTERED = 0.03;

  @Override
  public void allocate(List<MeteredPhase> phases) {
    MeteredBus bus = new MeteredBus(phases);
    bus.tell(Findings::superposition);
    Evidence evidence = bus.evidence();
    BusCapture capture = bus.capture("measurement");
    if (evidence.parties().size() < 2) {
      throw new BadInputException(
          capture.first().source(),
          tr(
              "this method needs the current of every branch but the filter, the supply included, and only one is given."));
    }
    SortedSet<Integer> tuned = evidence.parameters().orders("orders");
    if (tuned.isEmpty() && evidence.orders().size() > 1) {
      bus.findings()
          .warn(
              tr(
                  "The shares hold only at the orders to which a filter is tuned. Name those with {0}.",
                  SettingName.parameter("orders")));
    }
    for (int order : tuned.isEmpty() ? evidence.orders() : tuned) {
      SequenceOrder balanced = SequenceOrder.of(order);
      if (evidence.orders().contains(order) && flows(bus, capture, balanced)) {
        share(bus, capture, order);
        Phasor impedance = filterImpedance(bus, capture, balanced);
        phases.forEach(
            phase -> describeFilter(phase.evidence(), order, impedance, phase.findings()));
      } else {
        String reason = tr("No current flows into a filter at this order.");
        bus.parties().forEach(party -> bus.noVoltageShare(order, party, reason));
      }
    }
  }

  private static void share(MeteredBus bus, BusCapture capture, int order) {
    List<SequenceOrder> filtered =
        bus.components(order).stream().filter(component -> flows(bus, capture, component)).toList();
    for (String party : bus.parties()) {
      PhaseValues own = bus.zero();
      for (SequenceOrder component : filtered) {
        Phasor filter = filterImpedance(bus, capture, component);
        own = own.minus(capture.current(party, component).times(filter));
      }
      for (int p = 0; p < bus.phases().size(); p++) {
        Findings findings = bus.phases().get(p).findings();
        if (capture.voltage(order).get(p).abs() > 0) {
          findings.share(Quantity.VOLTAGE, order, party, own.get(p), capture.voltage(order).get(p));
        } else {
          Phasor source = capture.current(party, order).get(p).negate();
          Phasor all = capture.unmeteredCurrent(bus.parties(), SequenceOrder.of(order)).get(p);
          findings.share(Quantity.VOLTAGE, order, party, source.percentOf(all));
        }
      }
      if (filtered.size() < bus.components(order).size()
          && capture.voltage(SequenceOrder.of(order).other()).size()
              > UNFILTERED * capture.voltage(order).size()) {
        bus.doubt(
            order,
            party,
            tr(
                "Part of the voltage is in a sequence that the filter does not carry, and is assigned to no party."));
      }
    }
  }

  private static Phasor filterImpedance(
      MeteredBus bus, BusCapture capture, SequenceOrder component) {
    return capture.voltage(component).over(capture.unmeteredCurrent(bus.parties(), component));
  }

  private static boolean flows(MeteredBus bus, BusCapture capture, SequenceOrder component) {
    int order = component.order();
    double noise = rootSumSquare(bus.parties(), party -> capture.currentNoise(party, order));
    double size =
        bus.parties().stream().mapToDouble(party -> capture.current(party, order).size()).sum();
    return capture.unmeteredCurrent(bus.parties(), component).size()
        > Math.max(Spectrum.NOISE_MARGIN * noise, SMALLEST_SUM * size);
  }

  private static void describeFilter(
      Evidence evidence, int order, Phasor filter, Findings findings) {
    Measure size = new Measure("filter-impedance", tr("Impedance of the filter"), "Ω");
    findings.figure(size, "", order, filter.abs());
    if (filter.re() < -0.1 * filter.abs()) {
      String reason =
          tr(
              "At order {0} the filter seems to have a negative resistance. Check that every current is positive from the PCC into its party.",
              order);
      findings.warn(reason);
      findings.doubtEach(order, evidence.parties(), reason);
    }
    OptionalDouble smallest =
        evidence.parties().stream()
            .filter(party -> evidence.knowsImpedance(party, Side.PARTY))
            .flatMap(party -> evidence.impedance(party, Side.PARTY, order).stream())
            .mapToDouble(Phasor::abs)
            .min();
    if (evidence.parameters().has("supply-impedance")) {
      double supply = evidence.parameters().quantity("supply-impedance");
      smallest = OptionalDouble.of(Math.min(supply, smallest.orElse(Double.MAX_VALUE)));
    }
    if (!(smallest.orElse(0) >= EXACT_ENOUGH * filter.abs())) {
      String reason =
          smallest.isEmpty()
              ? tr(
                  "The ratio of the filter's impedance to those of the other branches is not known. State the supply's impedance.")
              : tr(
                  "The filter is less than 30 times smaller than a branch, which adds an error that the interval leaves out.");
      findings.doubtEach(order, evidence.parties(), reason);
    }
    if (smallest.isPresent()) {
      double dominance = smallest.getAsDouble() / filter.abs();
      Measure ratio =
          new Measure("dominance", tr("Smallest branch impedance over the filter's"), "");
      findings.figure(ratio, "", order, dominance);
      if (dominance < DOMINANT) {
        findings.warn(
            tr(
                "At order {0} the smallest branch impedance is only {1} times the filter's, so the filter is not dominant.",
                order, Texts.number(dominance, 2)));
      }
    }
  }
}
