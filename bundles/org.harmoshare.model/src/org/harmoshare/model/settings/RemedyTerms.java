package org.harmoshare.model.settings;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.harmoshare.base.BadInputException;
import org.harmoshare.model.Cases;
import org.harmoshare.model.editing.Features;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.PccPackage.Literals;
import org.harmoshare.model.pcc.Remedy;
import org.jspecify.annotations.Nullable;

/** A remedy's measures beside its filters, its prices, and the terms of its design and its bill. */
public final class RemedyTerms {
  /** Group by group; the containing class of each is its group. */
  public static final List<EStructuralFeature> ALL =
      Literals.REMEDY.getESuperTypes().stream()
          .flatMap(group -> Settings.of(group).stream())
          .toList();

  private RemedyTerms() {}

  /**
   * The case's remedy, or one with the defaults if it has none.
   *
   * @throws BadInputException if a term could not be read or is out of its range, for its default
   *     must not stand in for it
   */
  public static Remedy of(Case study) {
    Remedy remedy =
        Objects.requireNonNullElseGet(study.getRemedy(), PccFactory.eINSTANCE::createRemedy);
    Cases.values(remedy.getUnread())
        .forEach(
            (name, text) -> {
              throw new BadInputException(
                  name,
                  Settings.named(remedy.eClass(), name).filter(Features::isMoney).isPresent()
                      ? tr(
                          "\"{0}\" is not clearly a sum of money. Enter it again, as in 250000 or 45.50.",
                          text)
                      : tr(
                          "\"{0}\" could not be read from the stored case. Enter it again.", text));
            });
    for (EStructuralFeature term : ALL) {
      if (remedy.eIsSet(term) && remedy.eGet(term) instanceof Number value) {
        new Spelling(remedy, term).inRange(value.doubleValue(), value.toString());
      }
    }
    return remedy;
  }

  /** Whether a remedy has anything whose effect could be predicted. */
  public static boolean hasMeasures(@Nullable Remedy remedy) {
    return remedy != null
        && (!remedy.getFilters().isEmpty()
            || Stream.of(
                    Literals.REMEDY_MEASURES__ACTIVE_FILTER_CURRENT,
                    Literals.REMEDY_MEASURES__DETUNING_REACTOR_PERCENT)
                .anyMatch(measure -> Settings.states(remedy, Settings.name(measure))));
  }
}
