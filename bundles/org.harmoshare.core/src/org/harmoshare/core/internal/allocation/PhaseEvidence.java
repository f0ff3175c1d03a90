package org.harmoshare.core.internal.allocation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.internal.impedances.ImpedanceSource;
import org.harmoshare.core.internal.uncertainty.Perturbation;
import org.harmoshare.core.method.Capture;
import org.harmoshare.core.method.CommonFindings;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.ModelError;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.core.method.Side;
import org.harmoshare.network.Bank;
import org.harmoshare.network.MeteredNetwork;
import org.harmoshare.signal.Phasor;

/** What a method is given for one phase: as it was measured, or with one sample of its errors. */
record PhaseEvidence(
    Givens givens,
    Map<String, PhaseCapture> captures,
    Perturbation perturbation,
    Parameters parameters)
    implements Evidence {
  /**
   * What is the same for every phase and every sample.
   *
   * @param roles all that were given, tables of impedances included
   */
  record Givens(
      List<String> parties,
      SortedSet<Integer> orders,
      Set<String> roles,
      OptionalDouble nominalFrequency,
      double nominalVoltage,
      ImpedanceSource impedances,
      Map<String, List<Bank>> capacitors,
      Supplier<MeteredNetwork> network) {}

  /** The capture in the first of the method's roles. */
  PhaseCapture first() {
    return captures.values().iterator().next();
  }

  /** One step of its only capture. */
  PhaseEvidence atStep(int step) {
    String role = captures.keySet().iterator().next();
    return new PhaseEvidence(
        givens, Map.of(role, first().record().steps().get(step)), perturbation, parameters);
  }

  /** What was held against a test is held against the shares that take its impedances. */
  void carryDoubts(CommonFindings findings) {
    for (int order : orders()) {
      for (String party : parties()) {
        Optional<String> doubt = givens.impedances().doubt(party, order);
        doubt.ifPresent(reason -> findings.doubt(order, party, reason));
      }
    }
  }

  PhaseEvidence with(Perturbation errors) {
    Map<String, PhaseCapture> perturbed = new LinkedHashMap<>();
    captures.forEach((role, capture) -> perturbed.put(role, capture.with(errors, role)));
    return new PhaseEvidence(givens, perturbed, errors, errors.parameters());
  }

  @Override
  public List<String> parties() {
    return givens.parties();
  }

  @Override
  public SortedSet<Integer> orders() {
    return givens.orders();
  }

  @Override
  public boolean has(String role) {
    return givens.roles().contains(role);
  }

  @Override
  public Capture capture(String role) {
    return Objects.requireNonNull(captures.get(role), role);
  }

  @Override
  public OptionalDouble nominalFrequency() {
    return givens.nominalFrequency();
  }

  @Override
  public OptionalDouble nominalVoltage() {
    return DoubleStream.of(givens.nominalVoltage()).filter(volts -> volts > 0).findFirst();
  }

  @Override
  public List<Bank> capacitors(String party, double volts) {
    return givens.capacitors().getOrDefault(party, List.of()).stream()
        .map(bank -> bank.times(1 / volts / volts))
        .toList();
  }

  @Override
  public MeteredNetwork network() {
    return givens.network().get();
  }

  @Override
  public String seed(String party) {
    return perturbation.seed(party);
  }

  @Override
  public Optional<RandomGenerator> draw(ModelError error, String name) {
    return perturbation.random(error, name);
  }

  @Override
  public Optional<Phasor> impedance(String party, Side side, int order, Sequence sequence) {
    String which = seed(party) + " " + side + (sequence == Sequence.ZERO ? " 0" : "");
    ImpedanceSource source = givens.impedances();
    List<Phasor> samples = source.samples(party, side, order, sequence);
    return source
        .impedance(party, side, order, sequence)
        .map(value -> perturbation.measured(which + order, value, samples))
        .map(value -> value.times(perturbation.tolerance(which)));
  }

  @Override
  public boolean knowsImpedance(String party, Side side) {
    return givens.impedances().knows(party, side);
  }

  @Override
  public Phasor uncertain(String name, Phasor estimate, double standardError) {
    return perturbation.noisy(name, estimate, standardError);
  }

  @Override
  public Phasor probeError(String party, int order) {
    String phase = first().record().phase();
    Phasor current = perturbation.currentGain(phase, party).apply(order);
    return current.over(perturbation.voltageGain(phase).apply(order));
  }
}
