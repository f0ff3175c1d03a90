package org.harmoshare.core.internal.allocation;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.Progress;
import org.harmoshare.core.Share;
import org.harmoshare.core.compliance.BusLimits;
import org.harmoshare.core.compliance.BusVoltages;
import org.harmoshare.core.extensions.Contribution;
import org.harmoshare.core.extensions.MethodDeclaration;
import org.harmoshare.core.extensions.Parameter;
import org.harmoshare.core.internal.checks.MeasurementChecks;
import org.harmoshare.core.internal.metering.Metered;
import org.harmoshare.core.internal.periods.Attributed;
import org.harmoshare.core.internal.periods.PeriodRun;
import org.harmoshare.core.internal.trends.TrendReadings;
import org.harmoshare.core.internal.trends.TrendWiring;
import org.harmoshare.core.internal.uncertainty.Perturbation;
import org.harmoshare.core.internal.uncertainty.Tolerances;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.method.AllocationMethod;
import org.harmoshare.core.method.Measure;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.Series;
import org.harmoshare.core.method.TrendMethod;
import org.harmoshare.core.results.PeriodCauses;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.signal.Phasor;
import org.jspecify.annotations.Nullable;

/** A method at work on an analyser's trend. */
final class TrendRun {
  private final Contribution<MethodDeclaration, AllocationMethod> method;
  private final Case study;
  private final Parameters parameters;
  private final Progress progress;
  private final Attributed found;
  private final TrendReadings readings;

  TrendRun(
      Contribution<MethodDeclaration, AllocationMethod> method,
      Case study,
      Metered logged,
      Parameters parameters,
      Progress progress) {
    this.method = method;
    this.study = study;
    this.parameters = parameters;
    this.progress = progress;
    found = new Attributed(logged.phases());
    readings =
        TrendReadings.of(
            logged,
            Cases.supplies(study),
            parameters.text(Tolerances.BANK_STATE),
            parameters.banks().rating().isPresent(),
            found);
  }

  Allocation run(
      AnalysisInputs inputs,
      MeasurementChecks checks,
      @Nullable LimitSet set,
      Function<Outcome, Allocation> result) {
    List<LimitSet.Limit> limits =
        set == null
            ? List.of()
            : set.limits(Quantity.VOLTAGE, study.getNominalVoltage(), Double.NaN);
    Metered means = readings.means();
    String phase = means.phases().get(0);
    PhaseEvidence evidence =
        inputs.withMeans(means).evidence(study, phase, readings.orders().shared(), parameters);
    checks.addWiring(TrendWiring.faults(readings, study, shortCircuit()));
    // The methods and the checks of a trend all weigh each feeder against the others.
    checks
        .byParty((party, factor) -> readings.parties())
        .forEach((party, failed) -> failed.forEach(check -> found.doubt(null, party, check)));
    evidence.carryDoubts(found);
    PeriodByPeriod prepared =
        method.guard(
            readings.source(),
            () -> new PeriodByPeriod((TrendMethod) method.instance(), readings, evidence, found));
    attribute(prepared, evidence, found);

    boolean allMetered =
        readings.kind() != Readings.Kind.MAGNITUDES && !PhaseFindings.leavesRest(evidence);
    PeriodRun shares =
        method.guard(readings.source(), () -> judged(prepared, evidence, limits, allMetered));
    PeriodShares period = shares.period(PeriodCauses.NONE);
    ShareTable.of(shares.shares()).forEach(table -> addTimelines(period, table));
    List<Integer> noise = readings.orders().noise();
    Function<PeriodShares, Allocation> with =
        own -> result.apply(new Outcome(List.of(found), shares.shares(), List.of(), noise, own));
    BusLimits busLimits =
        set == null ? null : new BusLimits(BusVoltages.ofTrend(with.apply(period)), set, limits);
    return with.apply(shares.period(shares.causes(busLimits)));
  }

  /** As it is stated, in VA, or 0. */
  private double shortCircuit() {
    return method.declaration().parameters().stream()
        .filter(one -> one.type() == Parameter.Type.SHORT_CIRCUIT && parameters.has(one.name()))
        .mapToDouble(one -> parameters.shortCircuit(one.name()).abs())
        .findFirst()
        .orElse(0);
  }

  private PeriodRun judged(
      PeriodByPeriod prepared,
      PhaseEvidence evidence,
      List<LimitSet.Limit> limits,
      boolean allMetered) {
    double volts = study.getNominalVoltage() / Math.sqrt(3);
    PeriodRun shares =
        new PeriodRun(readings, found, evidence.perturbation(), limits, volts, allMetered);
    shares.judge(
        part -> progress.report(tr("Working out the intervals of {0}", readings.source()), part),
        errors -> sample(prepared, evidence, errors));
    return shares;
  }

  /** The means are left as they are, since the errors of the channels are put on the sums. */
  private Attributed sample(PeriodByPeriod prepared, PhaseEvidence evidence, Perturbation errors) {
    Attributed sample = new Attributed(readings.phases());
    attribute(
        prepared,
        new PhaseEvidence(evidence.givens(), evidence.captures(), errors, errors.parameters()),
        sample);
    return sample;
  }

  private void attribute(PeriodByPeriod prepared, PhaseEvidence evidence, Attributed findings) {
    method.guard(
        readings.source(),
        () -> {
          prepared.attribute(evidence, findings);
          return findings;
        });
  }

  private void addTimelines(PeriodShares period, ShareTable table) {
    List<Integer> orders = table.determinedOrders();
    for (String party : orders.isEmpty() ? List.<String>of() : table.parties()) {
      Supplier<List<Series>> series =
          () -> orders.stream().map(order -> series(period, table.phase(), order, party)).toList();
      found.timelines.add(new Allocation.Timeline(party, table.phase(), series));
    }
  }

  private static Series series(PeriodShares period, String phase, int order, String party) {
    double[] times = period.course().times();
    double[] volts = period.course().voltages(phase, order);
    Phasor[] parts = period.course().parts(new Share.Key(Quantity.VOLTAGE, phase, order, party));
    List<Series.Point> points = new ArrayList<>();
    for (int i = 0; i < times.length; i++) {
      points.add(
          new Series.Point(times[i] - times[0], 100 * parts[i].re() / (volts[i] * volts[i])));
    }
    return new Series(
        new Measure("voltage-share-h" + order, tr("Share of order {0}", order), "%"), points);
  }
}
