package org.harmoshare.core.internal.metering;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.harmoshare.core.internal.spectra.SpectralAnalysis;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.core.parties.ChannelGuess;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.signal.estimation.PhaseValues;
import org.harmoshare.signal.estimation.Statistics;

/**
 * Tells from less than three metered phases whether the others would act on them. The thresholds
 * are our own judgement.
 */
public final class ZeroSequenceCheck {
  /** A harmonic voltage matters from this part of the fundamental on. */
  private static final double NOTABLE_VOLTAGE = 0.003;

  private static final double NOTABLE_CURRENT = 0.03;

  /** This part of an order in zero sequence moves a share by some points. */
  private static final double UNBALANCED = 0.1;

  /**
   * Three-phase converters make next to no triplen orders; with this part, the loads are
   * single-phase ones.
   */
  private static final double TRIPLEN = 0.3;

  private ZeroSequenceCheck() {}

  /** Whether the three voltages show a marked zero sequence or, without them, the triplens do. */
  public static boolean isMarked(Metered metered) {
    List<Channel> channels = metered.imported().channels();
    List<Integer> voltages = new ArrayList<>(metered.imported().channels(Channel.Kind.VOLTAGE));
    voltages.removeIf(c -> channels.get(c).linePair().isPresent());
    for (List<Integer> triple : ChannelGuess.triples(voltages, c -> channels.get(c).name())) {
      if (triple.contains(metered.wiring().reference().channel())) {
        return isUnbalanced(triple.stream().map(metered.spectra().spectra()::get).toList());
      }
    }
    PhaseSpectra phase = metered.phase(metered.phases().get(0));
    return hasTriplens(phase.voltage(), NOTABLE_VOLTAGE)
        || phase.currents().values().stream()
            .anyMatch(current -> hasTriplens(current, NOTABLE_CURRENT));
  }

  /** An order that is all of one sequence leaves one phase exact. */
  private static boolean isUnbalanced(List<Spectrum> phases) {
    Spectrum first = phases.get(0);
    for (int order : first.harmonics().tailMap(2).keySet()) {
      Phasor zero = PhaseValues.zeroSequenceOf(p -> phases.get(p).phasor(order));
      Phasor stray = Sequence.of(order) == Sequence.ZERO ? first.phasor(order).minus(zero) : zero;
      double size = first.phasor(order).abs();
      if (size > NOTABLE_VOLTAGE * first.harmonic(1).rms() && stray.abs() > UNBALANCED * size) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasTriplens(Spectrum spectrum, double notable) {
    Predicate<Integer> counts = order -> order % 3 == 0 && spectrum.isSignificant(order);
    List<Integer> orders = spectrum.harmonics().keySet().stream().filter(counts).toList();
    double triplens = Statistics.rootSumSquare(orders, order -> spectrum.phasor(order).abs());
    return triplens > notable * spectrum.harmonic(1).rms()
        && triplens > TRIPLEN * spectrum.distortionRms(SpectralAnalysis.MAX_ORDER);
  }
}
