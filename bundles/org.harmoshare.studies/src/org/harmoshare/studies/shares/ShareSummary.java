package org.harmoshare.studies.shares;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Share;
import org.harmoshare.core.Verdict;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.results.PartyLabels;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.report.document.Note;

/** Who causes the distortion, in plain words. */
public final class ShareSummary {

  private static final int ORDERS_NAMED = 3;

  private ShareSummary() {}

  /** Who causes the distortion, by the result on which the finding rests. */
  public static List<Note> causes(CaseResult result) {
    Allocation leading = CaseShares.leading(result).orElse(null);
    if (leading == null) {
      return List.of();
    }
    if (!leading.failedChecks().isEmpty()) {
      return Headlines.failure(result).stream().toList();
    }
    String phase = CaseShares.leadingPhase(result, leading);
    List<Note> notes = new ArrayList<>();
    notes.add(Note.paragraph(Headlines.answer(result)));
    notes.add(Note.paragraph(String.join(" ", MagnitudeEvidence.sentences(leading, phase))));
    // A rough share of some small order would only mislead.
    boolean open =
        leading.causes().magnitudesOnly() && CaseShares.overall(leading, phase).isEmpty();
    notes.addAll(
        open ? List.of(Note.paragraph(leading.labels().definition())) : shares(leading, phase));
    notes.removeIf(note -> note.text().isEmpty());
    CauseSentences.of(leading, phase).ifPresent(notes::add);
    return notes;
  }

  private static List<Note> shares(Allocation result, String phase) {
    ShareTable table = ShareTable.of(result.shares(), phase).orElse(null);
    if (table == null) {
      return List.of();
    }
    List<Note> text =
        new ArrayList<>(
            table.quantity() == Quantity.VOLTAGE
                ? voltage(table, result)
                : List.of(Note.paragraph(current(result))));
    PeriodShares period = result.period();
    if (period != null) {
      text.add(Note.paragraph(period.sentence() + overLimit(period, phase, result.labels())));
    }
    List<Share> alike =
        result.shares().stream()
            .filter(share -> share.key().quantity() == table.quantity())
            .toList();
    text.add(Note.paragraph(result.basis().sentence() + " " + trust(alike)));
    ShareTexts.reasons(table, result.labels()).stream()
        .filter(reason -> period == null || table.determinedOrders().isEmpty())
        .limit(1)
        .forEach(reason -> text.add(Note.item(reason)));
    return text;
  }

  private static String overLimit(PeriodShares period, String phase, PartyLabels labels) {
    ShareTable table = ShareTable.of(period.overLimit(), phase).orElse(null);
    List<Share> ranked =
        table == null
            ? List.of()
            : table.ranked(table.orders().contains(0) ? 0 : table.largestOrders(1).get(0));
    if (ranked.isEmpty()) {
      return "";
    }
    Share share = ranked.get(0);
    return " "
        + tr(
            "During the {0} readings that break the limit, the largest share ({1}) is that of {2}: {3}.",
            period.readingsOverLimit(phase),
            share.key().heading().toLowerCase(Locale.ROOT),
            labels.noun(share.key().party()),
            percent(share));
  }

  private static List<Note> voltage(ShareTable table, Allocation result) {
    List<Note> notes = new ArrayList<>();
    notes.add(
        Note.paragraph(
            tr(
                "The harmonic voltages of phase {0} were shared out by \"{1}\"; the largest come first.",
                table.phase(), result.name())));
    table.largestOrders(ORDERS_NAMED).stream()
        .filter(order -> order > 0)
        .forEach(order -> notes.add(Note.item(largestShare(table, order, result.labels()))));
    return notes;
  }

  private static String largestShare(ShareTable table, int order, PartyLabels labels) {
    List<Share> ranked = table.ranked(order);
    if (ranked.isEmpty()) {
      return tr("At order {0}, the data do not determine the shares.", order);
    }
    return tr(
        "At order {0} ({1} V), the largest share is that of {2}: {3}.",
        order,
        Texts.number(table.total(order).orElse(Double.NaN), 3),
        labels.noun(ranked.get(0).key().party()),
        percent(ranked.get(0)));
  }

  private static String current(Allocation result) {
    return result.shares().stream()
            .filter(
                share -> share.signedPercent() != null && !share.key().party().equals(Share.REST))
            .max(
                Comparator.comparing((Share share) -> share.key().order() == null)
                    .thenComparingDouble(Share::orNaN))
            .map(
                share ->
                    tr(
                            "By \"{0}\", {1} itself accounts for {2} of its harmonic current ({3}).",
                            result.name(),
                            result.labels().noun(share.key().party()),
                            percent(share),
                            share.key().heading())
                        + " ")
            .orElse("")
        + tr(
            "This says nothing of who causes the distortion of the voltage, nor of who should pay.");
  }

  private static String percent(Share share) {
    Double low = share.trust().low();
    Double high = share.trust().high();
    return Texts.fixed(share.orNaN(), 1)
        + "\u00a0% ("
        + (low == null || high == null || high - low < 0.05
            ? ""
            : tr("{0} to {1}", Texts.fixed(low, 1), Texts.fixed(high, 1)) + "; ")
        + ShareTables.word(share.trust().verdict())
        + ")";
  }

  private static String trust(List<Share> shares) {
    ToLongFunction<Verdict> count =
        verdict -> shares.stream().filter(share -> share.trust().verdict() == verdict).count();
    return tr(
        "Shares judged reliable: {0} of {1}. Uncertain: {2}. Undetermined: {3}.",
        count.applyAsLong(Verdict.RELIABLE),
        shares.size(),
        count.applyAsLong(Verdict.UNCERTAIN),
        count.applyAsLong(Verdict.UNDETERMINED));
  }
}
