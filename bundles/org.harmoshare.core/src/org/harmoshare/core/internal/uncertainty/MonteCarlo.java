package org.harmoshare.core.internal.uncertainty;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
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
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Language;
import org.harmoshare.base.PluginException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.Share;
import org.harmoshare.core.Verdict;
import org.harmoshare.signal.Percentiles;

/**
 * Gives shares their intervals and verdicts, by running their method again on perturbed evidence.
 */
public final class MonteCarlo<K> {
  /** With this half-width, in points, an error above five is rarer than one in a hundred. */
  private static final double RELIABLE = 3.5;

  /**
   * With this half-width, the interval spans a hundred points. Where sources nearly cancel, shares
   * run to hundreds of percent, and it is then in percent of the share.
   */
  private static final double UNDETERMINED = 50;

  public static final int DRAWS = 600;
  private static final int DRAWS_OF_ONE_SOURCE = 40;

  /** Draws between two reports of progress, at which the work can be cancelled. */
  private static final int BATCH = 40;

  /**
   * What a method found on the evidence as it was measured.
   *
   * @param shares which {@link #judge} replaces
   * @param failedChecks those of each share, which keep it from being billed
   * @param cautions other reasons why a share cannot be reliable
   * @param alignment bounds the angle of the fundamental by which one capture may be off another
   * @param frequency the fundamental, in hertz
   * @param seeds of the parties, by their names
   */
  public record Nominal<K>(
      Map<K, Share> shares,
      Function<K, List<String>> failedChecks,
      Function<K, List<String>> cautions,
      double alignment,
      double frequency,
      Map<String, String> seeds) {}

  private final Nominal<K> nominal;
  private final Perturbation.Bounds bounds;
  private final DoubleConsumer progress;
  private int done;
  private final Function<Perturbation, ToDoubleFunction<K>> method;

  /** {@code method} is called on all cores, and {@code progress} on the caller's thread alone. */
  public MonteCarlo(
      Nominal<K> nominal,
      Parameters parameters,
      DoubleConsumer progress,
      Function<Perturbation, ToDoubleFunction<K>> method) {
    this.nominal = nominal;
    this.progress = progress;
    Set<ErrorSource> felt = ConcurrentHashMap.newKeySet();
    felt.add(ErrorSource.NOISE);
    bounds =
        new Perturbation.Bounds(
            parameters, nominal.alignment(), nominal.frequency(), nominal.seeds(), felt);
    this.method = method;
  }

  /** Replaces each share by one that says how far it can be trusted, and returns the draws. */
  public Map<K, double[]> judge() {
    Map<K, double[]> draws = draw(EnumSet.allOf(ErrorSource.class), DRAWS);
    Map<ErrorSource, Map<K, double[]>> alone = new EnumMap<>(ErrorSource.class);
    List.copyOf(bounds.felt())
        .forEach(source -> alone.put(source, draw(EnumSet.of(source), DRAWS_OF_ONE_SOURCE)));
    nominal
        .shares()
        .replaceAll(
            (key, share) -> {
              double[] drawn = draws.get(key);
              return drawn == null
                  ? share.withheld(share.trust().reason(), nominal.failedChecks().apply(key))
                  : judged(key, share, drawn, largestSource(key, share.orNaN(), alone));
            });
    return draws;
  }

  private ErrorSource largestSource(K key, double value, Map<ErrorSource, Map<K, double[]>> alone) {
    return Collections.max(
            alone.entrySet(),
            Comparator.comparingDouble(
                source -> scatter(value, Objects.requireNonNull(source.getValue().get(key)))))
        .getKey();
  }

  private static double scatter(double value, double[] draws) {
    return Arrays.stream(draws)
        .filter(Double::isFinite)
        .map(drawn -> Math.abs(drawn - value))
        .sum();
  }

  private Share judged(K key, Share share, double[] draws, ErrorSource largest) {
    double value = share.orNaN();
    double lost = Arrays.stream(draws).filter(Double::isNaN).count() / (double) draws.length;
    double low = Math.min(value, Percentiles.of(draws, 2.5));
    double high = Math.max(value, Percentiles.of(draws, 97.5));
    double reach = Math.max(high - value, value - low);
    List<String> failed = nominal.failedChecks().apply(key);
    List<String> reasons = new ArrayList<>(failed);
    reasons.addAll(nominal.cautions().apply(key));
    if (lost > 0.5 || !(reach <= UNDETERMINED * Math.max(1, Math.abs(value) / 100))) {
      reasons.addAll(List.of(tr("Its error is too large to tell."), largest.advice()));
      String reason = String.join(" ", reasons);
      return Share.undetermined(share.key(), reason).withheld(reason, failed);
    }
    if (lost > 0.025) {
      reasons.add(tr("Within the errors of the data, the share may have no value at all."));
    }
    if (reach > RELIABLE) {
      reasons.add(tr("Its interval is wider than ±3.5 points."));
    }
    Verdict verdict = reasons.isEmpty() ? Verdict.RELIABLE : Verdict.UNCERTAIN;
    if (reasons.isEmpty()) {
      reasons.add(
          tr(
              "Its interval of ±{0} points is narrow enough, and no check failed.",
              Texts.fixed(reach, 1)));
    }
    boolean spread = reach > 1e-9;
    if (spread && (verdict == Verdict.RELIABLE || reach > RELIABLE)) {
      reasons.add(largest.advice());
    }
    return new Share(
        share.key(),
        value,
        share.projection(),
        new Share.Trust(
            verdict, String.join(" ", reasons), low, high, spread ? largest.id() : "", failed));
  }

  private Map<K, double[]> draw(Set<ErrorSource> sources, int count) {
    Map<K, double[]> draws = new LinkedHashMap<>();
    for (Map.Entry<K, Share> share : nominal.shares().entrySet()) {
      if (share.getValue().signedPercent() != null) {
        draws.put(share.getKey(), new double[count]);
      }
    }
    Locale locale = Language.current();
    for (int first = 0; first < count && !draws.isEmpty(); first += BATCH) {
      progress.accept((double) done / (DRAWS + DRAWS_OF_ONE_SOURCE * bounds.felt().size()));
      // Each draw has its own seed and its own place, so the threads cannot change a figure.
      IntStream.range(first, Math.min(count, first + BATCH))
          .parallel()
          .forEach(
              i ->
                  fill(
                      draws,
                      i,
                      Language.in(
                          locale, () -> attempt(new Perturbation(i + 1L, sources, bounds)))));
      done += BATCH;
    }
    return draws;
  }

  private void fill(Map<K, double[]> draws, int index, ToDoubleFunction<K> drawn) {
    draws.forEach((key, values) -> values[index] = drawn.applyAsDouble(key));
  }

  /** Evidence that is barely enough may be refused in some draws. */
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
