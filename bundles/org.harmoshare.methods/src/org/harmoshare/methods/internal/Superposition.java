package org.harmoshare.methods.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.harmoshare.core.method.BusAdmittances;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Findings;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.Side;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.core.method.TrendMethod;
import org.harmoshare.methods.internal.bus.BusCapture;
import org.harmoshare.methods.internal.bus.MeteredBus;
import org.harmoshare.methods.internal.bus.OtherSequence;
import org.harmoshare.methods.internal.bus.OwnEffect;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.methods.internal.bus.TwoStageMethod;
import org.harmoshare.methods.internal.steps.SwitchedBank;
import org.harmoshare.methods.internal.trend.TrendSuperposition;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhaseValues;

/**
 * Xu and Liu's superposition (IEEE Transactions on Power Delivery 15(2), 2000). With the party's
 * admittance Y and that of the rest Yᵣ known, one measurement of V and I gives the party's Norton
 * source J = Y·V − I. Alone, it would cause the voltage J / (Y + Yᵣ), and the current −J·Yᵣ / (Y +
 * Yᵣ) in its own feeder.
 */
public final class Superposition extends TwoStageMethod implements TrendMethod {
  @Override
  public Attribution prepare(Readings readings, Evidence evidence, TrendFindings findings) {
    return new TrendSuperposition(readings, evidence, findings);
  }

  @Override
  protected Consumer<MeteredBus> examine(MeteredBus measured) {
    return Superposition::share;
  }

  private static void share(MeteredBus bus) {
    bus.tell(Findings::superposition);
    SwitchedBank.warnIfUnused(bus);
    BusCapture capture = bus.capture("measurement");
    for (int order : bus.orders()) {
      for (String party : bus.parties()) {
        Optional<Phasor> own = bus.evidence().impedance(party, Side.PARTY, order);
        Optional<Phasor> rest = bus.evidence().impedance(party, Side.REST, order);
        if (own.isEmpty() || rest.isEmpty()) {
          bus.undetermined(order, party, tr("The impedances are not given at this order."));
        } else if (own.get().abs() == 0 || rest.get().abs() == 0) {
          bus.undetermined(order, party, tr("An impedance is zero at this order."));
        } else {
          effect(bus, capture, party, order, own.get(), rest.get())
              .report(bus, capture, order, party);
          if (Stream.of(own.get(), rest.get())
              .anyMatch(impedance -> impedance.re() < -0.03 * impedance.abs())) {
            bus.doubtNegativeResistance(order, party);
          }
        }
      }
    }
  }

  /**
   * The impedances are those of the balanced order. The stiffer side is the one with the supply.
   */
  private static OwnEffect effect(
      MeteredBus bus, BusCapture capture, String party, int order, Phasor own, Phasor rest) {
    OwnEffect effect = OwnEffect.none(bus);
    for (SequenceOrder component : bus.components(order)) {
      Phasor ofParty =
          OtherSequence.admittance(bus, party, Side.PARTY, component, own, own.abs() < rest.abs());
      Phasor ofRest =
          OtherSequence.admittance(bus, party, Side.REST, component, rest, own.abs() >= rest.abs());
      BusAdmittances given = new BusAdmittances(Map.of(party, ofParty), ofRest);
      PhaseValues current = capture.current(party, component);
      effect = effect.plus(OwnEffect.of(given, party, capture.voltage(component), current));
    }
    return effect;
  }
}
