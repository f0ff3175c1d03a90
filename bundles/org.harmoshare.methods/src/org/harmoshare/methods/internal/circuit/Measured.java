package org.harmoshare.methods.internal.circuit;

import java.util.List;
import java.util.stream.IntStream;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhasorSeries;

/**
 * One sequence of one order, once it is fitted.
 *
 * @param weights of the phases in that sequence
 * @param converters each feeder's current at the order that shows its converters best
 * @param fundamental the short-circuit impedance at the fundamental
 */
public record Measured(
    CircuitFit fit, List<Phasor> weights, List<PhasorSeries> converters, Phasor fundamental) {
  /** The whole bus or, for emissions, all that is not metered. */
  public FittedCircuit circuit(boolean emissions) {
    return new FittedCircuit(this, emissions);
  }

  /**
   * The part of the feeders' steps of current that a metered supply carries in a state of the bank,
   * which is its part of the rest's admittance. The instrument is what the loads explain.
   */
  public Phasor partOf(String supply, int state) {
    AveragedLog log = fit.log;
    int[] rows =
        IntStream.range(0, log.count)
            .filter(i -> log.settled[i] && log.state(i) == state)
            .toArray();
    Phasor own = log.current(supply, fit.order, weights).changes().dot(fit.explained(), rows);
    return own.over(fit.current.changes().dot(fit.explained(), rows)).negate();
  }
}
