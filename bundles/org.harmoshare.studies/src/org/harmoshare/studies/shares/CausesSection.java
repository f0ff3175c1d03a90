package org.harmoshare.studies.shares;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Share;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Figure;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.Section;
import org.harmoshare.report.layout.Summarised;

/** The shares on which the finding rests, in words, and what amplifies them. */
public final class CausesSection implements Summarised {
  private static final int ORDERS = 4;

  @Override
  public Optional<Section> of(CaseResult result) {
    Allocation leading = CaseShares.leading(result).orElse(null);
    String phase = leading == null ? "" : CaseShares.leadingPhase(result, leading);
    ShareTable shares = leading == null ? null : CaseShares.voltages(leading, phase).orElse(null);
    if (leading == null || shares == null) {
      return Optional.empty();
    }
    List<Block> blocks = new ArrayList<>();
    String meaning =
        tr(
            "The shares were found by \"{0}\". A share is the part of a harmonic voltage that a party accounts for, and is negative if the party lowers it.",
            Headlines.name(leading));
    String weighting =
        tr(
            "Each is taken over the whole period, with the readings weighted by their squared voltages.");
    blocks.add(Note.paragraph(leading.period() == null ? meaning : meaning + " " + weighting));
    if (!leading.failedChecks().isEmpty()) {
      blocks.add(
          Note.alert(
              tr(
                  "These shares are not to be relied on where their check failed. {0}",
                  String.join(" ", leading.failedChecks()))));
    }
    blocks.add(ShareTables.inWords(leading, shares, ORDERS));
    ShareCharts.finding(result)
        .ifPresent(chart -> blocks.add(Figure.of(tr("Who causes the distortion"), 170, chart)));
    blocks.addAll(CauseTables.of(leading, phase));
    return Optional.of(new Section(tr("Who causes the distortion"), blocks));
  }

  @Override
  public List<Note> summary(CaseResult result) {
    return ShareSummary.causes(result);
  }

  @Override
  public List<Block> firstPage(CaseResult result) {
    List<Block> blocks = new ArrayList<>();
    Allocation leading = CaseShares.leading(result).orElse(null);
    List<Share> shares = Headlines.shares(result);
    if (leading != null && !shares.isEmpty()) {
      Headlines.cause(result).ifPresent(blocks::add);
      blocks.add(
          new Figure(
              Headlines.title(shares),
              List.of(Headlines.causes(result)),
              Math.min(130, 15.0 * shares.size()),
              0.72));
      String phase = CaseShares.leadingPhase(result, leading);
      blocks.add(Note.paragraph(String.join(" ", MagnitudeEvidence.sentences(leading, phase))));
      blocks.add(Note.paragraph(Headlines.trust(result)));
      Forecast.of(leading, phase)
          .ifPresent(forecast -> blocks.add(Note.paragraph(forecast.sentence(leading.labels()))));
      CauseSentences.of(leading, phase).ifPresent(blocks::add);
    } else if (leading != null) {
      ShareCharts.finding(result)
          .filter(chart -> leading.failedChecks().isEmpty() && !leading.causes().magnitudesOnly())
          .ifPresent(chart -> blocks.add(Figure.of(tr("Who causes the distortion"), 140, chart)));
      blocks.addAll(summary(result));
    }
    return blocks;
  }
}
