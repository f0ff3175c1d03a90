package org.harmoshare.studies.shares;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.Verdict;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.method.Side;
import org.harmoshare.core.results.ShareHistory;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.results.Cells;

/** The tables of one analysis. */
public final class ShareTables {
  private ShareTables() {}

  /** Parties by orders, with the voltage that is shared at each. */
  public static Table shares(Allocation result, ShareTable shares) {
    return table(tr("Shares"), title(result, shares), result, shares, ShareTexts::text);
  }

  /** The same in words, as in 69 % (66 to 71 %), for some of the largest orders. */
  public static Table inWords(Allocation result, ShareTable shares, int orders) {
    List<Integer> largest = shares.largestOrders(orders);
    Table.Builder table =
        Table.named(tr("Main shares"), title(result, shares))
            .labels(tr("Order"))
            .across(tr("Party"))
            .values(tr("Share, %"));
    for (Share share : shares.shares()) {
      Integer order = share.key().order();
      if (order == null || largest.contains(order)) {
        table.row(
            Cells.order(order),
            Cells.party(share.key().party(), result.labels()),
            Cell.of(share.signedPercent(), Headlines.inWords(share)));
      }
    }
    return table.build();
  }

  /** The same without the literature's magnitudes. */
  public static Table brief(Allocation result, ShareTable shares) {
    return table(tr("Shares"), title(result, shares), result, shares, ShareTexts::brief);
  }

  /**
   * The table of some shares, and under it why they are no surer. What the consultant could do
   * about that, which ends a reason, is left out unless {@code advised}.
   */
  public static List<Block> withReasons(Allocation result, ShareTable shares, boolean advised) {
    List<Block> blocks = new ArrayList<>(List.of(shares(result, shares)));
    for (String reason : ShareTexts.notes(shares, result.labels())) {
      blocks.add(Note.small(advised ? reason : reason.replaceFirst(";[^;.]*\\.$", ".")));
    }
    return blocks;
  }

  /** The statistics of a long record's shares: those of the voltage, or else all. */
  public static Table histories(Allocation result) {
    Table.Builder table =
        Table.named(tr("Shares over time"), tr("Shares over time, %"))
            .details(tr("Analysis"))
            .labels(tr("Order"), tr("Phase"), tr("Party"))
            .values(tr("Mean"), "P5", "P50", "P95", tr("Steps over limit"), tr("Mean then"));
    boolean voltage =
        result.details().histories().stream()
            .anyMatch(history -> history.key().quantity() == Quantity.VOLTAGE);
    for (ShareHistory history : result.details().histories()) {
      Share.Key key = history.key();
      ShareHistory.Statistics all = history.always();
      ShareHistory.Statistics over = history.overLimit();
      if (!voltage || key.quantity() == Quantity.VOLTAGE) {
        table.row(
            Cell.of(result.name()),
            Cells.order(key.order()),
            Cell.of(key.phase()),
            Cells.party(key.party(), result.labels()),
            Cell.fixed(all.mean(), 1),
            Cell.fixed(all.p5(), 1),
            Cell.fixed(all.p50(), 1),
            Cell.fixed(all.p95(), 1),
            over == null
                ? Cell.of(null, "–")
                : Cell.of(over.steps(), over.steps() + "/" + all.steps()),
            Cell.fixed(over == null ? Double.NaN : over.mean(), 1));
      }
    }
    return table.build();
  }

  /** What a method found beside its shares. */
  public static Table figures(Allocation result) {
    Table.Builder table =
        Table.named(tr("Other figures"), tr("Other figures")).details(tr("Analysis"));
    // Parties and orders side by side would make more columns than a page holds.
    if (result.figures().stream()
        .anyMatch(figure -> figure.order() != null && !figure.party().isEmpty())) {
      table.labels(tr("Quantity"), tr("Party")).across(tr("Phase"), tr("Order"));
    } else {
      table.labels(tr("Quantity")).across(tr("Party"), tr("Phase"), tr("Order"));
    }
    table.values(tr("Value"));
    boolean phases = result.figures().stream().anyMatch(figure -> !figure.phase().equals("A"));
    // A method that reports a figure twice means the later one.
    Map<List<Object>, Allocation.Figure> latest = new LinkedHashMap<>();
    for (Allocation.Figure figure : result.figures()) {
      latest.put(List.of(figure.measure().title(), figure.heading(true)), figure);
    }
    for (Allocation.Figure figure : latest.values()) {
      table.row(
          Cell.of(result.name()),
          Cell.of(figure.measure().title()),
          Cell.of(figure.party()),
          Cell.of(figure.phase(), phases ? figure.phase() : ""),
          figure.order() == null ? Cell.EMPTY : Cells.order(figure.order()),
          Cell.of(figure.value(), figure.text()));
    }
    return table.build();
  }

  /** The impedances that a method used or estimated. The grid has those of one phase. */
  public static Table impedances(Allocation result, String phase) {
    String caption = tr("Impedance of each party and of the rest, seen from the PCC, Ω");
    Table.Builder table =
        Table.named(
                tr("Impedances"),
                ShareTable.hasPhases(result.shares())
                    ? tr("{0}, phase {1}", caption, phase)
                    : caption)
            .details(tr("Analysis"))
            .labels(tr("Party"), tr("Side"))
            .details(tr("Phase"))
            .across(tr("Order"))
            .details("R, Ω", "X, Ω", tr("Note"))
            .values("|Z|, Ω");
    Set<Allocation.Impedance> zero =
        new LinkedHashSet<>(result.equivalent().zeroSequenceImpedances());
    Set<List<Object>> placed = new HashSet<>();
    for (Allocation.Impedance z :
        Stream.concat(result.impedances().stream(), zero.stream()).distinct().toList()) {
      String side = z.side() == Side.REST ? tr("rest") : tr("party");
      String sequence = zero.contains(z) ? tr("zero sequence") : "";
      boolean shown =
          z.phase().equals(phase) && placed.add(List.of(z.party(), side, sequence, z.order()));
      table.row(
          Cells.shownIf(shown),
          Cell.of(result.name()),
          Cells.party(z.party(), result.labels()),
          Cell.of(side, sequence.isEmpty() ? side : side + ", " + sequence),
          Cell.of(z.phase()),
          Cells.order(z.order()),
          Cells.detail(z.value().re()),
          Cells.detail(z.value().im()),
          Cell.of(sequence),
          Cell.of(
              z.value().abs(),
              Texts.number(z.value().abs(), 3) + "∠" + Texts.fixed(z.value().degrees(), 0) + "°"));
    }
    return table.build();
  }

  static Table table(
      String name,
      String caption,
      Allocation result,
      ShareTable shares,
      Function<Share, String> text) {
    Table.Builder table =
        Table.named(name, caption)
            .details(tr("Analysis"), tr("Quantity"), tr("Phase"))
            .across(tr("Order"))
            .labels(tr("Party"))
            .values(tr("Share, %"))
            .details(
                tr("Magnitude convention, %"), tr("Low"), tr("High"), tr("Verdict"), tr("Reason"));
    Cell analysis = Cell.of(result.name());
    Cell quantity = Cell.of(shares.quantity() == Quantity.VOLTAGE ? tr("voltage") : tr("current"));
    Cell phase = Cell.of(shares.phase());
    for (Share share : shares.shares()) {
      table.row(
          analysis,
          quantity,
          phase,
          Cells.order(share.key().order()),
          Cells.party(share.key().party(), result.labels()),
          Cell.of(share.signedPercent(), text.apply(share)),
          Cells.detail(share.magnitudePercent()),
          Cells.detail(share.trust().low()),
          Cells.detail(share.trust().high()),
          Cell.of(word(share.trust().verdict())),
          Cell.of(share.trust().reason()));
    }
    Cell none = Cell.EMPTY;
    for (int order : shares.orders()) {
      OptionalDouble volts = shares.total(order);
      if (volts.isPresent()) {
        table.row(
            Table.Kind.SUMMARY,
            analysis,
            quantity,
            phase,
            Cells.order(order == 0 ? null : order),
            Cell.of(tr("Voltage shared, V")),
            Cell.number(volts.getAsDouble(), 4),
            none,
            none,
            none,
            none,
            none);
      }
    }
    return table.build();
  }

  private static String title(Allocation result, ShareTable shares) {
    return ShareTexts.title(shares, ShareTable.hasPhases(result.shares()));
  }

  static String word(Verdict verdict) {
    return switch (verdict) {
      case RELIABLE -> tr("reliable");
      case UNCERTAIN -> tr("uncertain");
      case UNDETERMINED -> tr("undetermined");
    };
  }
}
