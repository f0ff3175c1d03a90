package org.harmoshare.core;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.core.results.PartyLabels;
import org.harmoshare.signal.Phasor;

/**
 * An impedance at every frequency, as a method fitted it to the orders that it measured.
 *
 * @param party empty for the whole bus
 * @param fitted by rising order
 */
public record ImpedanceCurve(
    String party, Sequence sequence, List<Point> fitted, List<Measured> measured) {
  /** In ohms. {@code low} and {@code high} bound the magnitude with 95 % confidence. */
  public record Point(double order, Phasor impedance, double low, double high) {}

  /** What one order gave by itself, in ohms. */
  public record Measured(int order, Phasor impedance) {}

  /** Copies the lists. */
  public ImpedanceCurve {
    fitted = List.copyOf(fitted);
    measured = List.copyOf(measured);
  }

  /** Whose impedance it is, in words. */
  public String title(PartyLabels labels) {
    String whose =
        party.isEmpty() ? tr("Impedance of the bus") : tr("Impedance of {0}", labels.noun(party));
    return sequence == Sequence.ZERO ? tr("{0}, zero sequence", whose) : whose;
  }
}
