package org.harmoshare.core.internal.trends;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.core.WiringFault;
import org.harmoshare.core.internal.metering.BankTimes;
import org.harmoshare.core.internal.metering.WiringChecks;
import org.harmoshare.core.internal.probes.Admittances;
import org.harmoshare.core.internal.probes.Clue;
import org.harmoshare.core.internal.probes.Hookups;
import org.harmoshare.core.internal.probes.LoadResponses;
import org.harmoshare.core.internal.probes.PowerClues;
import org.harmoshare.core.internal.probes.ProbeScale;
import org.harmoshare.core.internal.probes.StepAdmittances;
import org.harmoshare.core.internal.probes.StepClues;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhasorSeries;

/**
 * Checks each feeder's probes against a trend: by the angles of its power, and by its load steps.
 */
public final class TrendWiring {
  /** So many of the voltage's largest harmonics are looked at. */
  private static final int HARMONICS = 4;

  /** The direction of a power that follows the sun is not enough to show a fault. */
  private static final double SOLAR = 0.5;

  /** A solar plant's power at night, in the direction that it has at noon, is under this part. */
  private static final double DARK = 0.01;

  private final TrendReadings readings;
  private final Case study;
  private final List<Integer> harmonics;
  private final LoadResponses loads;
  private final Hookups hookups;
  private final Map<String, List<StepAdmittances>> steps = new LinkedHashMap<>();

  private TrendWiring(TrendReadings readings, Case study) {
    this.readings = readings;
    this.study = study;
    harmonics = readings.largestOrders(HARMONICS);
    loads =
        new LoadResponses(
            readings,
            readings.parties().stream().filter(party -> !readings.isSupply(party)).toList(),
            i -> true);
    int order = harmonics.stream().filter(one -> one % 3 != 0).findFirst().orElse(1);
    hookups =
        new Hookups(
            readings.source(),
            readings.phases(),
            order,
            phases().mapToObj(p -> readings.voltages(p, order).mean()).toList());
    for (String party : readings.parties()) {
      steps.put(
          party,
          Stream.concat(Stream.of(1), harmonics.stream())
              .map(one -> new StepAdmittances(readings, loads, party, one))
              .toList());
    }
  }

  /** One for each party whose probes are in doubt. */
  public static List<WiringFault> faults(TrendReadings readings, Case study) {
    TrendWiring wiring = new TrendWiring(readings, study);
    // A feeder is held against those neighbours that seem sound by themselves.
    Map<String, List<StepAdmittances>> sound = new LinkedHashMap<>(wiring.steps);
    sound
        .keySet()
        .removeIf(party -> readings.isSupply(party) || wiring.fault(party, Map.of()).isPresent());
    Function<String, Optional<WiringFault>> ownFault = party -> wiring.fault(party, sound);
    List<WiringFault> faults =
        readings.hasPowerFactor()
            ? WiringChecks.of(readings.means(), ownFault)
            : readings.parties().stream().map(ownFault).flatMap(Optional::stream).toList();
    faults.forEach(fault -> sound.remove(fault.party()));
    return Stream.concat(faults.stream(), new ProbeScale(readings, sound).faults().stream())
        .toList();
  }

  private Optional<WiringFault> fault(String party, Map<String, List<StepAdmittances>> sound) {
    Readings.Kind kind = readings.kind();
    List<Clue> clues = new ArrayList<>();
    for (StepAdmittances one : Objects.requireNonNull(steps.get(party))) {
      if (one.order() == 1 ? readings.hasPowerFactor() : kind != Readings.Kind.MAGNITUDES) {
        clues.addAll(StepClues.of(party, kind, one, mean(party, one.order(), i -> true)));
      }
      if (one.order() > 1
          && kind == Readings.Kind.PHASORS
          && readings.bus().metered().wiring().remote().isEmpty()) {
        List<StepAdmittances> neighbours =
            sound.values().stream()
                .flatMap(List::stream)
                .filter(other -> other.order() == one.order() && !other.equals(one))
                .toList();
        StepClues.agreement(party, one, neighbours).ifPresent(clues::add);
      }
    }
    List<Admittances> means =
        harmonics.stream().map(order -> mean(party, order, i -> true)).toList();
    means.stream().limit(2).forEach(mean -> clues.add(StepClues.evenness(party, mean)));
    if (readings.hasPowerFactor()) {
      clues.addAll(
          PowerClues.of(
              party,
              WiringChecks.role(study, party),
              mean(party, 1, i -> true),
              means,
              followsTheSun(party) ? SOLAR : PowerClues.DECISIVE));
    }
    return hookups.fault(party, clues, kind == Readings.Kind.PHASORS);
  }

  private boolean followsTheSun(String party) {
    double noon = conductance(party, 10, 14);
    return Trend.isDated(readings.time(0))
        && conductance(party, 0, 4) / noon < DARK
        && conductance(party, 21, 24) / noon < DARK;
  }

  private double conductance(String party, int fromHour, int toHour) {
    IntToDoubleFunction hour = i -> readings.time(i) % BankTimes.DAY / 3600;
    return mean(party, 1, i -> hour.applyAsDouble(i) >= fromHour && hour.applyAsDouble(i) < toHour)
        .byProbe()
        .stream()
        .mapToDouble(Phasor::re)
        .sum();
  }

  /** ΣI·conj(V) / Σ|V|² over some readings. */
  private Admittances mean(String party, int order, IntPredicate chosen) {
    int[] some = IntStream.range(0, readings.count()).filter(chosen).toArray();
    return new Admittances(
        order,
        phases()
            .mapToObj(
                p -> {
                  PhasorSeries volts = readings.voltages(party, p, order);
                  return readings
                      .currents(party, p, order)
                      .dot(volts, some)
                      .over(volts.dot(volts, some));
                })
            .toList());
  }

  private IntStream phases() {
    return IntStream.range(0, readings.phases().size());
  }
}
