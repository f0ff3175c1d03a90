package org.harmoshare.studies.remedy;

import static org.harmoshare.base.Texts.tr;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Share;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.results.Cells;

/** The remedies of a bus in words, and side by side. */
public final class RemedyOptions {
  private RemedyOptions() {}

  /** Which is recommended, and what it comes to. */
  public static String recommendation(List<RemedyOption> options) {
    for (RemedyOption option : options) {
      if (option.recommended()) {
        Prediction best = option.prediction();
        return best.mitigation().equals(Mitigation.NONE)
            ? tr("The limits on the voltage hold as the bus is, so it needs no filter for them.")
            : tr("Recommended: {0}.", describe(best.mitigation())) + " " + best.verdict();
      }
    }
    return tr(
        "No option meets the limits on the voltage with the confidence that is asked for, so none is recommended.");
  }

  /** What is to be done, as a phrase. */
  public static String describe(Mitigation mitigation) {
    List<String> all = new ArrayList<>();
    for (Map.Entry<String, Double> reactor : mitigation.detunings().entrySet()) {
      String percent = Texts.number(100 * reactor.getValue());
      all.add(
          reactor.getKey().equals(Share.REST)
              ? tr("a {0} % reactor on the bus's bank", percent)
              : tr("a {0} % reactor on the capacitors of {1}", percent, reactor.getKey()));
    }
    int steps = mitigation.steps();
    for (FilterSpec filter : mitigation.filters()) {
      String step = Quantities.format(filter.reactivePower() / Math.max(1, steps), "var", 3);
      all.add(
          steps > 1
              ? tr("a filter ({0}) in {1} steps of {2}", filter.title(), steps, step)
              : tr("a filter ({0}) of {1}", filter.title(), step));
    }
    if (mitigation.activeFilter() > 0) {
      all.add(tr("an active filter of {0}", Quantities.format(mitigation.activeFilter(), "A", 3)));
    }
    if (mitigation.bank() > 0) {
      all.add(tr("a bank of {0}", Quantities.format(mitigation.bank(), "var", 3)));
    }
    for (Map.Entry<String, Double> cut : mitigation.cuts().entrySet()) {
      all.add(tr("{0} % less emission by {1}", Texts.fixed(100 * cut.getValue(), 0), cut.getKey()));
    }
    return all.isEmpty() ? tr("nothing") : String.join("; ", all);
  }

  /** A name for a kind of remedy. */
  public static String label(RemedyOption.Kind kind) {
    return switch (kind) {
      case DETUNE -> tr("Detuning");
      case PASSIVE -> tr("Passive filter");
      case ACTIVE -> tr("Active filter");
      case CUT -> tr("Cut at the source");
    };
  }

  /** Each with its effect and its cost. */
  public static Table table(List<RemedyOption> options) {
    Table.Builder table =
        Table.named(tr("Options"), tr("The options side by side"))
            .labels(tr("Option"))
            .values(
                tr("Worst figure, % of its limit"),
                tr("Voltage limits"),
                tr("Cost"),
                tr("Recommended"));
    for (RemedyOption option : options) {
      Prediction one = option.prediction();
      table.row(
          Cell.of(label(option.kind())),
          Cell.fixed(100 * one.partOfLimit(), 0),
          Cells.within(one.voltageCompliant()),
          cost(one),
          Cell.of(option.recommended() ? tr("yes") : ""));
    }
    return table.build();
  }

  /** For each, what it is and its drawback. */
  public static List<Note> drawbacks(List<RemedyOption> options) {
    List<Note> notes = new ArrayList<>();
    for (RemedyOption option : options) {
      String what = describe(option.prediction().mitigation());
      notes.add(Note.item(label(option.kind()) + ": " + what + ". " + drawback(option)));
    }
    return notes;
  }

  /** What speaks against it, in a sentence or two. */
  public static String drawback(RemedyOption option) {
    Prediction one = option.prediction();
    String own =
        switch (option.kind()) {
          case DETUNE ->
              one.review().detuned().stream()
                  .filter(bank -> !bank.bears())
                  .findFirst()
                  .map(
                      bank ->
                          tr(
                              "The capacitors cannot take the higher voltage, and must be replaced by ones rated for {0}.",
                              Quantities.format(bank.branch().ratedVoltage(), "V", 3)))
                  .orElse(
                      tr(
                          "The capacitors can take the higher voltage, but the bank is out of service while it is rebuilt."));
          case PASSIVE ->
              one.branches().isEmpty()
                  ? ""
                  : tr(
                      "It loses up to {0}, raises the fundamental by {1} %, and must be checked again if the network changes.",
                      Quantities.format(one.losses(), "W", 3), Texts.fixed(one.effect().rise(), 1));
          case ACTIVE ->
              tr(
                  "It adds no resonance and no reactive power, but costs several times as much for each kVA, and above 1 kV needs a transformer.");
          case CUT -> tr("The work is within the plants, and cannot be priced from these data.");
        };
    return (one.review().robust() && !one.leads() ? own : one.verdict() + " " + own).strip();
  }

  /** The parts with their prices, and their sum. */
  public static Table parts(Prediction prediction) {
    Table.Builder table =
        Table.named(tr("Parts and prices"), tr("Parts and prices"))
            .labels(tr("Item"))
            .values(tr("Quantity"), tr("Unit"), tr("Unit price"), tr("Cost"));
    for (PricedPart part : prediction.review().parts()) {
      table.row(
          Cell.of(part.name()),
          Cell.fixed(part.quantity(), part.unit().isEmpty() ? 0 : 1),
          Cell.of(part.unit()),
          part.isPriced() ? money(part.price()) : Cell.of(tr("no price")),
          part.isPriced() ? money(part.cost()) : Cell.EMPTY);
    }
    if (prediction.cost() > 0) {
      table.row(
          Table.Kind.SUMMARY,
          Cell.of(tr("Total")),
          Cell.EMPTY,
          Cell.EMPTY,
          Cell.EMPTY,
          money(prediction.cost()));
    }
    return table.build();
  }

  /** Before and after; with no rows if the load is not known. */
  public static Table powerFactor(Prediction prediction) {
    Table.Builder table =
        Table.named(tr("Power factor"), tr("Power factor of the bus"))
            .labels(tr("When"))
            .values(tr("At least load"), tr("At most load"), tr("Readings that lead, %"));
    Optional.ofNullable(prediction.review().powerFactorBefore())
        .ifPresent(factor -> add(table, tr("Before"), factor));
    Optional.ofNullable(prediction.review().powerFactorAfter())
        .ifPresent(factor -> add(table, tr("After"), factor));
    return table.build();
  }

  private static void add(Table.Builder table, String when, PowerFactor factor) {
    table.row(
        Cell.of(when),
        signed(factor.atLeastLoad()),
        signed(factor.atMostLoad()),
        Cell.fixed(factor.leadingPercent(), 1));
  }

  private static Cell signed(double factor) {
    String size = Texts.fixed(Math.abs(factor), 3);
    return Cell.of(factor, factor < 0 ? tr("{0} leading", size) : tr("{0} lagging", size));
  }

  private static Cell money(double amount) {
    return Cell.of(amount, Texts.amount(BigDecimal.valueOf(amount)));
  }

  /** The sum of some parts must not pass for the cost of the whole. */
  private static Cell cost(Prediction one) {
    if (one.isPriced()) {
      return money(one.cost());
    }
    return Cell.of(one.cost() > 0 ? tr("partly priced") : tr("not priced"));
  }
}
