package org.harmoshare.studies.setup;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.harmoshare.base.Texts;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.model.pcc.Feeder;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.Phase;
import org.harmoshare.model.pcc.Probe;
import org.harmoshare.signal.Phasor;

/**
 * The phases of one feeder beside those of the PCC voltage.
 *
 * @param currents none where the measurement has no feeder
 */
public record FeederPhases(
    OpenedMeasurement opened, String party, List<Probe> voltages, List<Probe> currents) {
  /**
   * One for each feeder, or one of the voltages alone; none if the measurement names no voltage.
   */
  public static List<FeederPhases> of(OpenedMeasurement opened) {
    Measurement measurement = opened.measurement();
    List<Probe> voltages = recorded(opened, measurement.getVoltages());
    if (voltages.isEmpty()) {
      return List.of();
    }
    List<FeederPhases> feeders = new ArrayList<>();
    for (Feeder feeder : measurement.getFeeders()) {
      if (feeder.getParty() != null) {
        List<Probe> currents = recorded(opened, feeder.getProbes());
        feeders.add(new FeederPhases(opened, feeder.getParty().getName(), voltages, currents));
      }
    }
    return feeders.isEmpty() ? List.of(new FeederPhases(opened, "", voltages, List.of())) : feeders;
  }

  /**
   * The power of a phase's fundamental, into the party; nothing without angles, or beside a line
   * voltage.
   */
  public Optional<Phasor> power(Phase phase) {
    Imported imported = Objects.requireNonNull(opened.imported());
    Predicate<Probe> toNeutral =
        probe -> imported.channels().get(imported.channel(probe.getChannel())).linePair().isEmpty();
    Optional<Phasor> volts = on(voltages, phase).filter(toNeutral).flatMap(this::fundamental);
    Optional<Phasor> amperes = on(currents, phase).flatMap(this::fundamental);
    return volts.flatMap(v -> amperes.map(i -> v.times(i.conjugate())));
  }

  /**
   * The negative sequence of three fundamentals over the positive one, in percent; nothing for
   * fewer, or without angles.
   */
  public OptionalDouble unbalance(List<Probe> probes) {
    List<Phasor> phasors = probes.stream().flatMap(probe -> fundamental(probe).stream()).toList();
    Phasor positive = Phasor.ZERO;
    Phasor negative = Phasor.ZERO;
    for (int p = 0; p < phasors.size(); p++) {
      positive = positive.plus(phasors.get(p).rotate(2 * Math.PI * p / 3));
      negative = negative.plus(phasors.get(p).rotate(-2 * Math.PI * p / 3));
    }
    return phasors.size() == 3
        ? OptionalDouble.of(100 * negative.abs() / positive.abs())
        : OptionalDouble.empty();
  }

  /** The unbalance, and what the powers are of. */
  public String note() {
    List<String> text =
        new ArrayList<>(List.of(tr("The powers are those of the fundamental, into the party.")));
    unbalance(voltages)
        .ifPresent(
            percent ->
                text.add(
                    percent > 100
                        ? tr("The voltages turn the other way round: A, C, B.")
                        : tr("Unbalance of the voltages: {0} %.", Texts.fixed(percent, 2))));
    unbalance(currents)
        .ifPresent(
            percent -> text.add(tr("Unbalance of the currents: {0} %.", Texts.fixed(percent, 2))));
    return String.join(" ", text);
  }

  private Optional<Phasor> fundamental(Probe probe) {
    return opened.fundamental(probe.getChannel());
  }

  static Optional<Probe> on(List<Probe> probes, Phase phase) {
    return probes.stream().filter(probe -> probe.getPhase() == phase).findFirst();
  }

  private static List<Probe> recorded(OpenedMeasurement opened, List<Probe> probes) {
    return probes.stream()
        .filter(probe -> opened.spectrum(probe.getChannel()).isPresent())
        .sorted(Comparator.comparing(Probe::getPhase))
        .toList();
  }
}
