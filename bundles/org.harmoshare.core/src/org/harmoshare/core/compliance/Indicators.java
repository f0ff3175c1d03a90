package org.harmoshare.core.compliance;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.base.Texts;
import org.harmoshare.core.History;
import org.harmoshare.core.Spectra;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.signal.Percentiles;
import org.jspecify.annotations.Nullable;

/** Takes each rule's percentile of a channel's readings, over every run, and keeps the worst. */
public final class Indicators {
  /** Standards ask for orders to at least this one in their totals. */
  public static final int USUAL_HIGHEST = 40;

  /**
   * A channel to judge.
   *
   * @param base what each reading is a percentage of
   * @param briefScale makes a percentile of its 3 s values a percentage
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Subject(
      Quantity quantity,
      int channel,
      List<LimitSet.Limit> limits,
      int[] valid,
      IntToDoubleFunction base,
      double briefScale,
      List<Suspect> suspects) {}

  /**
   * The values of some orders in some readings, which prove no breach.
   *
   * @param cause as a clause
   */
  public record Suspect(Set<Integer> orders, BitSet readings, String cause) {}

  private final LimitSet set;
  private final TenMinuteValues values;
  private final Spectra spectra;
  private final Omissions omissions;
  private final List<Compliance.Indicator> found = new ArrayList<>();
  private final Map<String, List<String>> lackingOrders = new LinkedHashMap<>();
  private boolean longEnough = true;
  private final List<Compliance.Indicator> broken = new ArrayList<>();
  private final List<Compliance.Indicator> brieflyBroken = new ArrayList<>();

  public Indicators(LimitSet set, TenMinuteValues values, Spectra spectra, Omissions omissions) {
    this.set = set;
    this.values = values;
    this.spectra = spectra;
    this.omissions = omissions;
  }

  public List<Compliance.Indicator> all() {
    return List.copyOf(found);
  }

  public boolean isLongEnough() {
    return longEnough;
  }

  /**
   * The limits that sound values break. One over a whole run counts, whatever else is too short.
   */
  public List<Compliance.Indicator> breaches() {
    return broken.isEmpty() && longEnough ? brieflyBroken : broken;
  }

  public @Nullable Boolean verdict() {
    if (!breaches().isEmpty()) {
      return false;
    }
    return (longEnough && !omissions.doubtful) ? true : null;
  }

  public void add(Subject subject) {
    Map<LimitSet.Limit, double[]> percents = new LinkedHashMap<>();
    subject.limits().forEach(limit -> percents.put(limit, percents(subject, limit)));
    for (LimitSet.Rule rule :
        set.rules().stream().filter(one -> one.quantity() == subject.quantity()).toList()) {
      if (rule.values() == LimitSet.Values.DAY_OF_3S) {
        addBrief(subject, rule);
        continue;
      }
      List<int[]> runs = values.runs(rule.values(), subject.valid());
      longEnough &= !runs.isEmpty();
      int[] outside = outside(subject.valid(), runs);
      percents.forEach((limit, series) -> add(subject, rule, limit, series, runs, outside));
    }
    SortedSet<Integer> lacking = new TreeSet<>();
    subject
        .limits()
        .forEach(
            limit ->
                lacking.addAll(
                    limit.total() ? limit.orders().headSet(USUAL_HIGHEST + 1) : limit.orders()));
    lacking.removeIf(spectra.spectra().get(subject.channel())::has);
    if (!lacking.isEmpty()) {
      lackingOrders
          .computeIfAbsent(Omissions.ranges(lacking), unused -> new ArrayList<>())
          .add(name(subject));
    }
  }

  /** Once for all the channels that lack the same. */
  public void nameLackingOrders() {
    lackingOrders.forEach(
        (orders, names) ->
            omissions.unassessed.add(
                tr(
                    "Orders {0} of {1} are not in the recording, and were not assessed.",
                    orders, names)));
  }

  private void add(
      Subject subject,
      LimitSet.Rule rule,
      LimitSet.Limit limit,
      double[] series,
      List<int[]> runs,
      int[] outside) {
    Optional<Compliance.Indicator> worst =
        worst(subject, rule, limit, series, runs.isEmpty() ? List.of(subject.valid()) : runs);
    worst.ifPresent(found::add);
    if (runs.isEmpty() || worst.isEmpty()) {
      return;
    }
    if (!worst.get().isWithin()) {
      if (worst(subject, rule, limit, soundPercents(subject, limit), runs)
          .orElseThrow()
          .isWithin()) {
        suspects(subject, limit).forEach(suspect -> omissions.withhold(suspect.cause()));
      } else {
        broken.add(worst.get());
      }
    }
    if (outside.length > 0) {
      String sentence =
          tr(
              "{0} valid readings from {1} to {2} lie in no run that is complete enough, and were not assessed.",
              outside.length,
              Trend.clock(values.trend().time(outside[0])),
              Trend.clock(end(outside)));
      omissions.leaveUnassessed(sentence);
      omissions.doubtful |=
          worst(subject, rule, limit, series, List.of(outside))
              .filter(one -> !one.isWithin())
              .isPresent();
    }
    if (worst.get().isWithin()
        && subject.quantity() == Quantity.VOLTAGE
        && limit.orders().subSet(2, USUAL_HIGHEST + 1).size() == USUAL_HIGHEST - 1) {
      double[] own =
          IntStream.range(0, series.length)
              .mapToDouble(i -> values.ownThd(subject.channel(), i))
              .toArray();
      worst(subject, rule, limit, own, runs)
          .filter(one -> !one.isWithin() && one.value() > 1.05 * worst.get().value())
          .ifPresent(
              one ->
                  omissions.doubt(
                      tr(
                          "The meter's own THD of {0} is {1} %, which is over the limit, but the recorded orders do not add up to it.",
                          one.channel(), Texts.fixed(one.value(), 2))));
    }
  }

  private Optional<Compliance.Indicator> worst(
      Subject subject,
      LimitSet.Rule rule,
      LimitSet.Limit limit,
      double[] series,
      List<int[]> runs) {
    double bound = rule.factor() * limit.percent();
    List<Compliance.Indicator> each = new ArrayList<>();
    for (int[] run : runs) {
      double[] within =
          Arrays.stream(run).mapToDouble(i -> series[i]).filter(Double::isFinite).toArray();
      if (within.length > 0) {
        double over =
            100.0
                * Arrays.stream(within).filter(value -> value > bound * (1 + 1e-6)).count()
                / within.length;
        each.add(
            indicator(
                subject,
                rule,
                limit,
                Percentiles.of(within, rule.percentile()),
                values.trend().period() > 0
                    ? new Compliance.Run(values.trend().time(run[0]), end(run), over)
                    : null));
      }
    }
    return each.stream()
        .max(
            Comparator.comparingDouble(Compliance.Indicator::value)
                .thenComparingDouble(one -> one.run() == null ? 0 : one.run().percentOver()));
  }

  private void addBrief(Subject subject, LimitSet.Rule rule) {
    History history = spectra.history();
    if (history == null) {
      BriefValues.of(values, subject.valid())
          .ifPresentOrElse(
              brief -> addLogged(subject, rule, brief),
              () ->
                  omissions.leaveUnassessed(
                      tr(
                          "The rule on 3 s values was not applied, since only a long waveform or a log of such values has them.")));
      return;
    }
    for (LimitSet.Limit limit : subject.limits()) {
      Arrays.stream(
              history.dailyPercentiles(
                  subject.channel(), limit.total() ? 0 : limit.orders().first()))
          .filter(Double::isFinite)
          .max()
          .ifPresent(
              worst ->
                  addDaily(
                      subject,
                      indicator(subject, rule, limit, worst * subject.briefScale(), null)));
    }
  }

  private void addLogged(Subject subject, LimitSet.Rule rule, BriefValues brief) {
    boolean relative =
        subject.quantity() == Quantity.VOLTAGE && spectra.spectra().get(subject.channel()).has(1);
    for (LimitSet.Limit limit : subject.limits()) {
      brief
          .worst(
              subject.channel(),
              limit.orders(),
              relative ? Double.NaN : subject.base().applyAsDouble(0),
              rule.percentile(),
              rule.factor() * limit.percent())
          .ifPresent(
              day -> addDaily(subject, indicator(subject, rule, limit, day.percent(), day.run())));
    }
  }

  private void addDaily(Subject subject, Compliance.Indicator daily) {
    found.add(daily);
    if (!daily.isWithin()) {
      suspects(subject, daily.limit())
          .findFirst()
          .ifPresentOrElse(
              suspect -> omissions.withhold(suspect.cause()), () -> brieflyBroken.add(daily));
    }
  }

  private static Stream<Suspect> suspects(Subject subject, LimitSet.Limit limit) {
    return subject.suspects().stream()
        .filter(one -> !Collections.disjoint(one.orders(), limit.orders()));
  }

  /** The least that each reading can be: its suspect values count as nothing. */
  private double[] soundPercents(Subject subject, LimitSet.Limit limit) {
    double[] percents = new double[(int) values.trend().length()];
    for (int i : subject.valid()) {
      Set<Integer> orders = new TreeSet<>(limit.orders());
      subject.suspects().stream()
          .filter(one -> one.readings().get(i))
          .forEach(one -> orders.removeAll(one.orders()));
      double size = values.trend().magnitude(subject.channel(), orders, i);
      percents[i] = Double.isNaN(size) ? 0 : 100 * size / subject.base().applyAsDouble(i);
    }
    return percents;
  }

  private Compliance.Indicator indicator(
      Subject subject,
      LimitSet.Rule rule,
      LimitSet.Limit limit,
      double value,
      Compliance.@Nullable Run run) {
    return new Compliance.Indicator(
        (limit.name() + " " + rule.label()).strip(),
        name(subject),
        subject.quantity(),
        limit,
        value,
        rule.factor() * limit.percent(),
        run);
  }

  /** An order that a meter left blank was too small for it to show. */
  private double[] percents(Subject subject, LimitSet.Limit limit) {
    double[] percents =
        IntStream.range(0, (int) values.trend().length())
            .mapToDouble(
                i ->
                    100
                        * values.trend().magnitude(subject.channel(), limit.orders(), i)
                        / subject.base().applyAsDouble(i))
            .toArray();
    boolean logged = Arrays.stream(subject.valid()).anyMatch(i -> Double.isFinite(percents[i]));
    return logged
        ? Arrays.stream(percents).map(value -> Double.isNaN(value) ? 0 : value).toArray()
        : percents;
  }

  private static int[] outside(int[] valid, List<int[]> runs) {
    BitSet covered = new BitSet();
    runs.forEach(run -> Arrays.stream(run).forEach(covered::set));
    return Arrays.stream(valid).filter(i -> !covered.get(i)).toArray();
  }

  private double end(int[] run) {
    return values.trend().time(run[run.length - 1]) + values.trend().period();
  }

  private String name(Subject subject) {
    return spectra.channels().get(subject.channel()).name();
  }
}
