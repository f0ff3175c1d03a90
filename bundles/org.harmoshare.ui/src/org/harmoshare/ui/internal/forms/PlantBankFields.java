package org.harmoshare.ui.internal.forms;

import static org.harmoshare.base.Texts.tr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.PlantBanks;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Named;

/** A row for each party's capacitors: those without reactors, and those with. */
final class PlantBankFields {
  private static final double USUAL_DETUNING = 0.07;
  private static final Customary POWER = Customary.of("var");

  /** A power that is NaN was not stated. */
  private record Row(double plain, double detuned, double detuning) {
    static final Row UNSTATED = new Row(Double.NaN, Double.NaN, USUAL_DETUNING);

    static Row of(List<PlantBanks.Bank> banks) {
      Row row = new Row(0, 0, USUAL_DETUNING);
      for (PlantBanks.Bank bank : banks) {
        row =
            bank.detuning() == 0
                ? new Row(row.plain + bank.reactivePower(), row.detuned, row.detuning)
                : new Row(row.plain, row.detuned + bank.reactivePower(), bank.detuning());
      }
      return row;
    }

    List<PlantBanks.Bank> banks() {
      return Stream.of(new PlantBanks.Bank(plain, 0), new PlantBanks.Bank(detuned, detuning))
          .filter(bank -> bank.reactivePower() > 0)
          .toList();
    }
  }

  private final Form form;
  private final List<String> owners;
  private final Supplier<String> get;
  private final Consumer<String> set;

  /** They read and write the parameter's text. */
  PlantBankFields(Form form, Case study, Supplier<String> get, Consumer<String> set) {
    this.form = form;
    this.get = get;
    this.set = set;
    owners =
        Stream.concat(study.getParties().stream().map(Named::getName), Stream.of(PlantBanks.REST))
            .toList();
  }

  /**
   * Whether rows can show all that a text says. They cannot if it is faulty, names one who is no
   * party, or gives a party reactors of two sizes.
   */
  static boolean canShow(String text, Case study) {
    Set<String> parties =
        study.getParties().stream().map(Named::getName).collect(Collectors.toSet());
    try {
      return parties.stream().noneMatch(name -> name.contains(";") || name.equals(PlantBanks.REST))
          && PlantBanks.parse(text, "").byOwner().entrySet().stream()
              .allMatch(
                  owned ->
                      (parties.contains(owned.getKey()) || owned.getKey().equals(PlantBanks.REST))
                          && reactorSizes(owned.getValue()) <= 1);
    } catch (BadInputException e) {
      return false;
    }
  }

  void build(String heading, String description) {
    form.heading(heading);
    form.note(() -> description + " " + tr("Enter 0 for none."));
    form.grid(
        List.of(tr("Party"), tr("Without reactors"), tr("With reactors"), tr("Reactors")),
        () -> owners.forEach(this::fields));
  }

  private void fields(String owner) {
    String name = owner.equals(PlantBanks.REST) ? tr("Rest of the network") : owner;
    form.cell(name);
    power(
        tr("Capacitors of {0} without reactors", name),
        () -> row(owner).plain(),
        power ->
            put(
                owner,
                new Row(power, othersPart(power, row(owner).detuned()), row(owner).detuning())));
    power(
        tr("Capacitors of {0} with reactors", name),
        () -> row(owner).detuned(),
        power ->
            put(
                owner,
                new Row(othersPart(power, row(owner).plain()), power, row(owner).detuning())));
    Text reactors =
        form.quantity(
            tr("Reactors of {0}", name),
            Customary.of("%"),
            () -> 100 * row(owner).detuning(),
            percent -> {
              if (percent <= 0 || percent > 30) {
                throw new BadInputException(tr("a reactor is above 0 and at most 30 %."));
              }
              put(owner, new Row(row(owner).plain(), row(owner).detuned(), percent / 100));
            });
    form.enable(reactors, () -> row(owner).detuned() > 0);
  }

  /** Emptying one power, while the other is 0, takes the statement back. */
  private static double othersPart(double typed, double other) {
    return Double.isNaN(typed) && other == 0 ? Double.NaN : other;
  }

  private void power(String label, DoubleSupplier value, DoubleConsumer change) {
    form.text(
            label,
            SWT.NONE,
            () -> shown(value.getAsDouble()),
            typed -> {
              double power = typed.isEmpty() ? Double.NaN : POWER.parse(typed, 0);
              if (power < 0) {
                throw new BadInputException(tr("a bank's power cannot be below 0."));
              }
              change.accept(power);
            })
        .setMessage(POWER.symbol());
  }

  private static String shown(double power) {
    return Double.isNaN(power) ? "" : power == 0 ? "0" : POWER.format(power);
  }

  private Row row(String owner) {
    return Optional.ofNullable(stated().get(owner)).map(Row::of).orElse(Row.UNSTATED);
  }

  private void put(String owner, Row row) {
    Map<String, List<PlantBanks.Bank>> all = stated();
    if (Double.isNaN(row.plain()) && Double.isNaN(row.detuned())) {
      all.remove(owner);
    } else {
      all.put(owner, row.banks());
    }
    set.accept(new PlantBanks(false, all).text());
  }

  private Map<String, List<PlantBanks.Bank>> stated() {
    PlantBanks stated = PlantBanks.parse(get.get(), "");
    Map<String, List<PlantBanks.Bank>> all = new LinkedHashMap<>(stated.byOwner());
    if (stated.noneAnywhere()) {
      owners.forEach(owner -> all.put(owner, List.of()));
    }
    return all;
  }

  private static long reactorSizes(List<PlantBanks.Bank> banks) {
    return banks.stream()
        .mapToDouble(PlantBanks.Bank::detuning)
        .filter(part -> part > 0)
        .distinct()
        .count();
  }
}
