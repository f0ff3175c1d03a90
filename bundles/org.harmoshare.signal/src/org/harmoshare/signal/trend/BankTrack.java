package org.harmoshare.signal.trend;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * When a bank is switched, and how well the voltage shows it.
 *
 * @param first how many steps are in at the first reading
 * @param alike how many steps in the whole log are clearly like its own
 * @param score the logarithm of its odds, against there being no bank
 */
public record BankTrack(int first, List<Switching> switchings, int alike, double score) {
  /** From this logarithm of odds, 20 to 1, a switching is seen clearly. */
  static final double CLEAR = 3;

  /**
   * A change of state.
   *
   * @param edge the first reading in the new state
   * @param within the reading that holds the switching, which is that or the one before
   * @param steps how many went on; negative if they went off
   * @param odds the logarithm of the odds that the voltage gives it
   */
  public record Switching(int edge, int within, int steps, double odds) {
    /** Whether the voltage shows it clearly. */
    public boolean isClear() {
      return odds > CLEAR;
    }

    /** Whether the voltage clearly does not step there. */
    public boolean isAbsent() {
      return odds < -CLEAR;
    }
  }

  /** The readings at which the state differs from that before. */
  public static IntStream edges(int[] states) {
    return IntStream.range(1, states.length).filter(i -> states[i] != states[i - 1]);
  }

  /** How many steps are in at each of so many readings. */
  public int[] states(int count) {
    int[] states = new int[count];
    states[0] = first;
    switchings.forEach(one -> states[one.edge] += one.steps);
    Arrays.parallelPrefix(states, Integer::sum);
    return states;
  }

  /** How many of its switchings the voltage shows clearly. */
  int clear() {
    return (int) switchings.stream().filter(Switching::isClear).count();
  }

  /** How many steps are like its own, and are none of its switchings. */
  int leftOver() {
    return Math.max(0, alike - clear());
  }

  /**
   * Whether a bill can rest on it. Only a timetable shows that a switching was missed, so it must
   * have one, and leave it only where there is no doubt.
   */
  public boolean isDependable(BusSeries readings) {
    boolean beyondDoubt = clear() == switchings.size() && leftOver() == 0;
    return Timetable.of(readings, this)
        .filter(usual -> beyondDoubt || usual.describes(readings, this))
        .isPresent();
  }

  /**
   * The score, less two points for each step that is left over. A machine that goes on and off all
   * day makes like steps, and by chance some at any hour.
   */
  double merit() {
    return score - 2 * leftOver();
  }

  /** The same switchings of a single step, with on and off exchanged. */
  BankTrack inverted() {
    return new BankTrack(
        1 - first,
        switchings.stream()
            .map(one -> new Switching(one.edge, one.within, -one.steps, one.odds))
            .toList(),
        alike,
        score);
  }
}
