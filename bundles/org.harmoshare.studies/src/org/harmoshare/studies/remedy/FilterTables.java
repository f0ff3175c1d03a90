package org.harmoshare.studies.remedy;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import org.harmoshare.network.solution.FilterParts;
import org.harmoshare.report.document.Table;
import org.harmoshare.studies.network.DutyTable;

/** The parts of a remedy's filters. */
public final class FilterTables {
  private FilterTables() {}

  /** The branches of a remedy, with their ratings. */
  public static Table of(Prediction prediction) {
    DutyTable filters = new DutyTable(prediction.source().frequency());
    List<Prediction.Branch> branches = prediction.branches();
    for (int i = 0; i < branches.size(); i++) {
      // Numbered, since two branches may be alike.
      String name = (i + 1) + ". " + branches.get(i).spec().title();
      add(filters, prediction.source().frequency(), name, branches.get(i));
    }
    for (DetunedBank bank : prediction.review().detuned()) {
      String name = bank.title();
      add(filters, prediction.source().frequency(), name, bank.branch());
    }
    return filters.build();
  }

  private static void add(
      DutyTable filters, double frequency, String name, Prediction.Branch branch) {
    filters.add(name, tr("Reactive power"), branch.spec().reactivePower(), "var", 3);
    filters.add(name, tr("Quality factor"), branch.spec().qualityFactor(), "", 3);
    filters.add(name, tr("Capacitors' rated voltage"), branch.ratedVoltage(), "V", 3);
    filters.add(name, tr("Capacitors' rating at that voltage"), branch.capacitorPower(), "var", 3);
    FilterParts parts = branch.duty().parts();
    filters.add(name, tr("Second capacitor"), parts.secondCapacitance(frequency), "F", 4);
    filters.add(name, branch.duty());
  }
}
