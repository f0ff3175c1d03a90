package org.harmoshare.methods.internal;

import java.util.function.Consumer;
import org.harmoshare.methods.internal.bus.MeteredBus;
import org.harmoshare.methods.internal.bus.TwoStageMethod;
import org.harmoshare.methods.internal.switching.SwitchingShares;

/**
 * The test of {@link CapacitorSwitching}, in which each party's admittance is that of one passive
 * circuit, fitted to all orders at once. The method is our own: the package {@code fit} has its
 * prior, its likelihood and its search.
 */
public final class PassiveFit extends TwoStageMethod {
  @Override
  protected Consumer<MeteredBus> examine(MeteredBus measured) {
    return new SwitchingShares(measured, true);
  }
}
