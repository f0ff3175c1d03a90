package org.harmoshare.studies.supply;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.harmoshare.base.Texts;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.compliance.StuckOrders;
import org.harmoshare.core.compliance.TenMinuteValues;
import org.harmoshare.core.compliance.ValidReadings;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.measurements.DataQuality;
import org.harmoshare.core.measurements.Spectra;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Spectrum;

/** Says when the data are too faulty for a verdict. */
final class DataDoubts {
  /** Of a record, in percent. */
  private static final double MOST_LOST = 10;

  /**
   * Meters round, stop at other orders and take other means, which leaves two THDs within this
   * factor.
   */
  private static final double THD_FACTOR = 1.5;

  /** A THD below this, in percent, is mostly rounding, and near no limit. */
  private static final double SMALL_THD = 1;

  private final TenMinuteValues values;
  private final Spectra spectra;
  private final ValidReadings readings;
  private final Omissions omissions;

  /** The most readings that any judged channel lacks, beside those that the standards leave out. */
  private int lacking;

  DataDoubts(TenMinuteValues values, Spectra spectra, ValidReadings readings, Omissions omissions) {
    this.values = values;
    this.spectra = spectra;
    this.readings = readings;
    this.omissions = omissions;
  }

  /**
   * Checks the orders of a channel that is judged, and returns the values that prove no breach.
   *
   * @param fourWire whether it is a low voltage to neutral, which order 3 reaches
   */
  List<Indicators.Suspect> check(
      int channel, int[] valid, List<LimitSet.Limit> limits, boolean fourWire) {
    String name = spectra.channels().get(channel).name();
    Spectrum usual = spectra.spectra().get(channel);
    SortedSet<Integer> watched = readings.material(channel);
    SortedSet<Integer> main = mainOrders(watched, fourWire);
    watched.addAll(main);
    watched.removeIf(order -> limits.stream().noneMatch(limit -> limit.orders().contains(order)));
    BitSet lost = new BitSet();
    IntStream.range(0, (int) values.trend().length())
        .filter(i -> !readings.isDisturbed(i))
        .forEach(lost::set);
    Arrays.stream(valid).forEach(lost::clear);
    lacking = Math.max(lacking, lost.cardinality());
    StuckOrders stuck = new StuckOrders(values, channel);
    List<Indicators.Suspect> suspects = new ArrayList<>();
    for (int order : watched) {
      if (!usual.has(order)) {
        omissions.withhold(tr("order {0} of {1} is not in the recording", order, name));
        continue;
      }
      BitSet own = stuck.of(order, main.contains(order));
      if (!own.isEmpty()) {
        String cause =
            tr(
                "order {0} of {1} is zero, blank or frozen in {2} % of the readings",
                order, name, Texts.fixed(100.0 * own.cardinality() / values.trend().length(), 0));
        suspects.add(new Indicators.Suspect(Set.of(order), own, cause));
        lost.or(own);
      }
    }
    if (100.0 * lost.cardinality() / values.trend().length() > MOST_LOST) {
      suspects.stream()
          .max(Comparator.comparingInt(one -> one.readings().cardinality()))
          .ifPresent(worst -> omissions.withhold(worst.cause()));
    }
    againstOwnThd(channel, valid).ifPresent(suspects::add);
    return suspects;
  }

  /**
   * Orders that fall far short of the meter's own THD lack a part, and those far above it are
   * misread.
   */
  private Optional<Indicators.Suspect> againstOwnThd(int channel, int[] valid) {
    Trend log = values.trend();
    SortedSet<Integer> orders = log.orders(channel).tailSet(2);
    double[] sums = log.magnitudes(channel, orders);
    double ours = p95(valid, i -> 100 * sums[i] / log.magnitude(channel, 1, i));
    double own = p95(valid, i -> values.ownThd(channel, i));
    Channel judged = spectra.channels().get(channel);
    // A current's column may hold its TDD, and one of zeros was not logged.
    if (judged.kind() != Channel.Kind.VOLTAGE
        || !(own > 0)
        || !(Math.max(ours, own) > Math.max(SMALL_THD, THD_FACTOR * Math.min(ours, own)))) {
      return Optional.empty();
    }
    String cause =
        tr(
            "the orders of {0} give a THD of {1} %, but the meter's own is {2} %",
            judged.name(), Texts.fixed(ours, 2), Texts.fixed(own, 2));
    omissions.withhold(cause);
    BitSet misread = new BitSet();
    misread.set(0, (int) log.length(), ours > own);
    return Optional.of(new Indicators.Suspect(orders, misread, cause));
  }

  private static double p95(int[] readings, IntToDoubleFunction figure) {
    return Percentiles.of(Arrays.stream(readings).mapToDouble(figure).toArray(), 95);
  }

  /**
   * The orders without which a log says little: 5 and 7, which every rectifier draws, and 3 on four
   * wires. A converter's next pair counts too where the log shows distortion that high.
   */
  private static SortedSet<Integer> mainOrders(SortedSet<Integer> material, boolean fourWire) {
    SortedSet<Integer> main = new TreeSet<>(fourWire ? Set.of(3, 5, 7) : Set.of(5, 7));
    IntStream.of(11, 13).filter(order -> !material.tailSet(order).isEmpty()).forEach(main::add);
    return main;
  }

  /** Why there is no verdict, as a clause; empty if there may be one. */
  String withheld(Indicators indicators) {
    List<String> clipped =
        spectra.quality().channels(DataQuality.Kind.CLIPPED).stream()
            .filter(name -> indicators.all().stream().anyMatch(one -> one.channel().equals(name)))
            .toList();
    if (!clipped.isEmpty()) {
      return tr("the peaks of {0} are clipped", clipped);
    }
    // A limit that is broken over a whole run is broken, whatever became of the rest.
    if (!indicators.breaches().isEmpty()) {
      return "";
    }
    double lost = 100 * lost(indicators.isLongEnough());
    if (lost <= MOST_LOST) {
      return (indicators.isLongEnough() && !omissions.doubtful)
          ? omissions.withheld.stream().findFirst().orElse("")
          : "";
    }
    return indicators.all().stream().allMatch(Compliance.Indicator::isWithin)
        ? tr("{0} % of the record is left out", Texts.fixed(lost, 0))
        : tr("{0} % of the record is left out, and the rest is over a limit", Texts.fixed(lost, 0));
  }

  /**
   * The part of the record. The standards let a log run on past flags and outages until it has its
   * week, but a meter's faults may hide anything.
   */
  private double lost(boolean longEnough) {
    DataQuality quality = spectra.quality();
    if (!values.isLogged()) {
      return (quality.percent(DataQuality.Kind.DISTURBED)
              + quality.percent(DataQuality.Kind.MISSING))
          / (100 - quality.percent(DataQuality.Kind.GAP));
    }
    Trend log = values.trend();
    if (!longEnough) {
      return (double) (lacking + readings.flagged() + readings.outages()) / log.length();
    }
    // One pause parts two campaigns. Gaps that recur may each hide the same hours.
    DoubleSummaryStatistics gaps =
        IntStream.range(1, (int) log.length())
            .mapToDouble(
                i -> Math.max(0, Math.rint((log.time(i) - log.time(i - 1)) / log.period()) - 1))
            .summaryStatistics();
    double absent = gaps.getSum() - gaps.getMax();
    return (lacking + absent) / (log.length() + absent);
  }
}
