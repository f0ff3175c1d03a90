package org.harmoshare.network.internal.elements;

import org.harmoshare.model.pcc.Bus;
import org.harmoshare.network.internal.nodal.Device;
import org.harmoshare.network.internal.nodal.Sequence;

/** The device of an element, which also tells where a sequence finds its way back to neutral. */
public interface Model extends Device {
  /** Whether a sequence passes between its buses. */
  default boolean passes(Sequence sequence) {
    return true;
  }

  /** Whether a sequence returns through it from one of its buses. */
  default boolean returns(Bus bus, Sequence sequence) {
    return true;
  }
}
