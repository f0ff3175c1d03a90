package org.harmoshare.core.internal.compliance;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.History;
import org.harmoshare.core.Imported;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.Reading;
import org.harmoshare.core.Spectra;
import org.harmoshare.core.limits.Compliance;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.model.pcc.Probe;
import org.harmoshare.signal.Percentiles;

/** Holds one reading against one set of limits. */
public final class Assessor {
  /** A voltage below this part of the highest is a neutral's. */
  private static final double LIVE = 0.3;

  private final LimitSet limits;
  private final Reading reading;
  private final Imported imported;
  private final Spectra spectra;
  private final TenMinuteValues tenMinutes;
  private final double volts;
  private final List<Compliance.Indicator> indicators = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private boolean longEnough = true;

  public Assessor(LimitSet limits, Reading reading, double volts) {
    if (reading.imported() == null || reading.spectra() == null) {
      throw new BadInputException(reading.fault());
    }
    this.limits = limits;
    this.reading = reading;
    this.volts = volts;
    imported = reading.imported();
    spectra = reading.spectra();
    tenMinutes = new TenMinuteValues(imported, spectra);
    warnings.addAll(reading.warnings());
  }

  public Compliance assess(Parameters parameters) {
    List<LimitSet.Limit> onVoltage = limits.limits(Quantity.VOLTAGE, volts, Double.NaN);
    if (onVoltage.isEmpty()) {
      throw new BadInputException(
          tr(
              "{0} has no limits for a nominal voltage of {1}.",
              limits.title(), Quantities.format(volts, "V")));
    }
    List<Integer> voltages = voltages();
    boolean relative = voltages.stream().allMatch(c -> spectra.spectra().get(c).has(1));
    int[] valid = tenMinutes.valid(relative ? voltages : List.of());
    if (valid.length == 0) {
      throw new BadInputException(imported.source(), tr("it has no valid reading."));
    }
    if (!relative) {
      warnings.add(
          tr(
              "{0}: it has no fundamental, so percentages are of the nominal voltage.",
              imported.source()));
    }
    for (int c : voltages) {
      double nominal =
          volts / (imported.channels().get(c).linePair().isPresent() ? 1 : Math.sqrt(3)) / gain(c);
      checkLevel(c, nominal);
      apply(
          Quantity.VOLTAGE,
          onVoltage,
          c,
          valid,
          i -> relative ? tenMinutes.trend().magnitude(c, 1, i) : nominal,
          1);
    }
    currents(parameters, valid);
    int count = tenMinutes.isStandard() ? valid.length : 0;
    if (!longEnough) {
      warnings.add(
          tr(
              "{0}: with {1} valid 10-minute readings it is too short for the rule of {2}, which needs a week. The indicators are of what there is.",
              imported.source(), count, limits.name()));
    }
    return new Compliance(
        limits,
        volts,
        longEnough ? indicators.stream().allMatch(Compliance.Indicator::isWithin) : null,
        count,
        List.copyOf(indicators),
        List.copyOf(warnings));
  }

  private void currents(Parameters parameters, int[] valid) {
    List<Integer> currents =
        channels(Channel.Kind.CURRENT).stream()
            .filter(
                c ->
                    !imported.channels().get(c).name().matches("(?i)[ai]_?n")
                        && !imported.channels().get(c).phase().equals("N")
                        && !imported.channels().get(c).unit().equals("%"))
            .toList();
    if (currents.isEmpty()
        || limits.rules().stream().noneMatch(rule -> rule.quantity() == Quantity.CURRENT)) {
      return;
    }
    if (!parameters.has("demand-current") || !parameters.has("short-circuit-current")) {
      warnings.add(
          tr(
              "The currents were not assessed. That needs {0} and {1}.",
              SettingName.parameter("demand-current"),
              SettingName.parameter("short-circuit-current")));
      return;
    }
    double demand = parameters.quantity("demand-current");
    List<LimitSet.Limit> onCurrent =
        limits.limits(
            Quantity.CURRENT, volts, parameters.quantity("short-circuit-current") / demand);
    currents.forEach(
        c ->
            apply(
                Quantity.CURRENT,
                onCurrent,
                c,
                valid,
                i -> demand / gain(c),
                100 * gain(c) / demand));
  }

  /**
   * {@code base} is what each reading is a percentage of, and {@code briefScale} makes a 3 s
   * percentile one.
   */
  private void apply(
      Quantity quantity,
      List<LimitSet.Limit> applicable,
      int channel,
      int[] valid,
      IntToDoubleFunction base,
      double briefScale) {
    History history = spectra.history();
    String name = imported.channels().get(channel).name();
    for (LimitSet.Rule rule :
        limits.rules().stream().filter(one -> one.quantity() == quantity).toList()) {
      boolean brief = rule.values() == LimitSet.Values.DAY_OF_3S;
      List<int[]> blocks = tenMinutes.blocks(rule.values(), valid);
      longEnough &= brief || !blocks.isEmpty();
      if (brief && history == null) {
        warnings.add(
            tr("The rule on 3 s values was not applied, since only a long waveform has them."));
        continue;
      }
      for (LimitSet.Limit limit : applicable) {
        DoubleStream percentiles =
            brief && history != null
                ? Arrays.stream(
                        history.dailyPercentiles(
                            channel, limit.total() ? 0 : limit.orders().first()))
                    .map(value -> value * briefScale)
                : (blocks.isEmpty() ? List.of(valid) : blocks)
                    .stream()
                        .mapToDouble(
                            block ->
                                Percentiles.of(
                                    percents(channel, limit, block, base), rule.percentile()));
        percentiles
            .filter(Double::isFinite)
            .max()
            .ifPresent(
                worst ->
                    indicators.add(
                        new Compliance.Indicator(
                            (limit.name() + " " + rule.label()).strip(),
                            name,
                            quantity,
                            limit,
                            worst,
                            rule.factor() * limit.percent())));
      }
    }
    int highest = tenMinutes.trend().orders(channel).last();
    if (highest < 40) {
      warnings.add(
          tr(
              "{0}: it has no order above {1}, so the totals may be too low.",
              imported.source(), highest));
    }
  }

  /**
   * Those that the measurement names; else the live voltages to neutral, or those between lines if
   * there are no others.
   */
  private List<Integer> voltages() {
    List<Integer> all =
        channels(Channel.Kind.VOLTAGE).stream()
            .filter(c -> !spectra.spectra().get(c).harmonics().isEmpty())
            .toList();
    double highest = all.stream().mapToDouble(this::level).max().orElse(0);
    List<Integer> live =
        all.stream()
            .filter(
                c -> imported.channels().get(c).unit().equals("%") || level(c) >= LIVE * highest)
            .toList();
    List<Integer> toNeutral =
        live.stream().filter(c -> imported.channels().get(c).linePair().isEmpty()).toList();
    if (live.isEmpty()) {
      throw new BadInputException(
          imported.source(),
          tr(
              "it is not clear which channels measure {0}. Name them with {1}, from: {2}.",
              tr("the PCC voltage"),
              SettingName.ofCase("voltage"),
              imported.channels().stream().map(Channel::name).toList()));
    }
    return toNeutral.isEmpty() ? live : toNeutral;
  }

  private List<Integer> channels(Channel.Kind kind) {
    List<Probe> probes =
        kind == Channel.Kind.VOLTAGE
            ? reading.measurement().getVoltages()
            : reading.measurement().getFeeders().stream()
                .flatMap(feeder -> feeder.getProbes().stream())
                .toList();
    return probes.isEmpty()
        ? IntStream.range(0, imported.channels().size())
            .filter(c -> imported.channels().get(c).kind() == kind)
            .boxed()
            .toList()
        : probes.stream().map(probe -> imported.channel(probe.getChannel())).toList();
  }

  private void checkLevel(int channel, double nominal) {
    double ratio = level(channel) / nominal;
    // A single-phase supply's nominal voltage is to neutral.
    if (ratio > 0
        && !imported.channels().get(channel).unit().equals("%")
        && Math.abs(ratio - 1) > 0.2
        && Math.abs(ratio / Math.sqrt(3) - 1) > 0.2) {
      warnings.add(
          tr(
              "{0}: the voltage is far from the nominal {1}. Check that figure, which chooses the limits, or the probe's ratio.",
              imported.source(), Quantities.format(volts, "V")));
    }
  }

  private double level(int channel) {
    return spectra.spectra().get(channel).harmonic(1).rms();
  }

  private double gain(int channel) {
    return Math.abs(reading.gain(imported.channels().get(channel).name()));
  }

  private double[] percents(
      int channel, LimitSet.Limit limit, int[] block, IntToDoubleFunction base) {
    return Arrays.stream(block)
        .mapToDouble(
            i -> 100 * tenMinutes.magnitude(channel, limit.orders(), i) / base.applyAsDouble(i))
        .toArray();
  }
}
