package org.harmoshare.studies.remedy;

import static org.harmoshare.base.Texts.tr;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Share;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PccPackage.Literals;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.model.settings.BankText;
import org.harmoshare.model.settings.RemedyTerms;
import org.harmoshare.model.settings.Settings;

/**
 * What is done to a bus.
 *
 * @param filters each with the reactive power of all its steps
 * @param bank a plain capacitor bank on the PCC, in var at the nominal voltage; 0 for none
 * @param cuts by party, the part of its emission that it stops, from 0 to 1
 * @param steps in how many equal steps the filters are switched, so that the bus never leads; 0 if
 *     they are always on
 * @param detunings by the owner of a bank, the reactor that it gets, as a part of its capacitors'
 *     reactance; {@link Share#REST} owns what is behind no probe
 * @param activeFilter the RMS current of each phase that one on the PCC is rated for, in amperes; 0
 *     for none
 */
public record Mitigation(
    List<FilterSpec> filters,
    double bank,
    Map<String, Double> cuts,
    int steps,
    Map<String, Double> detunings,
    double activeFilter) {
  /** The bus as it is. */
  public static final Mitigation NONE = of(List.of());

  private static final int MOST_STEPS = 12;

  /**
   * Copies the collections.
   *
   * @throws BadInputException for too many steps
   */
  public Mitigation {
    filters = List.copyOf(filters);
    cuts = Collections.unmodifiableMap(new LinkedHashMap<>(cuts));
    detunings = Collections.unmodifiableMap(new LinkedHashMap<>(detunings));
    if (steps < 0 || steps > MOST_STEPS) {
      throw new BadInputException(tr("filters are switched in at most {0} steps.", MOST_STEPS));
    }
    steps = filters.isEmpty() ? 0 : steps;
  }

  /** Filters alone. */
  public static Mitigation of(List<FilterSpec> filters) {
    return new Mitigation(filters, 0, Map.of(), 0, Map.of(), 0);
  }

  /** Those that a case keeps, which are never a plain bank or a cut. */
  public static Mitigation keptBy(Case study) {
    Remedy remedy = RemedyTerms.of(study);
    Map<String, Double> detunings = new HashMap<>();
    if (remedy.getDetunedOwner() != null && remedy.getDetuningReactorPercent() > 0) {
      Party owner = remedy.getDetunedOwner().getParty();
      detunings.put(
          owner == null ? Share.REST : owner.getName(), remedy.getDetuningReactorPercent() / 100);
    }
    return new Mitigation(
        FilterSpec.of(study),
        0,
        Map.of(),
        remedy.getFilterSteps(),
        detunings,
        remedy.getActiveFilterCurrent());
  }

  /** The owner that a user means: a party, or {@code rest}. */
  public static String owner(String written) {
    return written.strip().equalsIgnoreCase(BankText.REST) ? Share.REST : written.strip();
  }

  /**
   * Makes these what a case keeps, giving it a remedy if it has none.
   *
   * @throws BadInputException if it cannot keep them all
   */
  public void keepIn(Case study) {
    if (bank > 0 || !cuts.isEmpty() || detunings.size() > 1) {
      throw new BadInputException(
          tr(
              "a case keeps filters and the detuning of one owner's bank, and no added bank or cut."));
    }
    FilterSpec.keep(filters, study);
    Remedy remedy = Cases.remedy(study);
    Settings.put(remedy, Literals.REMEDY_MEASURES__FILTER_STEPS, steps);
    Settings.put(
        remedy,
        Literals.REMEDY_MEASURES__ACTIVE_FILTER_CURRENT,
        activeFilter == 0 ? null : activeFilter);
    Settings.put(remedy, Literals.REMEDY_MEASURES__DETUNED_OWNER, null);
    Settings.put(remedy, Literals.REMEDY_MEASURES__DETUNING_REACTOR_PERCENT, null);
    detunings.forEach(
        (owner, reactor) -> {
          remedy.setDetunedOwner(
              Cases.ownedBy(owner.equals(Share.REST) ? null : Cases.party(study, owner)));
          remedy.setDetuningReactorPercent(
              BigDecimal.valueOf(reactor).movePointRight(2).doubleValue());
        });
  }

  /** These, with a plain bank and cuts that are only tried. */
  public Mitigation with(double addedBank, Map<String, Double> addedCuts) {
    return new Mitigation(filters, addedBank, addedCuts, steps, detunings, activeFilter);
  }
}
