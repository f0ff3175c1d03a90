package org.harmoshare.cli.internal.printouts;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import org.harmoshare.base.Texts;
import org.harmoshare.cli.internal.text.Terminal;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.Section;
import org.harmoshare.report.results.ShareJson;
import org.harmoshare.studies.network.DutyTable;
import org.harmoshare.studies.network.ModelTables;
import org.harmoshare.studies.network.NetworkJson;
import org.harmoshare.studies.network.NetworkResult;
import org.harmoshare.studies.network.NetworkTables;
import org.harmoshare.studies.shares.ShareTables;
import org.harmoshare.studies.shares.ShareTexts;
import org.jspecify.annotations.Nullable;

/** A solved network, and the same one before a change. */
public record SolvePrintout(
    NetworkResult result, @Nullable NetworkResult before, boolean details, boolean nodes)
    implements Printout {
  @Override
  public void print(Terminal out) {
    if (before == null) {
      out.render(blocks(result));
      return;
    }
    out.print(
        new Section(tr("BEFORE THE CHANGE"), blocks(before)),
        new Section(tr("AFTER THE CHANGE"), blocks(result)));
    out.gap();
    out.line(
        tr(
            "The change takes the THD from {0} % to {1} %.",
            Texts.fixed(before.thdPercent(), 2), Texts.fixed(result.thdPercent(), 2)));
  }

  @Override
  public List<List<@Nullable Object>> csv() {
    return ShareJson.rows(NetworkJson.shares(result));
  }

  @Override
  public Record json() {
    return NetworkJson.of(result, before, nodes);
  }

  private List<Block> blocks(NetworkResult solved) {
    List<Block> blocks = new ArrayList<>();
    if (!solved.shares().isEmpty()) {
      blocks.add(NetworkTables.pccVoltage(solved));
      Allocation exact = solved.asAllocation();
      ShareTable.of(solved.shares())
          .forEach(shares -> blocks.addAll(ShareTables.withReasons(exact, shares, true)));
      blocks.add(Note.paragraph(ShareTexts.legend(solved.shares())));
    }
    blocks.add(ModelTables.resonances(solved));
    blocks.add(DutyTable.of(solved.filters(), solved.circuit().nominalFrequency()));
    if (details || solved.shares().isEmpty()) {
      blocks.addAll(NetworkTables.nortonImpedances(solved));
    }
    if (details) {
      blocks.addAll(NetworkTables.phasors(solved));
    }
    if (nodes) {
      blocks.add(NetworkTables.nodes(solved));
    }
    return blocks;
  }
}
