package org.harmoshare.studies.shares;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.Verdict;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.results.PartyLabels;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.core.results.ShareTable;

/** How shares are worded: their titles, their figures, and why they are not reliable. */
public final class ShareTexts {
  private ShareTexts() {}

  /** What a table shows, with its phase if {@code withPhase}. */
  public static String title(ShareTable table, boolean withPhase) {
    return onPhase(title(table.quantity()), table.phase(), withPhase);
  }

  /** What the shares of a quantity are of. */
  public static String title(Quantity quantity) {
    return quantity == Quantity.VOLTAGE
        ? tr("Share of the PCC voltage, %")
        : tr("Share of the party's own current, %");
  }

  private static String onPhase(String title, String phase, boolean withPhase) {
    return withPhase ? tr("{0}, phase {1}", title, phase) : title;
  }

  /**
   * The signed share, in brackets the magnitude convention where that reads differently, and then
   * how sure it is.
   */
  public static String text(Share share) {
    Double magnitude = share.magnitudePercent();
    String other = magnitude == null ? "" : Texts.fixed(magnitude, 2);
    return magnitude == null || other.equals(Texts.fixed(Math.abs(share.orNaN()), 2))
        ? brief(share)
        : Texts.fixed(share.orNaN(), 2) + " (" + other + ")" + doubt(share);
  }

  /** The signed share, and how sure it is. */
  public static String brief(Share share) {
    return share.signedPercent() == null
        ? tr("undetermined")
        : Texts.fixed(share.orNaN(), 2) + doubt(share);
  }

  /** The two parts of a share's interval, as a sentence; empty if it has no width. */
  public static String spread(Share share, Allocation result) {
    Share.Spread spread = share.trust().spread();
    if (spread == null) {
      return "";
    }
    return tr(
        "For {0}, the ±{1} points combine ±{2} from the data and ±{3} allowed for {4}.",
        result.labels().noun(share.key().party()),
        Texts.fixed(share.interval().halfWidth(), 1),
        Texts.fixed(spread.data(), 1),
        Texts.fixed(spread.allowed(), 1),
        result.causes().magnitudesOnly()
            ? tr("the missing angles")
            : tr("converters and instruments"));
  }

  /** How to read the {@link #text} of these shares; empty where that is plain. */
  public static String legend(Collection<Share> shares) {
    String all = shares.stream().map(ShareTexts::text).collect(Collectors.joining());
    return ((all.contains("±")
                ? tr("± gives the 95 % interval, and ? marks an uncertain share.") + " "
                : "")
            + (all.contains("(")
                ? tr(
                    "A negative share means that the party lowers the distortion, and one above 100 that others lower it. In brackets is the figure that the literature prints, 100·|s| / (|s| + |100 − s|), where s is the share.")
                : ""))
        .strip();
  }

  /**
   * What to say under the table: why its weakest reliable share is no better, then the {@link
   * #reasons}.
   */
  static List<String> notes(ShareTable table, PartyLabels labels) {
    return Stream.concat(weakestReliable(table).stream(), reasons(table, labels).stream()).toList();
  }

  /**
   * Why the shares that are not reliable are not: a line for each reason, with the orders and the
   * parties that it bears on.
   */
  static List<String> reasons(ShareTable table, PartyLabels labels) {
    Map<String, List<Share>> byReason = new LinkedHashMap<>();
    for (Share share : table.shares()) {
      if (share.trust().verdict() != Verdict.RELIABLE) {
        byReason.computeIfAbsent(share.trust().reason(), unused -> new ArrayList<>()).add(share);
      }
    }
    return byReason.values().stream().map(alike -> reason(alike, table, labels)).toList();
  }

  private static String reason(List<Share> alike, ShareTable table, PartyLabels labels) {
    List<String> orders = alike.stream().map(share -> share.key().heading()).distinct().toList();
    List<String> parties =
        alike.stream().map(share -> labels.label(share.key().party())).distinct().toList();
    String which =
        String.join(", ", orders)
            + (parties.size() < table.parties().size() ? "; " + String.join(", ", parties) : "");
    Share first = alike.get(0);
    return first.signedPercent() == null
        ? tr("Undetermined ({0}): {1}", which, first.trust().reason())
        : tr("Uncertain ({0}): {1}", which, first.trust().reason());
  }

  /**
   * The reason of the reliable share with the widest interval, which names what would narrow it.
   */
  private static Optional<String> weakestReliable(ShareTable table) {
    return table.shares().stream()
        .filter(
            share ->
                share.trust().verdict() == Verdict.RELIABLE && !share.trust().source().isEmpty())
        .max(Comparator.comparingDouble(share -> share.interval().halfWidth()))
        .map(share -> tr("Reliable: {0}", share.trust().reason()));
  }

  private static String doubt(Share share) {
    return (share.trust().source().isEmpty()
            ? ""
            : " ±" + Texts.fixed(share.interval().halfWidth(), 1))
        + (share.trust().verdict() == Verdict.UNCERTAIN ? " ?" : "");
  }

  /** The title of a table of the shares {@link PeriodShares#overLimit}. */
  public static String overLimitTitle(PeriodShares period, String phase, boolean withPhase) {
    String title =
        tr(
            "Share during the {0} readings that break the limit, %",
            period.readingsOverLimit(phase));
    return onPhase(title, phase, withPhase);
  }
}
