package org.harmoshare.cli.internal.json;

import java.util.List;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.Verdict;
import org.harmoshare.core.method.Quantity;
import org.jspecify.annotations.Nullable;

/** One share. */
public record ShareJson(
    String method,
    Quantity quantity,
    String phase,
    @Nullable Integer order,
    String party,
    @Nullable Double signedPercent,
    @Nullable Double magnitudePercent,
    @Nullable Double low,
    @Nullable Double high,
    Verdict verdict,
    String reason,
    @Nullable String source,
    @Nullable Double projection,
    @Nullable Double total,
    String analysis,
    Allocation.Basis basis,
    List<String> failedChecks) {
  static List<ShareJson> of(Allocation result, List<Share> shares) {
    return shares.stream()
        .map(share -> of(result.method().id(), result.name(), result.basis(), share))
        .toList();
  }

  static ShareJson of(String method, String analysis, Allocation.Basis basis, Share share) {
    Share.Key key = share.key();
    Share.Trust trust = share.trust();
    Share.Projection projection = share.projection();
    return new ShareJson(
        method,
        key.quantity(),
        key.phase(),
        key.order(),
        key.party(),
        share.signedPercent(),
        share.magnitudePercent(),
        trust.low(),
        trust.high(),
        trust.verdict(),
        trust.reason(),
        Json.orNull(trust.source()),
        projection == null ? null : projection.length(),
        projection == null ? null : projection.total().abs(),
        analysis,
        basis,
        trust.failedChecks());
  }

  /** As CSV. */
  public static List<List<@Nullable Object>> rows(List<ShareJson> shares) {
    return Json.rows(
        shares,
        "method",
        "quantity",
        "phase",
        "order",
        "party",
        "signedPercent",
        "magnitudePercent",
        "low",
        "high",
        "verdict",
        "reason",
        "projection",
        "total",
        "analysis",
        "source",
        "basis");
  }
}
