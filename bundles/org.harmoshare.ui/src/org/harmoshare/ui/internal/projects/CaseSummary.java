package org.harmoshare.ui.internal.projects;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.charts.Palette;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Progress;
import org.harmoshare.core.Share;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.results.PartyLabels;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Table;
import org.harmoshare.studies.shares.CaseShares;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.workspace.Workspace;

/**
 * One line of the overview of all cases.
 *
 * @param shares the table behind its headline, for comparing
 */
record CaseSummary(Path file, List<String> cells, Optional<ShareTable> shares, Palette palette) {
  static List<String> headings() {
    return List.of(
        tr("Project"),
        tr("Case"),
        tr("PCC"),
        tr("Worst order"),
        tr("Main contributor"),
        tr("Share, %"),
        tr("Compliance"),
        tr("Remarks"));
  }

  static Table table(List<CaseSummary> all) {
    Table.Builder table =
        Table.named(tr("All cases"), "").labels(headings().toArray(String[]::new));
    all.forEach(one -> table.row(one.cells().stream().map(Cell::of).toArray(Cell[]::new)));
    return table.build();
  }

  /** Runs the case. */
  static CaseSummary of(Path file, Progress progress) {
    try {
      Case study = CaseFiles.load(file);
      Path folder = DataFiles.folderOf(file);
      return of(file, CaseResult.of(Services.engine(), study, folder, progress));
    } catch (BadInputException e) {
      return failed(file, Texts.describe(e));
    }
  }

  static CaseSummary failed(Path file, String cause) {
    List<String> cells = List.of(project(file), Workspace.stem(file), "", "", "", "", "", cause);
    return new CaseSummary(
        file, cells, Optional.empty(), new Palette(PccFactory.eINSTANCE.createCase()));
  }

  static CaseSummary of(Path file, CaseResult result) {
    Optional<Share> headline = CaseShares.headline(result);
    Optional<ShareTable> table =
        headline.flatMap(
            share ->
                CaseShares.results(result).stream()
                    .flatMap(one -> ShareTable.of(one.shares()).stream())
                    .filter(one -> one.shares().contains(share))
                    .findFirst());
    List<String> cells =
        List.of(
            project(file),
            Workspace.stem(file),
            result.study().getPccName(),
            headline.map(share -> share.key().heading()).orElse(""),
            headline.map(share -> PartyLabels.BY_NAME.label(share.key().party())).orElse(""),
            headline.map(Share::signedPercent).map(percent -> Texts.fixed(percent, 1)).orElse(""),
            result.get(Compliance.class).map(Compliance::verdict).orElse(""),
            result.faults().isEmpty() ? "" : tr("Problems: {0}", result.faults().size()));
    return new CaseSummary(file, cells, table, new Palette(result.study()));
  }

  /** Orders and shares sort as numbers, and the rest as the language does. */
  static Comparator<CaseSummary> byColumn(int column) {
    return Comparator.comparing(
            (CaseSummary summary) ->
                Quantities.parse(summary.cells().get(column).replaceFirst("^h", ""), "")
                    .orElse(Double.MAX_VALUE))
        .thenComparing(summary -> summary.cells().get(column), Collator.getInstance());
  }

  private static String project(Path file) {
    return Workspace.name(Services.workspace().project(file));
  }
}
