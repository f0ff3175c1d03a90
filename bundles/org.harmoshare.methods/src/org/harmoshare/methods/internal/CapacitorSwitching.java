package org.harmoshare.methods.internal;

import java.util.List;
import org.harmoshare.core.method.BusMethod;
import org.harmoshare.core.method.MeteredPhase;
import org.harmoshare.methods.internal.bus.MeteredBus;
import org.harmoshare.methods.internal.switching.SwitchingShares;

/**
 * Finds every Norton equivalent, order by order, from how the bus answers when a known capacitor
 * joins it.
 */
public final class CapacitorSwitching implements BusMethod {
  @Override
  public BusMethod prepare(List<MeteredPhase> phases) {
    return new SwitchingShares(new MeteredBus(phases), false);
  }

  @Override
  public void allocate(List<MeteredPhase> phases) {
    prepare(phases).allocate(phases);
  }
}
