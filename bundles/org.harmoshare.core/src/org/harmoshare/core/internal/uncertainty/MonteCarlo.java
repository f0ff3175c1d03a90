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
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.PluginException;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.Share;
import org.harmoshare.core.Verdict;
import org.harmoshare.signal.Percentiles;

/**
 * Gives shares their intervals and verdicts, by running their method again on perturbed evidence.
 */
public final class MonteCarlo {
  /** With this half-width, in points, an error above five is rarer than one in a hundred. */
  private static final double RELIABLE = 3.5;

  /** With this half-width, the interval spans a hundred points. */
  private static final double UNDETERMINED = 50;

  private static final int DRAWS = 600;
  private static final int DRAWS_OF_ONE_SOURCE = 40;

  /**
   * What a method found on the evidence as it was measured.
   *
   * @param shares which {@link #judge} replaces
   * @param doubts the reasons why a share cannot be reliable
   * @param alignment bounds the angle of the fundamental by which one capture may be off another
   * @param frequency the fundamental, in hertz
   */
  public record Nominal(
      Map<Share.Key, Share> shares,
      Function<Share.Key, List<String>> doubts,
      double alignment,
      double frequency) {}

  private final Nominal nominal;
  private final Perturbation.Bounds bounds;
  private final Function<Perturbation, Map<Share.Key, Share>> method;

  public MonteCarlo(
      Nominal nominal,
      Parameters parameters,
      Function<Perturbation, Map<Share.Key, Share>> method) {
    this.nominal = nominal;
    bounds =
        new Perturbation.Bounds(
            parameters, nominal.alignment(), nominal.frequency(), EnumSet.of(ErrorSource.NOISE));
    this.method = method;
  }

  /** Replaces each share by one that says how far it can be trusted, and returns the draws. */
  public Map<Share.Key, double[]> judge() {
    Map<Share.Key, double[]> draws = draw(EnumSet.allOf(ErrorSource.class), DRAWS);
    Map<ErrorSource, Map<Share.Key, double[]>> alone = new EnumMap<>(ErrorSource.class);
    List.copyOf(bounds.felt())
        .forEach(source -> alone.put(source, draw(EnumSet.of(source), DRAWS_OF_ONE_SOURCE)));
    for (Map.Entry<Share.Key, double[]> drawn : draws.entrySet()) {
      Share share = Objects.requireNonNull(nominal.shares().get(drawn.getKey()));
      nominal
          .shares()
          .put(
              share.key(),
              judged(share, share.orNaN(), drawn.getValue(), largestSource(share, alone)));
    }
    return draws;
  }

  private static ErrorSource largestSource(
      Share share, Map<ErrorSource, Map<Share.Key, double[]>> alone) {
    return Collections.max(
            alone.entrySet(),
            Comparator.comparingDouble(source -> scatter(share, source.getValue())))
        .getKey();
  }

  private static double scatter(Share share, Map<Share.Key, double[]> draws) {
    return Arrays.stream(Objects.requireNonNull(draws.get(share.key())))
        .filter(Double::isFinite)
        .map(drawn -> Math.abs(drawn - share.orNaN()))
        .sum();
  }

  private Share judged(Share share, double value, double[] draws, ErrorSource largest) {
    double lost = Arrays.stream(draws).filter(Double::isNaN).count() / (double) draws.length;
    double low = Math.min(value, Percentiles.of(draws, 2.5));
    double high = Math.max(value, Percentiles.of(draws, 97.5));
    double reach = Math.max(high - value, value - low);
    List<String> reasons = new ArrayList<>(nominal.doubts().apply(share.key()));
    if (lost > 0.5 || !(reach <= UNDETERMINED)) {
      reasons.addAll(List.of(tr("Its error is too large to tell."), largest.advice()));
      return Share.undetermined(share.key(), String.join(" ", reasons));
    }
    if (lost > 0.025) {
      reasons.add(tr("Within the errors of the data, it may not be determined at all."));
    }
    if (reach > RELIABLE) {
      reasons.add(tr("Its interval is wider than ±3.5 points."));
    }
    Verdict verdict = reasons.isEmpty() ? Verdict.RELIABLE : Verdict.UNCERTAIN;
    if (reasons.isEmpty()) {
      reasons.add(tr("Its interval is within ±3.5 points, and no check failed."));
    }
    boolean spread = reach > 1e-9;
    if (spread && (verdict == Verdict.RELIABLE || reach > RELIABLE)) {
      reasons.add(largest.advice());
    }
    return new Share(
        share.key(),
        value,
        share.projection(),
        new Share.Trust(verdict, String.join(" ", reasons), low, high, spread ? largest.id() : ""));
  }

  private Map<Share.Key, double[]> draw(Set<ErrorSource> sources, int count) {
    Map<Share.Key, double[]> draws = new LinkedHashMap<>();
    nominal.shares().values().stream()
        .filter(share -> share.signedPercent() != null)
        .forEach(share -> draws.put(share.key(), new double[count]));
    for (int i = 0; i < count && !draws.isEmpty(); i++) {
      Map<Share.Key, Share> drawn = attempt(new Perturbation(i + 1L, sources, bounds));
      for (Map.Entry<Share.Key, double[]> entry : draws.entrySet()) {
        Share share = drawn.get(entry.getKey());
        entry.getValue()[i] = share == null ? Double.NaN : share.orNaN();
      }
    }
    return draws;
  }

  /** Evidence that is barely enough may be refused in some draws. */
  private Map<Share.Key, Share> attempt(Perturbation perturbation) {
    try {
      return method.apply(perturbation);
    } catch (PluginException e) {
      throw e;
    } catch (BadInputException e) {
      return Map.of();
    }
  }
}
