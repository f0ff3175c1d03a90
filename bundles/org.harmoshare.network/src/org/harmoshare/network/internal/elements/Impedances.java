package org.harmoshare.network.internal.elements;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.harmoshare.model.pcc.Arrangement;
import org.harmoshare.model.pcc.ImpedancePoint;
import org.harmoshare.model.pcc.RlcLoad;
import org.harmoshare.signal.Phasor;

/** The admittances that several kinds of element are made of. */
final class Impedances {
  private Impedances() {}

  /** A lossless resonance would otherwise divide by zero. */
  static Phasor admittance(Phasor impedance) {
    return impedance.abs() < 1e-12 ? new Phasor(1e12, 0) : impedance.inverse();
  }

  /** That of a resistor which is absent for 0. */
  static Phasor conductance(double resistance) {
    return resistance > 0 ? new Phasor(1 / resistance, 0) : Phasor.ZERO;
  }

  /**
   * An impedance or an admittance at {@code h} times its frequency: a positive imaginary part
   * rises, a negative one falls.
   */
  static Phasor scale(Phasor value, double h) {
    return new Phasor(value.re(), value.im() > 0 ? value.im() * h : value.im() / h);
  }

  static Phasor rlc(RlcLoad load, double omega) {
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
        : admittance(parts.stream().reduce(Phasor.ZERO, Phasor::plus));
  }

  /**
   * Linear between the points; beyond them, as the reactor or capacitor that the nearest one shows.
   */
  static Phasor interpolate(List<ImpedancePoint> points, double h) {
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
