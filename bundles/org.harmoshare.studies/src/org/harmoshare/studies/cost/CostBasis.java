package org.harmoshare.studies.cost;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Input;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.studies.allowance.Allowance;
import org.jspecify.annotations.Nullable;

/**
 * What a cost is split on.
 *
 * @param results those whose shares may be used
 * @param sourceless by all the results of the case
 * @param compliance null if the case has no assessment
 * @param amount the sum to split
 * @param allowances beside the emissions by a result
 */
record CostBasis(
    List<Allocation> results,
    Sourceless sourceless,
    List<OpenedMeasurement> measurements,
    @Nullable Compliance compliance,
    double amount,
    Function<Allocation, List<Allowance>> allowances) {
  /** The reading whose voltages weigh the orders: the one assessed, or else the one shared out. */
  Optional<OpenedMeasurement> weighing(Case study, Allocation result) {
    return Optional.ofNullable(study.getAssessment())
        .flatMap(Cases::assessed)
        .or(() -> sharedOut(study, result))
        .flatMap(this::reading);
  }

  private static Optional<Measurement> sharedOut(Case study, Allocation result) {
    return study.getAnalyses().stream()
        .filter(result::isOf)
        .flatMap(analysis -> analysis.getInputs().stream())
        .map(Input::getMeasurement)
        .filter(one -> one != null && !one.getVoltages().isEmpty())
        .findFirst();
  }

  private Optional<OpenedMeasurement> reading(Measurement measurement) {
    return measurements.stream()
        .filter(reading -> reading.measurement().equals(measurement))
        .findFirst();
  }
}
