package org.harmoshare.studies.allowance;

import java.util.Optional;
import org.harmoshare.signal.estimation.ConfidenceInterval;
import org.jspecify.annotations.Nullable;

/** What one party is allowed at one order, and its highest emission, in JSON. */
public record AllowanceJson(
    String party,
    int order,
    double globalPercent,
    double voltagePercent,
    double current,
    @Nullable Double emissionPercent,
    @Nullable Double low,
    @Nullable Double high) {
  public static AllowanceJson of(Allowance one) {
    Optional<ConfidenceInterval> own = one.highest();
    return new AllowanceJson(
        one.party(),
        one.order(),
        one.global(),
        one.voltage(),
        one.current(),
        own.map(ConfidenceInterval::value).orElse(null),
        own.map(ConfidenceInterval::low).orElse(null),
        own.map(ConfidenceInterval::high).orElse(null));
  }
}
