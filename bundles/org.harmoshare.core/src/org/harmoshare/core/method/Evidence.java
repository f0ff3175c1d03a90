package org.harmoshare.core.method;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.random.RandomGenerator;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Parameters;
import org.harmoshare.network.Bank;
import org.harmoshare.network.MeteredNetwork;
import org.harmoshare.signal.Phasor;

/**
 * All that a method is given, for one phase. HarmoShare implements this, and may add methods to it.
 */
public interface Evidence {
  /** The metered parties, the same in every capture. */
  List<String> parties();

  /** The orders from 2 up that every capture holds, less those that are only noise. */
  SortedSet<Integer> orders();

  /** Whether an optional input was given. */
  boolean has(String role);

  /** The measurement in a declared role. */
  Capture capture(String role);

  /** The declared parameters. */
  Parameters parameters();

  /** 50 or 60, as stated or as measured; nothing if neither. */
  OptionalDouble nominalFrequency();

  /**
   * A known impedance, from the input of kind {@code impedances} or else the case's network;
   * nothing at an order that it lacks.
   *
   * @throws BadInputException if nothing gives this impedance at any order
   */
  default Optional<Phasor> impedance(String party, Side side, int order) {
    return impedance(party, side, order, Sequence.of(order));
  }

  /**
   * The same in one sequence; nothing if it is not known in that one. The other {@code impedance}
   * gives that of {@link Sequence#of} the order.
   */
  Optional<Phasor> impedance(String party, Side side, int order, Sequence sequence);

  /**
   * Those in service that the case's network gives a party or, for {@link
   * org.harmoshare.core.Share#REST}, that it gives to no metered party. A network that has none may
   * just leave them out. Each is referred to a PCC of so many volts between lines.
   */
  List<Bank> capacitors(String party, double volts);

  /**
   * The case's network, with a meter for each of {@link #parties} in that order.
   *
   * @throws BadInputException if the case has none, or its meters do not fit it
   */
  MeteredNetwork network();

  /** Whether {@link #impedance} has a source for this impedance. */
  boolean knowsImpedance(String party, Side side);

  /** Of the PCC, from line to line; nothing if the case does not state it. */
  OptionalDouble nominalVoltage();

  /**
   * A method's own estimate: as it is or, in a perturbed run, with noise of that standard error.
   * Each needs a name of its own.
   */
  Phasor uncertain(String name, Phasor estimate, double standardError);

  /**
   * Random numbers with which a method samples an error of its own model; nothing in a run that
   * leaves that error out, as the run on the measured evidence does. Within a run, the same name
   * gives the same numbers, on every phase.
   */
  Optional<RandomGenerator> draw(ModelError error, String name);

  /**
   * The party's id, to put for it in the names that {@link #uncertain} and {@link #draw} take. It
   * stays the same when the party is renamed, and so the intervals do too.
   */
  String seed(String party);

  /**
   * The factor by which this run's errors of gain, angle and delay put a party's current over the
   * voltage off. A method needs it for what it has worked out beforehand from steps or cycles,
   * which carry no errors.
   */
  Phasor probeError(String party, int order);
}
