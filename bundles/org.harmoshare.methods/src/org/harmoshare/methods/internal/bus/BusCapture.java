package org.harmoshare.methods.internal.bus;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.harmoshare.core.method.Capture;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.signal.estimation.PhaseValues;

/** One measurement, on all the phases that are taken together. */
public record BusCapture(List<Capture> phases) {
  /** For what the phases share: the source, the clock and the times. */
  public Capture first() {
    return phases.get(0);
  }

  public PhaseValues voltage(int order) {
    return PhaseValues.of(phases.size(), p -> phases.get(p).voltage().phasor(order));
  }

  public PhaseValues voltage(SequenceOrder component) {
    return component.partOf(voltage(component.order()));
  }

  public PhaseValues current(String party, int order) {
    return PhaseValues.of(phases.size(), p -> phases.get(p).current(party).phasor(order));
  }

  public PhaseValues current(String party, SequenceOrder component) {
    return component.partOf(current(party, component.order()));
  }

  /** Of the switched bank, if its own current is metered. */
  public Optional<PhaseValues> bankCurrent(int order) {
    return first()
        .bankCurrent()
        .map(
            unused ->
                PhaseValues.of(
                    phases.size(), p -> phases.get(p).bankCurrent().orElseThrow().phasor(order)));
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

  /** Each is made when it is asked for. */
  public BusCapture step(int index) {
    return new BusCapture(phases.stream().map(phase -> phase.steps().get(index)).toList());
  }

  private double noise(Function<Capture, Spectrum> channel, int order) {
    double sum = 0;
    for (Capture phase : phases) {
      sum += Math.pow(channel.apply(phase).harmonic(order).noise(), 2);
    }
    return Math.sqrt(sum) / phases.size();
  }
}
