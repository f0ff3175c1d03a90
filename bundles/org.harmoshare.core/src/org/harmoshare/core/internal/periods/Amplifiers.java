package org.harmoshare.core.internal.periods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.internal.trends.TrendReadings;
import org.harmoshare.core.internal.uncertainty.MonteCarlo;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.ConfidenceInterval;
import org.harmoshare.signal.estimation.PhasorSeries;
import org.harmoshare.signal.estimation.Sample;
import org.harmoshare.signal.estimation.Sampled;

/**
 * By what factor each owner's passive equipment changes each order. With Y its admittance and ΣY
 * the bus's, the same sources would give V / (1 − Y/ΣY) without it. A superposition tells Y/ΣY for
 * each party, and the bus's impedance in each state tells it for the bank. The factor is therefore
 * F = √(Σ|V|² / Σ|V/(1 − Y/ΣY)|²) over the readings.
 */
final class Amplifiers {
  /**
   * The samples know only a fitted circuit's means. What its variation adds to a factor's logarithm
   * is given a standard error of 1/√2 times this part of itself. Our own judgement.
   */
  private static final double VARIATION = 1;

  private record OwnerOrder(int order, String owner) {}

  private final TrendReadings readings;
  private final Attributed nominal;
  private final boolean isFitted;

  /** For each state of the bank and the supply, that of the same supply with the bank off. */
  private final Map<Integer, Integer> withBankOff = new HashMap<>();

  /** Σ|V|² on the first phase, by order and by those states. */
  private final Map<Integer, Map<Integer, Double>> squares = new HashMap<>();

  /** Each factor by the mean admittances, in each sample of the errors. */
  private final Map<OwnerOrder, double[]> samples = new LinkedHashMap<>();

  Amplifiers(TrendReadings readings, Attributed nominal) {
    this.readings = readings;
    this.nominal = nominal;
    isFitted = readings.orders().shared().stream().anyMatch(order -> fitted(order).isPresent());

    int[] states = IntStream.range(0, readings.count()).map(readings::circuit).toArray();
    IntStream.range(0, states.length)
        .forEach(i -> withBankOff.put(states[i], states[i] - readings.state(i)));
    for (int state : withBankOff.keySet()) {
      int[] own = readings.where(i -> states[i] == state);
      for (int order : readings.orders().shared()) {
        PhasorSeries volts = readings.voltages(0, order);
        squares
            .computeIfAbsent(order, unused -> new HashMap<>())
            .put(state, volts.dot(volts, own).re());
      }
    }
    for (String owner : owners()) {
      for (int order : readings.orders().shared()) {
        OwnerOrder key = new OwnerOrder(order, owner);
        if (!isRefused(order) && Double.isFinite(meanFactor(nominal, key))) {
          samples.put(key, new double[MonteCarlo.SAMPLES]);
        }
      }
    }
  }

  List<String> owners() {
    List<String> owners = new ArrayList<>();
    if (readings.kind() == Readings.Kind.MAGNITUDES) {
      return owners;
    }
    if (nominal.basis == Allocation.Basis.SUPERPOSITION) {
      readings.parties().stream().filter(party -> !readings.isSupply(party)).forEach(owners::add);
    }
    boolean behindFeeder =
        !nominal.bankOwner.equals(Share.REST) && !readings.isSupply(nominal.bankOwner);
    if (readings.states().size() > 1 && !behindFeeder) {
      owners.add(Share.REST);
    }
    return owners;
  }

  /** Each sample has its own place, so several threads may add theirs at once. */
  void add(int index, Attributed sample) {
    samples.forEach((key, values) -> values[index] = meanFactor(sample, key));
  }

  /** The orders at which an owner has a factor. */
  List<Integer> orders(String owner) {
    return samples.keySet().stream()
        .filter(key -> key.owner().equals(owner))
        .map(OwnerOrder::order)
        .toList();
  }

  /** On a phase, from the voltages {@link #without} an owner's equipment. */
  double factor(int phase, int order, double[][] without) {
    return readings.voltages(phase, order).rms()
        / Math.sqrt(StatUtils.sumSq(without[phase]) / without[phase].length);
  }

  /**
   * The factor in each sample, over that on the measured evidence. Nothing if the method refused so
   * many samples that the interval has no lower end.
   */
  Optional<Sampled<Double>> spread(String owner, int order, double[][] without) {
    OwnerOrder key = new OwnerOrder(order, owner);
    double measured = meanFactor(nominal, key);
    double ofVariation = isFitted ? Math.log(factor(0, order, without) / measured) : 0;
    double[] relative = Objects.requireNonNull(samples.get(key)).clone();
    Arrays.setAll(
        relative,
        n ->
            relative[n]
                / measured
                * Math.exp(
                    ofVariation * Sample.at(n).complexGaussian("variation", VARIATION).re()));
    return Optional.of(Sampled.of(1, relative)).filter(one -> ConfidenceInterval.of(one).low() > 0);
  }

  /** The voltage's magnitude without the owner's equipment, by phase and by reading. */
  double[][] without(String owner, int order) {
    OwnerOrder key = new OwnerOrder(order, owner);
    Attributed.Report report = nominal.of(owner, order);
    Optional<Attributed.Report> bus =
        fitted(order).filter(unused -> nominal.basis == Allocation.Basis.SUPERPOSITION);
    Map<Integer, LinearPart> ofBank = new HashMap<>();
    withBankOff
        .keySet()
        .forEach(state -> ofBank.put(state, part(nominal, key, state, Sequence.of(order))));
    double[][] volts = new double[readings.phases().size()][readings.count()];
    for (int i = 0; i < readings.count(); i++) {
      int reading = i;
      int state = readings.circuit(i);
      Function<Sequence, LinearPart> gains =
          sequence -> {
            LinearPart own =
                owner.equals(Share.REST)
                    ? ofBank(
                        sequence == Sequence.of(order)
                            ? Objects.requireNonNull(ofBank.get(state))
                            : LinearPart.UNKNOWN,
                        bus,
                        reading,
                        sequence)
                    : report.at(reading, state, sequence);
            Phasor gain = own.gainWithout();
            boolean known = gain.isFinite() || sequence == Sequence.of(order);
            return new LinearPart(known ? gain : Phasor.ONE, Phasor.ZERO);
          };
      PhaseParts parts =
          PhaseParts.of(
              readings,
              order,
              gains.apply(Sequence.ZERO),
              gains.apply(Sequence.ROTATING),
              p -> readings.voltage(p, order, reading),
              p -> Phasor.ZERO);
      for (int p = 0; p < volts.length; p++) {
        volts[p][i] = parts.at(readings.voltage(p, order, i), Phasor.ZERO).abs();
      }
    }
    return volts;
  }

  /** The bank's part with the bus's impedance at a reading, where that is known. */
  private LinearPart ofBank(
      LinearPart mean, Optional<Attributed.Report> bus, int reading, Sequence sequence) {
    if (bus.isEmpty() || !mean.ofVoltage().isFinite()) {
      return mean;
    }
    Phasor now = bus.get().at(reading, readings.circuit(reading), sequence).ofCurrent();
    return new LinearPart(mean.ofVoltage().times(now).over(mean.ofCurrent()), now);
  }

  /** In a circuit that was fitted, the states differ by the loads too. */
  private Optional<Attributed.Report> fitted(int order) {
    return readings.parties().stream()
        .map(party -> nominal.of(party, order))
        .filter(Attributed.Report::isFitted)
        .findFirst();
  }

  private boolean isRefused(int order) {
    return readings.parties().stream().anyMatch(party -> nominal.of(party, order).refusal != null);
  }

  private double meanFactor(Attributed found, OwnerOrder key) {
    double with = 0;
    double without = 0;
    for (Map.Entry<Integer, Double> state :
        Objects.requireNonNull(squares.get(key.order())).entrySet()) {
      with += state.getValue();
      LinearPart part = part(found, key, state.getKey(), Sequence.of(key.order()));
      without += state.getValue() * part.gainWithout().absSquared();
    }
    return Math.sqrt(with / without);
  }

  /**
   * The bank has Y/ΣY = Y·Z. If it makes all the difference between the states, that is 1 − Z/Z₀,
   * where Z₀ is the bus's impedance with it off.
   */
  private LinearPart part(Attributed found, OwnerOrder key, int state, Sequence sequence) {
    if (!key.owner().equals(Share.REST)) {
      return found.of(key.owner(), key.order()).linear(state, sequence);
    }
    int bankOff = withBankOff.getOrDefault(state, 0);
    Phasor on = found.busImpedance(key.order(), state);
    Phasor off = found.busImpedance(key.order(), bankOff);
    Phasor step = found.bankAdmittance(key.order(), bankOff);
    if (on == null || sequence != Sequence.of(key.order())) {
      return LinearPart.UNKNOWN;
    }
    if (step != null) {
      return new LinearPart(step.times(state - bankOff).times(on), on.negate());
    }
    return off == null || isFitted
        ? LinearPart.UNKNOWN
        : new LinearPart(Phasor.ONE.minus(on.over(off)), on.negate());
  }
}
