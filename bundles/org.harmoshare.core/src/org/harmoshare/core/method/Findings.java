package org.harmoshare.core.method;

import java.util.List;
import java.util.function.Supplier;
import org.harmoshare.core.ImpedanceCurve;
import org.harmoshare.signal.Phasor;
import org.jspecify.annotations.Nullable;

/**
 * Where a method reports on one phase of its captures. A share that is not finite becomes
 * undetermined. HarmoShare implements this, and may add methods to it.
 */
public interface Findings extends CommonFindings {
  /**
   * A party's share: the projection of its contribution on the total, both in volts or in amperes.
   */
  void share(Quantity quantity, int order, String party, Phasor contribution, Phasor total);

  /** A share that is not a projection. The order is null for a figure over all orders. */
  void share(Quantity quantity, @Nullable Integer order, String party, double signedPercent);

  /** A share that the evidence cannot give, with the reason in plain words. */
  void undetermined(Quantity quantity, @Nullable Integer order, String party, String reason);

  /** An impedance that a balanced order meets, from a method that tells no sequences apart. */
  void impedance(String party, Side side, int order, Phasor impedance);

  /** An impedance between and beyond the measured orders. Report it on one phase only. */
  void curve(ImpedanceCurve curve);

  /** Values over time, which are worked out only if someone asks for them. */
  void series(String party, Supplier<List<Series>> series);

  /** A caution on all of one party's shares. */
  default void caution(String party, String reason) {
    caution(null, List.of(party), reason);
  }

  /** Shows the user a stretch of the recording that was used, in seconds from its start. */
  void stretch(String label, double from, double to);

  /** Bounds the angle of the fundamental, in radians, by which the captures may be misaligned. */
  void alignmentError(double radians);

  /** Says that the method needs the whole record, and cannot give a share for each step of it. */
  void wholeRecordOnly();

  /** Says that the sources were seen not to depend on the voltage, as those of converters do. */
  void steadySources();
}
