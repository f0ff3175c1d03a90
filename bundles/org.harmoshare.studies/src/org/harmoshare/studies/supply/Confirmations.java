package org.harmoshare.studies.supply;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
    List<String> confirmed = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (Item item : of(compliance)) {
      boolean isConfirmed = study.getAssessment().getConfirmedLimits().contains(item.key());
      (isConfirmed ? confirmed : others).add(item.label());
    }
    String title = compliance.limits().title();
    List<String> sentences = new ArrayList<>();
    if (!confirmed.isEmpty()) {
      sentences.add(
          tr(
              "The signatory has confirmed these limits against the text of {0}: {1}.",
              title, String.join("; ", confirmed)));
    }
    if (!others.isEmpty()) {
      sentences.add(
          tr(
              "These limits were not confirmed against the text of {0}: {1}.",
              title, String.join("; ", others)));
    }
    return Note.small(String.join(" ", sentences));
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
    String set = compliance.limits().id().replaceFirst(".*[/\\\\]", "");
    String quantity = one.quantity().name().toLowerCase(Locale.ROOT);
    String key = String.join(" ", set, quantity, limit.name(), String.valueOf(limit.percent()));
    return new Item(key, label, limit.mark());
  }
}
