package org.harmoshare.methods.internal.bus;

import static org.harmoshare.signal.estimation.Statistics.rootSumSquare;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.harmoshare.core.method.Capture;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.signal.estimation.PhaseValues;

/** One measurement, on all the phases that are taken together. */
public record BusCapture(List<Capture> phases) {
  /** For what the phases share: the source, the clock and the times. */
  public Capture first() {
    return phases.get(0);
  }

  public PhaseValues voltage(int order) {
    return values(Capture::voltage, order);
  }

  public PhaseValues voltage(SequenceOrder component) {
    return component.partOf(voltage(component.order()));
  }

  public PhaseValues current(String party, int order) {
    return values(phase -> phase.current(party), order);
  }

  public PhaseValues current(String party, SequenceOrder component) {
    return component.partOf(current(party, component.order()));
  }

  /** The current into all that is not metered, which by Kirchhoff's law is −ΣI of the parties. */
  public PhaseValues unmeteredCurrent(List<String> parties, SequenceOrder component) {
    return parties.stream()
        .map(party -> current(party, component))
        .reduce(PhaseValues::plus)
        .orElseThrow()
        .times(-1);
  }

  /** A party's load as an admittance: I/V at the fundamental, in siemens. */
  public Phasor load(String party) {
    return current(party, 1).over(voltage(1));
  }

  /** The current of the switched bank, if its own current is metered. */
  public Optional<PhaseValues> bankCurrent(int order) {
    if (first().bankCurrent().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(values(phase -> phase.bankCurrent().orElseThrow(), order));
  }

  /** The standard error of one sequence of the voltage. */
  public double voltageNoise(int order) {
    return noise(Capture::voltage, order);
  }

  public double currentNoise(String party, int order) {
    return noise(capture -> capture.current(party), order);
  }

  /** Whether any phase's voltage stands clear of the noise. */
  public boolean hasVoltage(int order) {
    return phases.stream().anyMatch(phase -> phase.voltage().isSignificant(order));
  }

  public BusCapture part(double from, double to) {
    return new BusCapture(phases.stream().map(phase -> phase.part(from, to)).toList());
  }

  /** One window of the record, which is made when it is asked for. */
  public BusCapture step(int index) {
    return new BusCapture(phases.stream().map(phase -> phase.steps().get(index)).toList());
  }

  private PhaseValues values(Function<Capture, Spectrum> channel, int order) {
    return PhaseValues.of(phases.size(), p -> channel.apply(phases.get(p)).phasor(order));
  }

  private double noise(Function<Capture, Spectrum> channel, int order) {
    return rootSumSquare(phases, phase -> channel.apply(phase).harmonic(order).noise())
        / phases.size();
  }
}
