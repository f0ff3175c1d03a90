package org.harmoshare.studies.allowance;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.eclipse.emf.ecore.EObject;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.calculation.Calculation;
import org.harmoshare.core.compliance.BusVoltages;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.parties.PartyNames;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.AllowanceTerms;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.settings.RemedyTerms;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.Sampled;
import org.harmoshare.studies.remedy.design.BusImpedance;
import org.harmoshare.studies.remedy.design.CaseBus;
import org.harmoshare.studies.shares.CaseShares;
import org.jspecify.annotations.Nullable;

/** Gives each party that has an agreed power its allowance at each order, beside its emission. */
public final class AllowanceCalculation implements Calculation<Allowances> {

  private static final double HIGH_VOLTAGE = 35e3;

  @Override
  public EObject subject(Case study) {
    return study;
  }

  @Override
  public Set<String> sections() {
    return Set.of("allowances");
  }

  @Override
  public Optional<Allowances> run(CaseResult run) {
    return Optional.of(beside(run, CaseShares.leading(run).orElse(null)));
  }

  /**
   * The allowances beside the emissions by one of a case's results, or by none for null.
   *
   * @throws BadInputException if there are no planning levels for the bus
   */
  public static Allowances beside(CaseResult run, @Nullable Allocation result) {
    Case study = run.study();
    if (study.getParties().stream().noneMatch(party -> party.getAgreedPower() > 0)) {
      return new Allowances(List.of());
    }
    CaseBus bus = CaseBus.of(run);
    Optional<DoubleFunction<Phasor>> impedance = bus.impedance();
    return new Allowances(
        of(
            study,
            bus.volts(),
            run.engine().limitSet(RemedyTerms.of(study).getPlanningLevels(), run.folder()),
            result == null || !result.failedChecks().isEmpty() || result.causes().magnitudesOnly()
                ? null
                : bus.voltages(result),
            order -> impedance.map(curve -> curve.apply(order).abs()).orElse(Double.NaN)));
  }

  /**
   * By order, and then by party.
   *
   * @param bus null if no result has shares of the voltage
   * @param impedance of the bus by order, in ohms; NaN where it is not known
   */
  private static List<Allowance> of(
      Case study,
      double volts,
      LimitSet planning,
      @Nullable BusVoltages bus,
      IntToDoubleFunction impedance) {
    PartyNames.requireDistinct(study);
    AllowanceTerms terms = RemedyTerms.of(study);
    List<Party> parties =
        Cases.customers(study).stream().filter(party -> party.getAgreedPower() > 0).toList();
    double agreed = parties.stream().mapToDouble(Party::getAgreedPower).sum();
    double supply = terms.isSetSupplyPower() ? terms.getSupplyPower() : agreed;
    if (parties.stream().anyMatch(party -> party.getAgreedPower() > supply)) {
      throw new BadInputException(
          tr(
              "an agreed power is above the supply capacity of {0}.",
              Quantities.format(supply, "VA")));
    }
    // At high voltage the planning level is shared between busbars, and nothing upstream is taken
    // from it.
    Map<Integer, Double> upstream =
        volts > HIGH_VOLTAGE ? Map.of() : levels(planning, terms.getUpstreamVoltage());
    double shortCircuit = terms.getShortCircuitPower();
    List<Allowance> allowances = new ArrayList<>();
    for (Map.Entry<Integer, Double> level : levels(planning, volts).entrySet()) {
      int order = level.getKey();
      double above = upstream.getOrDefault(order, 0.0);
      double global =
          Allowance.global(order, level.getValue(), above, terms.getTransferCoefficient());
      double ohms =
          shortCircuit > 0 ? order * volts * volts / shortCircuit : impedance.applyAsDouble(order);
      for (Party party : parties) {
        double own = Allowance.individual(order, global, party.getAgreedPower() / supply);
        double amperes = own / 100 * volts / Math.sqrt(3) / ohms;
        Map<String, Sampled<Double>> emissions =
            bus == null ? Map.of() : emissions(bus, party.getName(), order);
        allowances.add(new Allowance(party.getName(), order, global, own, amperes, emissions));
      }
    }
    return allowances;
  }

  private static SortedMap<Integer, Double> levels(LimitSet planning, double volts) {
    SortedMap<Integer, Double> levels = new TreeMap<>();
    planning.limits(Quantity.VOLTAGE, volts, Double.NaN).stream()
        .filter(limit -> !limit.total())
        .forEach(limit -> levels.put(limit.orders().first(), limit.percent()));
    if (levels.isEmpty()) {
      throw new BadInputException(
          tr(
              "{0} has no level for each order at {1}. Name a set that has, with {2}.",
              planning.title(),
              Quantities.format(volts, "V"),
              SettingName.parameter("planning-levels")));
    }
    return levels;
  }

  private static Map<String, Sampled<Double>> emissions(BusVoltages bus, String party, int order) {
    Map<String, Sampled<Double>> emissions = new LinkedHashMap<>();
    int index = Arrays.binarySearch(bus.orders(), order);
    for (int p = 0; p < bus.phases().size() && index >= 0; p++) {
      BusVoltages.Part part = bus.part(party, p, index).orElse(null);
      if (part != null) {
        int phase = p;
        int count = Math.min(BusImpedance.SAMPLES, part.shift().count());
        emissions.put(
            bus.phases().get(p),
            Sampled.of(count, sample -> emission(bus, phase, index, part.in(sample))));
      }
    }
    return emissions;
  }

  /**
   * The 95th percentile of |P|/V₁, where P is the party's part of the voltage V. It counts as none
   * unless it raises the voltage, which is if |V − P| is below |V|.
   */
  private static double emission(BusVoltages bus, int phase, int index, IntFunction<Phasor> part) {
    double[] percents = new double[bus.readings()];
    for (int i = 0; i < percents.length; i++) {
      Phasor own = part.apply(i);
      percents[i] =
          Phasor.ONE.minus(own).absSquared() < 1
              ? 100 * own.abs() * bus.volts()[phase][index][i] / bus.fundamental()[phase][i]
              : 0;
    }
    return Percentiles.of(percents, 95);
  }
}
