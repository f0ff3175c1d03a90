package org.harmoshare.core.results;

import java.util.List;
import org.harmoshare.core.Share;
import org.harmoshare.signal.estimation.ConfidenceInterval;
import org.harmoshare.signal.estimation.Sampled;
import org.jspecify.annotations.Nullable;

/**
 * What a trend shows beside its shares: who has no source, and who amplifies the sources of others.
 * An owner is a party, or {@link Share#REST} for a switched bank that is behind no probe.
 *
 * @param magnitudesOnly whether the trend has no angles, and so allows no share
 * @param removals none unless a limit is broken
 * @param bankStates none unless a bank is switched, and there are limits
 * @param shutDowns none unless the trend has only magnitudes
 */
public record PeriodCauses(
    boolean magnitudesOnly,
    List<Sourceless> sourceless,
    List<Amplification> amplification,
    List<Removal> removals,
    List<BankState> bankStates,
    List<ShutDown> shutDowns) {
  /** Of a trend that shows none of this. */
  public static final PeriodCauses NONE =
      new PeriodCauses(false, List.of(), List.of(), List.of(), List.of(), List.of());

  /**
   * The orders at which no source is seen in a party. It pays nothing for them as a source.
   *
   * @param throughout whether they hold nearly all of the harmonic voltage
   */
  public record Sourceless(String party, List<Integer> orders, boolean throughout) {}

  /**
   * What an owner's passive equipment does to one order.
   *
   * @param sampled the RMS voltage over what it would be without that equipment; below 1, it damps
   */
  public record Amplification(String owner, String phase, int order, Sampled<Double> sampled) {
    /** On the evidence as it was measured. */
    public double factor() {
      return sampled.value();
    }

    /** The lower end of its 95 % interval. */
    public double low() {
      return ConfidenceInterval.of(sampled).low();
    }

    /** The upper end. */
    public double high() {
      return ConfidenceInterval.of(sampled).high();
    }
  }

  /**
   * The bus without an owner's passive equipment.
   *
   * @param partOfLimit the highest indicator of the voltage, over its limit
   * @param low with {@code high}, the same at the ends of the factors' intervals
   */
  public record Removal(String owner, double partOfLimit, double low, double high) {
    /** Whether the limits would be met; null if the interval holds the limit. */
    public @Nullable Boolean isWithin() {
      if (low <= 1 && high > 1) {
        return null;
      }
      return high <= 1;
    }
  }

  /**
   * The readings in which so many steps of the bank are in.
   *
   * @param overLimit how many of them break a limit, on any phase
   * @param partOfLimit the highest indicator of the voltage over them alone, over its limit
   */
  public record BankState(int steps, int readings, int overLimit, double partOfLimit) {}

  /**
   * What a party's starts and stops show of one order. It is evidence, and is never billed.
   *
   * @param level the order's 95th percentile, in percent of the fundamental
   * @param levelWhileShut the same while the party draws next to nothing; NaN if it never does
   * @param floor the least that its share is, in percent; NaN if its starts and stops show none
   */
  public record ShutDown(Share.Key key, double level, double levelWhileShut, double floor) {}

  /** Copies the lists. */
  public PeriodCauses {
    sourceless = List.copyOf(sourceless);
    amplification = List.copyOf(amplification);
    removals = List.copyOf(removals);
    bankStates = List.copyOf(bankStates);
    shutDowns = List.copyOf(shutDowns);
  }
}
