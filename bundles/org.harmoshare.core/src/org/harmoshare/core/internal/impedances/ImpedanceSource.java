package org.harmoshare.core.internal.impedances;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.core.method.Side;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Phasor;

/** Where a method's known impedances come from. */
public interface ImpedanceSource {
  /** For an analysis that was given none. */
  ImpedanceSource NONE =
      new ImpedanceSource() {
        @Override
        public boolean knows(String party, Side side) {
          return false;
        }

        @Override
        public Optional<Harmonic> impedance(String party, Side side, int order, Sequence sequence) {
          throw new BadInputException(
              tr(
                  "the impedances are missing. Give a table of them ({0}), or model the network in a case.",
                  SettingName.input("impedances")));
        }
      };

  boolean knows(String party, Side side);

  /**
   * Nothing at an order or in a sequence that the source lacks; a fault if it does not know the
   * impedance at all.
   */
  Optional<Harmonic> impedance(String party, Side side, int order, Sequence sequence);

  /** The same impedance in each Monte Carlo sample of the analysis that measured it, if any did. */
  default List<Phasor> samples(String party, Side side, int order, Sequence sequence) {
    return List.of();
  }

  /** What a failed check holds against a party's impedances at an order. */
  default Optional<String> doubt(String party, int order) {
    return Optional.empty();
  }
}
