package org.harmoshare.methods.internal.bus;

import java.util.List;
import java.util.function.Consumer;
import org.harmoshare.core.method.BusMethod;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Findings;
import org.harmoshare.core.method.MeteredPhase;

/** A method that examines the captures once, and then gives shares in each Monte Carlo sample. */
public abstract class TwoStageMethod implements BusMethod {
  /** Does the slow work and the checks, and returns what reports the shares of one run. */
  protected abstract Consumer<MeteredBus> examine(MeteredBus measured);

  @Override
  public final BusMethod prepare(List<MeteredPhase> phases) {
    Consumer<MeteredBus> shares = examine(new MeteredBus(phases));
    return run -> shares.accept(new MeteredBus(run));
  }

  @Override
  public final void allocate(List<MeteredPhase> phases) {
    prepare(phases).allocate(phases);
  }

  /** A subclass that also takes trends would otherwise inherit two versions of this. */
  @Override
  public final void allocate(Evidence evidence, Findings findings) {
    BusMethod.super.allocate(evidence, findings);
  }
}
