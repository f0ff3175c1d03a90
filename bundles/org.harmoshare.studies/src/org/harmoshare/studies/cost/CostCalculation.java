package org.harmoshare.studies.cost;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.calculation.Caveat;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.results.FailedCheck;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.CostPolicy;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.studies.allowance.Allowance;
import org.harmoshare.studies.allowance.AllowanceCalculation;
import org.harmoshare.studies.allowance.Allowances;
import org.harmoshare.studies.shares.CaseShares;

/** Splits the remedy's cost among the parties. */
public final class CostCalculation extends BillCalculation<CostSplit> {

  @Override
  public Optional<CostSplit> run(CaseResult run) {
    // The network's answer never stands in for an analysis that failed.
    List<Allocation> candidates =
        run.study().getAnalyses().isEmpty() ? CaseShares.results(run) : run.allocations();
    Analysis named = run.study().getRemedy().getAnalysis();
    return split(
        run,
        run.study().getRemedy().getPolicy(),
        candidates.stream().filter(one -> named == null || one.isOf(named)).toList());
  }

  @Override
  public List<Caveat> warnings(CostSplit result, CaseResult run) {
    List<String> texts =
        new ArrayList<>(result.withheld().isEmpty() ? List.of() : List.of(result.withheld()));
    if (run.study().getRemedy().getPolicy() == CostPolicy.EXCESS_OVER_ALLOWANCE) {
      run.get(Allowances.class).ifPresent(found -> texts.addAll(Allowance.warnings(found.all())));
    }
    return Caveat.all(texts, Set.of("remedy", "cost", "allowances"));
  }

  /**
   * What the split would be by another result or policy; nothing if the case has no cost to split.
   *
   * @throws BadInputException if the result or the case lacks what the policy needs
   */
  public static Optional<CostSplit> by(CaseResult run, Allocation result, CostPolicy policy) {
    return split(run, policy, List.of(result));
  }

  private static Optional<CostSplit> split(
      CaseResult run, CostPolicy policy, List<Allocation> candidates) {
    double amount = run.get(CostToSplit.class).map(CostToSplit::amount).orElse(0.0);
    if (amount == 0) {
      return Optional.empty();
    }
    // A file that no analysis uses may still weigh the orders.
    FailedShares.requireNone(run.changedFiles().stream().map(FailedCheck::message).toList());
    CostBasis basis =
        new CostBasis(
            candidates,
            Sourceless.of(run.allocations()),
            run.opened(),
            run.get(Compliance.class).orElse(null),
            amount,
            by -> AllowanceCalculation.beside(run, by).all());
    return Optional.of(CostSharing.split(run.study().getRemedy(), policy, basis));
  }

  /**
   * The policy for a new remedy: a trend is billed on its readings over the limit. A stored case
   * keeps its own.
   */
  public static CostPolicy suitedPolicy(CaseResult run) {
    boolean trend =
        run.opened().stream()
            .map(OpenedMeasurement::imported)
            .anyMatch(imported -> imported != null && imported.recording() instanceof Trend);
    return trend ? CostPolicy.READINGS_OVER_LIMIT : PccFactory.eINSTANCE.createRemedy().getPolicy();
  }
}
