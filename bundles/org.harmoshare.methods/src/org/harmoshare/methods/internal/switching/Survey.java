package org.harmoshare.methods.internal.switching;

import static org.harmoshare.base.Texts.tr;
import static org.harmoshare.signal.estimation.Statistics.rootSumSquare;
import static org.harmoshare.signal.estimation.Statistics.sum;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.Share;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.methods.internal.bus.MeteredBus;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.methods.internal.fit.Observation;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.Statistics;

/**
 * What the switchings show of each branch's admittance in each component: the mean Y of ΔI/ΔV, and
 * its errors as an {@link Observation}. An error δI of the current's change, or δV of the
 * voltage's, moves a switching's Y by (δI − Y·δV)/ΔV. The constants are our own judgement, checked
 * on simulated plants.
 */
final class Survey {
  /**
   * From this many switchings on, their scatter says more of moving sources than the fundamental
   * does.
   */
  private static final int ENOUGH_TO_SCATTER = 3;

  /** Drift that could move a share by more points than this casts doubt on it. */
  private static final double DRIFT = 1.5;

  private static final String RESONANCE = "voltage-transformer-response";

  /** The parties, then the rest. */
  final List<String> branches;

  /** The branch that the short-circuit power comes through. */
  final String supply;

  final List<TwoStates> all;
  final TwoStates first;

  private final MeteredBus bus;
  private final boolean earthed;
  private final Map<SequenceOrder, List<Integer>> changed = new LinkedHashMap<>();
  private final Map<List<?>, Observation> observations = new HashMap<>();
  private final Map<TwoStates, Drift> drifts = new HashMap<>();
  private final List<LoadMovement> movements;
  private final double[] waveformChanges;

  Survey(MeteredBus bus, List<TwoStates> all) {
    this.bus = bus;
    this.all = all;
    first = all.get(0);
    branches = Stream.concat(bus.parties().stream(), Stream.of(Share.REST)).toList();
    earthed = BankConnection.isEarthed(bus, first);
    for (int order : bus.orders()) {
      for (SequenceOrder component : bus.components(order)) {
        List<Integer> differing =
            IntStream.range(0, all.size())
                .filter(s -> reaches(component) && all.get(s).differ(component))
                .boxed()
                .toList();
        if (!differing.isEmpty()) {
          changed.put(component, differing);
        }
      }
    }
    if (!bus.orders().isEmpty() && changed.isEmpty()) {
      throw new BadInputException(
          Stream.of(first.before, first.after)
              .map(capture -> capture.first().source())
              .distinct()
              .collect(Collectors.joining(", ")),
          tr(
              "the two captures do not differ: no harmonic voltage changed by more than the noise. Check that the bank was switched between them."));
    }
    supply = Collections.max(branches, Comparator.comparingDouble(this::inductiveAdmittance));
    movements =
        all.stream().map(states -> new LoadMovement(states, bus.parties(), supply)).toList();
    waveformChanges = all.stream().mapToDouble(this::waveformChange).toArray();
    for (String branch : branches) {
      for (SequenceOrder component : changed.keySet()) {
        observations.put(List.of(branch, component), observe(branch, component));
      }
    }
  }

  /** Whether the bank draws any current in that component. */
  boolean reaches(SequenceOrder component) {
    return earthed || component.sequence() == Sequence.ROTATING;
  }

  /** The switchings that changed a component's voltage, by their indices. */
  List<Integer> changed(SequenceOrder component) {
    return changed.getOrDefault(component, List.of());
  }

  /** Whether enough switchings changed the component to show its error by their scatter. */
  boolean hasScatter(SequenceOrder component) {
    return changed(component).size() >= ENOUGH_TO_SCATTER;
  }

  /** Nothing in a component that no switching changed. */
  Optional<Observation> observation(String branch, SequenceOrder component) {
    return Optional.ofNullable(observations.get(List.of(branch, component)));
  }

  /** The observations of a branch, by rising order. */
  List<Observation> observations(String branch, Sequence sequence) {
    return changed.keySet().stream()
        .filter(component -> component.sequence() == sequence)
        .flatMap(component -> observation(branch, component).stream())
        .toList();
  }

  /** ΣY over all the branches. */
  Phasor total(SequenceOrder component) {
    return sum(branches, branch -> mean(branch, component));
  }

  /** A branch's admittance at each order, over that of the whole bus. */
  double[] partsOfTotal(String branch, Sequence sequence) {
    return observations(branch, sequence).stream()
        .mapToDouble(
            one -> one.admittance().over(total(new SequenceOrder(one.order(), sequence))).abs())
        .toArray();
  }

  /**
   * The median of −h·Im(Y): a branch's inductive admittance, referred to the fundamental. It takes
   * the lowest orders that were measured well, at which a supply is still a reactor.
   */
  double inductiveAdmittance(String branch) {
    double largest = changed.keySet().stream().mapToDouble(this::clarity).max().orElse(0);
    List<SequenceOrder> lowest =
        changed.keySet().stream().filter(one -> clarity(one) > largest / 100).limit(5).toList();
    return Statistics.median(
        lowest, component -> -component.order() * mean(branch, component).im());
  }

  private double clarity(SequenceOrder component) {
    return all.get(changed(component).get(0)).change(component).size();
  }

  private Phasor mean(String branch, SequenceOrder component) {
    return Statistics.mean(changed(component), s -> all.get(s).admittance(branch, component));
  }

  private Observation observe(String branch, SequenceOrder component) {
    Phasor mean = mean(branch, component);
    int count = changed(component).size();
    double noise = 0;
    double moved = 0;
    double perResponse = 0;
    double scatter = 0;
    for (int s : changed(component)) {
      TwoStates states = all.get(s);
      double change = states.change(component).size();
      double source = states.source(branch, component, mean);
      // What may move is a plant's current, or the background behind the supply.
      double movable = branch.equals(supply) ? source : states.current(branch, component).size();
      double misaligned = component.order() * states.slack * source / Math.sqrt(3);
      noise +=
          (square(states.currentNoise(branch, component.order()))
                  + mean.absSquared() * square(states.voltageNoise(component.order()))
                  + square(misaligned))
              / square(change);
      moved +=
          (square(movements.get(s).of(branch) * movable)
                  + square(hasScatter(component) ? 0 : drift(states, branch, component)))
              / square(change);
      perResponse += distortion(states, branch) * waveformChanges[s] / (component.order() * change);
      scatter += states.admittance(branch, component).minus(mean).absSquared();
    }
    if (hasScatter(component)) {
      // Student's t for so few values, and neighbouring switchings share a state.
      moved = Math.max(0, scatter * count / (count - 2.0) * 1.5 - noise);
    } else if (count > 1) {
      // Two values show their error only roughly, so whichever sign of it is the larger holds.
      moved = Math.max(moved, scatter * count - 4 * noise);
    }
    return new Observation(
        component.order(),
        mean,
        Math.hypot(Math.sqrt(noise) / count, recorderError(branch, component)),
        Math.sqrt(moved) / count,
        perResponse / count,
        branch.equals(supply) ? 0 : distortion(first, branch));
  }

  /** The error of ΔI from drift, in amperes. A drift that matters also casts a doubt. */
  private double drift(TwoStates states, String branch, SequenceOrder component) {
    if (branch.equals(Share.REST)) {
      return 0;
    }
    Drift drift = drifts.computeIfAbsent(states, unused -> new Drift(states, bus));
    if (drift.points(branch, component.order()) > DRIFT) {
      bus.doubt(
          component.order(),
          branch,
          tr(
              "A source drifts during the captures, and may have drifted between them. Repeat the test in one recording, with several switchings."));
    }
    return drift.siemens(branch, component.order()) * states.after.voltage(component).size();
  }

  /**
   * What the stated tolerances may do to an admittance, so that it is not put down to the sources.
   */
  private double recorderError(String branch, SequenceOrder component) {
    Parameters stated = bus.evidence().parameters();
    double omega = 2 * Math.PI * bus.evidence().nominalFrequency().orElse(60);
    double delay = omega * component.order() * stated.quantity("channel-delay");
    double resonance = stated.has(RESONANCE) ? stated.quantity(RESONANCE) : 0;
    double rising = stated.quantity("transformer-response") * (component.order() - 1) / 12;
    double response = Math.hypot(rising, resonance * square(component.order() / 13.0)) / 100;
    double exposed = 0;
    for (String party : first.probes(branch)) {
      exposed += mean(party, component).abs();
    }
    double gain = branch.equals(Share.REST) ? stated.quantity("transformer-class") / 100 : 0;
    // The bank's tolerance only scales a supply. A small branch that is left over from it may be
    // nothing else.
    double bank =
        first.holdsBank(branch) && !branch.equals(supply)
            ? stated.quantity("capacitor-tolerance") / 100 * total(component).abs()
            : 0;
    return Math.hypot(exposed * Math.hypot(delay / Math.sqrt(3), Math.hypot(response, gain)), bank);
  }

  /**
   * A branch's harmonic current over the voltage: the scale of the converters in it, in siemens.
   */
  private double distortion(TwoStates states, String branch) {
    double measured = states.before.voltage(1).size();
    // A table may lack the fundamental; its harmonics are then taken for a usual 3 % of it.
    double volts =
        measured > 0
            ? measured
            : 30 * rootSumSquare(bus.orders(), order -> states.before.voltage(order).size());
    return rootSumSquare(changed.keySet(), one -> states.current(branch, one).size()) / volts;
  }

  /** √(Δ|V₁|² + Σ|ΔVₕ|²/h), in volts. A converter responds at each order to all of it. */
  private double waveformChange(TwoStates states) {
    double sum = square(states.after.voltage(1).size() - states.before.voltage(1).size());
    for (SequenceOrder component : changed.keySet()) {
      sum += square(states.change(component).size()) / component.order();
    }
    return Math.sqrt(sum);
  }

  private static double square(double value) {
    return value * value;
  }
}
