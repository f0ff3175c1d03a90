package org.harmoshare.studies.supply;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.harmoshare.base.Texts;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.report.document.Note;

/** The limits that an engineer confirms against the standard before signing. */
public final class Confirmations {
  /**
   * One limit that bears on the verdict. Its {@code key} stands in the case once it is confirmed,
   * and changes with its figure.
   */
  public record Item(String key, String label, String mark) {}

  private Confirmations() {}

  /** The totals, and each order that is over half its limit. */
  public static List<Item> of(Compliance compliance) {
    return compliance.indicators().stream()
        .filter(ComplianceTables::matters)
        .map(one -> item(compliance, one))
        .distinct()
        .toList();
  }

  /** Which of those the case says were confirmed, and which not. */
  public static Note statement(Compliance compliance, Case study) {
    Map<Boolean, List<String>> labels =
        of(compliance).stream()
            .collect(
                Collectors.partitioningBy(
                    item -> study.getAssessment().getConfirmedLimits().contains(item.key()),
                    Collectors.mapping(Item::label, Collectors.toList())));
    List<String> confirmed = labels.getOrDefault(true, List.of());
    List<String> others = labels.getOrDefault(false, List.of());
    String title = compliance.limits().title();
    return Note.small(
        ((confirmed.isEmpty()
                    ? ""
                    : tr(
                        "The signatory has confirmed these limits against the text of {0}: {1}.",
                        title, String.join("; ", confirmed)))
                + " "
                + (others.isEmpty()
                    ? ""
                    : tr(
                        "These limits were not confirmed against the text of {0}: {1}.",
                        title, String.join("; ", others))))
            .strip());
  }

  /** How well HarmoShare's own figure is backed. */
  public static String backing(Item item) {
    return switch (item.mark()) {
      case "[2]" -> tr("two secondary sources agree");
      case "[1]" -> tr("one secondary source");
      case "[0]" -> tr("no source was found");
      default -> "";
    };
  }

  private static Item item(Compliance compliance, Compliance.Indicator one) {
    LimitSet.Limit limit = one.limit();
    String figure = Texts.number(limit.percent(), 3);
    String label =
        one.quantity() == Quantity.VOLTAGE
            ? tr("{0} of the voltage, {1} %", limit.name(), figure)
            : tr("{0} of the current, {1} %", limit.name(), figure);
    return new Item(
        String.join(
            " ",
            compliance.limits().id().replaceFirst(".*[/\\\\]", ""),
            one.quantity().name().toLowerCase(Locale.ROOT),
            limit.name(),
            String.valueOf(limit.percent())),
        label,
        limit.mark());
  }
}
