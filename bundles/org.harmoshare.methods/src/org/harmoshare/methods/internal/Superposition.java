package org.harmoshare.methods.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmoshare.core.method.AllocationMethod;
import org.harmoshare.core.method.Capture;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Findings;
import org.harmoshare.core.method.Side;
import org.harmoshare.signal.Phasor;

/** Xu and Liu's method: with both impedances known, one measurement gives both Norton sources. */
public final class Superposition implements AllocationMethod {
  @Override
  public void allocate(Evidence evidence, Findings findings) {
    Capture capture = evidence.capture("measurement");
    for (int order : evidence.orders()) {
      for (String party : evidence.parties()) {
        Optional<Phasor> own = evidence.impedance(party, Side.PARTY, order);
        Optional<Phasor> rest = evidence.impedance(party, Side.REST, order);
        if (own.isEmpty() || rest.isEmpty()) {
          NortonPair.undetermined(
              party, order, tr("The impedances are not given at this order."), findings);
        } else if (own.get().abs() == 0 || rest.get().abs() == 0) {
          NortonPair.undetermined(
              party, order, tr("An impedance is zero at this order."), findings);
        } else {
          NortonPair pair =
              new NortonPair(
                  capture.voltage().phasor(order),
                  capture.current(party).phasor(order),
                  own.get().inverse(),
                  rest.get().inverse());
          NortonPair.report(List.of(pair), capture, party, order, findings);
          if (Stream.of(own.get(), rest.get())
              .anyMatch(impedance -> impedance.re() < -0.03 * impedance.abs())) {
            findings.doubt(order, party, tr("An impedance seen from it has a negative real part."));
          }
        }
      }
    }
  }
}
