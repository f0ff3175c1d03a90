package org.harmoshare.methods.internal;

import java.util.function.Consumer;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.core.method.TrendMethod;
import org.harmoshare.methods.internal.bus.MeteredBus;
import org.harmoshare.methods.internal.bus.TwoStageMethod;
import org.harmoshare.methods.internal.switching.SwitchingShares;
import org.harmoshare.methods.internal.trend.DailySwitchings;

/**
 * The capacitor-switching method (Machado Júnior and Santos). When a bank of known impedance Z_cap
 * joins the bus, its voltage V and a party's current I become V′ and I′. If the sources stay the
 * same, then at each order:
 *
 * <pre>
 * Y = (I′ − I) / (V′ − V)    J = Y·V − I    ΣY = −V′ / (Z_cap·(V′ − V))
 * </pre>
 *
 * <p>Y and J are the party's Norton admittance and source, and its part of V is J / ΣY. The paper's
 * equations (1) and (2) take I′ to include the bank's current; here I′ leaves it out.
 */
public final class CapacitorSwitching extends TwoStageMethod implements TrendMethod {
  @Override
  protected Consumer<MeteredBus> examine(MeteredBus measured) {
    return new SwitchingShares(measured, false);
  }

  @Override
  public Attribution prepare(Readings readings, Evidence evidence, TrendFindings findings) {
    return DailySwitchings.prepare(readings, evidence, findings);
  }
}
