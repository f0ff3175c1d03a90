package org.harmoshare.report.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.PeriodShares;
import org.harmoshare.core.Share;
import org.harmoshare.core.ShareTable;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.method.Side;
import org.jspecify.annotations.Nullable;

/** The results as tables of plain values. */
public final class Sheets {
  /** A cell is a String, a Number or null. */
  public record Sheet(String name, List<String> headings, List<List<@Nullable Object>> rows) {
    Sheet(String name, String... headings) {
      this(name, List.of(headings), new ArrayList<>());
    }

    void add(@Nullable Object... cells) {
      rows.add(Arrays.asList(cells));
    }
  }

  private Sheets() {}

  public static List<Sheet> of(CaseResult result, Provenance provenance) {
    Sheet summary = new Sheet(tr("Finding"), tr("Text"));
    summary.add(result.study().getName());
    PlainSummary.of(result).forEach(summary::add);
    Sheet files = new Sheet(tr("Input files"), tr("File"), "SHA-256", tr("Note"));
    provenance
        .files()
        .forEach(
            file ->
                files.add(
                    file.name(),
                    file.sha256(),
                    file.changed() ? tr("CHANGED since it was added to the case") : null));
    Sheet notes = new Sheet(tr("Notes"), tr("Subject"), tr("Text"));
    result.faults().forEach(fault -> notes.add(tr("Error"), fault.message()));
    result.warnings().forEach(warning -> notes.add(tr("Warning"), warning));
    Stream.ofNullable(result.costs())
        .flatMap(costs -> costs.explanation().stream())
        .forEach(text -> notes.add(tr("Cost split"), text));
    Stream.ofNullable(result.compliance())
        .forEach(
            compliance ->
                notes.add(
                    tr("Compliance"),
                    String.join(" ", compliance.account()) + " " + compliance.notes()));
    for (Allocation one : result.results()) {
      one.parameters().forEach((name, value) -> notes.add(one.name(), name + "=" + value));
      Stream.of(one.notes(), one.method().assumptions(), one.method().literature())
          .flatMap(List::stream)
          .forEach(text -> notes.add(one.name(), text));
    }
    provenance.software().forEach(version -> notes.add(tr("Software"), version));
    return Stream.of(
            summary,
            shares(tr("Shares"), result, Allocation::shares),
            shares(
                tr("Over the limit"),
                result,
                one ->
                    Optional.ofNullable(one.period())
                        .map(PeriodShares::overLimit)
                        .orElse(List.of())),
            hours(result),
            bounds(result),
            remedy(result),
            costs(result),
            compliance(result),
            impedances(result),
            figures(result),
            files,
            notes)
        .filter(sheet -> !sheet.rows().isEmpty())
        .toList();
  }

  private static Sheet shares(
      String name, CaseResult result, Function<Allocation, List<Share>> which) {
    Sheet sheet =
        new Sheet(
            name,
            tr("Analysis"),
            tr("Quantity"),
            tr("Phase"),
            tr("Order"),
            tr("Party"),
            tr("Share, %"),
            tr("Magnitude convention, %"),
            tr("Low"),
            tr("High"),
            tr("Verdict"),
            tr("Reason"));
    for (Allocation one : result.results()) {
      for (Share share : which.apply(one)) {
        Share.Key key = share.key();
        sheet.add(
            one.name(),
            key.quantity() == Quantity.VOLTAGE ? tr("voltage") : tr("current"),
            key.phase(),
            key.order(),
            ShareTable.label(key.party()),
            share.signedPercent(),
            share.magnitudePercent(),
            share.trust().low(),
            share.trust().high(),
            PlainSummary.word(share.trust().verdict()),
            share.trust().reason());
      }
    }
    return sheet;
  }

  private static Sheet hours(CaseResult result) {
    Sheet sheet =
        new Sheet(
            tr("By the hour"),
            tr("Analysis"),
            tr("Phase"),
            tr("Party"),
            tr("Hour"),
            tr("Share, %"));
    for (Allocation one : result.allocations()) {
      PeriodShares period = one.period();
      for (ShareTable table : ShareTable.of(one.shares())) {
        if (period != null && !table.determinedOrders().isEmpty()) {
          for (String party : table.parties()) {
            double[] percents = period.byHour(table.phase(), table.determinedOrders(), party);
            IntStream.range(0, percents.length)
                .forEach(
                    hour ->
                        sheet.add(
                            one.name(),
                            table.phase(),
                            ShareTable.label(party),
                            hour,
                            percents[hour]));
          }
        }
      }
    }
    return sheet;
  }

  private static Sheet bounds(CaseResult result) {
    Sheet sheet =
        new Sheet(
            tr("Upper bounds"),
            tr("Analysis"),
            tr("Phase"),
            tr("Order"),
            tr("Party"),
            tr("Upper bound, %"),
            tr("Note"));
    for (Allocation one : result.allocations()) {
      for (PeriodShares.Bound bound : one.bounds()) {
        sheet.add(
            one.name(),
            bound.key().phase(),
            bound.key().order(),
            bound.key().party(),
            bound.percent(),
            bound.clears() ? tr("cleared") : null);
      }
    }
    return sheet;
  }

  private static Sheet remedy(CaseResult result) {
    Sheet sheet =
        new Sheet(
            tr("Remedy"),
            tr("Phase"),
            tr("Order"),
            tr("Before, V"),
            tr("After, V"),
            tr("Low"),
            tr("High"),
            tr("Note"));
    Stream.ofNullable(result.prediction())
        .flatMap(prediction -> prediction.voltages().stream())
        .forEach(
            one ->
                sheet.add(
                    one.phase(),
                    one.order(),
                    one.before(),
                    one.after(),
                    one.low(),
                    one.high(),
                    one.fitted() ? tr("fitted curve") : null));
    return sheet;
  }

  private static Sheet costs(CaseResult result) {
    Sheet sheet =
        new Sheet(
            tr("Cost split"),
            tr("Party"),
            tr("Part, %"),
            tr("Amount"),
            tr("Low"),
            tr("High"),
            tr("Currency"),
            tr("Note"));
    Stream.ofNullable(result.costs())
        .forEach(
            costs ->
                costs
                    .payments()
                    .forEach(
                        one ->
                            sheet.add(
                                one.label(),
                                one.percent(),
                                one.amount(),
                                one.low(),
                                one.high(),
                                costs.currency(),
                                one.doubtful() ? tr("uncertain") : null)));
    return sheet;
  }

  private static Sheet compliance(CaseResult result) {
    Sheet sheet =
        new Sheet(
            tr("Compliance"),
            tr("Indicator"),
            tr("Channel"),
            tr("Value, %"),
            tr("Limit, %"),
            tr("Source"),
            tr("Result"),
            tr("Time over, %"));
    Stream.ofNullable(result.compliance())
        .flatMap(compliance -> compliance.indicators().stream())
        .forEach(
            one ->
                sheet.add(
                    one.name(),
                    one.channel(),
                    one.value(),
                    one.bound(),
                    one.limit().mark(),
                    one.isWithin() ? tr("within") : tr("OVER"),
                    one.run() == null ? null : one.run().percentOver()));
    return sheet;
  }

  private static Sheet impedances(CaseResult result) {
    Sheet sheet =
        new Sheet(
            tr("Impedances"),
            tr("Analysis"),
            tr("Party"),
            tr("Side"),
            tr("Phase"),
            tr("Order"),
            "R, Ω",
            "X, Ω",
            tr("Note"));
    for (Allocation one : result.results()) {
      Set<Allocation.Impedance> zero = new LinkedHashSet<>(one.zeroSequenceImpedances());
      for (Allocation.Impedance z :
          Stream.concat(one.impedances().stream(), zero.stream()).distinct().toList()) {
        sheet.add(
            one.name(),
            ShareTable.label(z.party()),
            z.side() == Side.REST ? tr("rest") : tr("party"),
            z.phase(),
            z.order(),
            z.value().re(),
            z.value().im(),
            zero.contains(z) ? tr("zero sequence") : null);
      }
    }
    return sheet;
  }

  private static Sheet figures(CaseResult result) {
    Sheet sheet =
        new Sheet(
            tr("Other figures"),
            tr("Analysis"),
            tr("Quantity"),
            tr("Party"),
            tr("Phase"),
            tr("Order"),
            tr("Value"));
    result
        .results()
        .forEach(
            one ->
                one.figures()
                    .forEach(
                        figure ->
                            sheet.add(
                                one.name(),
                                figure.measure().title(),
                                figure.party(),
                                figure.phase(),
                                figure.order(),
                                figure.value())));
    return sheet;
  }
}
