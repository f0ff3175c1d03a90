package org.harmoshare.cli.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.Set;
import org.harmoshare.base.SettingName;

/** Spells the settings that messages name as the command line takes them. */
final class Flags {
  /** The importers' options that have a flag of their own. */
  private static final Set<String> OWN_FLAG = Set.of("sample-rate", "decimal", "encoding", "sheet");

  private Flags() {}

  static String spell(SettingName setting) {
    String name = setting.name();
    String value = setting.value();
    String form = setting.form().isEmpty() ? "..." : setting.form();
    String pair = name + "=" + (value.isEmpty() ? form : value);
    return switch (setting.kind()) {
      case OPTION ->
          OWN_FLAG.contains(name) ? ("--" + name + " " + value).strip() : "--option " + pair;
      case PARAMETER -> "--set " + pair;
      case INPUT -> "--input " + name + "=FILE";
      case CASE ->
          switch (name) {
            case "reversed" ->
                tr("a - before its channel or, in a case, harmoshare amend CASE --turn PARTY");
            case "phases" -> tr("--current or, in a case, harmoshare amend CASE --phases");
            case "ratio" -> tr("--ratio or, in a case, harmoshare amend CASE --ratio");
            case "policy" -> "harmoshare remedy CASE --keep --set " + pair;
            case "confirm" -> "harmoshare amend CASE --confirm \"" + setting.form() + "\"";
            case "accept-files", "confirm-network" -> "harmoshare amend CASE --" + name;
            default -> "--" + name;
          };
    };
  }
}
