package org.harmoshare.core.method;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.harmoshare.signal.Phasor;

/**
 * Where a {@link TrendMethod} reports, for all phases. HarmoShare implements this, and may add
 * methods to it.
 */
public interface TrendFindings extends CommonFindings {
  /** A party's part of the voltage at each reading, in volts. */
  @FunctionalInterface
  interface Part {
    /** On one of {@link Readings#phases}. */
    Phasor at(int phase, int reading);
  }

  /**
   * A part that is a weighted sum of signals. Pass the same signal objects in every sample: each is
   * then summed only once, and the samples cost no time.
   *
   * @param signals each gives its value at a reading
   * @param weights for each phase, one for each signal
   */
  record Weighted(List<IntFunction<Phasor>> signals, List<List<Phasor>> weights) implements Part {
    @Override
    public Phasor at(int phase, int reading) {
      return sum(phase, signal -> signal.apply(reading));
    }

    /** The weighted sum of something that is linear in each signal. */
    public Phasor sum(int phase, Function<IntFunction<Phasor>, Phasor> ofSignal) {
      Phasor sum = Phasor.ZERO;
      for (int s = 0; s < signals.size(); s++) {
        sum = sum.plus(weights.get(phase).get(s).times(ofSignal.apply(signals.get(s))));
      }
      return sum;
    }
  }

  /**
   * The admittances on the bus while the bank is in that state, for a method that gives
   * superposition shares. Each party's part, the bus's impedance and the amplification follow from
   * them. Give every state, and the sequences that a linear part needs.
   */
  void admittances(int order, Sequence sequence, int state, BusAdmittances bus);

  /**
   * While the bank is in that state, the party's part of one sequence is {@code ofVoltage}·V +
   * {@code ofCurrent}·I. Give every state, and both sequences if {@link Readings#hasSequences};
   * otherwise {@link Sequence#of} the order.
   */
  void part(
      int order, String party, int state, Sequence sequence, Phasor ofVoltage, Phasor ofCurrent);

  /** A part of any other form. It is summed anew in each sample, which is much slower. */
  void part(int order, String party, Part part);

  /**
   * For a method that has fitted a circuit to these very readings: the party's part {@code
   * ofVoltage}·V + {@code ofCurrent}·I of one sequence, with its coefficients at each reading.
   * Report it once, in {@link TrendMethod#prepare}. The share then rests on it, and the linear
   * parts give only its spread. A gain that all the channels share is in the fit too, and is no
   * error. If no source is seen in the party, its superposition share is 0.
   */
  void variation(
      int order,
      String party,
      Sequence sequence,
      IntFunction<Phasor> ofVoltage,
      IntFunction<Phasor> ofCurrent);

  /**
   * What a step of the switched bank adds to the bus's admittance, as a balanced order meets it.
   * Without this, the bank is taken to make all the difference between the states, unless the
   * method reports a {@link #variation}: it then gets no factor of amplification.
   */
  void bankAdmittance(int order, Phasor admittance);

  /**
   * Says that the switched bank is behind a party's probe. It is otherwise that of the rest of the
   * network.
   */
  void bankOwner(String party);

  /** The most that a party's share can be, in percent, where the readings allow no share. */
  void bound(int phase, int order, String party, double percent);

  /** A share that the readings cannot give, with the reason in plain words. */
  void undetermined(int order, String party, String reason);

  /**
   * The impedance of the whole bus in a state of the bank, as a balanced order meets it, for a
   * method that reports no {@link #admittances}. A remedy is worked out from this.
   */
  void busImpedance(int order, int state, Phasor impedance);
}
