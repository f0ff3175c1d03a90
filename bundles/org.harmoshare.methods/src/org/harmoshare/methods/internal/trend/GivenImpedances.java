package org.harmoshare.methods.internal.trend;

import static org.harmoshare.base.Texts.tr;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.harmoshare.base.Quantities;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.core.method.Side;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.methods.internal.bus.OtherSequence;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.signal.Phasor;

/** The impedances of one run, from a table, the network or a test. */
final class GivenImpedances {
  private GivenImpedances() {}

  /**
   * In each mode of an order: the given one, or else one made from the balanced order's. Nothing if
   * that is not given.
   */
  static Optional<Function<SequenceOrder, Phasor>> of(
      Evidence evidence, String party, Side side, int order, Predicate<Phasor> isSupply) {
    return evidence
        .impedance(party, side, order)
        .map(
            balanced ->
                mode ->
                    mode.sequence() == Sequence.of(order)
                        ? balanced
                        : evidence
                            .impedance(party, side, order, mode.sequence())
                            .orElseGet(
                                () ->
                                    balanced.over(
                                        OtherSequence.factor(
                                            evidence, mode, isSupply.test(balanced)))));
  }

  static void explain(Readings readings, TrendFindings findings) {
    if (readings.kind() == Readings.Kind.POWERS && readings.phases().size() > 1) {
      findings.note(
          tr(
              "Harmonic powers do not tell the sequences apart, so each order is taken to be balanced."));
    }
  }

  /** How far a given impedance may be off, as a part of itself. */
  static double tolerance(Evidence evidence) {
    return Quantities.parse(evidence.parameters().text("impedance-tolerance"), "%").orElse(0) / 100;
  }
}
