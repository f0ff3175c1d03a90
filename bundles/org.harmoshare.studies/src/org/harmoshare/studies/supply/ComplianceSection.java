package org.harmoshare.studies.supply;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmoshare.base.Texts;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.model.pcc.CaseKind;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Figure;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.Section;
import org.harmoshare.report.layout.Summarised;
import org.harmoshare.studies.network.NetworkResult;
import org.jspecify.annotations.Nullable;

/** The verdict, what it rests on, and the figures that bear on it. */
public final class ComplianceSection implements Summarised {
  @Override
  public Optional<Section> of(CaseResult result) {
    Compliance compliance = result.get(Compliance.class).orElse(null);
    if (compliance == null) {
      return Optional.empty();
    }
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Note.paragraph(compliance.verdict() + ". " + String.join(" ", compliance.account())));
    blocks.add(ComplianceTables.signed(compliance));
    blocks.add(Confirmations.statement(compliance, result.study()));
    return Optional.of(new Section(tr("Compliance"), blocks));
  }

  @Override
  public List<Note> summary(CaseResult result) {
    String origin =
        result.study().getKind() == CaseKind.MODELLED
            ? tr("This is predicted by a model of the network, and nothing was measured.") + " "
            : "";
    return result
        .get(Compliance.class)
        .map(compliance -> Note.paragraph(origin + verdict(compliance)))
        .stream()
        .toList();
  }

  /** With no shares to show, the page has room for how the bus stands against its limits. */
  @Override
  public List<Block> firstPage(CaseResult result) {
    List<Block> blocks = new ArrayList<>(summary(result));
    Compliance compliance = result.get(Compliance.class).orElse(null);
    if (compliance != null
        && result.allocations().isEmpty()
        && result.get(NetworkResult.class).map(solved -> solved.shares().isEmpty()).orElse(true)) {
      blocks.add(Note.paragraph(String.join(" ", compliance.account())));
      ComplianceCharts.groups(compliance).stream()
          .limit(2)
          .flatMap(
              group ->
                  ComplianceCharts.orders(group).or(() -> ComplianceCharts.totals(group)).stream())
          .forEach(chart -> blocks.add(Figure.of(chart.title(), 160, chart)));
    }
    return blocks;
  }

  private static String verdict(Compliance compliance) {
    String limits = compliance.limits().title();
    Compliance.Indicator voltage = worstOver(compliance, Quantity.VOLTAGE);
    String state =
        voltage == null
            ? tr("The voltage's distortion keeps within the limits of {0}.", limits)
            : tr(
                "The voltage's distortion exceeds the limits of {0}: on {1}, {2} is {3} %, where {4} % is allowed.",
                limits,
                voltage.channel(),
                voltage.name(),
                Texts.fixed(voltage.value(), 2),
                Texts.number(voltage.bound(), 3));
    Compliance.Indicator current = worstOver(compliance, Quantity.CURRENT);
    if (current != null) {
      state +=
          " "
              + tr(
                  "A current exceeds its limits: on {0}, {1} is {2} % of the demand current, where {3} % is allowed.",
                  current.channel(),
                  current.name(),
                  Texts.fixed(current.value(), 2),
                  Texts.number(current.bound(), 3));
    }
    if (!compliance.scope().unassessed().isEmpty()
        && !Boolean.FALSE.equals(compliance.compliant())) {
      state += " " + tr("Not everything could be assessed; see Compliance.");
    }
    if (!compliance.scope().withheld().isEmpty()
        || (compliance.scope().doubtful() && compliance.compliant() == null)) {
      return compliance.verdict() + ".";
    }
    return compliance.compliant() == null
        ? state
            + " "
            + tr(
                "The record is shorter than the rule asks for, so this is an indication and no formal verdict.")
        : state;
  }

  private static Compliance.@Nullable Indicator worstOver(
      Compliance compliance, Quantity quantity) {
    return compliance.worst(quantity).filter(one -> !one.isWithin()).orElse(null);
  }
}
