package org.harmoshare.signal.conventions;

import java.util.Collection;
import java.util.SortedSet;
import java.util.stream.IntStream;
import org.harmoshare.signal.Phasor;

/** The values of a log as its meters wrote them, by channel, order and reading; NaN if missing. */
public interface MeterLog {
  /** The readings that are looked at. */
  int[] sample();

  /** Pairs of readings across which changes are taken: the earlier and the later one in turn. */
  int[] pairs();

  /** Some readings that have two straight before them, and one straight after. */
  int[] unbroken();

  /** The orders at which each of some channels has angles. */
  SortedSet<Integer> ordersWithAngles(Collection<Integer> channels);

  double magnitude(int channel, int order, int reading);

  /** In degrees. */
  double angle(int channel, int order, int reading);

  /** P + jQ. */
  Phasor power(int channel, int order, int reading);

  /** The mean magnitude; 0 if there is none. */
  default double level(int channel, int order) {
    return IntStream.of(sample())
        .mapToDouble(i -> magnitude(channel, order, i))
        .filter(Double::isFinite)
        .average()
        .orElse(0);
  }
}
