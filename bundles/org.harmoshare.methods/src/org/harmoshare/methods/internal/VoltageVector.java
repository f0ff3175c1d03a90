package org.harmoshare.methods.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Findings;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.core.method.Side;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.core.method.TrendMethod;
import org.harmoshare.methods.internal.bus.BusCapture;
import org.harmoshare.methods.internal.bus.MeteredBus;
import org.harmoshare.methods.internal.bus.OtherSequence;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.methods.internal.bus.TwoStageMethod;
import org.harmoshare.methods.internal.fit.ShortCircuitRest;
import org.harmoshare.methods.internal.steps.SwitchedBank;
import org.harmoshare.methods.internal.trend.TrendEmissions;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhaseValues;

/**
 * The emission of IEC 61000-3-6 and CIGRE C4.109: the voltage −Z·I that a party's current I drops
 * across the impedance Z of the rest. The share is its projection on the PCC voltage.
 */
public final class VoltageVector extends TwoStageMethod implements TrendMethod {
  private static final String MEASUREMENT = "measurement";

  @Override
  protected Consumer<MeteredBus> examine(MeteredBus measured) {
    SwitchedBank.warnIfUnused(measured);
    if (!measured.evidence().parameters().has(ShortCircuitRest.PARAMETER)) {
      return VoltageVector::shareByGivenImpedances;
    }
    BusCapture capture = measured.capture(MEASUREMENT);
    Map<String, Phasor> loads = new LinkedHashMap<>();
    measured.parties().forEach(party -> loads.put(party, capture.load(party)));
    ShortCircuitRest rest = new ShortCircuitRest(measured.evidence(), loads, 0);
    return bus -> {
      for (String party : bus.parties()) {
        Function<SequenceOrder, Phasor> impedances = rest.seenFrom(party, bus.evidence());
        bus.orders()
            .forEach(order -> report(bus, bus.capture(MEASUREMENT), party, order, impedances));
      }
    };
  }

  @Override
  public Attribution prepare(Readings readings, Evidence evidence, TrendFindings findings) {
    return TrendEmissions.of(readings, evidence, findings);
  }

  private static void shareByGivenImpedances(MeteredBus bus) {
    bus.tell(Findings::emissions);
    Evidence evidence = bus.evidence();
    for (int order : bus.orders()) {
      for (String party : bus.parties()) {
        Optional<Function<SequenceOrder, Phasor>> rest =
            OtherSequence.impedances(evidence, party, Side.REST, order, any -> true);
        if (rest.isEmpty()) {
          bus.noVoltageShare(order, party, tr("The impedances are not given at this order."));
        } else {
          report(bus, bus.capture(MEASUREMENT), party, order, rest.get());
          evidence
              .impedance(party, Side.REST, order, Sequence.ZERO)
              .ifPresent(zero -> reportZeroSequence(bus, party, order, zero));
        }
      }
    }
  }

  /** Reports the emission, and the impedance of the balanced order. */
  static void report(
      MeteredBus bus,
      BusCapture capture,
      String party,
      int order,
      Function<SequenceOrder, Phasor> rest) {
    bus.tell(Findings::emissions);
    PhaseValues emission = bus.zero();
    for (SequenceOrder component : bus.components(order)) {
      emission = emission.minus(capture.current(party, component).times(rest.apply(component)));
    }
    bus.impedance(party, Side.REST, SequenceOrder.of(order), rest.apply(SequenceOrder.of(order)));
    bus.share(Quantity.VOLTAGE, order, party, emission, capture);
  }

  /** Reports Z₀ too, unless it is the impedance of the balanced order. */
  static void reportZeroSequence(MeteredBus bus, String party, int order, Phasor rest) {
    if (bus.components(order).indexOf(SequenceOrder.zero(order)) > 0) {
      bus.impedance(party, Side.REST, SequenceOrder.zero(order), rest);
    }
  }
}
