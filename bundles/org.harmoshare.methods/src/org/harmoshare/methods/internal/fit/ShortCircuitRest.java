package org.harmoshare.methods.internal.fit;

import static org.harmoshare.base.Texts.tr;
import static org.harmoshare.signal.estimation.Statistics.sum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.Share;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.ModelError;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.methods.internal.bus.OtherSequence;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.methods.internal.bus.StatedCapacitors;
import org.harmoshare.network.Bank;
import org.harmoshare.signal.Phasor;

/**
 * The rest of a bus from its short-circuit power S: 1/Z = 1/(R + j·h·X) + ΣY, with R + jX = V²/S*.
 * At harmonic orders the admittances Y of the loads and capacitors beside the supply count too, so
 * each sample takes some from {@link PlantPrior} that the case does not rule out. The constants are
 * engineering judgements, as that prior's are.
 */
public final class ShortCircuitRest {
  public static final String PARAMETER = "short-circuit";

  /**
   * The load that is not metered, as a part of the short-circuit power: its median, and the spread
   * of its logarithm.
   */
  private static final double HIDDEN_LOAD = 0.006;

  private static final double HIDDEN_SPREAD = 1.1;

  /**
   * The metered currents leave no load unmetered if they add up to less than this part of the
   * largest.
   */
  private static final double BALANCE = 0.03;

  /**
   * A bank that corrects a power factor of 0.85 to 0.98 has about this part of its load's power.
   */
  private static final double CORRECTION = 0.35;

  private static final double CORRECTED_SPREAD = 0.4;

  private final double volts;
  private final Map<String, PlantPrior> neighbours = new LinkedHashMap<>();

  /**
   * Sizes the plants on the bus.
   *
   * @param loads each party's admittance at the fundamental
   * @param measuredVolts from line to line, for a case that states none; 0 if it is not to be used
   */
  public ShortCircuitRest(Evidence evidence, Map<String, Phasor> loads, double measuredVolts) {
    volts =
        evidence.parameters().has("nominal-voltage")
            ? evidence.parameters().quantity("nominal-voltage")
            : evidence.nominalVoltage().orElse(measuredVolts);
    if (volts == 0) {
      throw new BadInputException(
          tr(
              "a short-circuit power needs its voltage. State that with {0}.",
              SettingName.parameter("nominal-voltage")));
    }
    StatedCapacitors stated = new StatedCapacitors(evidence, volts);
    double usual = HIDDEN_LOAD / supply(evidence).abs();
    Map.Entry<String, Phasor> largest =
        Collections.min(loads.entrySet(), Comparator.comparingDouble(one -> one.getValue().re()));
    Phasor unmetered = loads.values().stream().reduce(Phasor.ZERO, Phasor::minus);
    // Only the supply's feeder delivers as much as all the others draw.
    boolean supplyMetered =
        loads.size() > 1 && unmetered.re() > -BALANCE * largest.getValue().abs();
    loads.forEach(
        (party, load) -> {
          if (!supplyMetered || !party.equals(largest.getKey())) {
            neighbours.put(party, plant(load.abs(), usual, stated.of(party)));
          }
        });
    neighbours.put(
        Share.REST, plant(supplyMetered ? unmetered.abs() : 0, usual, stated.of(Share.REST)));
  }

  /**
   * The impedance in each component, for one run. Capacitors that are stated are beside the supply
   * in every run, and so are the loads that damp them.
   */
  public Function<SequenceOrder, Phasor> seenFrom(String party, Evidence evidence) {
    Map<String, PlantPrior> others = new LinkedHashMap<>(neighbours);
    others.remove(party);
    boolean resonates = others.values().stream().anyMatch(ShortCircuitRest::hasBanks);
    List<DoubleFunction<Phasor>> beside = new ArrayList<>();
    others.forEach(
        (name, prior) -> {
          Optional<PassiveCircuit> circuit =
              evidence.draw(ModelError.NEIGHBOURS, evidence.seed(name)).map(prior::sample);
          if (circuit.isPresent() || resonates) {
            PassiveCircuit plant = circuit.orElseGet(prior::usual);
            boolean onBus = name.equals(Share.REST) && hasBanks(prior);
            beside.add(onBus ? plant::admittanceWithBanksOnBus : plant::admittance);
          }
        });
    return impedances(beside, evidence);
  }

  private static boolean hasBanks(PlantPrior plant) {
    return plant.stated() != null && !plant.stated().isEmpty();
  }

  /** The impedance of the supply with nothing beside it. */
  public Function<SequenceOrder, Phasor> alone(Evidence evidence) {
    return impedances(List.of(), evidence);
  }

  private Function<SequenceOrder, Phasor> impedances(
      List<DoubleFunction<Phasor>> beside, Evidence evidence) {
    Phasor fundamental = supply(evidence);
    SequenceOrder zero = SequenceOrder.zero(1);
    Phasor supplyInZero = OtherSequence.factor(evidence, zero, true);
    Phasor plantsInZero = OtherSequence.factor(evidence, zero, false);
    return component -> {
      Phasor admittance =
          new Phasor(fundamental.re(), component.order() * fundamental.im()).inverse();
      Phasor plants = sum(beside, plant -> plant.apply(component.order()));
      return (component.sequence() == Sequence.ZERO
              ? admittance.times(supplyInZero).plus(plants.times(plantsInZero))
              : admittance.plus(plants))
          .inverse();
    };
  }

  private Phasor supply(Evidence evidence) {
    return evidence.parameters().shortCircuit(PARAMETER).conjugate().inverse().times(volts * volts);
  }

  private static PlantPrior plant(double measured, double usual, Optional<List<Bank>> banks) {
    // Capacitors are there to correct a load, which damps them.
    double corrected =
        banks.orElse(List.of()).stream().mapToDouble(Bank::susceptance).sum() / CORRECTION;
    double spread = corrected > usual ? CORRECTED_SPREAD : HIDDEN_SPREAD;
    return measured > 0
        ? new PlantPrior(measured, PlantPrior.METERED_SPREAD, 0, banks.orElse(null), true)
        : new PlantPrior(Math.max(usual, corrected), spread, 0, banks.orElse(null), true);
  }
}
