package org.harmoshare.methods.internal.bus;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.ModelError;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.core.method.Side;
import org.harmoshare.signal.Phasor;

/** What an admittance may be in one sequence, when it is known only in the other. */
public final class OtherSequence {
  /**
   * Z0 over Z1 of a supply: below 1 close to a delta-star transformer, and some 4 behind four-wire
   * cables and lines.
   */
  private static final double LOWEST_RATIO = 0.5;

  private static final double HIGHEST_RATIO = 5;

  /** In radians. A return path adds more resistance than reactance. */
  private static final double TURN = 0.25;

  private OtherSequence() {}

  /** One draw of the factor that gives a supply's admittance in the wanted sequence. */
  public static Phasor ofSupply(RandomGenerator random, Sequence wanted) {
    Phasor ratio =
        Phasor.polar(
            RandomErrors.logUniform(random, LOWEST_RATIO, HIGHEST_RATIO),
            random.nextDouble(-TURN, TURN));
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

  /** The factor for a method's run: 1, except in a draw of this error. */
  public static Phasor factor(Evidence evidence, SequenceOrder wanted, boolean supply) {
    return evidence
        .draw(ModelError.SEQUENCE, supply ? "supply" : "plant")
        .map(
            random ->
                supply ? ofSupply(random, wanted.sequence()) : ofPlant(random, wanted.sequence()))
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
}
