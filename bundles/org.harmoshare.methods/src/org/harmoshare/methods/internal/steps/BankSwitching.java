package org.harmoshare.methods.internal.steps;

import java.util.ArrayList;
import java.util.List;
import org.harmoshare.core.method.Readings;

/**
 * The nearest whole readings on each side of a switching. The two next to it may each hold some of
 * both states.
 *
 * @param steps how many went on; negative if they went off
 */
public record BankSwitching(int before, int after, int steps) {
  /** Fewer do not show their own scatter. */
  public static final int FEWEST = 4;

  public static List<BankSwitching> in(Readings readings) {
    List<BankSwitching> found = new ArrayList<>();
    for (int i = 2; i + 1 < readings.count(); i++) {
      int steps = readings.state(i) - readings.state(i - 1);
      if (steps != 0
          && readings.state(i - 2) == readings.state(i - 1)
          && readings.state(i + 1) == readings.state(i)
          && readings.follows(i - 1)
          && readings.follows(i)
          && readings.follows(i + 1)) {
        found.add(new BankSwitching(i - 2, i + 1, steps));
      }
    }
    return found;
  }
}
