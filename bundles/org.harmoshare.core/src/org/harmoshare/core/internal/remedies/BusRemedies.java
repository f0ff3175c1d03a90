package org.harmoshare.core.internal.remedies;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.MethodDeclaration;
import org.harmoshare.core.PeriodShares;
import org.harmoshare.core.Progress;
import org.harmoshare.core.internal.bus.BusImpedance;
import org.harmoshare.core.internal.bus.BusVoltages;
import org.harmoshare.core.internal.bus.Gauge;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.remedy.Measures;
import org.harmoshare.core.remedy.Prediction;
import org.harmoshare.core.remedy.Remedies;
import org.harmoshare.core.remedy.RemedyTerms;
import org.harmoshare.network.ImpedanceScan;
import org.harmoshare.signal.Phasor;

/** The remedies of one bus. docs/remedies.md gives the method. */
public final class BusRemedies implements Remedies {
  /** Cuts are tried in steps of this, and then of a hundredth. */
  private static final int COARSE = 10;

  /** The worst of so many draws stands for the top of a 95 % interval. */
  private static final int DRAWS_OF_A_CUT = 40;

  /** A basis may differ from the assessment by this part before it is warned of. */
  private static final double MISMATCH = 0.2;

  /**
   * The worst indicator over its limit, as the case's assessment found it; NaN if there is none.
   */
  private final double assessed;

  private final Basis basis;
  private final Site site;
  private final WorstCase worstCase;
  private final Requirements requirements;

  public BusRemedies(
      Basis basis,
      Gauge gauge,
      BusImpedance impedance,
      RemedyTerms terms,
      double volts,
      double frequency,
      double assessed) {
    if (gauge.bus.orders().length == 0) {
      throw new BadInputException(tr("the bus has no harmonic voltage to cure."));
    }
    this.basis = basis;
    this.assessed = assessed;
    site = new Site(gauge, impedance, terms, volts, frequency);
    worstCase = new WorstCase(site);
    requirements = new Requirements(site);
  }

  @Override
  public Basis basis() {
    return basis;
  }

  @Override
  public Prediction predict(Measures measures) {
    return predict(measures, false);
  }

  @Override
  public Prediction design(Progress progress) {
    return predict(
        Measures.of(new FilterSearch(site, worstCase, requirements, progress).best()), true);
  }

  @Override
  public Map<String, Double> leastCuts() {
    Map<String, Double> cuts = new LinkedHashMap<>();
    for (String party : site.bus().parties()) {
      IntPredicate enough = percent -> isEnough(party, percent / 100.0);
      OptionalInt coarse =
          IntStream.rangeClosed(0, 100 / COARSE)
              .map(step -> step * COARSE)
              .filter(enough)
              .findFirst();
      cuts.put(
          party,
          coarse.isEmpty()
              ? Double.NaN
              : IntStream.rangeClosed(
                          Math.max(0, coarse.getAsInt() - COARSE + 1), coarse.getAsInt())
                      .filter(enough)
                      .findFirst()
                      .orElseThrow()
                  / 100.0);
    }
    return cuts;
  }

  private boolean isEnough(String party, double cut) {
    Forecast forecast = new Forecast(site, new Measures(List.of(), 0, Map.of(party, cut)));
    return IntStream.range(-1, Math.min(DRAWS_OF_A_CUT, forecast.draws()))
        .allMatch(draw -> site.gauge().worst(forecast.in(draw)) <= 1);
  }

  private Prediction predict(Measures measures, boolean designed) {
    Forecast forecast = new Forecast(site, measures);
    WorstCase.Outcome worst = worstCase.of(measures.filters());
    boolean filtersAlone = measures.bank() == 0 && measures.cuts().isEmpty();
    boolean robust = filtersAlone && requirements.areMet(worst);
    List<String> warnings = new ArrayList<>(doubts(measures));
    if (designed && !robust) {
      warnings.add(
          tr(
              "No set of up to four branches within {0} meets every requirement. This is the best that was found.",
              Quantities.format(requirements.mostPower, "var", 3)));
    }
    if (filtersAlone && !measures.filters().isEmpty()) {
      warnings.addAll(shortfalls(worst));
    }
    Supplier<List<ImpedanceScan>> scans =
        () -> {
          DoubleFunction<Phasor> before = site.impedance().curve();
          int last = Math.max(15, site.bus().orders()[site.bus().orders().length - 1] + 2);
          return List.of(
              ImpedanceScan.scan(before, last),
              ImpedanceScan.scan(
                  order ->
                      before
                          .apply(order)
                          .inverse()
                          .plus(site.admittance(measures, order))
                          .inverse(),
                  last));
        };
    List<Gauge.Change> changes = forecast.changes();
    return new Prediction(
        basis,
        isGiven(),
        measures,
        worst.branches(),
        forecast.voltages(changes),
        forecast.indicators(changes),
        100 * (site.rise(measures) - 1),
        robust,
        Math.rint(100 * Prices.of(site.terms()).cost(worst.branches())) / 100,
        site.frequency(),
        notes(measures, designed, robust),
        warnings,
        scans);
  }

  private List<String> shortfalls(WorstCase.Outcome worst) {
    List<String> text = new ArrayList<>();
    if (requirements.limits(worst) > 1) {
      text.add(
          tr(
              "At the top of the intervals, with the parts at their tolerances, an indicator reaches {0} % of its limit.",
              Texts.fixed(100 * requirements.limits(worst), 0)));
    }
    if (requirements.resonance(worst) > 1) {
      text.add(
          tr(
              "Within the tolerances, a new resonance may multiply an order that has a source by {0}.",
              Texts.number(worst.resonance(), 2)));
    }
    if (requirements.duty(worst) > 1) {
      text.add(
          tr(
              "A capacitor would have to be rated for over twice the bus's voltage. Make its branch larger."));
    }
    return text;
  }

  private List<String> doubts(Measures measures) {
    Allocation result = site.bus().result();
    List<String> text = new ArrayList<>();
    double before = site.gauge().worst((phase, index, reading) -> 1);
    if (Math.abs(before - assessed) > MISMATCH * Math.max(1, assessed)) {
      text.add(
          tr(
              "This starts from a bus at {0} % of its limits, but the assessment found {1} %. The prediction is of the first alone.",
              Texts.fixed(100 * before, 0), Texts.fixed(100 * assessed, 0)));
    }
    if (Math.abs(site.rise(measures) - 1) > 1.01 * Requirements.MOST_RISE) {
      text.add(tr("So much reactive power moves the fundamental by over 5 %."));
    }
    if (!result.steadySources() && (!measures.filters().isEmpty() || measures.bank() > 0)) {
      text.add(
          tr(
              "Converters answer to a filter with other currents. The intervals allow for that only roughly, so measure again once it is in."));
    }
    if (result.shares().stream().anyMatch(share -> share.trust().doubted())) {
      text.add(
          tr(
              "A check of \"{0}\" failed, so its impedances may be further off than the intervals say.",
              result.name()));
    }
    return text;
  }

  private List<String> notes(Measures measures, boolean designed, boolean robust) {
    BusVoltages bus = site.bus();
    PeriodShares period = bus.result().period();
    List<String> text = new ArrayList<>();
    text.add(origin());
    if (period != null) {
      text.add(
          tr(
              "Each figure is the {0}th percentile of the readings from {1} to {2}.",
              Texts.number(site.gauge().percentile),
              Trend.clock(period.from()),
              Trend.clock(period.to())));
    }
    if (!site.impedance().fitted().isEmpty()) {
      text.add(
          tr(
              "At orders {0} it rests on a curve fitted to the other orders, and not on a measurement.",
              site.impedance().fitted().stream().map(index -> bus.orders()[index]).toList()));
    }
    if (basis == Basis.MEASURED && measures.filters().size() + measures.bank() > 0) {
      text.add(
          tr(
              "The rise in the fundamental, and the impedance between the orders, rest on a fitted curve."));
    }
    if (designed && measures.filters().isEmpty()) {
      text.add(tr("The limits hold as the bus is, so it needs no filter."));
    } else if (robust && !measures.filters().isEmpty()) {
      text.add(
          tr(
              "The limits also hold at the top of the intervals with the parts at their tolerances, and no order meets a new resonance."));
    }
    if (!measures.cuts().isEmpty()) {
      text.add(tr("A cut is of every order at which the party's share is determined."));
    }
    return text;
  }

  private String origin() {
    if (basis == Basis.NETWORK) {
      return tr("This is worked out from the modelled network, and is as right as that is.");
    }
    String name = site.bus().result().name();
    return isGiven()
        ? tr(
            "This is worked out from the measured voltages and the impedances that \"{0}\" was given, and is as right as those are.",
            name)
        : tr("This is worked out from what \"{0}\" measured, with no modelled network.", name);
  }

  private boolean isGiven() {
    return site.bus().result().method().roles().stream()
        .anyMatch(role -> role.kind() == MethodDeclaration.Kind.IMPEDANCES);
  }
}
