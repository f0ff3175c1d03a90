package org.harmoshare.cli.internal.printouts;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import org.harmoshare.cli.internal.json.FolderJson;
import org.harmoshare.cli.internal.text.Terminal;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.ShareTable;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Table;
import org.harmoshare.studies.shares.CaseShares;
import org.jspecify.annotations.Nullable;

/** One line for each case of a folder. */
public final class FolderPrintout implements Printout {
  private final FolderJson json = FolderJson.empty();
  private final Table.Builder table =
      Table.named(tr("Case"), "")
          .labels(tr("Case"), tr("Compliance"), tr("Largest share"), tr("Result"));

  /** Under its path within the folder. */
  public void add(String name, CaseResult result) {
    json.add(name, result);
    String largest =
        CaseShares.headline(result)
            .map(
                share ->
                    ShareTable.label(share.key().party())
                        + ", "
                        + share.key().heading()
                        + ": "
                        + ShareTable.brief(share))
            .orElse("");
    table.row(
        Cell.of(name),
        Cell.of(result.get(Compliance.class).map(Compliance::verdict).orElse("")),
        Cell.of(largest),
        Cell.of(result.faults().isEmpty() ? tr("done") : tr("incomplete")));
  }

  /** A case that gave nothing. */
  public void addFailed(String name, String cause) {
    json.addFailed(name, cause);
    table.row(Cell.of(name), Cell.EMPTY, Cell.EMPTY, Cell.alert(tr("failed")));
  }

  @Override
  public void print(Terminal out) {
    out.print(table.build());
  }

  @Override
  public List<List<@Nullable Object>> csv() {
    return json.rows();
  }

  @Override
  public Record json() {
    return json;
  }
}
