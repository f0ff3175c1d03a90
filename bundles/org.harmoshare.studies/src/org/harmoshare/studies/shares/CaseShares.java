package org.harmoshare.studies.shares;

import static org.harmoshare.base.Texts.tr;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Share;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.studies.network.NetworkResult;
import org.harmoshare.studies.supply.SupplyCalculation;

/** The shares of a whole case, and those among them on which its finding rests. */
public final class CaseShares {
  private CaseShares() {}

  /** The results of the analyses, then the network's exact one. */
  public static List<Allocation> results(CaseResult run) {
    return Stream.concat(run.allocations().stream(), exact(run).stream()).toList();
  }

  private static Optional<Allocation> exact(CaseResult run) {
    return run.get(NetworkResult.class)
        .filter(solved -> !solved.shares().isEmpty())
        .map(NetworkResult::asAllocation);
  }

  /**
   * The result on which the finding rests: that which the cost is split by, or else the first with
   * shares of the voltage, and from magnitudes only if there is no other.
   */
  public static Optional<Allocation> leading(CaseResult run) {
    Optional<Analysis> billed =
        Optional.ofNullable(run.study().getRemedy()).map(Remedy::getAnalysis);
    return run.allocations().stream()
        .filter(
            one ->
                one.shares().stream().anyMatch(share -> share.key().quantity() == Quantity.VOLTAGE))
        .min(
            Comparator.comparing((Allocation one) -> billed.filter(one::isOf).isEmpty())
                .thenComparing(one -> one.causes().magnitudesOnly())
                .thenComparing(Allocation::givesOnlyEvidence))
        .or(() -> exact(run))
        .or(() -> run.allocations().stream().findFirst());
  }

  /**
   * The phase whose voltage is worst against its limit, if a result has it, and else that result's
   * first.
   */
  public static String leadingPhase(CaseResult run, Allocation result) {
    List<String> phases =
        result.shares().stream().map(share -> share.key().phase()).distinct().toList();
    String channel =
        SupplyCalculation.worstVoltage(run).map(Compliance.Indicator::channel).orElse("");
    return run.study().getMeasurements().stream()
        .flatMap(measurement -> measurement.getVoltages().stream())
        .filter(probe -> probe.getChannel().equalsIgnoreCase(channel))
        .map(probe -> probe.getPhase().getName())
        .filter(phases::contains)
        .findFirst()
        .or(
            () ->
                phases.stream()
                    .filter(phase -> channel.equals(tr("PCC") + " " + phase))
                    .findFirst())
        .orElse(phases.isEmpty() ? "A" : phases.get(0));
  }

  /**
   * The largest share of the largest harmonic voltage or, with no voltage shares, the largest share
   * of any kind. There is none if a check failed.
   */
  public static Optional<Share> headline(CaseResult run) {
    boolean measured =
        run.allocations().stream().anyMatch(one -> largestOfVoltage(one).isPresent());
    for (Allocation result : measured ? run.allocations() : results(run)) {
      if (!result.failedChecks().isEmpty()) {
        return Optional.empty();
      }
      if (largestOfVoltage(result).isPresent()) {
        return largestOfVoltage(result);
      }
    }
    return run.allocations().stream()
        .flatMap(result -> result.shares().stream())
        .filter(share -> share.signedPercent() != null)
        .max(Comparator.comparingDouble(Share::orNaN));
  }

  private static Optional<Share> largestOfVoltage(Allocation result) {
    return result.shares().stream()
        .filter(
            share -> share.key().quantity() == Quantity.VOLTAGE && share.signedPercent() != null)
        .max(Comparator.comparingDouble(CaseShares::total).thenComparingDouble(Share::orNaN));
  }

  private static double total(Share share) {
    Share.Projection projection = share.projection();
    return projection == null ? 0 : projection.total().abs();
  }

  /**
   * Each party's share of a phase's voltage: over all orders if there is such a figure, and else at
   * the largest order. The largest comes first.
   */
  static List<Share> overall(Allocation result, String phase) {
    return voltages(result, phase).stream()
        .flatMap(all -> Stream.concat(Stream.of(0), largestOrders(result, all)).map(all::ranked))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /**
   * A table knows the voltage only of the orders that it shares out. A log knows them all, so a
   * small order never stands in for a larger one that is undetermined.
   */
  private static Stream<Integer> largestOrders(Allocation result, ShareTable table) {
    PeriodShares period = result.period();
    if (period == null) {
      return table.largestOrders(table.orders().size()).stream();
    }
    ToDoubleFunction<Integer> squares =
        order ->
            Arrays.stream(period.course().voltages(table.phase(), order)).map(v -> v * v).sum();
    return table.orders().stream()
        .filter(order -> order > 0)
        .max(Comparator.comparingDouble(squares))
        .stream();
  }

  /**
   * Those of a result on a phase, if any is determined. The one phase of a balanced network stands
   * for each.
   */
  public static Optional<ShareTable> voltages(Allocation result, String phase) {
    boolean balanced =
        result.method().id().equals(NetworkResult.METHOD) && !ShareTable.hasPhases(result.shares());
    return ShareTable.of(result.shares()).stream()
        .filter(table -> table.quantity() == Quantity.VOLTAGE && !table.sharing().isEmpty())
        .filter(table -> balanced || table.phase().equals(phase))
        .findFirst();
  }
}
