package org.harmoshare.network.internal.elements;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.ejml.data.ZMatrixRMaj;
import org.harmoshare.model.pcc.LineType;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.network.internal.nodal.Matrices;
import org.harmoshare.signal.Phasor;

/** The matrices of a kind of line at any frequency, which all lines of that kind share. */
public final class LineConstants {
  /** So many frequencies are kept, for as many threads as work at once. */
  private static final int KEPT = 16;

  /** For one kilometre: the inverse of the series impedance, and the shunt admittance. */
  public record PerKm(ZMatrixRMaj series, ZMatrixRMaj shunt) {}

  public final int conductors;
  private final double nominalFrequency;
  private final DoubleFunction<ZMatrixRMaj> impedance;

  /** In F/km. */
  private final ZMatrixRMaj capacitance;

  private final Map<Double, PerKm> known = new ConcurrentHashMap<>();

  LineConstants(LineType type, double nominalFrequency) {
    this.nominalFrequency = nominalFrequency;
    if (type.getWires().isEmpty()) {
      conductors = type.getResistances().split("\\|", -1).length;
      impedance = byMatrices(type);
      double[] nanofarads = triangle(type, PccPackage.Literals.LINE_TYPE__CAPACITANCES);
      capacitance =
          Matrices.of(conductors, (r, c) -> new Phasor(1e-9 * entry(nanofarads, r, c), 0));
    } else {
      Wires wires = new Wires(type);
      conductors = type.getWires().size() - type.getEarthedWires();
      impedance = wires::impedance;
      capacitance = wires.capacitance();
    }
  }

  public PerKm at(double multiple) {
    if (known.size() > KEPT) {
      known.clear();
    }
    return known.computeIfAbsent(multiple, this::workOut);
  }

  /** Earthed wires have no voltage, so their rows and columns of an admittance just fall away. */
  private PerKm workOut(double multiple) {
    double frequency = multiple * nominalFrequency;
    ZMatrixRMaj series = Matrices.inverse(impedance.apply(frequency));
    return new PerKm(
        Matrices.of(conductors, (r, c) -> Matrices.get(series, r, c)),
        Matrices.of(
            conductors,
            (r, c) -> new Phasor(0, 2 * Math.PI * frequency * capacitance.getReal(r, c))));
  }

  /**
   * The earth's resistance rises with the frequency, and its current comes nearer to the surface.
   */
  private DoubleFunction<ZMatrixRMaj> byMatrices(LineType type) {
    double[] resistances = triangle(type, PccPackage.Literals.LINE_TYPE__RESISTANCES);
    double[] reactances = triangle(type, PccPackage.Literals.LINE_TYPE__REACTANCES);
    double base = type.getFrequency() > 0 ? type.getFrequency() : nominalFrequency;
    double fall =
        type.getEarthReactancePerKm() / 2 / Math.log(Wires.depth(type.getEarthResistivity(), base));
    return frequency -> {
      double k = frequency / base;
      Phasor earth = new Phasor(type.getEarthResistancePerKm() * (k - 1), -k * fall * Math.log(k));
      return Matrices.of(
          conductors,
          (r, c) -> new Phasor(entry(resistances, r, c), k * entry(reactances, r, c)).plus(earth));
    };
  }

  private double[] triangle(LineType type, EAttribute matrix) {
    return Nodes.numbers((String) type.eGet(matrix), conductors * (conductors + 1) / 2, matrix);
  }

  private static double entry(double[] triangle, int row, int column) {
    int lower = Math.max(row, column);
    return triangle[lower * (lower + 1) / 2 + Math.min(row, column)];
  }
}
