package org.harmoshare.core.internal.allocation;

import static org.harmoshare.base.Texts.tr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Progress;
import org.harmoshare.core.Share;
import org.harmoshare.core.extensions.Contribution;
import org.harmoshare.core.extensions.MethodDeclaration;
import org.harmoshare.core.internal.uncertainty.MonteCarlo;
import org.harmoshare.core.internal.uncertainty.Perturbation;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.method.AllocationMethod;
import org.harmoshare.core.method.BusMethod;
import org.harmoshare.core.method.MeteredPhase;
import org.harmoshare.core.results.ShareHistory;

/** A method at work on the phases that it takes together: three, or one. */
final class BusRun {
  /** Fewer steps give no percentiles worth the name. */
  private static final int FEWEST_STEPS = 20;

  private final Contribution<MethodDeclaration, AllocationMethod> method;
  private final List<PhaseEvidence> measured;
  private final List<PhaseFindings> found;
  private final boolean leavesRest;
  private final String source;
  private final Progress progress;
  private final BusMethod prepared;

  /** Runs the method on the evidence as it was measured. */
  BusRun(
      Contribution<MethodDeclaration, AllocationMethod> method,
      List<PhaseEvidence> measured,
      Progress progress) {
    this.method = method;
    this.measured = measured;
    this.progress = progress;
    source = measured.get(0).first().source();
    leavesRest = measured.stream().anyMatch(PhaseFindings::leavesRest);
    found = blank();
    progress.report(tr("Analysing {0}", source), 0);
    prepared = method.guard(source, this::prepare);
    call(measured, found);
    for (int p = 0; p < measured.size(); p++) {
      SumChecks.apply(measured.get(p), found.get(p));
      found.get(p).timelines.replaceAll(this::guarded);
    }
  }

  /** One for each phase. */
  List<PhaseFindings> findings() {
    return found;
  }

  /**
   * Gives each share its interval and its verdict.
   *
   * @param failed the checks of the measurement that failed, by party
   */
  void judge(Map<String, List<String>> failed, Set<String> supplies) {
    for (int p = 0; p < measured.size(); p++) {
      PhaseEvidence evidence = measured.get(p);
      PhaseFindings findings = found.get(p);
      findings.withoutEmissionsOf(supplies);
      failed.forEach(
          (party, checks) -> checks.forEach(check -> findings.doubt(null, party, check)));
      evidence.carryDoubts(findings);
      if (evidence.captures().size() == 1 && findings.stepwise) {
        findings.unsteady.addAll(evidence.first().record().unsteady());
      }
    }

    Map<Share.Key, Share> shares = shares(found);
    Function<Share.Key, PhaseFindings> phase =
        key -> found.stream().filter(one -> one.phase.equals(key.phase())).findAny().orElseThrow();
    double alignment = found.stream().mapToDouble(findings -> findings.alignment).max().orElse(0);
    DoubleConsumer done =
        part -> progress.report(tr("Working out the intervals of {0}", source), part);
    new MonteCarlo<>(shares, alignment, measured.get(0).perturbation(), done, this::again)
        .judge(key -> phase.apply(key).doubts(key), key -> phase.apply(key).cautions(key));
    found.forEach(findings -> findings.shares.replaceAll(shares::getOrDefault));
  }

  /** The shares step by step; none unless the record is long and the method allows it. */
  List<ShareHistory> histories(Supplier<List<LimitSet.Limit>> limits) {
    int steps = measured.get(0).first().steps().size();
    if (measured.get(0).captures().size() > 1
        || steps < FEWEST_STEPS
        || !found.stream().allMatch(findings -> findings.stepwise)) {
      return List.of();
    }
    List<ShareTracker> trackers =
        found.stream()
            .map(phase -> new ShareTracker(phase.shares.keySet(), steps, limits.get()))
            .toList();
    for (int i = 0; i < steps; i++) {
      int step = i;
      progress.report(tr("Analysing {0}", source), (double) i / steps);
      List<PhaseEvidence> now = measured.stream().map(evidence -> evidence.atStep(step)).toList();
      List<PhaseFindings> then = call(now, blank());
      for (int p = 0; p < now.size(); p++) {
        PhaseCapture capture = now.get(p).first();
        trackers.get(p).add(step, capture.start(), capture.voltage(), then.get(p).shares.values());
      }
    }
    return trackers.stream().flatMap(tracker -> tracker.histories().stream()).toList();
  }

  /** A method works its series out only when they are asked for, and may fail then. */
  private Allocation.Timeline guarded(Allocation.Timeline line) {
    return new Allocation.Timeline(
        line.party(), line.phase(), () -> method.guard(source, line.series()::get));
  }

  private BusMethod prepare() {
    List<MeteredPhase> phases = paired(measured, found);
    if (method.instance() instanceof BusMethod whole) {
      return whole.prepare(phases);
    }
    AllocationMethod single = method.instance().prepare(measured.get(0), found.get(0));
    return given -> single.allocate(given.get(0).evidence(), given.get(0).findings());
  }

  private ToDoubleFunction<Share.Key> again(Perturbation errors) {
    List<PhaseFindings> sample =
        call(measured.stream().map(evidence -> evidence.with(errors)).toList(), blank());
    for (int index : errors.jointIndex().stream().toArray()) {
      IntStream.range(0, found.size())
          .forEach(p -> found.get(p).keepImpedances(index, sample.get(p)));
    }
    Map<Share.Key, Share> shares = shares(sample);
    return key -> Optional.ofNullable(shares.get(key)).map(Share::orNaN).orElse(Double.NaN);
  }

  private List<PhaseFindings> call(List<PhaseEvidence> evidence, List<PhaseFindings> findings) {
    method.guard(
        source,
        () -> {
          prepared.allocate(paired(evidence, findings));
          return findings;
        });
    for (int p = 0; leavesRest && p < evidence.size(); p++) {
      findings.get(p).addRest(evidence.get(p));
    }
    return findings;
  }

  private List<PhaseFindings> blank() {
    return measured.stream()
        .map(evidence -> new PhaseFindings(evidence.first().record().phase()))
        .toList();
  }

  private static List<MeteredPhase> paired(
      List<PhaseEvidence> evidence, List<PhaseFindings> findings) {
    return IntStream.range(0, evidence.size())
        .mapToObj(p -> new MeteredPhase(evidence.get(p), findings.get(p)))
        .toList();
  }

  private static Map<Share.Key, Share> shares(List<PhaseFindings> phases) {
    Map<Share.Key, Share> all = new LinkedHashMap<>();
    phases.forEach(findings -> all.putAll(findings.shares));
    return all;
  }
}
