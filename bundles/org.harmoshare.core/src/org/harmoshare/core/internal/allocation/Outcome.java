package org.harmoshare.core.internal.allocation;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.internal.findings.Collector;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.core.results.ShareHistory;
import org.harmoshare.core.results.WiringFault;
import org.jspecify.annotations.Nullable;

/**
 * What the run of a method leaves, on captures or on a trend.
 *
 * @param found one for each phase of a capture, or one for a trend
 */
record Outcome(
    List<? extends Collector> found,
    List<Share> shares,
    List<ShareHistory> histories,
    List<Integer> noiseOrders,
    @Nullable PeriodShares period) {

  /** {@code warnings} are those that the inputs gave before the method ran. */
  Allocation assemble(Allocation.Origin origin, List<String> warnings, List<WiringFault> faults) {
    return new Allocation(
        origin,
        found.get(0).basis,
        shares,
        new Allocation.Equivalent(
            all(phase -> phase.impedances(false)).toList(),
            all(phase -> phase.impedances(true)).toList(),
            List.copyOf(found.get(0).curves),
            found.stream().allMatch(phase -> phase.steadySources)),
        new Allocation.Details(
            all(phase -> phase.figures).toList(),
            all(phase -> phase.timelines).toList(),
            histories,
            all(phase -> phase.remarks).distinct().toList()),
        new Allocation.Caveats(
            Stream.concat(warnings.stream(), all(phase -> phase.warnings)).distinct().toList(),
            List.copyOf(noiseOrders),
            List.copyOf(faults)),
        period);
  }

  private <T> Stream<T> all(Function<Collector, Collection<T>> part) {
    return found.stream().map(part).flatMap(Collection::stream);
  }
}
