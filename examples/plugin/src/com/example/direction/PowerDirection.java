package com.example.direction;

import static org.harmoshare.base.Texts.tr;

import java.util.LinkedHashMap;
import java.util.Map;
import org.harmoshare.core.method.AllocationMethod;
import org.harmoshare.core.method.Capture;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Findings;
import org.harmoshare.core.method.Measure;
import org.harmoshare.core.method.Quantity;

/** Gives each party its part of all the harmonic active power that is sent into the PCC. */
public final class PowerDirection implements AllocationMethod {
  static final Measure POWER = new Measure("harmonicPower", "Power drawn", "W");

  @Override
  public void allocate(Evidence evidence, Findings findings) {
    Capture capture = evidence.capture("measurement");
    for (int order : evidence.orders()) {
      // Re(V·conj(I)), which is positive into the party.
      Map<String, Double> drawn = new LinkedHashMap<>();
      for (String party : evidence.parties()) {
        drawn.put(
            party,
            capture
                .voltage()
                .phasor(order)
                .times(capture.current(party).phasor(order).conjugate())
                .re());
      }
      // What the metered parties draw beyond what they send comes from the rest of the network.
      double sent =
          Math.max(
              drawn.values().stream().mapToDouble(watts -> Math.max(0, watts)).sum(),
              drawn.values().stream().mapToDouble(watts -> Math.max(0, -watts)).sum());
      drawn.forEach(
          (party, watts) -> {
            findings.figure(POWER, party, order, watts);
            if (sent < evidence.parameters().quantity("dead-band")) {
              findings.undetermined(Quantity.VOLTAGE, order, party, tr("Too little power flows."));
            } else {
              findings.share(Quantity.VOLTAGE, order, party, 100 * Math.max(0, -watts) / sent);
              findings.doubt(order, party, tr("The direction of power does not prove the cause."));
            }
          });
    }
  }
}
