package org.harmoshare.cli.internal.json;

import com.google.gson.annotations.SerializedName;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Share;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.network.Problem;
import org.harmoshare.studies.cost.CostSplit;
import org.harmoshare.studies.shares.CaseShares;
import org.jspecify.annotations.Nullable;

/** The cases of a folder. */
public record FolderJson(List<Entry> cases, List<CaseShare> shares) {
  record Entry(
      @SerializedName("case") String name,
      String status,
      @Nullable String error,
      @Inline @Nullable Found found) {}

  record Found(
      @Nullable Boolean compliant,
      @Nullable String party,
      @Nullable Quantity quantity,
      @Nullable Integer order,
      @Nullable Double signedPercent,
      @Nullable CostJson costs) {}

  record CaseShare(@Inline ShareJson share, @SerializedName("case") String name) {}

  /** To which cases are then added. */
  public static FolderJson empty() {
    return new FolderJson(new ArrayList<>(), new ArrayList<>());
  }

  public void add(String name, CaseResult result) {
    Optional<Share> largest = CaseShares.headline(result);
    Optional<Share.Key> key = largest.map(Share::key);
    Found found =
        new Found(
            result.get(Compliance.class).map(Compliance::compliant).orElse(null),
            key.map(Share.Key::party).orElse(null),
            key.map(Share.Key::quantity).orElse(null),
            key.map(Share.Key::order).orElse(null),
            largest.map(Share::signedPercent).orElse(null),
            CostJson.of(result.get(CostSplit.class).orElse(null)));
    cases.add(
        new Entry(
            name,
            result.faults().isEmpty() ? "done" : "incomplete",
            result.faults().stream().findFirst().map(Problem::message).orElse(null),
            found));
    for (Allocation one : result.allocations()) {
      ShareJson.of(one, one.shares()).forEach(share -> shares.add(new CaseShare(share, name)));
    }
  }

  public void addFailed(String name, String cause) {
    cases.add(new Entry(name, "failed", cause, null));
  }

  /** As CSV. */
  public List<List<@Nullable Object>> rows() {
    return Json.rows(
        cases,
        "case",
        "status",
        "compliant",
        "party",
        "quantity",
        "order",
        "signedPercent",
        "error");
  }
}
