package org.harmoshare.cli.internal.json;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.PeriodShares;
import org.harmoshare.core.Share;
import org.harmoshare.core.ShareHistory;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.studies.cost.CostSplit;
import org.jspecify.annotations.Nullable;

/** The results of some analyses. */
public record AllocationJson(
    List<ShareJson> shares,
    List<ImpedanceJson> impedances,
    List<ImpedanceJson> zeroSequenceImpedances,
    List<ImpedanceJson.Curve> curves,
    List<Figure> figures,
    List<History> history,
    List<PeriodJson> periods,
    List<Bound> bounds,
    List<CausesJson.Amplification> amplification,
    List<Stretch> intervals,
    List<SetUp> analyses,
    @Nullable CostJson costs,
    @Nullable Boolean compliant) {
  record Figure(
      String name,
      @Nullable String party,
      String phase,
      @Nullable Integer order,
      double value,
      String unit,
      String analysis) {}

  record Statistics(int steps, double mean, double p5, double p50, double p95) {
    static Statistics of(ShareHistory.Statistics all) {
      return new Statistics(all.steps(), all.mean(), all.p5(), all.p50(), all.p95());
    }
  }

  record History(
      String analysis,
      Quantity quantity,
      String phase,
      @Nullable Integer order,
      String party,
      @Nullable Statistics overLimit,
      @Inline Statistics always) {}

  record Bound(
      String method,
      String phase,
      @Nullable Integer order,
      String party,
      double upperBound,
      boolean cleared,
      String analysis) {}

  record Stretch(String label, double from, double to, String analysis) {}

  record SetUp(
      String name,
      String method,
      Allocation.Basis basis,
      Map<String, String> parameters,
      String caveat,
      List<String> notes) {}

  public static AllocationJson of(
      List<Allocation> results, @Nullable CostSplit costs, @Nullable Boolean compliant) {
    return new AllocationJson(
        all(results, one -> ShareJson.of(one, one.shares()).stream()),
        all(results, one -> ImpedanceJson.of(one.impedances(), one.name()).stream()),
        all(results, one -> ImpedanceJson.of(one.zeroSequenceImpedances(), one.name()).stream()),
        all(
            results,
            one -> one.curves().stream().map(curve -> ImpedanceJson.Curve.of(curve, one.name()))),
        all(results, one -> one.figures().stream().map(figure -> figure(figure, one))),
        all(results, one -> one.histories().stream().map(history -> history(history, one))),
        all(
            results,
            one -> Stream.ofNullable(one.period()).map(period -> PeriodJson.of(one, period))),
        all(results, one -> one.bounds().stream().map(bound -> bound(bound, one))),
        all(results, CausesJson::amplification),
        all(results, AllocationJson::stretches),
        results.stream().map(AllocationJson::setUp).toList(),
        CostJson.of(costs),
        compliant);
  }

  /** The bounds as CSV. */
  public List<List<@Nullable Object>> boundRows() {
    return Json.rows(
        bounds, "method", "phase", "order", "party", "upperBound", "cleared", "analysis");
  }

  private static <T> List<T> all(List<Allocation> results, Function<Allocation, Stream<T>> parts) {
    return results.stream().flatMap(parts).toList();
  }

  private static Figure figure(Allocation.Figure figure, Allocation result) {
    return new Figure(
        figure.measure().id(),
        Json.orNull(figure.party()),
        figure.phase(),
        figure.order(),
        figure.value(),
        figure.measure().unit(),
        result.name());
  }

  private static History history(ShareHistory history, Allocation result) {
    Share.Key key = history.key();
    ShareHistory.Statistics over = history.overLimit();
    return new History(
        result.name(),
        key.quantity(),
        key.phase(),
        key.order(),
        key.party(),
        over == null ? null : Statistics.of(over),
        Statistics.of(history.always()));
  }

  private static Bound bound(PeriodShares.Bound bound, Allocation result) {
    Share.Key key = bound.key();
    return new Bound(
        result.method().id(),
        key.phase(),
        key.order(),
        key.party(),
        bound.percent(),
        bound.clears(),
        result.name());
  }

  private static Stream<Stretch> stretches(Allocation result) {
    return result.remarks().stream()
        .filter(Allocation.Remark::isStretch)
        .map(used -> new Stretch(used.text(), used.from(), used.to(), result.name()));
  }

  private static SetUp setUp(Allocation result) {
    return new SetUp(
        result.name(),
        result.method().id(),
        result.basis(),
        result.parameters(),
        result.method().caveat(),
        result.notes());
  }
}
