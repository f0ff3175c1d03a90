package org.harmoshare.studies.shares;

import com.google.gson.annotations.SerializedName;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.results.PeriodCauses;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.core.results.ShareHistory;
import org.harmoshare.report.results.ImpedanceJson;
import org.harmoshare.report.results.Json;
import org.harmoshare.report.results.ShareJson;
import org.jspecify.annotations.Nullable;

/** The results of some analyses, in JSON. */
public record AllocationJson(
    List<ShareJson> shares,
    List<MainCause> mainCauses,
    List<Forecast> forecasts,
    List<ImpedanceJson> impedances,
    List<ImpedanceJson> zeroSequenceImpedances,
    List<ImpedanceJson.Curve> curves,
    List<Figure> figures,
    List<History> history,
    List<PeriodJson> periods,
    List<Bound> bounds,
    List<Amplification> amplification,
    List<Stretch> intervals,
    List<SetUp> analyses) {
  record Figure(
      String name,
      @Nullable String party,
      String phase,
      @Nullable Integer order,
      double value,
      String unit,
      String analysis) {}

  record History(
      String analysis,
      @SerializedName("...key") Share.Key key,
      ShareHistory.@Nullable Statistics overLimit,
      @SerializedName("...always") ShareHistory.Statistics always) {}

  record Amplification(
      String owner,
      String phase,
      int order,
      double factor,
      double low,
      double high,
      String analysis) {}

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

  public static AllocationJson of(List<Allocation> results) {
    return new AllocationJson(
        results.stream().flatMap(one -> ShareJson.of(one, one.shares()).stream()).toList(),
        results.stream().flatMap(one -> byPhase(one, MainCause::of)).toList(),
        results.stream().flatMap(one -> byPhase(one, Forecast::of)).toList(),
        all(results, Allocation::impedances, (z, one) -> ImpedanceJson.of(z, one.name())),
        all(
            results,
            found -> found.equivalent().zeroSequenceImpedances(),
            (z, one) -> ImpedanceJson.of(z, one.name())),
        all(
            results,
            found -> found.equivalent().curves(),
            (curve, one) -> ImpedanceJson.of(curve, one.name())),
        all(results, Allocation::figures, AllocationJson::figure),
        all(results, found -> found.details().histories(), AllocationJson::history),
        all(results, one -> Stream.ofNullable(one.period()).toList(), PeriodJson::of),
        all(results, Allocation::bounds, AllocationJson::bound),
        all(results, one -> one.causes().amplification(), AllocationJson::amplification),
        results.stream().flatMap(AllocationJson::stretches).toList(),
        results.stream().map(AllocationJson::setUp).toList());
  }

  private static <J> Stream<J> byPhase(
      Allocation result, BiFunction<Allocation, String, Optional<J>> part) {
    return result.shares().stream()
        .map(share -> share.key().phase())
        .distinct()
        .flatMap(phase -> part.apply(result, phase).stream());
  }

  /** One kind of part of every result, in turn. */
  private static <P, J> List<J> all(
      List<Allocation> results,
      Function<Allocation, List<P>> parts,
      BiFunction<P, Allocation, J> json) {
    return results.stream()
        .flatMap(result -> parts.apply(result).stream().map(part -> json.apply(part, result)))
        .toList();
  }

  private static Amplification amplification(PeriodCauses.Amplification one, Allocation result) {
    return new Amplification(
        PeriodJson.owner(one.owner()),
        one.phase(),
        one.order(),
        one.factor(),
        one.low(),
        one.high(),
        result.name());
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
    return new History(result.name(), history.key(), history.overLimit(), history.always());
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
    return result.details().remarks().stream()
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
