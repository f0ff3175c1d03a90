package org.harmoshare.core.internal.probes;

import java.util.function.ToDoubleFunction;
import org.harmoshare.signal.probes.ProbeConnection;

/**
 * Something measured that speaks against some ways in which the probes could be connected.
 *
 * @param reason what to tell the user if it speaks against the stated one
 * @param weight above 1 if it is enough by itself to show a fault
 * @param misfit from 0 for a connection that fits it to 1 for one that clearly does not
 */
public record WiringEvidence(
    String reason, double weight, ToDoubleFunction<ProbeConnection> misfit) {
  double against(ProbeConnection connection) {
    return weight * misfit.applyAsDouble(connection);
  }
}
