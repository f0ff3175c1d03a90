package org.harmoshare.studies.remedy.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Progress;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.extensions.MethodDeclaration;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.model.pcc.PredictionBasis;
import org.harmoshare.signal.Phasor;
import org.harmoshare.studies.remedy.DetunedBank;
import org.harmoshare.studies.remedy.Mitigation;
import org.harmoshare.studies.remedy.Prediction;
import org.harmoshare.studies.remedy.RemedyOption;
import org.jspecify.annotations.Nullable;

/** The remedies of one bus. docs/remedies.md gives the method. */
public final class Remedies {
  private final Prediction.Source source;
  private final RemedyInputs inputs;
  private final List<String> brokenCurrents;

  private final Designer designer;
  private final RemedyNotes notes;
  private final Map<String, Double> leastCuts = new LinkedHashMap<>();

  /** {@code compliance} is the case's assessment of the bus as it is, if it has one. */
  Remedies(
      PredictionBasis basis,
      RemedyInputs inputs,
      double frequency,
      @Nullable Compliance compliance) {
    boolean given =
        inputs.bus.result().method().roles().stream()
            .anyMatch(role -> role.kind() == MethodDeclaration.Kind.IMPEDANCES);
    source = new Prediction.Source(basis, given, frequency);
    this.inputs = inputs;

    brokenCurrents =
        Stream.ofNullable(compliance)
            .flatMap(one -> one.indicators().stream())
            .filter(one -> one.quantity() == Quantity.CURRENT && !one.isWithin())
            .map(Compliance.Indicator::channel)
            .distinct()
            .toList();

    designer = new Designer(inputs);
    notes = new RemedyNotes(source, inputs, compliance);
  }

  /**
   * The bus after a mitigation.
   *
   * @throws BadInputException for a cut by a party that has no share
   */
  public Prediction predict(Mitigation mitigation) {
    return predict(mitigation, false);
  }

  /**
   * The cheapest set of filters that is {@link Prediction.Review#robust} or, if there is none, the
   * best that was found. It is seeded, and so repeats exactly.
   */
  public Prediction design(Progress progress) {
    return predict(designer.passive(progress), true);
  }

  /**
   * The best remedy of each kind that the bus allows, side by side. The passive one is {@link
   * #design}, and is the only one if the bus needs none.
   */
  public List<RemedyOption> options(Progress progress) {
    Map<RemedyOption.Kind, Prediction> found = new EnumMap<>(RemedyOption.Kind.class);
    Prediction passive = design(progress);
    found.put(RemedyOption.Kind.PASSIVE, passive);
    if (!passive.mitigation().equals(Mitigation.NONE) || !passive.review().robust()) {
      designer.detuning().ifPresent(one -> found.put(RemedyOption.Kind.DETUNE, predict(one)));
      designer.active().ifPresent(one -> found.put(RemedyOption.Kind.ACTIVE, predict(one)));
      cut().ifPresent(one -> found.put(RemedyOption.Kind.CUT, predict(one)));
    }
    RemedyOption.Kind best = recommended(found).orElse(null);
    return found.entrySet().stream()
        .map(one -> new RemedyOption(one.getKey(), one.getValue(), one.getKey() == best))
        .toList();
  }

  /**
   * By party, the least part of its emission, from 0 to 1, that it alone would have to stop for the
   * limits to hold at the top of the intervals; NaN if stopping all would not do.
   */
  public synchronized Map<String, Double> leastCuts() {
    for (String party : inputs.bus.parties()) {
      leastCuts.computeIfAbsent(party, unused -> designer.leastCut(List.of(party)));
    }
    return new LinkedHashMap<>(leastCuts);
  }

  /** By the one party that needs the least, or else by all alike. */
  private Optional<Mitigation> cut() {
    Optional<Mitigation> alone =
        leastCuts().entrySet().stream()
            .filter(one -> !one.getValue().isNaN())
            .min(Map.Entry.comparingByValue())
            .map(one -> Designer.cut(List.of(one.getKey()), one.getValue()));
    List<String> all = inputs.bus.parties();
    if (alone.isPresent() || all.isEmpty()) {
      return alone;
    }
    double together = designer.leastCut(all);
    return Optional.of(Designer.cut(all, Double.isNaN(together) ? 1 : together));
  }

  /**
   * Of those that meet the limits, and if possible do not make the bus lead: the cheapest if all
   * their parts have prices, and else the first in the order of their kinds.
   */
  private static Optional<RemedyOption.Kind> recommended(Map<RemedyOption.Kind, Prediction> found) {
    Map<RemedyOption.Kind, Prediction> sound = new EnumMap<>(found);
    sound.values().removeIf(one -> !one.review().robust() || one.isWorse());
    if (sound.values().stream().anyMatch(one -> !one.leads())) {
      sound.values().removeIf(Prediction::leads);
    }
    if (sound.values().stream().limit(1).anyMatch(Prediction::isPriced)) {
      return sound.entrySet().stream()
          .filter(one -> one.getValue().isPriced())
          .min(Comparator.comparingDouble(one -> one.getValue().cost()))
          .map(Map.Entry::getKey);
    }
    return sound.keySet().stream().findFirst();
  }

  private Prediction predict(Mitigation mitigation, boolean designed) {
    MitigatedBus after = new MitigatedBus(inputs, mitigation);
    List<Prediction.Branch> least = after.branches();
    List<Prediction.Branch> filters =
        least.stream().limit(mitigation.filters().size()).map(Ratings::standard).toList();
    List<Prediction.Branch> retuned = least.subList(filters.size(), least.size());
    List<DetunedBank> detuned = new ArrayList<>();
    for (Prediction.Branch branch : retuned) {
      Equipment.Retuned one = after.equipment.retuned.get(detuned.size());
      double rated = one.bank().ratedVoltage();
      boolean bears = branch.ratedVoltage() <= rated;
      detuned.add(
          new DetunedBank(
              one.bank().owner(), one.reactor(), Ratings.standard(branch), rated, bears));
    }
    double[] ratios = after.ratiosToLimit();
    boolean buildable =
        Stream.concat(filters.stream(), retuned.stream())
            .allMatch(branch -> branch.ratedVoltage() <= Ratings.BUILDABLE * inputs.volts);
    Prediction.Review review =
        new Prediction.Review(
            100.0 * Arrays.stream(ratios).filter(ratio -> ratio <= 1).count() / ratios.length,
            buildable && after.designRatio(ratios) <= 1,
            buildable,
            inputs.load.powerFactor(reading -> Phasor.ZERO),
            inputs.load.powerFactor(after.equipment::power),
            detuned,
            Prices.of(inputs.terms).parts(mitigation, filters, detuned, inputs.volts),
            brokenCurrents);
    double failedCap = designed && !review.robust() ? designer.cap() : 0;
    return new Prediction(
        source,
        mitigation,
        filters,
        after.effect(),
        review,
        notes.notes(mitigation, review, designed),
        notes.warnings(mitigation, review, after, failedCap));
  }
}
