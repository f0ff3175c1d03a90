package org.harmoshare.core.method;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.harmoshare.signal.Phasor;

/**
 * The valid readings of a trend, as primary values on one time base. Current is positive from the
 * PCC into its party. HarmoShare implements this, and may add methods to it.
 */
public interface Readings {
  /** What the meters logged of the harmonics. */
  enum Kind {
    /** Magnitudes and angles, which all refer to the fundamental of the first voltage. */
    PHASORS,
    /**
     * Harmonic powers. Each voltage is real, and its current is the one that gives those powers.
     */
    POWERS,
    /** Magnitudes alone, so that every value is real. They allow a bound, or a rough share. */
    MAGNITUDES
  }

  /** Its files, for messages. */
  String source();

  /** What the values are made from. */
  Kind kind();

  /**
   * How many readings there are. Those that are flagged, in an outage or incomplete are left out.
   */
  int count();

  /**
   * The names of the metered phases, such as A, B and C. Other methods take an index into these.
   */
  List<String> phases();

  /** Of each reading, in seconds. */
  double period();

  /** In seconds, from the start of the first reading to the end of the last. */
  default double span() {
    return time(count() - 1) - time(0) + period();
  }

  /** In seconds from 1970, on the meter's clock. */
  double time(int reading);

  /** Whether a reading comes straight after the one before it. */
  boolean follows(int reading);

  /** How many steps of the switched bank are in: 0 or 1 for a bank that is off or on. */
  int state(int reading);

  /** The states that any reading has, rising. */
  List<Integer> states();

  /**
   * From phase to neutral, at one of {@link Evidence#orders} or at 1. A fundamental that was not
   * logged is 0.
   */
  Phasor voltage(int phase, int order, int reading);

  /**
   * The same at a party's meter. Away from the PCC, its angles and those of the party's current
   * refer to the first phase of that meter's own fundamental.
   */
  Phasor voltage(String party, int phase, int order, int reading);

  /** Likewise, into one of {@link Evidence#parties}. */
  Phasor current(String party, int phase, int order, int reading);

  /**
   * The same readings as a party's own analyser logged them, with its voltages and that party's
   * currents alone. It is present only if that analyser's readings are too early or too late to be
   * compared with the PCC's one by one.
   */
  Optional<Readings> ofOwnAnalyser(String party);

  /** Whether the angle between each fundamental current and its voltage is known. */
  boolean hasPowerFactor();

  /**
   * Whether the angles are those of a few seconds of each reading, while the magnitudes are of all
   * of it. The phasors then only roughly obey the circuit, so the intervals must be wider.
   */
  boolean hasSnapshotAngles();

  /** Whether a party is the supply, and so no load on the bus. */
  boolean isSupply(String party);

  /** Whether the sequences can be told apart, which takes the angles of three phases. */
  default boolean hasSequences() {
    return kind() == Kind.PHASORS && phases().size() == 3;
  }

  /**
   * Whether a reading follows another with no switching of the bank near, which either might hold a
   * part of.
   */
  default boolean isSettled(int reading) {
    int state = state(reading);
    return follows(reading)
        && state(reading - 1) == state
        && state(Math.max(0, reading - 2)) == state
        && state(Math.min(count() - 1, reading + 1)) == state;
  }

  /**
   * Present if no source is seen in a party at an order. It is then the part of the party's current
   * that a source could be, and still go unseen.
   */
  OptionalDouble unseenSource(String party, int order);
}
