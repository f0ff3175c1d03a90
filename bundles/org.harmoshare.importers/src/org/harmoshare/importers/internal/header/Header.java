package org.harmoshare.importers.internal.header;

import org.harmoshare.core.recording.Channel;

/**
 * What a column of a trend holds, by its header.
 *
 * @param name of its channel, as the file spells it
 * @param key equal for all the columns of one channel
 * @param order negative if there is none
 * @param named whether any word is none that meters use, such as a feeder's name
 */
public record Header(
    String name,
    String key,
    Channel.Kind kind,
    String phase,
    int order,
    Role role,
    Statistic statistic,
    HeaderUnit unit,
    boolean named) {
  /** What the values are. */
  public enum Role {
    MAGNITUDE,
    ANGLE,
    /** Headed "phase", which is an angle if the channel has another column of that order. */
    MAYBE_ANGLE,
    ACTIVE_POWER,
    REACTIVE_POWER,
    THD,
    /** Such as an interharmonic, a limit or a power factor. */
    FOREIGN
  }

  /** Over each period; the most fit for an assessment first. */
  public enum Statistic {
    AVERAGE,
    UNSTATED,
    SNAPSHOT,
    EXTREME
  }

  public static Header of(String text) {
    return new HeaderReader(text, false).header();
  }

  /**
   * With its first word that would rule the column out, such as Max or Limit, taken for a part of a
   * name.
   */
  public static Header withName(String text) {
    return new HeaderReader(text, true).header();
  }

  /**
   * Whether it is a minimum, a maximum or a percentile, or no harmonic of a voltage or a current.
   */
  public boolean isRuledOut() {
    return statistic == Statistic.EXTREME || role == Role.FOREIGN;
  }

  /** This, with the unit that a row of units gives it, if it states none itself. */
  public Header in(String unitCell) {
    return unit.symbol().isEmpty() ? in(HeaderUnit.of(unitCell)) : this;
  }

  /**
   * This, with whatever it lacks taken from the header above it. {@code shared} says that only that
   * one tells the channels apart.
   */
  public Header under(Header above, boolean shared) {
    boolean prefixed =
        shared
            || (kind == Channel.Kind.OTHER && above.kind != Channel.Kind.OTHER)
            || (phase.isEmpty() && !above.phase.isEmpty() && !above.named);
    return new Header(
            prefixed ? (above.name + " " + name).strip() : name,
            prefixed ? above.key + key : key,
            kind == Channel.Kind.OTHER ? above.kind : kind,
            phase.isEmpty() && prefixed ? above.phase : phase,
            order < 0 && role != Role.THD ? above.order : order,
            role == Role.MAGNITUDE && (order < 0 || above.role != Role.THD) ? above.role : role,
            statistic == Statistic.UNSTATED ? above.statistic : statistic,
            unit,
            named || (prefixed && above.named))
        .in(
            unit.symbol().isEmpty() && (role == Role.MAGNITUDE || role == Role.THD)
                ? above.unit
                : unit);
  }

  /** This, as a column of another channel. */
  public Header on(Header channel) {
    return new Header(
        channel.name,
        channel.key,
        channel.kind,
        channel.phase,
        order,
        role,
        statistic,
        unit,
        channel.named);
  }

  /** This, with a kind where it has none. */
  public Header orElse(Channel.Kind stated) {
    if (kind != Channel.Kind.OTHER || stated == Channel.Kind.OTHER) {
      return this;
    }
    String prefixed = ((stated == Channel.Kind.VOLTAGE ? "V " : "I ") + name).strip();
    return new Header(prefixed, key, stated, phase, order, role, statistic, unit, named);
  }

  /** What the name of a sheet may say of its columns: no order, and no role. */
  public Header asContext() {
    HeaderUnit shared = unit.symbol().equals("%") ? unit : HeaderUnit.NONE;
    return new Header(name, key, kind, phase, -1, Role.MAGNITUDE, statistic, shared, named);
  }

  /** This, for cells that end in a percent sign. */
  public Header inPercent() {
    return unit.symbol().startsWith("%") && unit.factor() == 1 ? this : in(HeaderUnit.of("%"));
  }

  public Header as(Role other) {
    return new Header(name, key, kind, phase, order, other, statistic, unit, named);
  }

  /** A unit says more surely than any word what a column holds. */
  Header in(HeaderUnit stated) {
    Channel.Kind measured =
        switch (stated.symbol()) {
          case "V" -> Channel.Kind.VOLTAGE;
          case "A" -> Channel.Kind.CURRENT;
          default -> kind;
        };
    Role shown =
        role == Role.FOREIGN
            ? role
            : switch (stated.symbol()) {
              case "" -> role;
              case "°" -> Role.ANGLE;
              case "W" -> Role.ACTIVE_POWER;
              case "var" -> Role.REACTIVE_POWER;
              case "%" -> role == Role.THD ? role : Role.MAGNITUDE;
              case HeaderUnit.FOREIGN -> Role.FOREIGN;
              default -> role == Role.THD ? Role.FOREIGN : Role.MAGNITUDE;
            };
    // "AN" alone is a neutral's current, where the unit is the ampere.
    String on = measured == Channel.Kind.CURRENT && key.equals("an") ? "N" : phase;
    return new Header(name, key, measured, on, order, shown, statistic, stated, named);
  }
}
