package org.harmoshare.methods.internal.switching;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.StatedBanks;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.methods.internal.bus.MeteredBus;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.signal.Spectrum;

/** Whether the switched bank carries zero sequence. */
final class BankConnection {

  /**
   * Below this part of an order, its zero sequence may be the transformers' errors (our own
   * judgement).
   */
  private static final double MARKED = 0.04;

  private BankConnection() {}

  /**
   * As stated or, failing that, as the zero sequence of the voltage suggests, with a doubt wherever
   * it matters.
   */
  static boolean isEarthed(MeteredBus bus, TwoStates states) {
    Optional<Boolean> stated = bus.evidence().parameters().banks().isEarthed();
    if (stated.isPresent() || bus.phases().size() == 1) {
      return stated.orElse(true);
    }
    List<Integer> marked = bus.orders().stream().filter(order -> isMarked(states, order)).toList();
    for (int order : marked) {
      bus.doubtEach(
          order,
          tr(
              "The voltage has zero sequence, and it is not stated whether the bank carries it. State that with {0}.",
              SettingName.parameter(StatedBanks.CONNECTION)));
    }
    return 2 * marked.stream().filter(order -> carriesZero(states, order)).count() > marked.size();
  }

  /** A bank changes each sequence that it carries by a like part, or the zero one by more. */
  private static boolean carriesZero(TwoStates states, int order) {
    return relativeChange(states, order, Sequence.ZERO)
        > relativeChange(states, order, Sequence.ROTATING) / 2;
  }

  private static boolean isMarked(TwoStates states, int order) {
    double zero = states.before.voltage(SequenceOrder.zero(order)).size();
    double noise = Spectrum.NOISE_MARGIN * states.before.voltageNoise(order);
    return states.before.hasVoltage(order)
        && zero > Math.max(MARKED * states.before.voltage(order).size(), noise);
  }

  private static double relativeChange(TwoStates states, int order, Sequence sequence) {
    SequenceOrder component = new SequenceOrder(order, sequence);
    return states.change(component).size() / states.before.voltage(component).size();
  }
}
