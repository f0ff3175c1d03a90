package org.harmoshare.ui.internal.forms;

import static org.harmoshare.base.Texts.tr;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Language;
import org.harmoshare.base.Quantities;
import org.harmoshare.model.pcc.Case;

/** A bank's rating, its rated voltage and its reactor. The first field takes a capacitance too. */
final class BankFields {
  private final Form form;
  private final Case study;
  private final Supplier<String> value;
  private final Consumer<String> store;

  /** What was typed before there was a rating to keep it with. */
  private double typedVolts;

  private String typedReactor = "";

  BankFields(Form form, Case study, Supplier<String> value, Consumer<String> store) {
    this.form = form;
    this.study = study;
    this.value = value;
    this.store = store;
  }

  /** Returns the first field. */
  Control build(String label) {
    Customary power = Customary.of("var");
    Text field =
        form.text(
            label,
            SWT.NONE,
            () ->
                rating() > 0
                    ? power.format(rating())
                    : plain().replace('.', Language.decimalMark()),
            typed -> {
              if (typed.isEmpty() || typed.matches("(?i).*[fv%]")) {
                set(Language.withPoint(typed).replaceFirst("\\s(at|em|a)\\s", "@"));
              } else if (volts() == 0) {
                throw new BadInputException(tr("give the bank's rated voltage first."));
              } else {
                set(rated(power.parse(typed, rating()), volts()));
              }
            });
    field.setMessage(power.symbol());
    Text voltage =
        form.quantity(
            tr("Its rated voltage"),
            Customary.of("V"),
            this::volts,
            typed -> {
              typedVolts = typed;
              if (rating() > 0) {
                set(rated(rating(), typed));
              }
            });
    form.enable(voltage, () -> rating() > 0 || value.get().isEmpty());
    Text reactor =
        form.text(
            tr("Its detuning reactor"),
            SWT.NONE,
            () -> reactor().replace('.', Language.decimalMark()),
            typed -> {
              typedReactor = Language.withPoint(typed).replace("%", "").strip();
              if (!value.get().isEmpty()) {
                store.accept(joined(plain(), typedReactor));
              }
            });
    reactor.setMessage("%");
    return field;
  }

  private void set(String bank) {
    store.accept(bank.isEmpty() || bank.endsWith("%") ? bank : joined(bank, reactor()));
  }

  private static String joined(String bank, String reactor) {
    return reactor.isEmpty() ? bank : bank + "@" + reactor + "%";
  }

  private static String rated(double power, double volts) {
    return Quantities.stored(power, "var") + "@" + Quantities.stored(volts, "V");
  }

  /** The value without its reactor. */
  private String plain() {
    return value.get().replaceFirst("@[^@]*%$", "");
  }

  /** In percent, without the sign. */
  private String reactor() {
    return value.get().isEmpty()
        ? typedReactor
        : value.get().substring(plain().length()).replaceAll("[@%\\s]", "");
  }

  private double rating() {
    return part(0, "var").orElse(0);
  }

  private double volts() {
    return part(1, "V").orElse(typedVolts > 0 ? typedVolts : study.getNominalVoltage());
  }

  private OptionalDouble part(int index, String unit) {
    String[] parts = plain().split("@", -1);
    return parts.length == 2 ? Quantities.parse(parts[index], unit) : OptionalDouble.empty();
  }
}
