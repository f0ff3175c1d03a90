package org.harmoshare.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_ZDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.harmoshare.signal.Phasor;

/**
 * The equations Y·V = J. Buses at the ends or along the middle of feeders are removed first by Kron
 * reduction, which fills nothing in, so that the dense LU sees only the meshes.
 */
final class NodalSystem {
  /**
   * A bus whose own admittance is below this part of its row is near resonance, and is left to the
   * LU's pivoting.
   */
  private static final double SAFE_PIVOT = 1e-4;

  private record Reduced(
      int bus, Phasor pivot, Map<Integer, Phasor> row, Map<Integer, Phasor> column) {}

  private final List<Map<Integer, Phasor>> rows = new ArrayList<>();
  private final BitSet live = new BitSet();
  private final List<Reduced> reduced = new ArrayList<>();
  private final LinearSolverDense<ZMatrixRMaj> lu = LinearSolverFactory_ZDRM.lu(1);
  private int[] core = {};

  NodalSystem(int buses) {
    for (int bus = 0; bus < buses; bus++) {
      rows.add(new TreeMap<>(Map.of(bus, Phasor.ZERO)));
    }
  }

  /** For a shunt, {@code to} is {@code from}. */
  void add(int from, int to, TwoPort port) {
    add(from, from, port.ff());
    add(to, to, port.tt());
    if (port.ft().abs() > 0) {
      add(from, to, port.ft());
      add(to, from, port.tf());
    }
    if (port.earthed()) {
      live.set(from, live.get(from) || port.ff().abs() > 0);
      live.set(to, live.get(to) || port.tt().abs() > 0);
    }
  }

  /** Factors the matrix, never reducing bus {@code kept} away. */
  void factor(int kept) {
    Deque<Integer> queue = new ArrayDeque<>(live.stream().boxed().toList());
    while (!queue.isEmpty()) {
      for (int neighbour : rows.get(queue.pop()).keySet()) {
        if (!live.get(neighbour)) {
          live.set(neighbour);
          queue.add(neighbour);
        }
      }
    }
    BitSet left = (BitSet) live.clone();
    live.stream().forEach(queue::add);
    while (!queue.isEmpty()) {
      int bus = queue.pop();
      if (bus != kept && left.get(bus) && reduce(bus)) {
        left.clear(bus);
        queue.addAll(rows.get(bus).keySet());
      }
    }
    core = left.stream().toArray();
    ZMatrixRMaj matrix = new ZMatrixRMaj(core.length, core.length);
    for (int r = 0; r < core.length; r++) {
      for (Map.Entry<Integer, Phasor> entry : rows.get(core[r]).entrySet()) {
        matrix.set(
            r,
            Arrays.binarySearch(core, entry.getKey()),
            entry.getValue().re(),
            entry.getValue().im());
      }
    }
    if (core.length > 0) {
      lu.setA(matrix);
    }
  }

  /** Whether current can flow from the bus back to neutral. */
  boolean hasReturn(int bus) {
    return live.get(bus);
  }

  /**
   * The voltages, which are zero where nothing returns to neutral, and not finite at a lossless
   * resonance.
   */
  Phasor[] solve(Phasor[] injections) {
    Phasor[] currents = injections.clone();
    for (Reduced step : reduced) {
      Phasor share = currents[step.bus()].over(step.pivot());
      step.column().forEach((bus, y) -> currents[bus] = currents[bus].minus(y.times(share)));
    }
    Phasor[] voltages = new Phasor[rows.size()];
    Arrays.fill(voltages, Phasor.ZERO);
    if (core.length > 0) {
      ZMatrixRMaj given = new ZMatrixRMaj(core.length, 1);
      ZMatrixRMaj found = new ZMatrixRMaj(core.length, 1);
      for (int r = 0; r < core.length; r++) {
        given.set(r, 0, currents[core[r]].re(), currents[core[r]].im());
      }
      lu.solve(given, found);
      for (int r = 0; r < core.length; r++) {
        voltages[core[r]] = new Phasor(found.getReal(r, 0), found.getImag(r, 0));
      }
    }
    for (int i = reduced.size() - 1; i >= 0; i--) {
      Reduced step = reduced.get(i);
      Phasor sum = currents[step.bus()];
      for (Map.Entry<Integer, Phasor> entry : step.row().entrySet()) {
        sum = sum.minus(entry.getValue().times(voltages[entry.getKey()]));
      }
      voltages[step.bus()] = sum.over(step.pivot());
    }
    return voltages;
  }

  private boolean reduce(int bus) {
    Map<Integer, Phasor> row = rows.get(bus);
    Phasor pivot = Objects.requireNonNull(row.get(bus));
    if (row.size() > 3
        || row.values().stream().anyMatch(entry -> pivot.abs() <= SAFE_PIVOT * entry.abs())) {
      return false;
    }
    row.remove(bus);
    Map<Integer, Phasor> column = new TreeMap<>();
    row.keySet().forEach(neighbour -> column.put(neighbour, rows.get(neighbour).remove(bus)));
    column.forEach(
        (r, left) -> row.forEach((c, right) -> add(r, c, left.times(right).over(pivot).negate())));
    reduced.add(new Reduced(bus, pivot, row, column));
    return true;
  }

  private void add(int row, int column, Phasor value) {
    rows.get(row).merge(column, value, Phasor::plus);
  }
}
