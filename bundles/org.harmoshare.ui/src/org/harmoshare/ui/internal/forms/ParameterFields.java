package org.harmoshare.ui.internal.forms;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.harmoshare.base.Language;
import org.harmoshare.core.Parameter;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Setting;

/** Fields made from what a method or an importer declares, so that a plug-in needs no UI code. */
public final class ParameterFields {
  private final Form form;
  private final Edits edits;
  private final List<Setting> settings;

  public ParameterFields(Form form, Edits edits, List<Setting> settings) {
    this.form = form;
    this.edits = edits;
    this.settings = settings;
  }

  public void field(Parameter parameter, Supplier<List<String>> parties, boolean withHint) {
    Supplier<String> value =
        () -> Cases.values(settings).getOrDefault(parameter.name(), parameter.fallback());
    Control field;
    if (parameter.type() == Parameter.Type.CHOICE) {
      List<String> values =
          Stream.concat(
                  Stream.of("").filter(none -> parameter.fallback().isEmpty()),
                  parameter.choices().stream())
              .toList();
      field =
          form.choice(
              parameter.label(),
              () ->
                  values.stream()
                      .map(choice -> choice.isEmpty() ? tr("(automatic)") : tr(choice))
                      .toList(),
              () -> values.indexOf(value.get()),
              index -> set(parameter, values.get(index)));
    } else if (parameter.type() == Parameter.Type.PARTY) {
      field =
          form.choice(
              parameter.label(),
              () -> Stream.concat(Stream.of(tr("(none)")), parties.get().stream()).toList(),
              () -> partyIndex(value.get(), parties.get()),
              index -> set(parameter, index == 0 ? "false" : parties.get().get(index - 1)));
    } else {
      boolean numeric =
          parameter.type() != Parameter.Type.TEXT && parameter.type() != Parameter.Type.ORDERS;
      Text text =
          form.text(
              parameter.label(),
              SWT.NONE,
              () -> numeric ? value.get().replace('.', Language.decimalMark()) : value.get(),
              typed -> set(parameter, numeric ? Language.withPoint(typed) : typed));
      String example =
          (!parameter.unit().isEmpty() && parameter.type() != Parameter.Type.DELAY)
                  || parameter.type() == Parameter.Type.QUANTITY
              ? parameter.unit()
              : parameter.syntax().split("\\|")[0];
      text.setMessage(
          parameter.type() == Parameter.Type.TEXT
              ? ""
              : numeric ? example.replace('.', Language.decimalMark()) : example);
      field = text;
    }
    field.setToolTipText(parameter.description());
    form.hint(withHint ? parameter.description() : "");
  }

  private static int partyIndex(String value, List<String> parties) {
    if (parties.contains(value)) {
      return 1 + parties.indexOf(value);
    }
    return value.equals("false") ? 0 : value.equals("true") && parties.size() == 1 ? 1 : -1;
  }

  private void set(Parameter parameter, String value) {
    if (!value.isEmpty()) {
      parameter.check(value);
    }
    edits.apply(
        tr("Change {0}", parameter.label()), () -> Cases.set(settings, parameter.name(), value));
  }
}
