package org.harmoshare.ui.internal.forms;

import static org.harmoshare.base.Texts.tr;

import java.util.stream.Stream;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.extensions.Parameter;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.model.editing.Features;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.model.settings.Settings;
import org.harmoshare.ui.internal.Services;

/** Spells the settings that messages name as the labels of their fields. */
public final class FieldNames {
  private FieldNames() {}

  public static String spell(SettingName setting) {
    if (setting.kind() == SettingName.Kind.CASE
        && setting.name().matches("confirm.*|accept-files")) {
      return tr("the button beside this check");
    }
    String label =
        switch (setting.kind()) {
          case OPTION -> label(setting, Services.engine().options("").stream());
          case PARAMETER ->
              Settings.named(PccPackage.Literals.REMEDY, setting.name())
                  .map(Features::label)
                  .orElseGet(
                      () ->
                          label(
                              setting,
                              Stream.concat(
                                  Services.engine().methods().stream()
                                      .flatMap(method -> method.parameters().stream()),
                                  LimitSet.parameters().stream())));
          case INPUT -> tr(setting.name());
          case CASE ->
              switch (setting.name()) {
                case "ratio" -> tr("Probe ratio");
                case "reversed" -> tr("Reversed");
                case "interval" -> tr("Interval");
                case "limits" -> tr("Limit set");
                case "frequency" -> tr("Nominal frequency");
                case "policy" -> tr("Policy");
                default -> tr("Measures");
              };
        };
    return setting.value().isEmpty()
        ? tr("the field \"{0}\"", label)
        : tr("\"{0}\" in the field \"{1}\"", tr(setting.value()), label);
  }

  private static String label(SettingName setting, Stream<Parameter> declared) {
    return declared
        .filter(parameter -> parameter.name().equals(setting.name()))
        .map(Parameter::label)
        .findFirst()
        .orElse(setting.name());
  }
}
