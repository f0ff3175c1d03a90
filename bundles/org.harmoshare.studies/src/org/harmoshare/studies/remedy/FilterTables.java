package org.harmoshare.studies.remedy;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import org.harmoshare.core.ShareTable;
import org.harmoshare.network.FilterDuty;
import org.harmoshare.network.FilterParts;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Table;

/** The parts of some filters and their duty, with a column of the grid for each filter. */
public final class FilterTables {
  private final Table.Builder table =
      Table.named(tr("Filters"), tr("The filters' parts and their duty, for each phase of a star"))
          .across(tr("Filter"))
          .labels(tr("Quantity"))
          .values(tr("Value"))
          .details(tr("Unit"));
  private final double frequency;

  private FilterTables(double frequency) {
    this.frequency = frequency;
  }

  /** The branches of a remedy, with their ratings. */
  public static Table of(Prediction prediction) {
    FilterTables filters = new FilterTables(prediction.frequency());
    List<Prediction.Branch> branches = prediction.branches();
    for (int i = 0; i < branches.size(); i++) {
      // Numbered, since two branches may be alike.
      String name = (i + 1) + ". " + branches.get(i).spec().title();
      filters.ratings(name, branches.get(i));
      filters.duty(name, branches.get(i).duty());
    }
    for (DetunedBank bank : prediction.review().detuned()) {
      String name = tr("Bank of {0}", ShareTable.label(bank.owner()));
      filters.ratings(name, bank.branch());
      filters.duty(name, bank.branch().duty());
    }
    return filters.table.build();
  }

  /** Filters of a modelled network, at its nominal frequency. */
  public static Table of(List<FilterDuty> duties, double frequency) {
    FilterTables filters = new FilterTables(frequency);
    duties.forEach(duty -> filters.duty(duty.name(), duty));
    return filters.table.build();
  }

  private void ratings(String name, Prediction.Branch branch) {
    add(name, tr("Reactive power"), branch.spec().reactivePower(), "var", 3);
    add(name, tr("Quality factor"), branch.spec().qualityFactor(), "", 3);
    add(name, tr("Capacitors' rated voltage"), branch.ratedVoltage(), "V", 3);
    add(name, tr("Capacitors' rating at that voltage"), branch.capacitorPower(), "var", 3);
    FilterParts parts = branch.duty().parts();
    add(name, tr("Second capacitor"), parts.secondCapacitance(frequency), "F", 4);
  }

  private void duty(String name, FilterDuty duty) {
    add(name, tr("Capacitance"), duty.parts().capacitance(frequency), "F", 4);
    add(name, tr("Inductance"), duty.parts().inductance(frequency), "H", 4);
    add(name, tr("Resistance"), duty.parts().resistance(), "Ω", 4);
    add(
        name,
        tr("Capacitor voltage, line to line: fundamental"),
        duty.fundamentalVoltage(),
        "V",
        4);
    add(name, tr("Capacitor voltage, line to line: RMS"), duty.rmsVoltage(), "V", 4);
    add(
        name,
        tr("Capacitor voltage, line to line: sum of orders"),
        duty.arithmeticVoltage(),
        "V",
        4);
    add(name, tr("Capacitor current: fundamental"), duty.fundamentalCurrent(), "A", 4);
    add(name, tr("Capacitor current: RMS"), duty.rmsCurrent(), "A", 4);
    add(name, tr("Capacitor power, three phases"), duty.reactivePower(), "var", 4);
    add(name, tr("Losses, three phases"), duty.losses(), "W", 4);
  }

  private void add(String name, String quantity, double value, String unit, int digits) {
    table.row(Cell.of(name), Cell.of(quantity), Cell.quantity(value, unit, digits), Cell.of(unit));
  }
}
