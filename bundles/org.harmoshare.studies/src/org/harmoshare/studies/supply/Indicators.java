package org.harmoshare.studies.supply;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.harmoshare.base.Texts;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.compliance.LimitEvaluator;
import org.harmoshare.core.compliance.TenMinuteValues;
import org.harmoshare.core.compliance.Timeline;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.measurements.History;
import org.harmoshare.core.measurements.Spectra;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.recording.Trend;
import org.jspecify.annotations.Nullable;

/** Takes each rule's percentile of a channel's readings, over every run, and keeps the worst. */
final class Indicators {
  /** Standards ask for orders to at least this one in their totals. */
  static final int USUAL_HIGHEST = 40;

  /**
   * A channel to judge.
   *
   * @param base what each reading is a percentage of
   * @param briefScale makes a percentile of its 3 s values a percentage
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Subject(
      Quantity quantity,
      int channel,
      List<LimitSet.Limit> limits,
      int[] valid,
      IntToDoubleFunction base,
      double briefScale,
      List<Suspect> suspects) {
    /** A figure of each valid reading. */
    double[] each(IntToDoubleFunction figure) {
      return Arrays.stream(valid).mapToDouble(figure).toArray();
    }
  }

  /**
   * The values of some orders in some readings, which prove no breach.
   *
   * @param cause as a clause
   */
  record Suspect(Set<Integer> orders, BitSet readings, String cause) {}

  private final LimitSet set;
  private final TenMinuteValues values;
  private final Spectra spectra;
  private final Omissions omissions;
  private final List<Compliance.Indicator> found = new ArrayList<>();
  private final Map<String, List<String>> lackingOrders = new LinkedHashMap<>();
  private boolean longEnough = true;
  private final List<Compliance.Indicator> broken = new ArrayList<>();
  private final List<Compliance.Indicator> brieflyBroken = new ArrayList<>();

  Indicators(LimitSet set, TenMinuteValues values, Spectra spectra, Omissions omissions) {
    this.set = set;
    this.values = values;
    this.spectra = spectra;
    this.omissions = omissions;
  }

  List<Compliance.Indicator> all() {
    return List.copyOf(found);
  }

  boolean isLongEnough() {
    return longEnough;
  }

  /**
   * The limits that sound values break. One over a whole run counts, whatever else is too short.
   */
  List<Compliance.Indicator> breaches() {
    return broken.isEmpty() && longEnough ? brieflyBroken : broken;
  }

  @Nullable Boolean verdict() {
    if (!breaches().isEmpty()) {
      return false;
    }
    return (longEnough && !omissions.doubtful) ? true : null;
  }

  void add(Subject subject) {
    Timeline timeline = Timeline.of(values.trend(), subject.valid());
    for (LimitSet.Rule rule : set.rules(subject.quantity())) {
      if (rule.values() == LimitSet.Values.DAY_OF_3S) {
        addBrief(subject, rule);
        continue;
      }
      LimitEvaluator evaluator = LimitEvaluator.of(rule, timeline).orElseThrow();
      longEnough &= evaluator.isLongEnough();
      subject.limits().forEach(limit -> add(subject, evaluator, limit));
    }
    SortedSet<Integer> lacking = new TreeSet<>();
    for (LimitSet.Limit limit : subject.limits()) {
      lacking.addAll(limit.total() ? limit.orders().headSet(USUAL_HIGHEST + 1) : limit.orders());
    }
    lacking.removeIf(spectra.spectra().get(subject.channel())::has);
    if (!lacking.isEmpty()) {
      lackingOrders
          .computeIfAbsent(Omissions.ranges(lacking), unused -> new ArrayList<>())
          .add(name(subject));
    }
  }

  /** Once for all the channels that lack the same. */
  void nameLackingOrders() {
    lackingOrders.forEach(
        (orders, names) ->
            omissions.unassessed.add(
                tr(
                    "Orders {0} of {1} are not in the recording, and were not assessed.",
                    orders, names)));
  }

  private void add(Subject subject, LimitEvaluator evaluator, LimitSet.Limit limit) {
    double[] percents = percents(subject, limit);
    Compliance.Indicator worst = evaluator.indicator(name(subject), limit, percents).orElse(null);
    if (worst == null) {
      return;
    }
    found.add(worst);
    if (!evaluator.isLongEnough()) {
      return;
    }
    if (!worst.isWithin()) {
      double[] sound = soundPercents(subject, limit);
      if (evaluator.indicator(name(subject), limit, sound).orElseThrow().isWithin()) {
        suspects(subject, limit).forEach(suspect -> omissions.withhold(suspect.cause()));
      } else {
        broken.add(worst);
      }
    }
    int[] outside = evaluator.outsideRuns();
    if (outside.length > 0) {
      Trend log = values.trend();
      omissions.leaveUnassessed(
          tr(
              "{0} valid readings from {1} to {2} lie in no run that is complete enough, and were not assessed.",
              outside.length,
              Trend.clock(log.time(subject.valid()[outside[0]])),
              Trend.clock(log.time(subject.valid()[outside[outside.length - 1]]) + log.period())));
      omissions.doubtful |=
          evaluator
              .indicator(name(subject), limit, percents, outside)
              .filter(one -> !one.isWithin())
              .isPresent();
    }
    boolean isThd =
        subject.quantity() == Quantity.VOLTAGE
            && limit.orders().subSet(2, USUAL_HIGHEST + 1).size() == USUAL_HIGHEST - 1;
    if (isThd && worst.isWithin()) {
      evaluator
          .indicator(name(subject), limit, subject.each(i -> values.ownThd(subject.channel(), i)))
          .filter(own -> !own.isWithin() && own.value() > 1.05 * worst.value())
          .map(
              own ->
                  tr(
                      "The meter's own THD of {0} is {1} %, which is over the limit, but the recorded orders do not add up to it.",
                      own.channel(), Texts.fixed(own.value(), 2)))
          .ifPresent(omissions::doubt);
    }
  }

  private void addBrief(Subject subject, LimitSet.Rule rule) {
    History history = spectra.history();
    if (history == null) {
      values.source().ifPresentOrElse(log -> addLogged(subject, rule, log), this::lacksBriefValues);
      return;
    }
    for (LimitSet.Limit limit : subject.limits()) {
      double[] days =
          history.dailyPercentiles(subject.channel(), limit.total() ? 0 : limit.orders().first());
      OptionalDouble worst = Arrays.stream(days).filter(Double::isFinite).max();
      if (worst.isPresent()) {
        double percent = worst.getAsDouble() * subject.briefScale();
        addDaily(subject, Compliance.Indicator.of(rule, name(subject), limit, percent, null));
      }
    }
  }

  /** The 3 s values within a 10-minute value that does not count are left out with it. */
  private void addLogged(Subject subject, LimitSet.Rule rule, Trend log) {
    int channel = subject.channel();
    int[] valid =
        Arrays.stream(subject.valid())
            .flatMap(i -> values.parts(i).stream().mapToInt(part -> part))
            .toArray();
    LimitEvaluator evaluator = LimitEvaluator.of(rule, Timeline.of(log, valid)).orElse(null);
    if (evaluator == null) {
      lacksBriefValues();
      return;
    }
    boolean relative =
        subject.quantity() == Quantity.VOLTAGE && spectra.spectra().get(channel).has(1);
    float[] fundamental = log.values(Trend.Part.MAGNITUDE, channel, 1);
    double[] bases =
        Arrays.stream(valid)
            .mapToDouble(i -> relative ? fundamental[i] : subject.base().applyAsDouble(0))
            .toArray();
    for (LimitSet.Limit limit : subject.limits()) {
      if (!Collections.disjoint(limit.orders(), log.orders(channel))) {
        double[] all = log.magnitudes(channel, limit.orders());
        // An order that a meter left blank was too small for it to show.
        double[] sizes =
            Arrays.stream(valid).mapToDouble(i -> Double.isNaN(all[i]) ? 0 : all[i]).toArray();
        double[] percents =
            Arrays.stream(evaluator.squaredPercents(sizes, bases)).map(Math::sqrt).toArray();
        evaluator
            .indicator(name(subject), limit, percents)
            .ifPresent(day -> addDaily(subject, day));
      }
    }
  }

  private void lacksBriefValues() {
    omissions.leaveUnassessed(
        tr(
            "The rule on 3 s values was not applied, since only a long waveform or a log of such values has them."));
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
    return subject.each(
        i -> {
          Set<Integer> orders = new TreeSet<>(limit.orders());
          subject.suspects().stream()
              .filter(one -> one.readings().get(i))
              .forEach(one -> orders.removeAll(one.orders()));
          double size = values.trend().magnitude(subject.channel(), orders, i);
          return Double.isNaN(size) ? 0 : 100 * size / subject.base().applyAsDouble(i);
        });
  }

  /** An order that a meter left blank was too small for it to show. */
  private double[] percents(Subject subject, LimitSet.Limit limit) {
    IntToDoubleFunction size = i -> values.trend().magnitude(subject.channel(), limit.orders(), i);
    double[] percents =
        subject.each(i -> 100 * size.applyAsDouble(i) / subject.base().applyAsDouble(i));
    boolean logged = Arrays.stream(percents).anyMatch(Double::isFinite);
    return logged
        ? Arrays.stream(percents).map(value -> Double.isNaN(value) ? 0 : value).toArray()
        : percents;
  }

  private String name(Subject subject) {
    return spectra.channels().get(subject.channel()).name();
  }
}
