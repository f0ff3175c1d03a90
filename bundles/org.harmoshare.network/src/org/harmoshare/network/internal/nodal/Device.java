package org.harmoshare.network.internal.nodal;

import java.util.List;
import java.util.Set;
import org.ejml.data.ZMatrixRMaj;
import org.harmoshare.signal.Phasor;

/** An element as the solver sees it: the currents into its terminals are Y·V − J. */
public interface Device {
  /** One may come twice, and any may be ground. */
  List<Terminal> terminals();

  /** Y, which the caller may change. */
  ZMatrixRMaj admittance(Tone tone);

  /** The orders at which it has a source; 1 if it takes part in the load flow. */
  default Set<Double> orders() {
    return Set.of();
  }

  /** J at one of those orders, given the fundamental voltages of its terminals. */
  default Phasor[] injection(Tone tone, Phasor[] fundamental) {
    return Matrices.zeros(terminals().size());
  }
}
