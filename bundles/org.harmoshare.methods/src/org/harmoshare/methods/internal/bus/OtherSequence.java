package org.harmoshare.methods.internal.bus;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.ModelError;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.core.method.Side;
import org.harmoshare.signal.Phasor;

/**
 * What an admittance may be in one sequence, when it is known only in the other. The ranges are
 * engineering judgements, as docs/uncertainty.md lists them.
 */
public final class OtherSequence {
  /**
   * Z0 over Z1 of a supply: below 1 close to a delta-star transformer, and some 4 behind four-wire
   * cables and lines.
   */
  private static final double LOWEST_RATIO = 0.5;

  private static final double HIGHEST_RATIO = 5;

  /** The angle of Z0/Z1, in radians. A return path adds more resistance than reactance. */
  private static final double WIDEST_ANGLE = 0.25;

  private OtherSequence() {}

  /** One sample of the factor that gives a supply's admittance in the wanted sequence. */
  public static Phasor ofSupply(RandomGenerator random, Sequence wanted) {
    Phasor ratio =
        Phasor.polar(
            RandomErrors.logUniform(random, LOWEST_RATIO, HIGHEST_RATIO),
            random.nextDouble(-WIDEST_ANGLE, WIDEST_ANGLE));
    return wanted == Sequence.ZERO ? ratio.inverse() : ratio;
  }

  /** The same for a plant, of which anything from none to all may be in earthed star. */
  public static Phasor ofPlant(RandomGenerator random, Sequence wanted) {
    return new Phasor(
        wanted == Sequence.ZERO
            ? Math.min(1, Math.max(0, random.nextDouble(-0.5, 1.5)))
            : random.nextDouble(1, 2),
        0);
  }

  /** The factor for a method's run: 1, except in a sample of this error. */
  public static Phasor factor(Evidence evidence, SequenceOrder wanted, boolean supply) {
    Sequence sequence = wanted.sequence();
    return evidence
        .draw(ModelError.SEQUENCE, supply ? "supply" : "plant")
        .map(random -> supply ? ofSupply(random, sequence) : ofPlant(random, sequence))
        .orElse(Phasor.ONE);
  }

  /**
   * In a component: that of the given impedance, which is then reported, or else one made from the
   * impedance of the balanced order.
   */
  public static Phasor admittance(
      MeteredBus bus,
      String party,
      Side side,
      SequenceOrder component,
      Phasor balanced,
      boolean supply) {
    Optional<Phasor> given =
        bus.evidence().impedance(party, side, component.order(), component.sequence());
    given.ifPresent(impedance -> bus.impedance(party, side, component, impedance));
    return given
        .map(Phasor::inverse)
        .orElseGet(() -> balanced.inverse().times(factor(bus.evidence(), component, supply)));
  }

  /**
   * The impedance in each sequence of an order: the given one, or else one made from the balanced
   * order's. Nothing if that is not given.
   */
  public static Optional<Function<SequenceOrder, Phasor>> impedances(
      Evidence evidence, String party, Side side, int order, Predicate<Phasor> isSupply) {
    Phasor balanced = evidence.impedance(party, side, order).orElse(null);
    if (balanced == null) {
      return Optional.empty();
    }
    boolean supply = isSupply.test(balanced);
    return Optional.of(
        component ->
            evidence
                .impedance(party, side, order, component.sequence())
                .orElseGet(() -> balanced.over(factor(evidence, component, supply))));
  }
}
