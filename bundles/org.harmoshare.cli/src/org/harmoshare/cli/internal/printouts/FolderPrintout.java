package org.harmoshare.cli.internal.printouts;

import static org.harmoshare.base.Texts.tr;

import com.google.gson.annotations.SerializedName;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmoshare.cli.internal.text.Terminal;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Share;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.results.PartyLabels;
import org.harmoshare.network.Problem;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.results.Json;
import org.harmoshare.report.results.ShareJson;
import org.harmoshare.studies.cost.CostJson;
import org.harmoshare.studies.cost.CostSplit;
import org.harmoshare.studies.shares.CaseShares;
import org.harmoshare.studies.shares.ShareTexts;
import org.jspecify.annotations.Nullable;

/** One line for each case of a folder. */
public final class FolderPrintout implements Printout {
  record Fields(List<Entry> cases, List<CaseShare> shares) {}

  record Entry(
      @SerializedName("case") String name,
      String status,
      @Nullable String error,
      @SerializedName("...found") @Nullable Found found) {}

  record Found(
      @Nullable Boolean compliant,
      @Nullable String party,
      @Nullable Quantity quantity,
      @Nullable Integer order,
      @Nullable Double signedPercent,
      @Nullable CostJson costs) {}

  record CaseShare(
      @SerializedName("...share") ShareJson share, @SerializedName("case") String name) {}

  private final List<Entry> cases = new ArrayList<>();
  private final List<CaseShare> shares = new ArrayList<>();
  private final Table.Builder table =
      Table.named(tr("Case"), "")
          .labels(tr("Case"), tr("Compliance"), tr("Largest share"), tr("Result"));

  /** Adds a case, which is named by its path within the folder. */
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
            result.get(CostSplit.class).map(CostJson::of).orElse(null));
    String fault = result.faults().stream().findFirst().map(Problem::message).orElse(null);
    cases.add(new Entry(name, fault == null ? "done" : "incomplete", fault, found));
    for (Allocation one : result.allocations()) {
      ShareJson.of(one, one.shares()).forEach(share -> shares.add(new CaseShare(share, name)));
    }
    table.row(
        Cell.of(name),
        Cell.of(result.get(Compliance.class).map(Compliance::verdict).orElse("")),
        Cell.of(largest.map(FolderPrintout::describe).orElse("")),
        Cell.of(result.faults().isEmpty() ? tr("done") : tr("incomplete")));
  }

  /** A case that gave nothing. */
  public void addFailed(String name, String cause) {
    cases.add(new Entry(name, "failed", cause, null));
    table.row(Cell.of(name), Cell.EMPTY, Cell.EMPTY, Cell.alert(tr("failed")));
  }

  @Override
  public void print(Terminal out) {
    out.print(table.build());
  }

  @Override
  public List<List<@Nullable Object>> csv() {
    return Json.rows(cases, "case,status,compliant,party,quantity,order,signedPercent,error");
  }

  @Override
  public Record json() {
    return new Fields(cases, shares);
  }

  private static String describe(Share share) {
    Share.Key key = share.key();
    return PartyLabels.BY_NAME.label(key.party())
        + ", "
        + key.heading()
        + ": "
        + ShareTexts.brief(share);
  }
}
