package org.harmoshare.cli.internal.printouts;

import com.google.gson.annotations.SerializedName;
import java.util.ArrayList;
import java.util.List;
import org.harmoshare.cli.internal.text.Terminal;
import org.harmoshare.core.Allocation;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.Section;
import org.harmoshare.report.results.Json;
import org.harmoshare.report.results.ShareJson;
import org.harmoshare.studies.cost.CostJson;
import org.harmoshare.studies.cost.CostSplit;
import org.harmoshare.studies.shares.AllocationJson;
import org.harmoshare.studies.shares.AnalysisBlocks;
import org.harmoshare.studies.shares.ShareTexts;
import org.jspecify.annotations.Nullable;

/**
 * The results of some analyses, in full.
 *
 * @param compliant null if there is no verdict
 */
public record AllocationPrintout(
    List<Allocation> results, @Nullable CostSplit costs, @Nullable Boolean compliant)
    implements Printout {
  record Fields(
      @SerializedName("...results") AllocationJson results,
      @Nullable CostJson costs,
      @Nullable Boolean compliant) {}

  @Override
  public void print(Terminal out) {
    for (Allocation result : results) {
      List<String> setUp = new ArrayList<>(List.of(result.method().id()));
      result.parameters().forEach((name, value) -> setUp.add(name + "=" + value));
      Section section =
          AnalysisBlocks.of(
              result,
              result.shares().stream().map(share -> share.key().phase()).findFirst().orElse("A"));
      List<Block> blocks = new ArrayList<>(List.of(Note.small(String.join(", ", setUp))));
      blocks.addAll(section.blocks());
      blocks.add(
          Note.paragraph(
              ShareTexts.legend(result.givesOnlyEvidence() ? List.of() : result.shares())));
      out.print(new Section(section.title(), blocks));
    }
  }

  @Override
  public List<List<@Nullable Object>> csv() {
    AllocationJson all = AllocationJson.of(results);
    boolean onlyBounds =
        !results.isEmpty() && results.stream().noneMatch(result -> result.bounds().isEmpty());
    return onlyBounds
        ? Json.rows(all.bounds(), "method,phase,order,party,upperBound,cleared,analysis")
        : ShareJson.rows(all.shares());
  }

  @Override
  public Record json() {
    return new Fields(
        AllocationJson.of(results), costs == null ? null : CostJson.of(costs), compliant);
  }
}
