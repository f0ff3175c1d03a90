package org.harmoshare.core.method;

import java.util.List;
import org.harmoshare.signal.Phasor;
import org.jspecify.annotations.Nullable;

/**
 * What any method may report beside its shares, whether it works on captures or on a trend. A value
 * that is not finite is left out. HarmoShare implements this, and may add methods to it.
 */
public interface CommonFindings {
  /** An impedance in one sequence that was used or estimated, in ohms, with any bank off. */
  void impedance(String party, Side side, int order, Sequence sequence, Phasor impedance);

  /** Reports each party's own impedance and the one that it sees, of a bus with any bank off. */
  default void impedances(int order, Sequence sequence, BusAdmittances bus) {
    for (String party : bus.parties().keySet()) {
      impedance(party, Side.PARTY, order, sequence, bus.of(party).inverse());
      impedance(party, Side.REST, order, sequence, bus.seenFrom(party).inverse());
    }
  }

  /** Any other result. The party is empty, or the order null, if it belongs to none. */
  void figure(Measure measure, String party, @Nullable Integer order, double value);

  /**
   * Says that a check failed for a party's shares at an order, or at all for null. They are then no
   * better than uncertain, and are never billed. The reason gives the cause and what to do.
   */
  void doubt(@Nullable Integer order, String party, String reason);

  /** Says that a check failed for each of some parties. */
  default void doubtEach(@Nullable Integer order, List<String> parties, String reason) {
    parties.forEach(party -> doubt(order, party, reason));
  }

  /**
   * Makes some parties' shares no better than uncertain, where the evidence is thin but no check
   * failed. They may still be billed, so their intervals must allow for the cause.
   */
  void caution(@Nullable Integer order, List<String> parties, String reason);

  /** Tells the user of something doubtful. */
  void warn(String message);

  /** Something to be said beside this result. */
  void note(String text);

  /**
   * Says that each voltage share is judged against its own background, so that they need not add up
   * to 100.
   */
  void emissions();

  /** Says that each share is that of the party's own sources, acting alone in the network. */
  void superposition();
}
