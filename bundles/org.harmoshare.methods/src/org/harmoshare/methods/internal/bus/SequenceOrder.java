package org.harmoshare.methods.internal.bus;

import org.harmoshare.core.method.Sequence;
import org.harmoshare.signal.estimation.PhaseValues;

/** One symmetrical component of one harmonic order. Each is solved as a circuit of its own. */
public record SequenceOrder(int order, Sequence sequence) {
  /** The component that an order has if its phases are balanced. */
  public static SequenceOrder of(int order) {
    return new SequenceOrder(order, Sequence.of(order));
  }

  public static SequenceOrder zero(int order) {
    return new SequenceOrder(order, Sequence.ZERO);
  }

  public SequenceOrder other() {
    return new SequenceOrder(order, sequence.other());
  }

  /** What the values of this order hold of this sequence, as values of the phases again. */
  public PhaseValues partOf(PhaseValues values) {
    return sequence == Sequence.ZERO ? values.zeroSequence() : values.rotatingSequences();
  }
}
