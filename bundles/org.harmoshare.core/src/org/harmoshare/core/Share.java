package org.harmoshare.core;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Objects;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.ConfidenceInterval;
import org.harmoshare.signal.estimation.Sampled;
import org.jspecify.annotations.Nullable;

/**
 * One party's share of one harmonic.
 *
 * @param signedPercent negative if the party lowers the distortion; null if undetermined
 * @param projection the phasors behind it, where it is a projection
 * @param samples its values in the Monte Carlo samples behind its interval, NaN in one that gave no
 *     share; none if it is undetermined or exact
 */
public record Share(
    Key key,
    @Nullable Double signedPercent,
    @Nullable Projection projection,
    Trust trust,
    List<Double> samples) {
  /**
   * What a share is of.
   *
   * @param phase A, B or C; a single-phase measurement is A
   * @param order null for a figure over all orders
   */
  public record Key(Quantity quantity, String phase, @Nullable Integer order, String party) {

    /** The order, or 0 for a figure over all orders. */
    public int orderOrZero() {
      return order == null ? 0 : order;
    }

    /** The order, as a column is headed. */
    public String heading() {
      return ShareTable.heading(orderOrZero());
    }
  }

  /** A party's contribution, and the total on which it is projected. */
  public record Projection(Phasor contribution, Phasor total) {
    /** The signed length of the projection, in volts or in amperes. */
    public double length() {
      return contribution.percentOf(total) / 100 * total.abs();
    }
  }

  /**
   * How far the figure can be trusted, and why.
   *
   * @param low with {@code high}, bounds the signed share with 95 % confidence; null if not known
   * @param source the largest source of error, as docs/uncertainty.md names it; empty if none
   * @param spread the parts of the interval; null if it has no width
   * @param cautions why the true share may lie outside the interval, though no check failed
   * @param failedChecks each with its cause and its cure. A share that has any is never billed,
   *     however narrow its interval.
   */
  public record Trust(
      Verdict verdict,
      String reason,
      @Nullable Double low,
      @Nullable Double high,
      String source,
      @Nullable Spread spread,
      List<String> cautions,
      List<String> failedChecks) {
    /** That of a share whose interval, if it has one, comes from no samples. */
    public Trust(
        Verdict verdict,
        String reason,
        @Nullable Double low,
        @Nullable Double high,
        List<String> failedChecks) {
      this(verdict, reason, low, high, "", null, List.of(), failedChecks);
    }

    /** Copies the lists. */
    public Trust {
      cautions = List.copyOf(cautions);
      failedChecks = List.copyOf(failedChecks);
    }
  }

  /**
   * The two parts of an interval's half-width, in points. Their squares add up to its square.
   *
   * @param data what the data leave open
   * @param allowed what is allowed for converters and instruments
   * @param scatter as much of {@code data} as shrinks when a log grows
   */
  public record Spread(double data, double allowed, double scatter) {}

  /** The name under which whatever no metered party explains is listed. */
  public static final String REST = "Rest of the network";

  /** With this half-width, in points, an error above five is rarer than one in a hundred. */
  public static final double RELIABLE_HALF_WIDTH = 3.5;

  /** A share that the evidence cannot give. */
  public static Share undetermined(Key key, String reason) {
    return undetermined(key, null, reason, List.of());
  }

  /** A share that has no figure, with the checks that failed for it. */
  public static Share undetermined(
      Key key, @Nullable Projection projection, String reason, List<String> failedChecks) {
    Trust trust = new Trust(Verdict.UNDETERMINED, reason, null, null, failedChecks);
    return new Share(key, null, projection, trust, List.of());
  }

  /** A share with no statement of its error; undetermined if it is not finite. */
  public static Share of(Key key, double signedPercent, @Nullable Projection projection) {
    if (!Double.isFinite(signedPercent)) {
      return undetermined(key, tr("There is nothing to share at this order."));
    }
    String reason = tr("Its error was not estimated.");
    Trust trust = new Trust(Verdict.UNCERTAIN, reason, null, null, List.of());
    return new Share(key, signedPercent, projection, trust, List.of());
  }

  /** Whether a check of the data failed for this share. */
  public boolean hasFailedCheck() {
    return !trust.failedChecks().isEmpty();
  }

  /** This share with no figure, but still with the total that it is a share of. */
  public Share withheld(List<String> failedChecks) {
    return undetermined(key, projection, trust.reason(), failedChecks);
  }

  /** The signed share with its samples; NaN if it is undetermined. */
  public Sampled<Double> sampled() {
    return new Sampled<>(orNaN(), samples);
  }

  /** The signed share with its interval. An end that is not known is the share itself. */
  public ConfidenceInterval interval() {
    return new ConfidenceInterval(
        orNaN(),
        Objects.requireNonNullElse(trust.low(), orNaN()),
        Objects.requireNonNullElse(trust.high(), orNaN()));
  }

  /** The signed share, or NaN if it is undetermined. */
  public double orNaN() {
    return Objects.requireNonNullElse(signedPercent, Double.NaN);
  }

  /** The figure that the literature prints: 100·|s| / (|s| + |100 − s|). Null if undetermined. */
  public @Nullable Double magnitudePercent() {
    return signedPercent == null ? null : magnitude(signedPercent);
  }

  /** A signed share in the convention of {@link #magnitudePercent}. */
  public static double magnitude(double signed) {
    return 100 * Math.abs(signed) / (Math.abs(signed) + Math.abs(100 - signed));
  }
}
