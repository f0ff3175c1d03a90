package org.harmoshare.core.internal.periods;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.compliance.BusLimits;
import org.harmoshare.core.internal.trends.TrendReadings;
import org.harmoshare.core.internal.uncertainty.MonteCarlo;
import org.harmoshare.core.internal.uncertainty.Perturbation;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.results.PeriodCauses;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.core.results.ShareTable;
import org.jspecify.annotations.Nullable;

/**
 * Makes a period's shares from what a method attributes, and gives them their intervals and
 * verdicts.
 */
public final class PeriodRun {
  /** In points. A floor misleads where a neighbour keeps the same hours, so it must be far off. */
  private static final double CONTRADICTION = 50;

  /** A share, by the index of its set. */
  private record Slot(int set, Share.Key key) {}

  private final TrendReadings readings;
  private final Attributed nominal;
  private final double volts;
  private final Perturbation none;
  private final OverLimit overLimit;
  private final Amplifiers amplifiers;
  private final List<PeriodCauses.ShutDown> shutDowns;

  /** Those of the whole period by phase, then those over the limit. */
  private final List<ShareSet> sets = new ArrayList<>();

  private final Map<Slot, Share> shares = new LinkedHashMap<>();

  /**
   * Sums the readings.
   *
   * @param volts the nominal phase voltage
   * @param allMetered whether the parties' currents add up to nothing
   */
  public PeriodRun(
      TrendReadings readings,
      Attributed nominal,
      Perturbation none,
      List<LimitSet.Limit> limits,
      double volts,
      boolean allMetered) {
    this.readings = readings;
    this.nominal = nominal;
    this.volts = volts;
    this.none = none;
    overLimit = new OverLimit(readings, limits, volts);
    amplifiers = new Amplifiers(readings, nominal);
    shutDowns = ShutDowns.of(readings, volts);
    withholdContradictedBounds();
    boolean leavesRest = !allMetered || nominal.basis == Allocation.Basis.EMISSION;
    sum(leavesRest);
    if (withholdContradictedShares()) {
      sum(leavesRest);
    }
  }

  /** {@code method} runs the method on one sample of the errors. */
  public void judge(DoubleConsumer progress, Function<Perturbation, Attributed> method) {
    new MonteCarlo<>(shares, 0, none, progress, errors -> percents(method.apply(errors), errors))
        .judge(
            slot -> sets.get(slot.set()).reasons(nominal.failedChecks, slot.key()),
            slot -> sets.get(slot.set()).reasons(nominal.cautions, slot.key()));
  }

  /** Over the whole period. */
  public List<Share> shares() {
    return shares(true);
  }

  /** {@code busLimits} is null if there are no limits. */
  public PeriodCauses causes(@Nullable BusLimits busLimits) {
    return new CauseFinder(readings, amplifiers, busLimits).find(overLimit, shutDowns);
  }

  public PeriodShares period(PeriodCauses causes) {
    Set<Share.Key> determined =
        shares().stream()
            .filter(share -> share.signedPercent() != null)
            .map(Share::key)
            .collect(Collectors.toSet());
    return new PeriodShares(
        new TrendCourse(readings, sets, determined, volts),
        readings.kind() == Readings.Kind.MAGNITUDES ? List.of() : shares(false),
        overLimit.excesses(),
        nominal.bounds.stream().filter(bound -> !readings.isSupply(bound.key().party())).toList(),
        nominal.busImpedances(),
        nominal.bankAdmittances(),
        causes);
  }

  private void sum(boolean leavesRest) {
    sets.clear();
    shares.clear();
    ChannelErrors exact = new ChannelErrors(readings, none);
    List<List<Sums>> byOrder =
        readings.orders().shared().parallelStream().map(order -> sums(order, exact)).toList();
    int phases = readings.phases().size();
    for (int n = 0; n < 2 * phases; n++) {
      int index = n;
      List<Sums> own = byOrder.stream().map(sums -> sums.get(index)).toList();
      ShareSet set = new ShareSet(readings, n % phases, own, nominal, exact, leavesRest);
      set.shares.forEach(share -> shares.put(new Slot(index, share.key()), share));
      sets.add(set);
    }
  }

  /** One for each of the {@link #sets}. */
  private List<Sums> sums(int order, ChannelErrors exact) {
    List<Sums> sums = new ArrayList<>();
    for (boolean whole : List.of(true, false)) {
      for (int p = 0; p < readings.phases().size(); p++) {
        int phase = p;
        sums.add(new Sums(readings, p, order, i -> whole || overLimit.isOver(phase, order, i)));
      }
    }
    Sums.centre(sums, nominal, exact);
    return sums;
  }

  /**
   * A source that makes nearly all of an order keeps |I/V| steady, so a fit on magnitudes may take
   * it for no source at all. Its starts and stops then show a floor far above that share.
   *
   * @return whether any share was withheld
   */
  private boolean withholdContradictedShares() {
    Map<Share.Key, Double> found = new HashMap<>();
    shares().forEach(share -> found.put(share.key(), share.orNaN()));
    List<Share.Key> contradicted =
        shutDowns.stream()
            .filter(one -> one.floor() > found.getOrDefault(one.key(), Double.NaN) + CONTRADICTION)
            .map(PeriodCauses.ShutDown::key)
            .toList();
    for (Share.Key key : contradicted) {
      nominal.undetermined(
          key.orderOrZero(),
          key.party(),
          tr(
              "The party's starts and stops show a much larger share than the fit of the magnitudes does. Log the harmonics' angles to settle it."));
    }
    return !contradicted.isEmpty();
  }

  /**
   * A floor above a bound shows that the impedance behind it is too low, and that is every party's.
   */
  private void withholdContradictedBounds() {
    Map<Share.Key, Double> floors = new HashMap<>();
    shutDowns.forEach(one -> floors.put(one.key(), one.floor()));
    List<Integer> orders =
        nominal.bounds.stream()
            .filter(bound -> floors.getOrDefault(bound.key(), 0.0) > bound.percent())
            .map(bound -> bound.key().order())
            .distinct()
            .sorted()
            .toList();
    if (!orders.isEmpty()) {
      nominal.bounds.clear();
      nominal.warn(
          tr(
              "{0}: no upper bound is given. At orders {1}, the voltage follows the starts and stops of a party more closely than the stated impedance allows, as it does beside capacitors that are not stated.",
              readings.source(), orders));
    }
  }

  private ToDoubleFunction<Slot> percents(Attributed sample, Perturbation errors) {
    errors.jointIndex().ifPresent(index -> nominal.keep(index, sample));
    errors.jointIndex().ifPresent(index -> amplifiers.add(index, sample));
    ChannelErrors channels = new ChannelErrors(readings, errors);
    List<ToDoubleFunction<Share.Key>> percents =
        sets.stream().map(set -> set.percents(sample, channels)).toList();
    return slot -> percents.get(slot.set()).applyAsDouble(slot.key());
  }

  private List<Share> shares(boolean whole) {
    return ShareTable.sorted(
        shares.entrySet().stream()
            .filter(share -> (share.getKey().set() < readings.phases().size()) == whole)
            .map(Map.Entry::getValue)
            .toList());
  }
}
