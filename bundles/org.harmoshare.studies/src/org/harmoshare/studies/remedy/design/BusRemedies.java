package org.harmoshare.studies.remedy.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.harmoshare.core.Progress;
import org.harmoshare.core.compliance.BusLimits;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.network.ImpedanceScan;
import org.harmoshare.signal.Phasor;
import org.harmoshare.studies.remedy.DetunedBank;
import org.harmoshare.studies.remedy.Mitigation;
import org.harmoshare.studies.remedy.Prediction;
import org.harmoshare.studies.remedy.PricedPart;
import org.harmoshare.studies.remedy.Remedies;
import org.harmoshare.studies.remedy.RemedyOption;
import org.jspecify.annotations.Nullable;

/** The remedies of one bus. docs/remedies.md gives the method. */
final class BusRemedies implements Remedies {
  private final Basis basis;
  private final RemedyInputs site;
  private final double frequency;
  private final List<String> brokenCurrents;
  private final Ratings ratings;
  private final Designer designer;
  private final RemedyNotes notes;
  private final Map<String, Double> leastCuts = new LinkedHashMap<>();

  /** {@code compliance} is the case's assessment of the bus as it is, if it has one. */
  BusRemedies(Basis basis, RemedyInputs site, double frequency, @Nullable Compliance compliance) {
    this.basis = basis;
    this.site = site;
    this.frequency = frequency;
    brokenCurrents =
        Stream.ofNullable(compliance)
            .flatMap(one -> one.indicators().stream())
            .filter(one -> one.quantity() == Quantity.CURRENT && !one.isWithin())
            .map(Compliance.Indicator::channel)
            .distinct()
            .toList();
    ratings = new Ratings(site);
    designer = new Designer(site, ratings);
    notes = new RemedyNotes(basis, site, compliance);
  }

  @Override
  public Basis basis() {
    return basis;
  }

  @Override
  public Prediction predict(Mitigation measures) {
    return predict(measures, false);
  }

  @Override
  public Prediction design(Progress progress) {
    return predict(designer.passive(progress), true);
  }

  @Override
  public List<RemedyOption> options(Progress progress) {
    Map<RemedyOption.Kind, Prediction> found = new EnumMap<>(RemedyOption.Kind.class);
    Prediction passive = design(progress);
    found.put(RemedyOption.Kind.PASSIVE, passive);
    if (!passive.measures().equals(Mitigation.NONE) || !passive.robust()) {
      designer
          .detuning()
          .ifPresent(measures -> found.put(RemedyOption.Kind.DETUNE, predict(measures)));
      designer
          .active()
          .ifPresent(measures -> found.put(RemedyOption.Kind.ACTIVE, predict(measures)));
      cut().ifPresent(measures -> found.put(RemedyOption.Kind.CUT, predict(measures)));
    }
    Optional<RemedyOption.Kind> best = recommended(found);
    return found.entrySet().stream()
        .map(
            one ->
                new RemedyOption(
                    one.getKey(), one.getValue(), best.equals(Optional.of(one.getKey()))))
        .toList();
  }

  @Override
  public synchronized Map<String, Double> leastCuts() {
    site.bus
        .parties()
        .forEach(
            party -> leastCuts.computeIfAbsent(party, unused -> designer.leastCut(List.of(party))));
    return new LinkedHashMap<>(leastCuts);
  }

  /** By the one party that needs the least, or else by all alike. */
  private Optional<Mitigation> cut() {
    Optional<Mitigation> alone =
        leastCuts().entrySet().stream()
            .filter(one -> !one.getValue().isNaN())
            .min(Map.Entry.comparingByValue())
            .map(one -> Designer.cut(List.of(one.getKey()), one.getValue()));
    List<String> all = site.bus.parties();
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
    sound.values().removeIf(one -> !one.robust() || one.isWorse());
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

  private Prediction predict(Mitigation measures, boolean designed) {
    MitigatedBus forecast = new MitigatedBus(site, measures);
    List<Prediction.Branch> least = forecast.branches(ratings);
    List<Prediction.Branch> branches =
        least.stream().limit(measures.filters().size()).map(Ratings::standard).toList();
    double[] strains = forecast.strains();
    Prediction.Review review =
        review(
            measures,
            forecast.equipment,
            branches,
            least.subList(branches.size(), least.size()),
            strains);
    boolean robust = forecast.strain(strains) <= 1 && review.buildable();
    List<BusLimits.Change> changes = forecast.changes();
    return new Prediction(
        basis,
        notes.isGiven(),
        measures,
        branches,
        forecast.voltages(changes),
        forecast.indicators(changes),
        100 * (forecast.rise() - 1),
        robust,
        Math.rint(100 * review.parts().stream().mapToDouble(PricedPart::cost).sum()) / 100,
        frequency,
        notes.notes(measures, review, designed, robust),
        notes.warnings(measures, review, forecast, designed && !robust ? designer.cap() : 0),
        () -> scans(forecast.equipment),
        review);
  }

  private Prediction.Review review(
      Mitigation measures,
      Equipment equipment,
      List<Prediction.Branch> filters,
      List<Prediction.Branch> retuned,
      double[] strains) {
    List<DetunedBank> detuned = new ArrayList<>();
    for (Prediction.Branch branch : retuned) {
      Equipment.Retuned one = equipment.retuned.get(detuned.size());
      double rated = one.bank().ratedVoltage();
      detuned.add(
          new DetunedBank(
              one.bank().owner(),
              one.reactor(),
              Ratings.standard(branch),
              rated,
              branch.ratedVoltage() <= rated));
    }
    return new Prediction.Review(
        100.0 * Arrays.stream(strains).filter(strain -> strain <= 1).count() / strains.length,
        Stream.concat(filters.stream(), retuned.stream())
            .allMatch(branch -> branch.ratedVoltage() <= Ratings.BUILDABLE * site.volts),
        site.loading.powerFactor(reading -> Phasor.ZERO),
        site.loading.powerFactor(equipment::power),
        detuned,
        Prices.of(site.terms).parts(measures, filters, detuned, site.volts),
        brokenCurrents);
  }

  /** The curve is that of the state which lasts longest. */
  private List<ImpedanceScan> scans(Equipment equipment) {
    DoubleFunction<Phasor> before = site.impedance.curve();
    int last = Math.max(15, site.bus.orders()[site.bus.orders().length - 1] + 2);
    int situation = equipment.withAllOn(site.impedance.longest());
    return List.of(
        ImpedanceScan.scan(before, last),
        ImpedanceScan.scan(
            order ->
                before.apply(order).inverse().plus(equipment.added(situation, order)).inverse(),
            last));
  }
}
