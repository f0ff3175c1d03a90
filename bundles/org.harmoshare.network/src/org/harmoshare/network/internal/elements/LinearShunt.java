package org.harmoshare.network.internal.elements;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.harmoshare.model.pcc.Arrangement;
import org.harmoshare.model.pcc.CapacitorBank;
import org.harmoshare.model.pcc.CurrentSource;
import org.harmoshare.model.pcc.Filter;
import org.harmoshare.model.pcc.ImpedancePoint;
import org.harmoshare.model.pcc.ImpedanceTable;
import org.harmoshare.model.pcc.InverterPlant;
import org.harmoshare.model.pcc.PowerLoad;
import org.harmoshare.model.pcc.RlcLoad;
import org.harmoshare.model.pcc.Rotation;
import org.harmoshare.model.pcc.Shunt;
import org.harmoshare.model.pcc.Supply;
import org.harmoshare.network.FilterParts;
import org.harmoshare.network.internal.nodal.Sequence;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.signal.Phasor;

/** A shunt element whose sources, if it has any, do not depend on its voltage. */
final class LinearShunt extends ShuntDevice {
  private final Shunt shunt;
  private final double omega;
  private final double lead;
  private final DoubleFunction<Phasor> admittance;

  /** In volts for a supply, and else in amperes. */
  private final Map<Double, Phasor> sources = new HashMap<>();

  /**
   * {@code omega} is the nominal angular frequency, and {@code lead} the angle of the bus's no-load
   * voltage; NaN where only the load flow tells it.
   */
  LinearShunt(Shunt shunt, double omega, double lead) {
    super(shunt);
    this.shunt = shunt;
    this.omega = omega;
    this.lead = lead;
    admittance = admittance();
    for (org.harmoshare.model.pcc.Harmonic harmonic : Models.harmonics(shunt)) {
      if (harmonic.getMagnitude() > 0) {
        sources.put(
            harmonic.getOrder() + harmonic.getFraction(),
            Phasor.polarDegrees(harmonic.getMagnitude(), harmonic.getAngle()));
      }
    }
    if (shunt instanceof Supply supply) {
      sources.put(
          1.0,
          Phasor.polar(
              volts(supply.getVoltage()),
              supply.getVoltage() > 0
                  ? Math.toRadians(supply.getAngle())
                  : Double.isNaN(lead) ? 0 : lead));
    } else if (shunt instanceof InverterPlant) {
      sources.putIfAbsent(1.0, Phasor.ZERO);
    }
  }

  @Override
  public Set<Double> orders() {
    return sources.keySet();
  }

  @Override
  Phasor ofBranch(Tone tone) {
    return admittance.apply(tone.multiple());
  }

  @Override
  Phasor ofZeroSequence(Tone tone) {
    if (!(shunt instanceof Supply supply)) {
      return ofBranch(tone);
    }
    Phasor stated =
        new Phasor(
            supply.getZeroSequenceResistance(),
            tone.multiple() * omega * supply.getZeroSequenceInductance());
    return stated.abs() > 0
        ? stated.inverse()
        : ofBranch(tone).times(1 / supply.getZeroSequenceRatio());
  }

  @Override
  Phasor[] sources(Tone tone, Phasor[] across) {
    Phasor first = sources.getOrDefault(tone.order(), Phasor.ZERO);
    IntFunction<Phasor> turn = rotation(tone);
    Phasor[] own = new Phasor[branches];
    Arrays.setAll(own, b -> first.times(turn.apply(b)));
    if (shunt instanceof Supply) {
      Phasor common = mean(own).times(ofZeroSequence(tone).minus(ofBranch(tone)));
      Arrays.setAll(own, b -> own[b].times(ofBranch(tone)).plus(common));
    } else if (shunt instanceof InverterPlant plant && tone.order() == 1) {
      double amperes = plant.getActivePower() / branches / volts(0);
      Arrays.setAll(
          own,
          b ->
              own[b].plus(
                  Phasor.polar(
                      amperes,
                      Double.isNaN(lead) ? across[b].radians() : lead + turn.apply(b).radians())));
    }
    return own;
  }

  private IntFunction<Phasor> rotation(Tone tone) {
    Rotation rotation =
        shunt instanceof Supply supply
            ? supply.getRotation()
            : shunt instanceof CurrentSource source ? source.getRotation() : Rotation.NATURAL;
    return switch (tone.order() == 1 ? Rotation.NATURAL : rotation) {
      case NATURAL -> tone::on;
      case POSITIVE -> Sequence.POSITIVE::on;
      case ZERO -> Sequence.ZERO::on;
    };
  }

  /** Of one branch, by the multiple of the nominal frequency. */
  private DoubleFunction<Phasor> admittance() {
    // The line voltage of the star whose branches would each take as much power.
    double star = volts(0) * Math.sqrt(branches);
    if (shunt instanceof Supply supply) {
      Phasor z =
          supply.getShortCircuitPower() > 0
              ? Phasor.polarDegrees(
                  star * star / supply.getShortCircuitPower(), supply.getShortCircuitAngle())
              : new Phasor(supply.getResistance(), omega * supply.getInductance());
      return h -> Impedances.admittance(Impedances.scale(z, h));
    }
    if (shunt instanceof PowerLoad load) {
      Phasor y =
          new Phasor(load.getActivePower(), -load.getReactivePower()).times(1 / (star * star));
      return h ->
          load.getArrangement() == Arrangement.PARALLEL
              ? Impedances.scale(y, h)
              : Impedances.admittance(Impedances.scale(y.inverse(), h));
    }
    if (shunt instanceof RlcLoad load) {
      return h ->
          Impedances.rlc(load, h * omega)
              .plus(Impedances.conductance(load.getParallelResistance()));
    }
    if (shunt instanceof CapacitorBank bank) {
      return capacitor(
          volts(bank.getRatedVoltage()),
          bank.getReactivePower(),
          new Phasor(bank.getSeriesResistance(), bank.getSeriesReactance()));
    }
    if (shunt instanceof InverterPlant plant) {
      return capacitor(
          volts(0), plant.getFilterReactivePower(), new Phasor(plant.getFilterResistance(), 0));
    }
    if (shunt instanceof Filter filter) {
      FilterParts parts =
          FilterParts.of(
              filter.getKind(),
              filter.getTuningOrder(),
              filter.getReactivePower(),
              filter.getQualityFactor(),
              star);
      return h -> Impedances.admittance(parts.impedance(h));
    }
    if (shunt instanceof ImpedanceTable table) {
      List<ImpedancePoint> points = List.copyOf(table.getPoints());
      return h -> Impedances.admittance(Impedances.interpolate(points, h));
    }
    if (shunt instanceof CurrentSource) {
      return h -> Phasor.ZERO;
    }
    throw Models.unknown(shunt);
  }

  private DoubleFunction<Phasor> capacitor(double volts, double reactivePower, Phasor series) {
    double reactance = branches * volts * volts / reactivePower;
    return h ->
        reactivePower > 0
            ? Impedances.admittance(new Phasor(series.re(), h * series.im() - reactance / h))
            : Phasor.ZERO;
  }
}
