package org.harmoshare.studies.supply;

import java.util.List;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.recording.Trend;
import org.jspecify.annotations.Nullable;

/** A recording against its limits, in JSON. */
public record ComplianceJson(
    String limits,
    String edition,
    @Nullable Boolean compliant,
    int validReadings,
    List<Indicator> indicators,
    String notes,
    String verdict,
    List<String> voltages,
    boolean lineToLine,
    LeftOut leftOut,
    List<String> notAssessed,
    List<String> remarks) {
  record Indicator(
      String name,
      String channel,
      double value,
      double limit,
      @Nullable Boolean compliant,
      boolean withinLimit,
      String mark,
      @Nullable Double percentOver,
      @Nullable String from,
      @Nullable String to) {}

  record LeftOut(int flagged, int outage, int incomplete) {}

  public static ComplianceJson of(Compliance compliance) {
    Compliance.Scope scope = compliance.scope();
    return new ComplianceJson(
        compliance.limits().id(),
        compliance.limits().title(),
        compliance.compliant(),
        compliance.validReadings(),
        compliance.indicators().stream()
            .map(one -> indicator(one, compliance.compliant() != null))
            .toList(),
        compliance.notes(),
        compliance.verdict(),
        scope.voltages(),
        scope.lineToLine(),
        new LeftOut(scope.flagged(), scope.outages(), scope.incomplete()),
        scope.unassessed(),
        scope.remarks());
  }

  private static Indicator indicator(Compliance.Indicator one, boolean hasVerdict) {
    Compliance.Run run = one.run();
    return new Indicator(
        one.name(),
        one.channel(),
        one.value(),
        one.bound(),
        hasVerdict ? one.isWithin() : null,
        one.isWithin(),
        one.limit().mark(),
        run == null ? null : run.percentOver(),
        run == null ? null : Trend.clock(run.from()),
        run == null ? null : Trend.clock(run.to()));
  }
}
