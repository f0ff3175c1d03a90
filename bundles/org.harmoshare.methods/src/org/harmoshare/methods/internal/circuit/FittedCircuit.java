package org.harmoshare.methods.internal.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.harmoshare.core.method.BusAdmittances;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.JointScatter;
import org.harmoshare.signal.estimation.LinearErrors;
import org.harmoshare.signal.estimation.PhasorSeries;

/** The bus in one sequence of one order, as a trend measures it, with the errors of that. */
public final class FittedCircuit {
  /** A value with its standard error, as the RMS length of a complex error. */
  public record Estimate(Phasor value, double error) {
    /** With another whose error is independent. */
    public Estimate plus(Estimate other) {
      return new Estimate(value.plus(other.value), Math.hypot(error, other.error));
    }
  }

  /** The state of the bank that holds the most of the squared voltage. */
  public final int strongest;

  /** The largest feeder's RMS current over the RMS voltage. */
  public final double amperesPerVolt;

  private final List<String> feeders;
  private final List<Integer> states;
  private final IntUnaryOperator row;
  private final PhasorSeries busImpedance;
  private final List<PhasorSeries> admittances;
  private final Phasor[] nominal;
  private final LinearErrors scatter;
  private final List<UnseenError> allowances;

  FittedCircuit(Measured measured, boolean emissions) {
    CircuitFit fit = measured.fit();
    CircuitMeans means = new CircuitMeans(fit, emissions);
    feeders = fit.log.feeders;
    states = fit.log.readings.states();
    row = fit.log::row;
    strongest = means.strongest();
    amperesPerVolt =
        fit.plants.stream().mapToDouble(plant -> plant.current.rms()).max().orElse(0)
            / fit.voltage.rms();
    busImpedance = means.busImpedance;
    admittances = means.admittances;
    nominal = means.nominal();
    List<Phasor[]> slopes = new ArrayList<>();
    fit.supply.shapes().forEach(shape -> slopes.add(means.withImpedance(shape)));
    for (int k = 0; k < feeders.size(); k++) {
      for (PhasorSeries shape : fit.plants.get(k).regression.shapes()) {
        slopes.add(means.withAdmittance(k, shape.times(emissions ? 0 : 1)));
      }
    }
    JointScatter joint = fit.scatter();
    scatter = joint.scatter(slopes);
    allowances = UnseenError.of(measured, means, emissions);
    for (int k = 0; k < feeders.size(); k++) {
      PhasorSeries leak = fit.leak(k).times(UnseenError.noise(fit.log.readings));
      allowances.add(UnseenError.varying("noise", feeders.get(k), joint.leak(slopes, k + 1, leak)));
    }
  }

  /** The bus's impedance at a reading. */
  public Phasor impedance(int reading) {
    return busImpedance.at(row.applyAsInt(reading));
  }

  /** A feeder's admittance at a reading, by its index. */
  public Phasor admittance(int feeder, int reading) {
    return admittances.get(feeder).at(row.applyAsInt(reading));
  }

  /** The admittance of all that is not metered, at a reading. */
  public Phasor rest(int reading) {
    Phasor rest = impedance(reading).inverse();
    for (int k = 0; k < feeders.size(); k++) {
      rest = rest.minus(admittance(k, reading));
    }
    return rest;
  }

  /** The mean bus in each state of the bank, with the errors of one run. */
  public IntFunction<BusAdmittances> in(FitErrors errors) {
    Phasor[] means =
        scatter.shifted(nominal, errors.scatter(feeders.get(0), scatter.effects().size()));
    for (UnseenError allowance : allowances) {
      shift(means, allowance.effect(), errors.of(allowance));
    }
    return buses(means);
  }

  /** Something that follows from the bus in each state of the bank. */
  public Estimate estimate(Function<IntFunction<BusAdmittances>, Phasor> of) {
    Phasor value = of.apply(buses(nominal));
    ToDoubleFunction<Phasor[]> square =
        effect -> {
          Phasor[] means = nominal.clone();
          shift(means, effect, Phasor.ONE);
          return of.apply(buses(means)).minus(value).absSquared();
        };
    double squares =
        scatter.effects().stream().mapToDouble(square).sum()
            + 2 * allowances.stream().map(UnseenError::effect).mapToDouble(square).sum();
    return new Estimate(value, Math.sqrt(squares));
  }

  private IntFunction<BusAdmittances> buses(Phasor[] means) {
    return state -> CircuitMeans.bus(means, feeders, states.indexOf(state));
  }

  private static void shift(Phasor[] means, Phasor[] effect, Phasor size) {
    for (int m = 0; m < means.length && size.absSquared() > 0; m++) {
      means[m] = means[m].plus(effect[m].times(size));
    }
  }
}
