package org.harmoshare.studies.supply;

import static org.harmoshare.base.Texts.tr;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.Progress;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.compliance.TenMinuteValues;
import org.harmoshare.core.compliance.ValidReadings;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.measurements.Spectra;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.signal.Percentiles;

/** Holds one reading against one set of limits. */
public final class Assessor {
  private final LimitSet limits;
  private final OpenedMeasurement reading;
  private final Imported imported;
  private final Spectra spectra;
  private final TenMinuteValues tenMinutes;
  private final double volts;
  private final Omissions omissions;
  private final Indicators indicators;
  private final List<Integer> voltages;
  private final ValidReadings readings;
  private final DataDoubts doubts;
  private final NominalVoltage nominal;

  private Assessor(
      LimitSet limits,
      OpenedMeasurement opened,
      double volts,
      List<Integer> voltages,
      Omissions omissions) {
    this.limits = limits;
    this.reading = opened;
    this.volts = volts;
    this.voltages = voltages;
    this.omissions = omissions;
    imported =
        Objects.requireNonNull(opened.imported())
            .within(opened.measurement().getIntervalStart(), opened.measurement().getIntervalEnd());
    spectra = Objects.requireNonNull(opened.spectra());
    tenMinutes = new TenMinuteValues(imported, spectra);
    indicators = new Indicators(limits, tenMinutes, spectra, omissions);
    readings = new ValidReadings(tenMinutes, spectra, voltages);
    doubts = new DataDoubts(tenMinutes, spectra, readings, omissions);
    nominal = new NominalVoltage(limits, volts, imported.source(), omissions);
  }

  /**
   * {@code volts} is the nominal voltage, and {@code parameters} are those of {@link
   * LimitSet#parameters}.
   */
  public static Compliance assess(
      LimitSet limits,
      OpenedMeasurement opened,
      double volts,
      Parameters parameters,
      Progress progress) {
    if (opened.imported() == null || opened.spectra() == null) {
      throw new BadInputException(opened.fault());
    }
    onVoltage(limits, volts);
    Omissions omissions = new Omissions();
    omissions.warnings.addAll(opened.warnings());
    String stated = parameters.text(LimitSet.JUDGED_VOLTAGES);
    boolean lineToLine =
        stated.isEmpty() ? volts > limits.lineToLineAbove() : stated.equals("line-to-line");
    JudgedVoltages choice = new JudgedVoltages(opened, opened.spectra(), omissions);
    List<Integer> voltages = choice.choose(opened.imported(), lineToLine);
    boolean workedOut =
        lineToLine && !stated.isEmpty() && voltages.stream().noneMatch(choice::isLine);
    OpenedMeasurement judged =
        workedOut ? ZeroSequence.betweenLines(opened, voltages, progress) : opened;
    return new Assessor(limits, judged, volts, voltages, omissions).assess(parameters, lineToLine);
  }

  private Compliance assess(Parameters parameters, boolean lineToLine) {
    int[] valid = readings.indices();
    if (valid.length == 0) {
      throw new BadInputException(
          imported.source(),
          tr("it has no valid reading.")
              + " "
              + tr(
                  "Left out: {0} flagged, {1} in an outage or on a dead input, {2} incomplete.",
                  readings.flagged(), readings.outages(), readings.incomplete()));
    }
    voltages.forEach(c -> addVoltage(c, lineToLine, valid));
    nameZeroSequence();
    for (JudgedCurrents.Current current :
        new JudgedCurrents(imported, spectra, parameters, omissions)
            .choose(reading.measurement(), limits)) {
      int c = current.channel();
      double gain = gain(c);
      List<LimitSet.Limit> onCurrent =
          limits.limits(Quantity.CURRENT, volts, current.shortCircuit() / current.demand());
      int[] complete = readings.with(c);
      add(
          new Indicators.Subject(
              Quantity.CURRENT,
              c,
              onCurrent,
              complete,
              i -> current.demand() / gain,
              100 * gain / current.demand(),
              doubts.check(c, complete, onCurrent, false)));
    }
    indicators.nameLackingOrders();
    if (indicators.all().isEmpty() && tenMinutes.isLogged()) {
      throw new BadInputException(
          imported.source(), tr("it has none of the orders that {0} limits.", limits.name()));
    }
    int count = tenMinutes.isStandard() ? valid.length : 0;
    warnIfShort(count);
    String faulty = doubts.withheld(indicators);
    String misrated = nominal.withheld(indicators.breaches());
    String withheld = misrated.isEmpty() ? faulty : misrated;
    Compliance.Scope scope =
        new Compliance.Scope(
            voltages.stream().map(this::name).toList(),
            voltages.stream().allMatch(this::isLine),
            readings.flagged(),
            readings.outages(),
            readings.incomplete(),
            List.copyOf(omissions.unassessed),
            List.copyOf(omissions.remarks),
            omissions.doubtful,
            withheld,
            nominal.doubt());
    return new Compliance(
        limits,
        volts,
        withheld.isEmpty() ? indicators.verdict() : null,
        count,
        indicators.all(),
        List.copyOf(omissions.warnings),
        scope);
  }

  public static List<LimitSet.Limit> onVoltage(LimitSet set, double volts) {
    List<LimitSet.Limit> limits = set.limits(Quantity.VOLTAGE, volts, Double.NaN);
    if (limits.isEmpty()) {
      throw new BadInputException(
          tr(
              "{0} has no limits for a nominal voltage of {1}.",
              set.title(), Quantities.format(volts, "V")));
    }
    return limits;
  }

  /** {@code lineToLine} is what the limits are meant for, whatever the channel is. */
  private void addVoltage(int channel, boolean lineToLine, int[] valid) {
    double level = level(channel, valid);
    nominal.check(name(channel), level * gain(channel), isLine(channel));
    boolean relative = spectra.spectra().get(channel).has(1);
    if (!relative && !(level > 0)) {
      omissions.warnings.add(
          tr(
              "{0}: it has no fundamental, so percentages are of the nominal voltage.",
              imported.source()));
    }
    double base = level > 0 ? level : volts / (isLine(channel) ? 1 : Math.sqrt(3)) / gain(channel);
    List<LimitSet.Limit> applicable = limits.onVoltage(volts, isLine(channel));
    List<Indicators.Suspect> suspects =
        doubts.check(channel, valid, applicable, volts <= NominalVoltage.LOW && !isLine(channel));
    if (lineToLine && !isLine(channel)) {
      suspects.add(ZeroSequence.triplens((int) tenMinutes.trend().length()));
    }
    add(
        new Indicators.Subject(
            Quantity.VOLTAGE,
            channel,
            applicable,
            valid,
            i -> relative ? tenMinutes.trend().magnitude(channel, 1, i) : base,
            1,
            suspects));
  }

  /**
   * The median in volts, as recorded: of the fundamental, or else of the RMS. NaN if there is
   * neither.
   */
  private double level(int channel, int[] valid) {
    boolean unknown =
        imported.channels().get(channel).unit().equals("%")
            && tenMinutes
                .source()
                .filter(log -> !log.orders(Trend.Part.RMS, channel).isEmpty())
                .isEmpty();
    double[] levels = tenMinutes.levels(channel);
    return unknown
        ? Double.NaN
        : Percentiles.of(Arrays.stream(valid).mapToDouble(i -> levels[i]).toArray(), 50);
  }

  private void nameZeroSequence() {
    if (voltages.stream().anyMatch(this::isLine)) {
      return;
    }
    if (spectra.angles() && voltages.size() == 3) {
      SortedSet<Integer> orders =
          ZeroSequence.among(
              readings.material(voltages.get(0)),
              voltages.stream()
                  .map(c -> spectra.spectra().get(c).times(reading.gain(name(c))))
                  .toList());
      if (!orders.isEmpty()) {
        omissions.remarks.add(
            tr(
                "These orders are zero sequence, and absent between the lines: {0}. Where the neutral is isolated, no customer sees them. Judge the line-to-line voltages with {1}.",
                Omissions.ranges(orders),
                SettingName.parameter(LimitSet.JUDGED_VOLTAGES).at("line-to-line")));
      }
    } else if (volts > NominalVoltage.LOW
        && indicators.all().stream()
            .anyMatch(
                one ->
                    !one.isWithin()
                        && one.limit().orders().stream().allMatch(order -> order % 3 == 0))) {
      omissions.remarks.add(
          tr(
              "Multiples of order 3 are mostly zero sequence, and then absent between the lines. Where the neutral is isolated, no customer sees them, so log the line-to-line voltages."));
    }
  }

  private void add(Indicators.Subject subject) {
    indicators.add(subject);
    int highest = tenMinutes.trend().orders(subject.channel()).last();
    if (highest < Indicators.USUAL_HIGHEST) {
      omissions.warnings.add(
          tr(
              "{0}: it has no order above {1}, so the totals may be too low.",
              imported.source(), highest));
    }
  }

  private void warnIfShort(int count) {
    if (indicators.isLongEnough()) {
      return;
    }
    if (tenMinutes.isLogged() && !tenMinutes.isStandard() && tenMinutes.trend().period() > 300) {
      omissions.warnings.add(
          tr(
              "{0}: it has a reading every {1} s, and the rule of {2} needs 10-minute values. The indicators are of what there is.",
              imported.source(), tenMinutes.trend().period(), limits.name()));
    } else {
      omissions.warnings.add(
          tr(
              "{0}: with {1} valid 10-minute readings it is too short for the rule of {2}, which needs a week. The indicators are of what there is.",
              imported.source(), count, limits.name()));
    }
  }

  private boolean isLine(int channel) {
    return imported.channels().get(channel).linePair().isPresent();
  }

  private String name(int channel) {
    return imported.channels().get(channel).name();
  }

  private double gain(int channel) {
    return Math.abs(reading.gain(name(channel)));
  }
}
