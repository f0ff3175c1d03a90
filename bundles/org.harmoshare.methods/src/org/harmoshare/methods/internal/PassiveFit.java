package org.harmoshare.methods.internal;

import java.util.function.Consumer;
import org.harmoshare.methods.internal.bus.MeteredBus;
import org.harmoshare.methods.internal.bus.TwoStageMethod;
import org.harmoshare.methods.internal.switching.SwitchingShares;

/**
 * A switching test in which each party's admittance is that of one passive circuit, fitted to all
 * orders at once.
 */
public final class PassiveFit extends TwoStageMethod {
  @Override
  protected Consumer<MeteredBus> examine(MeteredBus measured) {
    return new SwitchingShares(measured, true);
  }
}
