package org.harmoshare.signal.stream;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * Gives each window its {@link Condition}. It hands a window on only once it has seen the next few.
 * The thresholds are our own judgement.
 */
final class WindowFlagger {
  /** Below this part of the reference channel's other power, there is no fundamental to lock to. */
  private static final double WEAKEST = 0.01;

  /**
   * A fundamental's power is so many times that of the bins around it, which noise hardly ever
   * reaches.
   */
  private static final double CLEAR = 30;

  /** Beyond this part of the sample rate, an order cannot be told from its alias. */
  private static final double HIGHEST = 0.47;

  /**
   * A jump leaves at least this part of the fundamental beside it, as one of 0.7° or of 0.7 % does.
   */
  private static final double SLIGHT = 0.0035;

  /**
   * A jump also leaves so many times as much as the windows around it have. Flicker and
   * interharmonics, which last, are thus measured.
   */
  private static final double SUDDEN = 4;

  /** The windows on each side that one is compared with. */
  private static final int AROUND = 3;

  private static final int HELD = 2 * AROUND + 1;

  private final Setup setup;
  private final SlidingReference levels;
  private final boolean keepsClipped;
  private final BiConsumer<Window, Condition> sink;
  private final Window[] windows = new Window[HELD];
  private final Condition[] conditions = new Condition[HELD];
  private final double[] sidebands = new double[HELD];
  private int taken;
  private int given;

  WindowFlagger(
      Setup setup,
      int orders,
      SlidingReference levels,
      boolean keepsClipped,
      BiConsumer<Window, Condition> sink) {
    this.setup = setup;
    this.levels = levels;
    this.keepsClipped = keepsClipped;
    this.sink = sink;
    Arrays.setAll(windows, i -> new Window(setup.channels(), orders));
  }

  void take(Window window) {
    int slot = taken++ % HELD;
    windows[slot].copy(window);
    conditions[slot] = condition(window);
    sidebands[slot] = sidebands(window);
    if (taken - given > AROUND) {
      handOn();
    }
  }

  /** Hands on the last windows. */
  void finish() {
    while (given < taken) {
      handOn();
    }
  }

  private void handOn() {
    int slot = given % HELD;
    boolean jump =
        conditions[slot] == Condition.SOUND
            && sidebands[slot] > SLIGHT
            && sidebands[slot] > SUDDEN * usualSidebands();
    sink.accept(windows[slot], jump ? Condition.JUMP : conditions[slot]);
    given++;
  }

  /**
   * The lower third of the neighbours', since one jump may reach into two windows and others may
   * follow it.
   */
  private double usualSidebands() {
    double[] others =
        IntStream.range(Math.max(0, given - AROUND), taken)
            .filter(i -> i != given && !conditions[i % HELD].flags())
            .mapToDouble(i -> sidebands[i % HELD])
            .sorted()
            .toArray();
    return others.length < 2 ? 0 : others[(others.length - 1) / 3];
  }

  private Condition condition(Window window) {
    for (int c = 0; c < setup.channels(); c++) {
      if (!Double.isFinite(window.get(c, 0, Window.RE))) {
        return Condition.INCOMPLETE;
      }
    }
    int reference = setup.reference();
    double fundamental = window.get(reference, 1, Window.SQUARE);
    boolean locked =
        !window.lost
            && fundamental > WEAKEST * window.get(reference, 0, Window.SQUARE)
            && fundamental > CLEAR * window.get(reference, 1, Window.NOISE)
            && window.orders() * setup.cycles() < HIGHEST * window.length;
    if (!locked || levels.isDisturbed(window)) {
      return Condition.DISTURBED;
    }
    return window.isClipped() && !keepsClipped ? Condition.CLIPPED : Condition.SOUND;
  }

  /** What lies between DC and order 2, over the fundamental, on whichever phase has most. */
  private double sidebands(Window window) {
    double most = sidebands(window, setup.reference());
    for (int c : setup.voltages()) {
      most = levels.isLive(c) ? Math.max(most, sidebands(window, c)) : most;
    }
    return most;
  }

  private static double sidebands(Window window, int channel) {
    double power =
        window.get(channel, 1, Window.SUBGROUP)
            + window.get(channel, 1, Window.BETWEEN)
            + (window.orders() > 1 ? window.get(channel, 2, Window.BETWEEN) : 0);
    return Math.sqrt(power / window.get(channel, 1, Window.SQUARE) - 1);
  }
}
