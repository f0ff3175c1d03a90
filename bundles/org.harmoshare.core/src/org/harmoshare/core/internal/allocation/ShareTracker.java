package org.harmoshare.core.internal.allocation;

import static org.harmoshare.signal.estimation.Statistics.rootSumSquare;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.harmoshare.core.Share;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.method.Series;
import org.harmoshare.core.results.ShareHistory;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.signal.estimation.LazyList;

/** Gathers the shares that a method gives for each step of a long record. */
final class ShareTracker {
  private final List<LimitSet.Limit> limits;
  private final double[] times;
  private final Map<Share.Key, double[]> values = new LinkedHashMap<>();
  private final Map<Share.Key, BitSet> broken = new HashMap<>();

  /** Follows the given shares; {@code limits} is empty if there are none. */
  ShareTracker(Set<Share.Key> shares, int steps, List<LimitSet.Limit> limits) {
    this.limits = limits;
    times = new double[steps];
    for (Share.Key key : shares) {
      values.put(key, DoubleStream.generate(() -> Double.NaN).limit(steps).toArray());
    }
  }

  void add(int step, double time, Spectrum voltage, Collection<Share> shares) {
    times[step] = time;
    Set<Integer> over = new HashSet<>();
    for (LimitSet.Limit limit : limits) {
      double magnitude = rootSumSquare(limit.orders(), order -> voltage.harmonic(order).rms());
      if (100 * magnitude > limit.percent() * voltage.harmonic(1).rms()) {
        over.addAll(limit.orders());
      }
    }
    for (Share share : shares) {
      double[] series = values.get(share.key());
      if (series != null) {
        series[step] = share.orNaN();
        Integer order = share.key().order();
        BitSet steps = broken.computeIfAbsent(share.key(), unused -> new BitSet());
        steps.set(step, order == null ? !over.isEmpty() : over.contains(order));
      }
    }
  }

  /** The points are made when they are asked for, since there may be millions. */
  List<ShareHistory> histories() {
    return values.entrySet().stream().map(one -> history(one.getKey(), one.getValue())).toList();
  }

  private ShareHistory history(Share.Key key, double[] series) {
    double[] over =
        broken.getOrDefault(key, new BitSet()).stream().mapToDouble(step -> series[step]).toArray();
    return new ShareHistory(
        key,
        new LazyList<>(times.length, step -> new Series.Point(times[step], series[step])),
        ShareHistory.Statistics.of(series),
        limits.isEmpty() ? null : ShareHistory.Statistics.of(over));
  }
}
