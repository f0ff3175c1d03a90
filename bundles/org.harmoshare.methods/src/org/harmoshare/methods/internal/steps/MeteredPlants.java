package org.harmoshare.methods.internal.steps;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.harmoshare.core.method.Capture;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.ModelError;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.methods.internal.bus.StatedCapacitors;
import org.harmoshare.methods.internal.fit.PassiveCircuit;
import org.harmoshare.methods.internal.fit.PlantPrior;
import org.harmoshare.signal.Phasor;

/** What the metered plants may be like, by their loads and their stated capacitors. */
public final class MeteredPlants {
  /** So many plausible plants stand for what a party may be. */
  private static final int PLANTS = 400;

  /**
   * How far a six-pulse rectifier responds to a change of the voltage, as docs/methods.md scales
   * it.
   */
  private static final double CONVERTERS = 6;

  /** Times its load, this error of a plant's admittance is as good as no measurement. */
  private static final double VAGUEST = 10;

  private final Map<String, List<PassiveCircuit>> samples = new HashMap<>();
  private final Map<String, PlantPrior> plausible = new LinkedHashMap<>();

  /** With the capacitors that are stated, and no others. */
  private final Map<String, PassiveCircuit> usual = new LinkedHashMap<>();

  public MeteredPlants(LoggedModes modes, Evidence evidence) {
    StatedCapacitors capacitors =
        new StatedCapacitors(
            evidence, evidence.nominalVoltage().orElse(Math.sqrt(3) * modes.fundamental()));
    for (String party : evidence.parties()) {
      double load = modes.admittance(party);
      if (load > 0 && !modes.readings().isSupply(party)) {
        PlantPrior circuits =
            new PlantPrior(
                load, PlantPrior.METERED_SPREAD, 0, capacitors.of(party).orElse(null), true);
        plausible.put(party, circuits);
        usual.put(party, circuits.usual());
      }
    }
  }

  /** By party, for one run. */
  public Map<String, PassiveCircuit> draw(Evidence evidence) {
    Map<String, PassiveCircuit> drawn = new LinkedHashMap<>(usual);
    plausible.forEach(
        (party, circuits) ->
            evidence
                .draw(ModelError.NEIGHBOURS, evidence.seed(party))
                .ifPresent(random -> drawn.put(party, circuits.sample(random))));
    return drawn;
  }

  /** An impedance with some plants beside it. */
  public static Phasor beside(Phasor impedance, Collection<PassiveCircuit> plants, int order) {
    Phasor admittance = impedance.inverse();
    for (PassiveCircuit plant : plants) {
      admittance = admittance.plus(plant.admittance(order));
    }
    return admittance.inverse();
  }

  /**
   * A measured admittance, narrowed by what plants of that size are like. Any other branch keeps
   * its own.
   */
  public AdmittancePosterior likely(
      String branch, SequenceOrder mode, Phasor measured, double error) {
    PlantPrior circuits = plausible.get(branch);
    if (circuits == null) {
      return new AdmittancePosterior(measured, error, List.of(), 0);
    }
    // The plants are those of a balanced order. Behind a delta, one has no zero sequence at all.
    List<PassiveCircuit> like =
        mode.sequence() == Sequence.ZERO
            ? List.of()
            : samples.computeIfAbsent(branch, unused -> sample(circuits));
    return new AdmittancePosterior(
        measured,
        Math.min(error, VAGUEST * circuits.load() + measured.abs()),
        like.stream().map(plant -> plant.admittance(mode.order())).toList(),
        circuits.load());
  }

  /**
   * In siemens. Converters respond to the voltage, so ΔI/ΔV is not wholly their plant's admittance.
   */
  public static double converterResponse(String party, int order, Evidence evidence) {
    String ofTwo = evidence.has("before") ? "before" : "after";
    Capture means = evidence.capture(evidence.has("recording") ? "recording" : ofTwo);
    double fundamental = means.voltage().harmonic(1).rms();
    return converterResponse(
        means.current(party).distortionRms(evidence.orders().last()), fundamental, order);
  }

  /**
   * The same for converters that draw so many harmonic amperes at a fundamental of so many volts.
   */
  public static double converterResponse(double amperes, double volts, int order) {
    return volts > 0 ? CONVERTERS * amperes / volts / order : 0;
  }

  private static List<PassiveCircuit> sample(PlantPrior circuits) {
    RandomGenerator random = new SplittableRandom(1);
    return Stream.generate(() -> circuits.sample(random)).limit(PLANTS).toList();
  }
}
