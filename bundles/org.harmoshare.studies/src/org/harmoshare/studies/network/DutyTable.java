package org.harmoshare.studies.network;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import org.harmoshare.network.solution.FilterDuty;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Table;

/** The parts of some filters and their duty, with a column of the grid for each filter. */
public final class DutyTable {
  private final Table.Builder table =
      Table.named(tr("Filters"), tr("The filters' parts and their duty, for each phase of a star"))
          .across(tr("Filter"))
          .labels(tr("Quantity"))
          .values(tr("Value"))
          .details(tr("Unit"));
  private final double frequency;

  /** {@code frequency} is the nominal one, which turns reactances into farads and henries. */
  public DutyTable(double frequency) {
    this.frequency = frequency;
  }

  /** Filters of a modelled network. */
  public static Table of(List<FilterDuty> duties, double frequency) {
    DutyTable filters = new DutyTable(frequency);
    duties.forEach(duty -> filters.add(duty.name(), duty));
    return filters.build();
  }

  /** A filter's parts and its duty. */
  public void add(String name, FilterDuty duty) {
    add(name, tr("Capacitance"), duty.parts().capacitance(frequency), "F");
    add(name, tr("Inductance"), duty.parts().inductance(frequency), "H");
    add(name, tr("Resistance"), duty.parts().resistance(), "Ω");
    add(name, tr("Capacitor voltage, line to line: fundamental"), duty.fundamentalVoltage(), "V");
    add(name, tr("Capacitor voltage, line to line: RMS"), duty.rmsVoltage(), "V");
    add(name, tr("Capacitor voltage, line to line: sum of orders"), duty.arithmeticVoltage(), "V");
    add(name, tr("Capacitor current: fundamental"), duty.fundamentalCurrent(), "A");
    add(name, tr("Capacitor current: RMS"), duty.rmsCurrent(), "A");
    add(name, tr("Capacitor power, three phases"), duty.reactivePower(), "var");
    add(name, tr("Losses, three phases"), duty.losses(), "W");
  }

  private void add(String name, String quantity, double value, String unit) {
    add(name, quantity, value, unit, 4);
  }

  /** One more row of a filter. */
  public void add(String name, String quantity, double value, String unit, int digits) {
    table.row(Cell.of(name), Cell.of(quantity), Cell.quantity(value, unit, digits), Cell.of(unit));
  }

  public Table build() {
    return table.build();
  }
}
