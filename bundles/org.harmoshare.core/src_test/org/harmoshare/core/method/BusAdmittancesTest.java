package org.harmoshare.core.method;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;

class BusAdmittancesTest {
  private final BusAdmittances bus =
      new BusAdmittances(Map.of("Mill", new Phasor(1, 2)), new Phasor(2, -6));

  /** Sources of 10 A in the mill and j5 A in the rest, on ΣY = 3 − j4 S. */
  @Test
  void aPartysContributionIsItsOwnSourceOverTheBus() {
    Phasor voltage = new Phasor(10, 5).over(new Phasor(3, -4));
    Phasor current = voltage.times(new Phasor(1, 2)).minus(new Phasor(10, 0));
    assertEquals(
        0, bus.contribution("Mill", voltage, current).minus(new Phasor(1.2, 1.6)).abs(), 1e-12);
  }

  @Test
  void aBankJoinsItsOwnerOrElseTheRest() {
    assertEquals(new Phasor(1, 5), bus.plus("Mill", new Phasor(0, 3)).of("Mill"));
    assertEquals(new Phasor(2, -3), bus.plus("Mall", new Phasor(0, 3)).seenFrom("Mill"));
  }
}
