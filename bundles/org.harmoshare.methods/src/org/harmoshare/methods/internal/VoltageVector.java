package org.harmoshare.methods.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.harmoshare.core.method.BusMethod;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Findings;
import org.harmoshare.core.method.MeteredPhase;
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
import org.harmoshare.methods.internal.fit.ShortCircuitRest;
import org.harmoshare.methods.internal.steps.SwitchedBank;
import org.harmoshare.methods.internal.trend.TrendEmissions;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhaseValues;

/** The emission of IEC 61000-3-6: what a party's current drops across the impedance of the rest. */
public final class VoltageVector implements BusMethod, TrendMethod {
  private static final String MEASUREMENT = "measurement";

  @Override
  public BusMethod prepare(List<MeteredPhase> phases) {
    MeteredBus measured = new MeteredBus(phases);
    SwitchedBank.warnIfUnused(measured);
    if (!measured.evidence().parameters().has(ShortCircuitRest.PARAMETER)) {
      return this;
    }
    BusCapture capture = measured.capture(MEASUREMENT);
    Map<String, Phasor> loads = new LinkedHashMap<>();
    measured
        .parties()
        .forEach(party -> loads.put(party, capture.current(party, 1).over(capture.voltage(1))));
    ShortCircuitRest rest = new ShortCircuitRest(measured.evidence(), loads, 0);
    return drawn -> {
      MeteredBus bus = new MeteredBus(drawn);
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

  @Override
  public void allocate(Evidence evidence, Findings findings) {
    BusMethod.super.allocate(evidence, findings);
  }

  @Override
  public void allocate(List<MeteredPhase> phases) {
    MeteredBus bus = new MeteredBus(phases);
    bus.tell(Findings::emissions);
    Evidence evidence = bus.evidence();
    for (int order : bus.orders()) {
      for (String party : bus.parties()) {
        Optional<Phasor> balanced = evidence.impedance(party, Side.REST, order);
        if (balanced.isEmpty()) {
          bus.undetermined(
              Quantity.VOLTAGE, order, party, tr("The impedances are not given at this order."));
        } else {
          report(
              bus,
              bus.capture(MEASUREMENT),
              party,
              order,
              component ->
                  evidence
                      .impedance(party, Side.REST, order, component.sequence())
                      .orElseGet(
                          () ->
                              balanced
                                  .get()
                                  .over(OtherSequence.factor(evidence, component, true))));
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

  /** Where that is not the sequence of the balanced order, which has been reported. */
  static void reportZeroSequence(MeteredBus bus, String party, int order, Phasor rest) {
    if (bus.components(order).indexOf(new SequenceOrder(order, Sequence.ZERO)) > 0) {
      bus.impedance(party, Side.REST, new SequenceOrder(order, Sequence.ZERO), rest);
    }
  }
}
