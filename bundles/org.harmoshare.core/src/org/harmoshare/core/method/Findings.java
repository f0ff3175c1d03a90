package org.harmoshare.core.method;

import java.util.List;
import java.util.function.Supplier;
import org.harmoshare.core.ImpedanceCurve;
import org.harmoshare.signal.Phasor;
import org.jspecify.annotations.Nullable;

/**
 * Where a method reports. A share that is not finite becomes undetermined, and any other figure
 * that is not finite is left out. HarmoShare implements this, and may add methods to it.
 */
public interface Findings {
  /**
   * A party's share: the projection of its contribution on the total, both in volts or in amperes.
   */
  void share(Quantity quantity, int order, String party, Phasor contribution, Phasor total);

  /** A share that is not a projection. The order is null for a figure over all orders. */
  void share(Quantity quantity, @Nullable Integer order, String party, double signedPercent);

  /** A share that the evidence cannot give, with the reason in plain words. */
  void undetermined(Quantity quantity, @Nullable Integer order, String party, String reason);

  /** An impedance that was used or estimated, in ohms. */
  void impedance(String party, Side side, int order, Phasor impedance);

  /** The same in one sequence, from a method that tells them apart. */
  void impedance(String party, Side side, int order, Sequence sequence, Phasor impedance);

  /** An impedance between and beyond the measured orders. Report it on one phase only. */
  void curve(ImpedanceCurve curve);

  /** Any other result. The party is empty, or the order null, if it belongs to none. */
  void figure(Measure measure, String party, @Nullable Integer order, double value);

  /** Values over time, which are worked out only if someone asks for them. */
  void series(String party, Supplier<List<Series>> series);

  /** Tells the user of something doubtful. */
  void warn(String message);

  /**
   * Says that a check failed for a party's shares at an order, or at all for null. They are then no
   * better than uncertain, and are never billed. The reason gives the cause and what to do.
   */
  void doubt(@Nullable Integer order, String party, String reason);

  /**
   * Makes a party's shares no better than uncertain, where no check failed. They may still be
   * billed, so their intervals must allow for the cause.
   */
  void caution(String party, String reason);

  /** Something to be said beside this result. */
  void note(String text);

  /** Shows the user a stretch of the recording that was used, in seconds from its start. */
  void stretch(String label, double from, double to);

  /** Bounds the angle of the fundamental, in radians, by which the captures may be misaligned. */
  void alignmentError(double radians);

  /** Says that the method needs the whole record, and cannot give a share for each step of it. */
  void wholeRecordOnly();

  /**
   * Says that each voltage share is judged against its own background, so that they need not add up
   * to 100.
   */
  void emissions();

  /** Says that each share is that of the party's own sources, acting alone in the network. */
  void superposition();

  /**
   * Says that the sources were seen not to answer to a change of the voltage, as converters would.
   */
  void steadySources();
}
