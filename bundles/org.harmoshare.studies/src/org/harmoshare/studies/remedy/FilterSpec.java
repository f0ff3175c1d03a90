package org.harmoshare.studies.remedy;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.model.Cases;
import org.harmoshare.model.editing.Features;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.FilterBranch;
import org.harmoshare.model.pcc.FilterKind;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.network.solution.FilterParts;

/**
 * One branch of a passive filter on the PCC.
 *
 * @param reactivePower of three phases at the nominal voltage, in var
 */
public record FilterSpec(
    FilterKind kind, double tuningOrder, double reactivePower, double qualityFactor) {
  /**
   * Checks the figures.
   *
   * @throws BadInputException if they make no filter
   */
  public FilterSpec {
    if (!(tuningOrder > 1 && reactivePower > 0 && qualityFactor > 0)) {
      throw new BadInputException(
          tr(
              "a filter needs a tuning order above 1, and a reactive power and a quality factor above 0."));
    }
  }

  /** Those that a case keeps. */
  public static List<FilterSpec> of(Case study) {
    return Stream.ofNullable(study.getRemedy())
        .flatMap(remedy -> remedy.getFilters().stream())
        .map(
            one ->
                new FilterSpec(
                    one.getKind(),
                    one.getTuningOrder(),
                    one.getReactivePower(),
                    one.getQualityFactor()))
        .toList();
  }

  /** Makes these the filters that a case keeps, giving it a remedy if it has none. */
  public static void keep(List<FilterSpec> filters, Case study) {
    List<FilterBranch> kept = Cases.remedy(study).getFilters();
    kept.clear();
    for (FilterSpec spec : filters) {
      FilterBranch branch = PccFactory.eINSTANCE.createFilterBranch();
      branch.setKind(spec.kind);
      branch.setTuningOrder(spec.tuningOrder);
      branch.setReactivePower(spec.reactivePower);
      branch.setQualityFactor(spec.qualityFactor);
      kept.add(branch);
    }
  }

  /** On a bus of that nominal voltage, from line to line. */
  public FilterParts parts(double volts) {
    return FilterParts.of(kind, tuningOrder, reactivePower, qualityFactor, volts);
  }

  /** Its kind and its order, in words. */
  public String title() {
    return Features.label(PccPackage.Literals.FILTER_KIND.getEEnumLiteral(kind.getValue()))
        + " "
        + Texts.number(tuningOrder, 3);
  }
}
