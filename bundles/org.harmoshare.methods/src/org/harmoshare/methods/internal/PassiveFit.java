package org.harmoshare.methods.internal;

import java.util.List;
import org.harmoshare.core.method.BusMethod;
import org.harmoshare.core.method.MeteredPhase;
import org.harmoshare.methods.internal.bus.MeteredBus;
import org.harmoshare.methods.internal.switching.SwitchingShares;

/**
 * A switching test in which each party's admittance is that of one passive circuit, fitted to all
 * orders at once.
 */
public final class PassiveFit implements BusMethod {
  @Override
  public BusMethod prepare(List<MeteredPhase> phases) {
    return new SwitchingShares(new MeteredBus(phases), true);
  }

  @Override
  public void allocate(List<MeteredPhase> phases) {
    prepare(phases).allocate(phases);
  }
}
