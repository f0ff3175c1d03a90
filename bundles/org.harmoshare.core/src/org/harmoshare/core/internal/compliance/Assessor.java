package org.harmoshare.core.internal.compliance;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.core.Imported;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.Reading;
import org.harmoshare.core.Spectra;
import org.harmoshare.core.limits.Compliance;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.method.Quantity;

/** Holds one reading against one set of limits. */
public final class Assessor {
  private final LimitSet limits;
  private final Reading reading;
  private final Imported imported;
  private final Spectra spectra;
  private final TenMinuteValues tenMinutes;
  private final double volts;
  private final Omissions omissions = new Omissions();
  private final Indicators indicators;

  public Assessor(LimitSet limits, Reading reading, double volts) {
    if (reading.imported() == null || reading.spectra() == null) {
      throw new BadInputException(reading.fault());
    }
    this.limits = limits;
    this.reading = reading;
    this.volts = volts;
    imported =
        reading
            .imported()
            .within(
                reading.measurement().getIntervalStart(), reading.measurement().getIntervalEnd());
    spectra = reading.spectra();
    tenMinutes = new TenMinuteValues(imported, spectra);
    indicators = new Indicators(limits, tenMinutes, spectra, omissions);
    omissions.warnings.addAll(reading.warnings());
  }

  public Compliance assess(Parameters parameters) {
    List<LimitSet.Limit> onVoltage = onVoltage(limits, volts);
    JudgedVoltages choice = new JudgedVoltages(reading, spectra, omissions);
    List<Integer> voltages = choice.choose(imported, volts > limits.lineToLineAbove());
    ValidReadings readings = new ValidReadings(tenMinutes, spectra, voltages);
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
    voltages.forEach(c -> addVoltage(c, choice.isLine(c), onVoltage, valid));
    for (JudgedCurrents.Current current :
        new JudgedCurrents(imported, spectra, parameters, omissions)
            .choose(reading.measurement(), limits)) {
      int c = current.channel();
      double gain = gain(c);
      List<LimitSet.Limit> onCurrent =
          limits.limits(Quantity.CURRENT, volts, current.shortCircuit() / current.demand());
      add(
          new Indicators.Subject(
              Quantity.CURRENT,
              c,
              onCurrent,
              readings.with(c),
              i -> current.demand() / gain,
              100 * gain / current.demand()));
    }
    indicators.nameLackingOrders();
    if (indicators.all().isEmpty() && tenMinutes.isLogged()) {
      throw new BadInputException(
          imported.source(), tr("it has none of the orders that {0} limits.", limits.name()));
    }
    int count = tenMinutes.isStandard() ? valid.length : 0;
    warnIfShort(count);
    String withheld =
        new DataDoubts(spectra.quality(), indicators).withheld(tenMinutes, valid.length);
    Compliance.Scope scope =
        new Compliance.Scope(
            choice.names(voltages),
            voltages.stream().allMatch(choice::isLine),
            readings.flagged(),
            readings.outages(),
            readings.incomplete(),
            List.copyOf(omissions.unassessed),
            List.copyOf(omissions.remarks),
            omissions.doubtful,
            withheld);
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

  private void addVoltage(
      int channel, boolean lineToLine, List<LimitSet.Limit> applicable, int[] valid) {
    boolean relative = spectra.spectra().get(channel).has(1);
    if (!relative) {
      omissions.warnings.add(
          tr(
              "{0}: it has no fundamental, so percentages are of the nominal voltage.",
              imported.source()));
    }
    double nominal = volts / (lineToLine ? 1 : Math.sqrt(3)) / gain(channel);
    checkLevel(channel, nominal);
    add(
        new Indicators.Subject(
            Quantity.VOLTAGE,
            channel,
            applicable,
            valid,
            i -> relative ? tenMinutes.trend().magnitude(channel, 1, i) : nominal,
            1));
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

  private void checkLevel(int channel, double nominal) {
    double ratio = spectra.spectra().get(channel).harmonic(1).rms() / nominal;
    // A single-phase supply's nominal voltage is to neutral.
    if (ratio > 0
        && !imported.channels().get(channel).unit().equals("%")
        && Math.abs(ratio - 1) > 0.2
        && Math.abs(ratio / Math.sqrt(3) - 1) > 0.2) {
      omissions.warnings.add(
          tr(
              "{0}: the voltage is far from the nominal {1}. Check that figure, which chooses the limits, or the probe's ratio.",
              imported.source(), Quantities.format(volts, "V")));
    }
  }

  private double gain(int channel) {
    return Math.abs(reading.gain(imported.channels().get(channel).name()));
  }
}
