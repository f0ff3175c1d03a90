package org.harmoshare.core.recording;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.harmoshare.signal.conventions.AngleReference;
import org.jspecify.annotations.Nullable;

/**
 * How a meter writes its angles and reactive powers. An importer lets users and dialects state a
 * part by declaring its option. A part that is null is not stated, and is found from the data.
 *
 * @param angles which way the angles count
 * @param reactive which way the reactive powers count
 * @param averaging how the angle of a reading is formed
 */
public record Convention(
    @Nullable Unit unit,
    @Nullable AngleReference reference,
    @Nullable Sign angles,
    @Nullable Sign reactive,
    @Nullable Averaging averaging) {
  /** The option that states {@link #unit}. */
  public static final String UNIT = "angle-unit";

  /** The option that states {@link #reference}. */
  public static final String REFERENCE = "angle-reference";

  /** The option that states {@link #angles}. */
  public static final String ANGLES = "angle-sign";

  /** The option that states {@link #reactive}. */
  public static final String REACTIVE = "q-sign";

  /** The option that states {@link #averaging}. */
  public static final String AVERAGING = "angle-averaging";

  /** A whole turn in radians, with room for rounding. */
  public static final double TURN = 6.3;

  /** The convention of which no part is stated. */
  public static final Convention UNSTATED = new Convention(null, null, null, null, null);

  /** The unit of angles whose header names none. */
  public enum Unit {
    DEGREES,
    RADIANS
  }

  /** Phasors count lead as positive, and reactive powers count lag so. */
  public enum Sign {
    LEAD_POSITIVE,
    LAG_POSITIVE
  }

  /** A reading's angle is that of its mean phasor, or that of a few seconds of it. */
  public enum Averaging {
    VECTOR_MEAN,
    SNAPSHOT
  }

  /** What some import options state. */
  public static Convention of(Map<String, String> options) {
    return new Convention(
        chosen(Unit.values(), options.get(UNIT)),
        chosen(AngleReference.values(), options.get(REFERENCE)),
        chosen(Sign.values(), options.get(ANGLES)),
        chosen(Sign.values(), options.get(REACTIVE)),
        chosen(Averaging.values(), options.get(AVERAGING)));
  }

  /**
   * What holds for two files alike. Where their dialects differ, the data decide for each meter.
   */
  public Convention and(Convention other) {
    // Snapshots from either meter bear on every share.
    boolean snapshots = averaging == Averaging.SNAPSHOT || other.averaging == Averaging.SNAPSHOT;
    Averaging means = averaging == other.averaging ? averaging : null;
    return new Convention(
        unit == other.unit ? unit : null,
        reference == other.reference ? reference : null,
        angles == other.angles ? angles : null,
        reactive == other.reactive ? reactive : null,
        snapshots ? Averaging.SNAPSHOT : means);
  }

  /** A part as the value of its option, such as {@code own-phase}. */
  public static String choice(Enum<?> part) {
    return part.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static <T extends Enum<T>> @Nullable T chosen(T[] parts, @Nullable String choice) {
    return Arrays.stream(parts).filter(part -> choice(part).equals(choice)).findAny().orElse(null);
  }
}
