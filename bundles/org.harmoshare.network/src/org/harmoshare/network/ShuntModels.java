package org.harmoshare.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.harmoshare.model.pcc.Arrangement;
import org.harmoshare.model.pcc.CapacitorBank;
import org.harmoshare.model.pcc.CurrentSource;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Filter;
import org.harmoshare.model.pcc.ImpedancePoint;
import org.harmoshare.model.pcc.ImpedanceTable;
import org.harmoshare.model.pcc.InverterPlant;
import org.harmoshare.model.pcc.PowerLoad;
import org.harmoshare.model.pcc.RlcLoad;
import org.harmoshare.model.pcc.Shunt;
import org.harmoshare.model.pcc.Supply;
import org.harmoshare.signal.Phasor;

/** The admittance and the injection of each kind of shunt element. */
final class ShuntModels {
  private static final double ROOT3 = Math.sqrt(3);

  private ShuntModels() {}

  /**
   * {@code lead} is the angle of the bus's no-load voltage, and {@code omega} the nominal angular
   * frequency.
   */
  static TwoPort of(Shunt shunt, Tone tone, double omega, double lead) {
    if (tone.sequence() == Sequence.ZERO && !shunt.isGrounded()) {
      return TwoPort.OPEN;
    }
    double volts = shunt.getBus().getNominalVoltage();
    Phasor admittance = admittance(shunt, tone.multiple(), omega, volts);
    if (shunt instanceof Supply supply && tone.sequence() == Sequence.ZERO) {
      admittance = admittance.times(1 / supply.getZeroSequenceRatio());
    }
    Phasor injection =
        harmonics(shunt).stream()
            .filter(harmonic -> harmonic.getOrder() == tone.order())
            .map(harmonic -> Phasor.polarDegrees(harmonic.getMagnitude(), harmonic.getAngle()))
            .reduce(Phasor.ZERO, Phasor::plus);
    if (shunt instanceof Supply) {
      injection =
          (tone.order() == 1 ? Phasor.polar(volts / ROOT3, lead) : injection).times(admittance);
    } else if (shunt instanceof InverterPlant plant && tone.order() == 1) {
      injection = injection.plus(Phasor.polar(plant.getActivePower() / (ROOT3 * volts), lead));
    }
    return TwoPort.shunt(admittance, injection);
  }

  /** The harmonics that an element makes. */
  static List<org.harmoshare.model.pcc.Harmonic> harmonics(Element element) {
    if (element instanceof Supply supply) {
      return supply.getBackground();
    }
    if (element instanceof InverterPlant plant) {
      return plant.getHarmonics();
    }
    return element instanceof CurrentSource source ? source.getHarmonics() : List.of();
  }

  private static Phasor admittance(Shunt shunt, double h, double omega, double volts) {
    if (shunt instanceof Supply supply) {
      Phasor z =
          supply.getShortCircuitPower() > 0
              ? Phasor.polarDegrees(
                  volts * volts / supply.getShortCircuitPower(), supply.getShortCircuitAngle())
              : new Phasor(supply.getResistance(), omega * supply.getInductance());
      return TwoPort.admittance(scale(z, h));
    }
    if (shunt instanceof PowerLoad load) {
      Phasor y =
          new Phasor(load.getActivePower(), -load.getReactivePower()).times(1 / (volts * volts));
      return load.getArrangement() == Arrangement.PARALLEL
          ? scale(y, h)
          : TwoPort.admittance(scale(y.inverse(), h));
    }
    if (shunt instanceof RlcLoad load) {
      return rlc(load, h * omega);
    }
    if (shunt instanceof CapacitorBank bank) {
      return damped(
          bank.getRatedVoltage() > 0 ? bank.getRatedVoltage() : volts,
          bank.getReactivePower(),
          bank.getSeriesResistance(),
          h);
    }
    if (shunt instanceof InverterPlant plant) {
      return damped(volts, plant.getFilterReactivePower(), plant.getFilterResistance(), h);
    }
    if (shunt instanceof Filter filter) {
      return TwoPort.admittance(FilterParts.of(filter).impedance(h));
    }
    return shunt instanceof ImpedanceTable table
        ? TwoPort.admittance(interpolate(table.getPoints(), h))
        : Phasor.ZERO;
  }

  /**
   * An impedance or an admittance at {@code h} times its frequency: a positive imaginary part
   * rises, a negative one falls.
   */
  private static Phasor scale(Phasor value, double h) {
    return new Phasor(value.re(), value.im() > 0 ? value.im() * h : value.im() / h);
  }

  private static Phasor damped(double volts, double reactivePower, double resistance, double h) {
    return reactivePower > 0
        ? new Phasor(resistance, -volts * volts / reactivePower / h).inverse()
        : Phasor.ZERO;
  }

  private static Phasor rlc(RlcLoad load, double omega) {
    List<Phasor> parts = new ArrayList<>();
    if (load.getResistance() > 0) {
      parts.add(new Phasor(load.getResistance(), 0));
    }
    if (load.getInductance() > 0) {
      parts.add(new Phasor(0, omega * load.getInductance()));
    }
    if (load.getCapacitance() > 0) {
      parts.add(new Phasor(0, -1 / (omega * load.getCapacitance())));
    }
    return load.getArrangement() == Arrangement.PARALLEL
        ? parts.stream().map(Phasor::inverse).reduce(Phasor.ZERO, Phasor::plus)
        : TwoPort.admittance(parts.stream().reduce(Phasor.ZERO, Phasor::plus));
  }

  /**
   * Linear between the points; beyond them, as the reactor or capacitor that the nearest one shows.
   */
  private static Phasor interpolate(List<ImpedancePoint> points, double h) {
    NavigableMap<Double, Phasor> known = new TreeMap<>();
    points.forEach(
        point ->
            known.put(point.getOrder(), new Phasor(point.getResistance(), point.getReactance())));
    Map.Entry<Double, Phasor> below = known.floorEntry(h);
    Map.Entry<Double, Phasor> above = known.higherEntry(h);
    if (below == null || above == null) {
      Map.Entry<Double, Phasor> nearest = Objects.requireNonNull(below == null ? above : below);
      return scale(nearest.getValue(), h / nearest.getKey());
    }
    return below
        .getValue()
        .plus(
            above
                .getValue()
                .minus(below.getValue())
                .times((h - below.getKey()) / (above.getKey() - below.getKey())));
  }
}
