package org.harmoshare.studies.shares;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.results.PeriodCauses;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.results.Cells;

/**
 * What a trend shows beside its shares: who amplifies, what the bank does, and what starts and
 * stops prove.
 */
public final class CauseTables {
  private CauseTables() {}

  /** Those that have any rows, each with how to read it. The grids have one phase. */
  public static List<Block> of(Allocation result, String phase) {
    PeriodCauses causes = result.causes();
    List<Block> blocks = new ArrayList<>();
    if (!causes.amplification().isEmpty()) {
      blocks.add(amplification(result, phase));
      blocks.add(
          Note.small(
              tr(
                  "Each factor is the RMS voltage of that order, over what the same sources would cause without the owner's capacitors and other passive equipment. Above 1 the owner amplifies the order, and below 1 it damps it. The 95 % interval is in brackets.")));
    }
    blocks.add(removals(result));
    blocks.add(bankStates(result));
    if (!causes.shutDowns().isEmpty()) {
      blocks.add(shutDowns(result, phase));
      blocks.add(
          Note.small(
              tr(
                  "The levels are 95th percentiles, in percent of the fundamental. The least share follows from how the voltage rose and fell as the party started and stopped. Another source that keeps the same hours would give the same picture, so these figures are evidence, and are never billed.")));
    }
    return blocks;
  }

  /** A party, or the switched bank. */
  private static Cell owner(String owner, Allocation result) {
    return owner.equals(Share.REST)
        ? Cell.of(tr("The switched bank"))
        : Cells.party(owner, result.labels());
  }

  private static Table amplification(Allocation result, String phase) {
    Table.Builder table =
        Table.named(
                tr("Amplification"),
                tr("Factor by which passive equipment changes the voltage, phase {0}", phase))
            .details(tr("Analysis"), tr("Phase"))
            .labels(tr("Order"))
            .across(tr("Owner"))
            .values(tr("Factor"))
            .details(tr("Low"), tr("High"));
    List<PeriodCauses.Amplification> byOrder =
        result.causes().amplification().stream()
            .sorted(Comparator.comparingInt(PeriodCauses.Amplification::order))
            .toList();
    for (PeriodCauses.Amplification one : byOrder) {
      table.row(
          Cells.shownIf(one.phase().equals(phase)),
          Cell.of(result.name()),
          Cell.of(one.phase()),
          Cells.order(one.order()),
          owner(one.owner(), result),
          Cell.of(one.factor(), factor(one)),
          Cells.detail(one.low()),
          Cells.detail(one.high()));
    }
    return table.build();
  }

  static String factor(PeriodCauses.Amplification one) {
    return Texts.fixed(one.factor(), 2)
        + " ("
        + tr("{0} to {1}", Texts.fixed(one.low(), 2), Texts.fixed(one.high(), 2))
        + ")";
  }

  private static Table removals(Allocation result) {
    Table.Builder table =
        Table.named(tr("Without an owner"), tr("The limits without each owner's passive equipment"))
            .details(tr("Analysis"))
            .labels(tr("Owner"))
            .values(tr("Worst figure, % of its limit"))
            .interval(tr("95 % interval"))
            .values(tr("Result"));
    for (PeriodCauses.Removal one : result.causes().removals()) {
      table.row(
          Cell.of(result.name()),
          owner(one.owner(), result),
          percent(one.partOfLimit()),
          Cell.interval(percent(one.low()), percent(one.high())),
          Cells.within(one.isWithin()));
    }
    return table.build();
  }

  private static Table bankStates(Allocation result) {
    Table.Builder table =
        Table.named(tr("States of the bank"), tr("The limits in each state of the switched bank"))
            .details(tr("Analysis"))
            .labels(tr("Steps in"))
            .values(
                tr("Readings"),
                tr("Readings over a limit"),
                tr("Worst figure, % of its limit"),
                tr("Result"));
    for (PeriodCauses.BankState one : result.causes().bankStates()) {
      table.row(
          Cell.of(result.name()),
          Cell.of(one.steps(), one.steps() == 0 ? tr("0 (off)") : String.valueOf(one.steps())),
          Cell.fixed(one.readings(), 0),
          Cell.fixed(one.overLimit(), 0),
          percent(one.partOfLimit()),
          Cells.within(one.partOfLimit() <= 1));
    }
    return table.build();
  }

  private static Table shutDowns(Allocation result, String phase) {
    Table.Builder table =
        Table.named(
                tr("Starts and stops"),
                tr("What each party's starts and stops show, phase {0}", phase))
            .details(tr("Analysis"), tr("Phase"))
            .labels(tr("Party"), tr("Order"))
            .values(tr("Level, %"), tr("Level while it is shut, %"), tr("Least share, %"));
    for (PeriodCauses.ShutDown one : result.causes().shutDowns()) {
      table.row(
          Cells.shownIf(one.key().phase().equals(phase)),
          Cell.of(result.name()),
          Cell.of(one.key().phase()),
          Cells.party(one.key().party(), result.labels()),
          Cells.order(one.key().order()),
          Cell.fixed(one.level(), 2),
          Cell.fixed(one.levelWhileShut(), 2),
          Cell.fixed(Math.floor(one.floor()), 0));
    }
    return table.build();
  }

  private static Cell percent(double part) {
    return Cell.fixed(100 * part, 0);
  }
}
