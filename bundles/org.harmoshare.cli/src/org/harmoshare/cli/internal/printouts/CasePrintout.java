package org.harmoshare.cli.internal.printouts;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmoshare.cli.internal.text.Terminal;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Share;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.results.PartyLabels;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.layout.Document;
import org.harmoshare.studies.cost.CostSplit;
import org.harmoshare.studies.cost.CostTables;
import org.harmoshare.studies.remedy.RemedySection;
import org.harmoshare.studies.shares.CaseShares;
import org.harmoshare.studies.shares.CauseSentences;
import org.harmoshare.studies.shares.CauseTables;
import org.harmoshare.studies.shares.Forecast;
import org.harmoshare.studies.shares.Headlines;
import org.harmoshare.studies.shares.MagnitudeEvidence;
import org.harmoshare.studies.shares.PeriodTables;
import org.harmoshare.studies.shares.ShareTables;
import org.harmoshare.studies.shares.ShareTexts;
import org.harmoshare.studies.supply.ComplianceSection;
import org.jspecify.annotations.Nullable;

/**
 * A case's finding on one screen, or its whole report if that is asked for.
 *
 * @param details null for the finding alone
 */
public record CasePrintout(CaseResult result, @Nullable Document details) implements Printout {

  /** So many columns of shares fit across a terminal. */
  private static final int ORDERS = 4;

  @Override
  public void print(Terminal out) {
    if (details != null) {
      out.render(details);
      return;
    }
    new ComplianceSection().summary(result).forEach(out::print);
    CaseShares.leading(result).ifPresent(leading -> causes(leading, out));
    new RemedySection().summary(result).forEach(out::print);
    CostSplit costs = result.get(CostSplit.class).orElse(null);
    if (costs != null) {
      out.print(CostTables.payments(costs), CostTables.policy(costs));
    }
    out.line(
        tr("Add --details for every analysis, phase and order, and for the rest of the report."));
  }

  @Override
  public List<List<@Nullable Object>> csv() {
    return all().csv();
  }

  @Override
  public Record json() {
    return all().json();
  }

  private AllocationPrintout all() {
    return new AllocationPrintout(
        result.allocations(),
        result.get(CostSplit.class).orElse(null),
        result.get(Compliance.class).map(Compliance::compliant).orElse(null));
  }

  private void causes(Allocation leading, Terminal out) {
    String phase = CaseShares.leadingPhase(result, leading);
    out.print(Note.paragraph(Headlines.answer(result)));
    out.print(Note.paragraph(String.join(" ", MagnitudeEvidence.sentences(leading, phase))));
    List<String> notes =
        new ArrayList<>(List.of(tr("The result is that of \"{0}\".", leading.name())));
    ShareTable shares = ShareTable.of(leading.shares(), phase).orElse(null);
    if (shares != null && !leading.givesOnlyEvidence()) {
      ShareTable largest = largest(shares);
      out.print(ShareTables.brief(leading, largest));
      notes.addAll(howToRead(leading, largest));
    }

    if (leading.givesOnlyEvidence()) {
      CauseTables.of(leading, phase).forEach(out::print);
      PeriodTables.bounds(leading).forEach(out::print);
    }
    notes.add(leading.method().caveat());
    notes.removeIf(String::isEmpty);
    out.print(Note.small(String.join(" ", notes)));
    CauseSentences.of(leading, phase).ifPresent(note -> out.print(Note.small(note.text())));
    // A whole week with several parties has no room on one screen for advice.
    Forecast.of(leading, phase)
        .filter(forecast -> forecast.weekHalfWidth() != null || leading.labels().oneCustomer())
        .ifPresent(forecast -> out.print(Note.paragraph(Forecast.text(leading, phase))));
  }

  private static List<String> howToRead(Allocation leading, ShareTable shares) {
    List<String> notes = new ArrayList<>(List.of(leading.basis().sentence()));
    shares.shares().stream()
        .filter(share -> share.trust().spread() != null)
        .findFirst()
        .ifPresent(
            share -> {
              notes.add(tr("± gives the 95 % interval, and ? marks an uncertain share."));
              notes.addAll(share.trust().cautions());
              notes.add(ShareTexts.spread(share, leading));
            });
    List<String> said = List.copyOf(notes);
    worstFault(shares, leading.labels())
        .map(fault -> said.stream().reduce(fault, (text, note) -> text.replace(note + " ", "")))
        .ifPresent(notes::add);
    if (shares.quantity() != Quantity.VOLTAGE) {
      notes.add(
          tr(
              "This says nothing of who causes the distortion of the voltage, nor of who should pay."));
    }
    return notes;
  }

  /** Why a share has no figure, or failed a check. A wide interval speaks for itself. */
  private static Optional<String> worstFault(ShareTable shares, PartyLabels labels) {
    for (Share share : shares.shares()) {
      String which = share.key().heading() + "; " + labels.label(share.key().party());
      if (share.signedPercent() == null) {
        return Optional.of(tr("Undetermined ({0}): {1}", which, share.trust().reason()));
      }
      if (share.hasFailedCheck()) {
        return Optional.of(tr("Uncertain ({0}): {1}", which, share.trust().reason()));
      }
    }
    return Optional.empty();
  }

  /** The figure over all orders if there is one, and the orders with the highest voltages. */
  private static ShareTable largest(ShareTable shares) {
    List<Integer> orders =
        Stream.concat(
                shares.orders().stream().filter(order -> order == 0),
                shares.largestOrders(ORDERS).stream())
            .distinct()
            .limit(ORDERS)
            .toList();
    return shares.only(orders);
  }
}
