package org.harmoshare.methods.internal.switching;

import static org.harmoshare.signal.estimation.Statistics.median;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.harmoshare.core.method.Capture;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;

/**
 * Finds a bank's switchings in one recording. A bank moves the fundamental and the harmonics at
 * once; a distorting load moves only the harmonics, and a linear load draws more or less at the
 * fundamental. The constants are our own judgement.
 */
final class SwitchingSearch {
  /** A step must be this many times the usual change between neighbouring windows. */
  private static final double CLEAR = 7;

  /**
   * Steps are compared across this many, so that the one that holds the transient does not matter.
   */
  private static final int SPAN = 3;

  private static final int LONGEST_SIDE = 15;

  /**
   * A load that holds its power follows the voltage by twice its change, and one that is switched
   * by far more.
   */
  private static final double LOAD_FOLLOWS = 3;

  /**
   * A bank changes order h by h² times its change of the fundamental, and a resonance by up to this
   * many times more.
   */
  private static final double AMPLIFIED = 12;

  private record Step(int lastBefore, int firstAfter, double rise) {}

  private final double[] starts;
  private final double[] ends;
  private final List<Phasor[]> harmonics = new ArrayList<>();
  private final int mainOrder;
  private final Phasor[] level;
  private final Phasor[] load;

  /** {@code steps} are the recording's windows, or its cycles. */
  SwitchingSearch(
      Capture recording, List<Capture> steps, Set<Integer> orders, List<String> parties) {
    starts = new double[steps.size()];
    ends = new double[starts.length];
    level = new Phasor[starts.length];
    load = new Phasor[starts.length];
    // The largest first.
    List<Integer> bySize =
        orders.stream()
            .sorted(Comparator.comparingDouble(order -> -recording.voltage().phasor(order).abs()))
            .toList();
    mainOrder = bySize.isEmpty() ? 0 : bySize.get(0);
    bySize.forEach(order -> harmonics.add(new Phasor[starts.length]));
    for (int i = 0; i < starts.length; i++) {
      Capture step = steps.get(i);
      starts[i] = step.start();
      ends[i] = step.start() + step.duration();
      level[i] = new Phasor(step.voltage().harmonic(1).rms(), 0);
      double conductance = 0;
      for (String party : parties) {
        conductance += Math.abs(step.current(party).phasor(1).over(step.voltage().phasor(1)).re());
      }
      load[i] = new Phasor(conductance, 0);
      int h = 0;
      for (int order : bySize) {
        harmonics.get(h++)[i] = step.voltage().phasor(order);
      }
    }
  }

  List<Switching> find() {
    BitSet fundamental = jumps(level, 2e-5);
    BitSet harmonic = new BitSet();
    harmonics.forEach(series -> harmonic.or(jumps(series, 1e-3)));
    BitSet loaded = jumps(load, 0.002);
    List<Step> steps = new ArrayList<>();
    for (int first = fundamental.nextSetBit(0);
        first >= 0;
        first = fundamental.nextSetBit(fundamental.nextClearBit(first))) {
      int last = fundamental.nextClearBit(first) - 1;
      // One more window is skipped on each side, for the ringing. Any step bounds its neighbours, a
      // bank's or not.
      int after = Math.min(starts.length - 1, Math.max(last + 2, first + SPAN));
      boolean bank =
          !harmonic.get(first, last + 1).isEmpty()
              && (loaded.get(first, last + 1).isEmpty()
                  || change(load, first, after) < LOAD_FOLLOWS * change(level, first, after))
              && change(harmonics.get(0), first, after)
                  < AMPLIFIED * mainOrder * mainOrder * change(level, first, after);
      steps.add(new Step(first + 1, after, bank ? level[after].re() - level[first].re() : 0));
    }
    double usual = median(steps, step -> step.rise() == 0 ? Double.NaN : Math.abs(step.rise()));
    List<Switching> found = new ArrayList<>();
    for (int s = 0; s < steps.size() && found.size() < Switching.MOST; s++) {
      Step step = steps.get(s);
      int earliest = s == 0 ? 0 : steps.get(s - 1).firstAfter();
      int latest = s + 1 == steps.size() ? starts.length - 1 : steps.get(s + 1).lastBefore();
      int from = Math.max(step.lastBefore() - LONGEST_SIDE + 1, earliest);
      int to = Math.min(step.firstAfter() + LONGEST_SIDE - 1, latest);
      if (from < step.lastBefore()
          && to > step.firstAfter()
          && Math.abs(Math.abs(step.rise()) / usual - 1) < 0.4) {
        double begins = ends[step.lastBefore()];
        double settles = starts[step.firstAfter()];
        found.add(Switching.of(starts[from], begins, settles, ends[to], step.rise() > 0));
      }
    }
    return found;
  }

  /**
   * The steps from which the value {@link #SPAN} later differs clearly, and by more than a part
   * {@code floor} of it.
   */
  private static BitSet jumps(Phasor[] series, double floor) {
    double[] changes =
        IntStream.range(1, series.length).mapToDouble(i -> distance(series, i - 1, i)).toArray();
    double clear = CLEAR * Percentiles.of(changes, 50);
    BitSet jumps = new BitSet();
    for (int i = 0; i + SPAN < series.length; i++) {
      jumps.set(i, distance(series, i, i + SPAN) > Math.max(clear, floor * series[i].abs()));
    }
    return jumps;
  }

  private static double change(Phasor[] series, int from, int to) {
    return distance(series, from, to) / series[from].abs();
  }

  private static double distance(Phasor[] series, int from, int to) {
    return series[to].minus(series[from]).abs();
  }
}
