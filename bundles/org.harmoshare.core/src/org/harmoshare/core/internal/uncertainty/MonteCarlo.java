package org.harmoshare.core.internal.uncertainty;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.base.installation.PluginException;
import org.harmoshare.base.translation.Language;
import org.harmoshare.core.Share;
import org.harmoshare.core.Verdict;
import org.harmoshare.signal.estimation.ConfidenceInterval;
import org.harmoshare.signal.estimation.Sampled;

/**
 * Gives shares their intervals and verdicts, by running their method again on samples of the
 * errors. The joint samples, which hold every source of error, give the interval. A few more for
 * each source alone tell how far that one moves a share, as the mean of |sample − value|. That
 * names the largest, and splits the interval into its two parts.
 */
public final class MonteCarlo<K> {
  /** Our own balance of time and noise: 15 of these samples lie beyond each end of an interval. */
  public static final int SAMPLES = 600;

  private static final int SAMPLES_OF_ONE_SOURCE = 40;

  /** Samples between two reports of progress, at which the work can be cancelled. */
  private static final int BATCH = 40;

  /**
   * With this half-width, the interval spans a hundred points. Where sources nearly cancel, shares
   * run to hundreds of percent, and it is then in percent of the share.
   */
  private static final double UNDETERMINED = 50;

  /** If more of the samples give no share, one tail of the interval may lie among them. */
  private static final double TAIL = 0.025;

  private final Map<K, Share> shares;
  private final double alignment;
  private final Perturbation none;
  private final DoubleConsumer progress;
  private final Function<Perturbation, ToDoubleFunction<K>> method;
  private final Set<ErrorSource> effective = ConcurrentHashMap.newKeySet();
  private int done;

  /**
   * {@code method} is called on all cores, and {@code progress} on the caller's thread alone.
   *
   * @param shares those that the method found on the evidence as it was measured
   * @param alignment bounds the angle of the fundamental by which one capture may be off another
   */
  public MonteCarlo(
      Map<K, Share> shares,
      double alignment,
      Perturbation none,
      DoubleConsumer progress,
      Function<Perturbation, ToDoubleFunction<K>> method) {
    this.shares = shares;
    this.alignment = alignment;
    this.none = none;
    this.progress = progress;
    this.method = method;
    effective.add(ErrorSource.NOISE);
  }

  /**
   * Replaces each share by one that says how far it can be trusted, and has its samples.
   *
   * @param failedChecks those of each share, which keep it from being billed
   * @param cautions other reasons why a share cannot be reliable
   */
  public void judge(Function<K, List<String>> failedChecks, Function<K, List<String>> cautions) {
    Map<K, double[]> joint = sample(EnumSet.allOf(ErrorSource.class), SAMPLES);
    Map<ErrorSource, Map<K, double[]>> alone = new EnumMap<>(ErrorSource.class);
    for (ErrorSource source : List.copyOf(effective)) {
      alone.put(source, sample(EnumSet.of(source), SAMPLES_OF_ONE_SOURCE));
    }
    shares.replaceAll(
        (key, share) -> {
          double[] samples = joint.get(key);
          if (samples == null) {
            return share.withheld(failedChecks.apply(key));
          }
          Map<ErrorSource, Double> moves = new EnumMap<>(ErrorSource.class);
          alone.forEach(
              (source, own) ->
                  moves.put(source, meanMove(Objects.requireNonNull(own.get(key)), share.orNaN())));
          return judged(share, samples, moves, failedChecks.apply(key), cautions.apply(key));
        });
  }

  private static double meanMove(double[] samples, double value) {
    return Arrays.stream(samples)
            .filter(Double::isFinite)
            .map(sample -> Math.abs(sample - value))
            .sum()
        / samples.length;
  }

  /** The sources are independent, so each has the part of the squared half-width that it moves. */
  private static Share.Spread split(double halfWidth, Map<ErrorSource, Double> moves) {
    ToDoubleFunction<Predicate<ErrorSource>> size =
        some ->
            Math.sqrt(
                moves.entrySet().stream()
                    .filter(one -> some.test(one.getKey()))
                    .mapToDouble(one -> one.getValue() * one.getValue())
                    .sum());
    double all = size.applyAsDouble(source -> true);
    if (all == 0) {
      // Only errors that met in one sample moved the share.
      return new Share.Spread(halfWidth, 0, 0);
    }
    return new Share.Spread(
        halfWidth * size.applyAsDouble(source -> !source.isAllowance()) / all,
        halfWidth * size.applyAsDouble(ErrorSource::isAllowance) / all,
        halfWidth * size.applyAsDouble(ErrorSource.SCATTER::equals) / all);
  }

  private Share judged(
      Share share,
      double[] samples,
      Map<ErrorSource, Double> moves,
      List<String> failed,
      List<String> cautions) {
    ErrorSource largest = Collections.max(moves.entrySet(), Map.Entry.comparingByValue()).getKey();
    double value = share.orNaN();
    Sampled<Double> sampled = Sampled.of(value, samples);
    ConfidenceInterval interval = ConfidenceInterval.of(sampled);
    double halfWidth = interval.halfWidth();
    double lost = Arrays.stream(samples).filter(Double::isNaN).count() / (double) samples.length;

    List<String> reasons = new ArrayList<>(failed);
    reasons.addAll(cautions);
    if (lost > 0.5 || !(halfWidth <= UNDETERMINED * Math.max(1, Math.abs(value) / 100))) {
      reasons.addAll(List.of(tr("Its error is too large to tell."), largest.advice()));
      return Share.undetermined(share.key(), null, String.join(" ", reasons), failed);
    }
    if (lost > TAIL) {
      reasons.add(tr("Within the errors of the data, the share may have no value at all."));
    }
    if (halfWidth > Share.RELIABLE_HALF_WIDTH) {
      reasons.add(tr("Its interval is wider than ±3.5 points."));
    }
    Verdict verdict = reasons.isEmpty() ? Verdict.RELIABLE : Verdict.UNCERTAIN;
    if (reasons.isEmpty()) {
      reasons.add(
          tr(
              "Its interval of ±{0} points is narrow enough, and no check failed.",
              Texts.fixed(halfWidth, 1)));
    }
    boolean spread = halfWidth > 1e-9;
    if (spread && (verdict == Verdict.RELIABLE || halfWidth > Share.RELIABLE_HALF_WIDTH)) {
      reasons.add(largest.advice());
    }
    String source = spread ? largest.id() : "";
    Share.Trust trust =
        new Share.Trust(
            verdict,
            String.join(" ", reasons),
            interval.low(),
            interval.high(),
            source,
            spread ? split(halfWidth, moves) : null,
            cautions,
            failed);
    return new Share(share.key(), value, share.projection(), trust, sampled.samples());
  }

  /** Each sample has its own seeds and its own place, so the threads cannot change a figure. */
  private Map<K, double[]> sample(Set<ErrorSource> sources, int count) {
    Map<K, double[]> samples = new LinkedHashMap<>();
    for (Map.Entry<K, Share> share : shares.entrySet()) {
      if (share.getValue().signedPercent() != null) {
        samples.put(share.getKey(), new double[count]);
      }
    }
    Perturbation.Scope scope = new Perturbation.Scope(sources, alignment, effective);
    Locale locale = Language.current();
    IntConsumer fill =
        i -> {
          ToDoubleFunction<K> percents = Language.in(locale, () -> attempt(none.sample(i, scope)));
          samples.forEach((key, values) -> values[i] = percents.applyAsDouble(key));
        };
    for (int first = 0; first < count && !samples.isEmpty(); first += BATCH) {
      progress.accept((double) done / (SAMPLES + SAMPLES_OF_ONE_SOURCE * effective.size()));
      IntStream.range(first, Math.min(count, first + BATCH)).parallel().forEach(fill);
      done += BATCH;
    }
    return samples;
  }

  /** Evidence that is barely enough may be refused in some samples. */
  private ToDoubleFunction<K> attempt(Perturbation perturbation) {
    try {
      return method.apply(perturbation);
    } catch (PluginException e) {
      throw e;
    } catch (BadInputException e) {
      return key -> Double.NaN;
    }
  }
}
