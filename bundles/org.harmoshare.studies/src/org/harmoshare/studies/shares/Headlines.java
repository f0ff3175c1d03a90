package org.harmoshare.studies.shares;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmoshare.base.Noun;
import org.harmoshare.charts.Palette;
import org.harmoshare.charts.plots.Bars;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Share;
import org.harmoshare.core.Verdict;
import org.harmoshare.core.calculation.Caveat;
import org.harmoshare.network.Problem;
import org.harmoshare.report.document.Note;
import org.harmoshare.signal.estimation.ConfidenceInterval;

/**
 * Who causes the distortion, as it is read at a glance: on the first page, and on the dashboard.
 */
public final class Headlines {
  private Headlines() {}

  /**
   * Each party's share of the voltage: over all orders if there is such a figure, and else at the
   * largest order. The largest comes first. There are none after a {@link #failure}.
   */
  public static List<Share> shares(CaseResult result) {
    Allocation leading = CaseShares.leading(result).orElse(null);
    if (leading == null || !leading.failedChecks().isEmpty()) {
      return List.of();
    }
    return CaseShares.overall(leading, CaseShares.leadingPhase(result, leading));
  }

  /**
   * In place of the shares, where a check failed. It names those checks that the bill or a fault
   * does not name already.
   */
  public static Optional<Note> failure(CaseResult result) {
    List<String> checks =
        CaseShares.leading(result).map(Allocation::failedChecks).orElse(List.of());
    if (checks.isEmpty()) {
      return Optional.empty();
    }
    String said =
        result.caveats().stream()
                .filter(one -> one.sections().contains("cost"))
                .map(Caveat::text)
                .toList()
                .toString()
            + result.faults().stream().map(Problem::cause).toList();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        tr("A check of the data failed, so it cannot yet be said who causes the most distortion."));
    checks.stream().filter(check -> !said.contains(check)).forEach(sentences::add);
    return Optional.of(Note.alert(String.join(" ", sentences)));
  }

  /** What those shares are of. */
  public static String title(List<Share> shares) {
    Share.Key key = shares.get(0).key();
    return key.order() == null
        ? tr("Who causes the distortion of phase {0}, over all orders", key.phase())
        : tr("Who causes order {0} of phase {1}, which is the largest", key.order(), key.phase());
  }

  /** Those shares as bars. */
  public static Bars causes(CaseResult result) {
    Palette palette = new Palette(result.study());
    return new Bars(shares(result).stream().map(share -> bar(share, palette)).toList());
  }

  private static Bars.Bar bar(Share share, Palette palette) {
    String party = share.key().party();
    ConfidenceInterval range = share.interval();
    return new Bars.Bar(
        palette.labels().label(party),
        range.value(),
        range.low(),
        range.high(),
        inWords(share),
        palette.of(party));
  }

  /** Such as 69 % (66 to 71 %). */
  public static String inWords(Share share) {
    if (share.signedPercent() == null) {
      return tr("not determined");
    }
    long low = Math.round(share.interval().low());
    long high = Math.round(share.interval().high());
    return Math.round(share.orNaN())
        + "\u00a0%"
        + (low == high
            ? ""
            : " (" + tr("{0} to {1}", String.valueOf(low), String.valueOf(high)) + "\u00a0%)");
  }

  /** Mostly the customer, mostly the network, or neither; empty unless there is one party. */
  public static String answer(CaseResult result) {
    return CaseShares.leading(result)
        .filter(leading -> leading.failedChecks().isEmpty() && !leading.givesOnlyEvidence())
        .flatMap(leading -> MainCause.of(leading, CaseShares.leadingPhase(result, leading)))
        .map(MainCause::sentence)
        .orElse("");
  }

  /** Who causes the most, and what a share is; nothing without shares of the voltage. */
  static Optional<Note> cause(CaseResult result) {
    List<Share> shares = shares(result);
    if (shares.isEmpty()) {
      return Optional.empty();
    }
    Allocation leading = CaseShares.leading(result).orElseThrow();
    String answer = answer(result);
    Share share = answer.isEmpty() ? shares.get(0) : metered(shares);
    Noun party = leading.labels().noun(share.key().party());
    return Optional.of(
        paragraph(
            answer,
            answer.isEmpty()
                ? tr("The largest share is that of {0}: {1}.", party, inWords(share))
                : tr("The share of {0} is {1}.", party, inWords(share)),
            leading.labels().definition(),
            leading.basis().sentence(),
            shares.stream().anyMatch(one -> one.orNaN() < -0.5)
                ? tr("A negative share lowers the distortion.")
                : ""));
  }

  /** How far those shares can be trusted; empty if they have no intervals. */
  public static String trust(CaseResult result) {
    List<Share> shares = shares(result);
    if (shares.stream().allMatch(share -> share.trust().spread() == null)) {
      return "";
    }
    Allocation leading = CaseShares.leading(result).orElseThrow();
    Share share = metered(shares);
    List<String> cautions =
        shares.stream().flatMap(one -> one.trust().cautions().stream()).distinct().toList();
    List<String> sentences = new ArrayList<>();
    if (cautions.isEmpty()) {
      sentences.add(
          tr(
              "The ranges in brackets are 95 % intervals, as far as the method's assumptions hold."));
      if (share.trust().verdict() != Verdict.RELIABLE) {
        sentences.add(
            tr(
                "The share of {0} is graded uncertain, so quote its range.",
                leading.labels().noun(share.key().party())));
      }
    } else {
      sentences.add(tr("The true shares may lie outside the ranges in brackets."));
      sentences.addAll(cautions);
    }
    if (leading.causes().magnitudesOnly()) {
      sentences.add(tr("Nobody can be billed on such a share."));
    }
    sentences.add(ShareTexts.spread(share, leading));
    return String.join(" ", sentences).strip();
  }

  /** Of some ranked shares, the first that is a party's own. */
  static Share metered(List<Share> shares) {
    return shares.stream()
        .filter(share -> !share.key().party().equals(Share.REST))
        .findFirst()
        .orElse(shares.get(0));
  }

  /** Of the sentences that are not empty. */
  private static Note paragraph(String... sentences) {
    return Note.paragraph(
        Stream.of(sentences).filter(text -> !text.isEmpty()).collect(Collectors.joining(" ")));
  }

  /** A result's name, which is put into this language if it is just that of its method. */
  public static String name(Allocation result) {
    return result.name().isEmpty() || tr(result.name()).equals(result.method().name())
        ? result.method().name()
        : result.name();
  }
}
