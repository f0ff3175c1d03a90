package org.harmoshare.base;

import static org.harmoshare.base.Texts.tr;

import java.util.function.Function;

/**
 * Names, in a message, something that the user can set. Each front end spells it in its own way: as
 * a flag, or as the label of a field. Pass it as an argument of {@link Texts#tr}.
 *
 * @param value the value that is advised; empty if none is
 * @param form how a value is written on a command line; empty if that is not to be shown
 */
public record SettingName(Kind kind, String name, String value, String form) {
  /** With no form. */
  public SettingName(Kind kind, String name, String value) {
    this(kind, name, value, "");
  }

  /** What the setting belongs to. */
  public enum Kind {
    /** An option that an importer declares. */
    OPTION,
    /** A parameter that a method or a set of limits declares. */
    PARAMETER,
    /** One of a method's inputs, by its role. */
    INPUT,
    /**
     * A part of the case itself: voltage, current, meter, ratio, reversed, phases, interval,
     * limits, frequency or policy; or the answer to a failed check: confirm, confirm-network or
     * accept-files.
     */
    CASE
  }

  private static volatile Function<SettingName, String> spelling = SettingName::plain;

  /** An importer's option. */
  public static SettingName option(String name) {
    return new SettingName(Kind.OPTION, name, "");
  }

  /** A method's parameter. */
  public static SettingName parameter(String name) {
    return new SettingName(Kind.PARAMETER, name, "");
  }

  /** A method's input. */
  public static SettingName input(String role) {
    return new SettingName(Kind.INPUT, role, "");
  }

  /** One of those that {@link Kind#CASE} lists. */
  public static SettingName ofCase(String name) {
    return new SettingName(Kind.CASE, name, "");
  }

  /** For a front end, once, before it runs anything. Until then a setting goes by its bare name. */
  public static void spellWith(Function<SettingName, String> frontEnd) {
    spelling = frontEnd;
  }

  /** This setting, with a value. */
  public SettingName at(String advised) {
    return new SettingName(kind, name, advised);
  }

  /** This setting, with the form of its value. */
  public SettingName written(String as) {
    return new SettingName(kind, name, value, as);
  }

  /** As the front end spells it. */
  @Override
  public String toString() {
    return spelling.apply(this);
  }

  private String plain() {
    return tr("the setting \"{0}\"", value.isEmpty() ? name : name + "=" + value);
  }
}
