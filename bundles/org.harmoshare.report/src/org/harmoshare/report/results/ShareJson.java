package org.harmoshare.report.results;

import com.google.gson.annotations.SerializedName;
import java.util.List;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.Verdict;
import org.jspecify.annotations.Nullable;

/** One share, in JSON. */
public record ShareJson(
    String method,
    @SerializedName("...key") Share.Key key,
    @Nullable Double signedPercent,
    @Nullable Double magnitudePercent,
    @Nullable Double low,
    @Nullable Double high,
    @Nullable Double fromData,
    @Nullable Double allowed,
    Verdict verdict,
    String reason,
    @Nullable String source,
    @Nullable Double projection,
    @Nullable Double total,
    String analysis,
    Allocation.Basis basis,
    List<String> failedChecks) {
  public static List<ShareJson> of(Allocation result, List<Share> shares) {
    return shares.stream()
        .map(share -> of(result.method().id(), result.name(), result.basis(), share))
        .toList();
  }

  public static ShareJson of(String method, String analysis, Allocation.Basis basis, Share share) {

    Share.Trust trust = share.trust();
    Share.Spread spread = trust.spread();
    Share.Projection projection = share.projection();
    return new ShareJson(
        method,
        share.key(),
        share.signedPercent(),
        share.magnitudePercent(),
        trust.low(),
        trust.high(),
        spread == null ? null : spread.data(),
        spread == null ? null : spread.allowed(),
        trust.verdict(),
        trust.reason(),
        Json.orNull(trust.source()),
        projection == null ? null : projection.length(),
        projection == null ? null : projection.total().abs(),
        analysis,
        basis,
        trust.failedChecks());
  }

  /** The shares as CSV. */
  public static List<List<@Nullable Object>> rows(List<ShareJson> shares) {
    return Json.rows(
        shares,
        "method,quantity,phase,order,party,signedPercent,magnitudePercent,low,high,verdict,reason,projection,total,analysis,source,basis");
  }
}
