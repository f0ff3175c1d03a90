package org.harmoshare.methods.internal;

import java.util.List;
import org.harmoshare.core.method.BusMethod;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Findings;
import org.harmoshare.core.method.MeteredPhase;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.core.method.TrendMethod;
import org.harmoshare.methods.internal.bus.MeteredBus;
import org.harmoshare.methods.internal.switching.SwitchingShares;
import org.harmoshare.methods.internal.trend.DailySwitchings;

/**
 * Finds every Norton equivalent, order by order, from how the bus answers when a known capacitor
 * joins it.
 */
public final class CapacitorSwitching implements BusMethod, TrendMethod {
  @Override
  public BusMethod prepare(List<MeteredPhase> phases) {
    return new SwitchingShares(new MeteredBus(phases), false);
  }

  @Override
  public Attribution prepare(Readings readings, Evidence evidence, TrendFindings findings) {
    return new DailySwitchings(readings, evidence, findings);
  }

  @Override
  public void allocate(Evidence evidence, Findings findings) {
    BusMethod.super.allocate(evidence, findings);
  }

  @Override
  public void allocate(List<MeteredPhase> phases) {
    prepare(phases).allocate(phases);
  }
}
