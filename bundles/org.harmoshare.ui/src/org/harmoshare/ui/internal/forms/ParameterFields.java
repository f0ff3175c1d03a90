package org.harmoshare.ui.internal.forms;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.translation.Language;
import org.harmoshare.core.extensions.Parameter;
import org.harmoshare.core.parties.PartyNames;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.model.pcc.Setting;

/** Fields made from what a method or an importer declares, so that a plug-in needs no UI code. */
public final class ParameterFields {

  private final Form form;
  private final Edits edits;
  private final List<Setting> settings;
  private final Case study;
  private final Supplier<List<String>> statusColumns;

  /** The settings are those of a part of that case. */
  public ParameterFields(
      Form form,
      Edits edits,
      Case study,
      List<Setting> settings,
      Supplier<List<String>> statusColumns) {
    this.form = form;
    this.edits = edits;
    this.study = study;
    this.settings = settings;
    this.statusColumns = statusColumns;
  }

  /** For settings that name no status column. */
  public ParameterFields(Form form, Edits edits, Case study, List<Setting> settings) {
    this(form, edits, study, settings, List::of);
  }

  /** Each has its description as its tool tip. */
  public void all(List<Parameter> parameters) {
    parameters.forEach(parameter -> field(parameter).setToolTipText(parameter.description()));
  }

  Control field(Parameter parameter) {
    return switch (parameter.type()) {
      case CHOICE -> choice(parameter);
      case PARTY -> party(parameter);
      case BANK_STATE -> bankState(parameter);
      case QUANTITY ->
          form.quantity(
              parameter.label(),
              Customary.of(parameter.unit()),
              () -> Quantities.parse(value(parameter), parameter.unit()).orElse(0),
              typed ->
                  set(parameter, typed == 0 ? "" : Quantities.stored(typed, parameter.unit())));
      default -> text(parameter);
    };
  }

  private Control choice(Parameter parameter) {
    List<String> values = new ArrayList<>(parameter.choices());
    if (parameter.fallback().isEmpty()) {
      values.add(0, "");
    }
    List<String> labels =
        values.stream().map(one -> one.isEmpty() ? tr("(automatic)") : tr(one)).toList();
    return form.choice(
        parameter.label(),
        () -> labels,
        () -> values.indexOf(value(parameter)),
        index -> set(parameter, values.get(index)));
  }

  private Control party(Parameter parameter) {
    Supplier<List<String>> parties = () -> study.getParties().stream().map(Named::getName).toList();
    return form.choice(
        parameter.label(),
        () -> Stream.concat(Stream.of(tr("(none)")), parties.get().stream()).toList(),
        () -> partyIndex(value(parameter), parties.get()),
        index -> set(parameter, index == 0 ? "false" : parties.get().get(index - 1)));
  }

  /** Picked from the status columns, or typed as times. */
  private Control bankState(Parameter parameter) {
    Supplier<Map<String, String>> offered =
        () -> {
          Map<String, String> byLabel = new LinkedHashMap<>();
          byLabel.put(tr("I do not know"), "unknown");
          byLabel.put(tr("No bank is switched"), "none");
          statusColumns
              .get()
              .forEach(name -> byLabel.put(tr("While the column \"{0}\" says so", name), name));
          return byLabel;
        };
    return form.suggested(
        parameter.label(),
        () -> List.copyOf(offered.get().keySet()),
        () ->
            offered.get().entrySet().stream()
                .filter(one -> one.getValue().equals(value(parameter)))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(value(parameter)),
        typed -> set(parameter, offered.get().getOrDefault(typed, typed)));
  }

  private Control text(Parameter parameter) {
    boolean numeric =
        Set.of(Parameter.Type.TOLERANCE, Parameter.Type.DELAY, Parameter.Type.AMOUNT)
            .contains(parameter.type());
    Text text =
        form.text(
            parameter.label(),
            () ->
                numeric ? value(parameter).replace('.', Language.decimalMark()) : value(parameter),
            typed -> set(parameter, numeric ? Language.withPoint(typed) : typed));
    text.setMessage(
        parameter.type() == Parameter.Type.TEXT
            ? ""
            : parameter.type() == Parameter.Type.TOLERANCE ? "%" : parameter.syntax());
    return text;
  }

  private String value(Parameter parameter) {
    String stored = Cases.values(settings).getOrDefault(parameter.name(), parameter.fallback());
    try {
      return PartyNames.shown(parameter, stored, study);
    } catch (BadInputException e) {
      // The analysis reports this as its fault.
      return stored;
    }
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
    String stored = PartyNames.stored(parameter, value, study);
    edits.change(parameter.label(), () -> Cases.set(settings, parameter.name(), stored));
  }
}
