package org.harmoshare.network.internal.nodal;

import edu.emory.mathcs.csparsej.tdcomplex.DZcs_common.DZcs;
import edu.emory.mathcs.csparsej.tdcomplex.DZcs_common.DZcsa;
import edu.emory.mathcs.csparsej.tdcomplex.DZcs_common.DZcsn;
import edu.emory.mathcs.csparsej.tdcomplex.DZcs_common.DZcss;
import edu.emory.mathcs.csparsej.tdcomplex.DZcs_lsolve;
import edu.emory.mathcs.csparsej.tdcomplex.DZcs_lu;
import edu.emory.mathcs.csparsej.tdcomplex.DZcs_sqr;
import edu.emory.mathcs.csparsej.tdcomplex.DZcs_usolve;
import edu.emory.mathcs.csparsej.tdcomplex.DZcs_util;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.ejml.data.ZMatrixRMaj;
import org.harmoshare.signal.Phasor;
import org.jspecify.annotations.Nullable;

/**
 * The equations Y·V = J of some devices, by a sparse LU. The pattern of Y and the order of its
 * nodes are found once, and serve every frequency. Safe for many threads.
 */
public final class NodalSystem {
  /**
   * A diagonal entry is kept as the pivot down to this part of its column, which keeps the factors
   * sparse.
   */
  private static final double PIVOT = 1e-3;

  /**
   * The part of its own admittance that ties each node to ground, if a conductor would otherwise
   * float.
   */
  private static final double LEAK = 1e-13;

  private static final int AMD_ORDERING = 1;

  private final Map<Terminal, Integer> nodes = new LinkedHashMap<>();

  /** For each device, the index of each terminal's node; −1 for ground. */
  private final int[][] indices;

  /** For each device, where each entry of its admittance goes in Y; −1 for nowhere. */
  private final int[][] slots;

  private final DZcs pattern;
  private final DZcss ordering;

  public NodalSystem(List<Device> devices) {
    indices = new int[devices.size()][];
    Arrays.setAll(
        indices, d -> devices.get(d).terminals().stream().mapToInt(this::numbered).toArray());
    pattern = pattern();
    slots = Arrays.stream(indices).map(this::slots).toArray(int[][]::new);
    ordering = DZcs_sqr.cs_sqr(nodes.size() > 3 ? AMD_ORDERING : 0, pattern, false);
  }

  /** In the order of their indices. Ground is not among them. */
  public Set<Terminal> nodes() {
    return nodes.keySet();
  }

  /** −1 for ground, and for a node that nothing is on. */
  public int index(Terminal terminal) {
    return nodes.getOrDefault(terminal, -1);
  }

  /** The voltages of a device's terminals. */
  public Phasor[] at(int device, Phasor[] voltages) {
    Phasor[] own = new Phasor[indices[device].length];
    Arrays.setAll(own, t -> indices[device][t] < 0 ? Phasor.ZERO : voltages[indices[device][t]]);
    return own;
  }

  /** Adds the currents that a device injects to those of the nodes. */
  public void inject(int device, Phasor[] own, Phasor[] currents) {
    for (int t = 0; t < own.length; t++) {
      int node = indices[device][t];
      if (node >= 0) {
        currents[node] = currents[node].plus(own[t]);
      }
    }
  }

  /**
   * Factors Y, from the admittance of each device, and returns what gives V for any J. V is not
   * finite if Y is singular.
   */
  public UnaryOperator<Phasor[]> factor(List<ZMatrixRMaj> admittances) {
    DZcs matrix = DZcs_util.cs_spalloc(pattern.m, pattern.n, pattern.nzmax, true, false);
    matrix.p = pattern.p;
    matrix.i = pattern.i;
    for (int d = 0; d < slots.length; d++) {
      double[] entries = admittances.get(d).data;
      for (int e = 0; e < slots[d].length; e++) {
        if (slots[d][e] >= 0) {
          matrix.x[2 * slots[d][e]] += entries[2 * e];
          matrix.x[2 * slots[d][e] + 1] += entries[2 * e + 1];
        }
      }
    }
    DZcsn first = DZcs_lu.cs_lu(matrix, ordering, PIVOT);
    DZcsn factors = first != null ? first : DZcs_lu.cs_lu(leaking(matrix), ordering, PIVOT);
    return currents -> solve(factors, currents);
  }

  private DZcs leaking(DZcs matrix) {
    for (int node = 0; node < matrix.n; node++) {
      int at = 2 * slot(node, node);
      matrix.x[at] += LEAK * (LEAK + Math.hypot(matrix.x[at], matrix.x[at + 1]));
    }
    return matrix;
  }

  private Phasor[] solve(@Nullable DZcsn factors, Phasor[] currents) {
    Phasor[] voltages = new Phasor[currents.length];
    if (factors == null) {
      Arrays.fill(voltages, new Phasor(Double.NaN, Double.NaN));
      return voltages;
    }
    DZcsa work = new DZcsa(currents.length);
    for (int node = 0; node < currents.length; node++) {
      work.set(factors.pinv[node], currents[node].re(), currents[node].im());
    }
    DZcs_lsolve.cs_lsolve(factors.L, work);
    DZcs_usolve.cs_usolve(factors.U, work);
    for (int k = 0; k < currents.length; k++) {
      voltages[ordering.q == null ? k : ordering.q[k]] = new Phasor(work.real(k), work.imag(k));
    }
    return voltages;
  }

  private int numbered(Terminal terminal) {
    return terminal.node() == 0 ? -1 : nodes.computeIfAbsent(terminal, unused -> nodes.size());
  }

  private DZcs pattern() {
    long size = nodes.size();
    LongStream.Builder all = LongStream.builder();
    for (int[] device : indices) {
      for (int row : device) {
        for (int column : device) {
          if (row >= 0 && column >= 0) {
            all.add(column * size + row);
          }
        }
      }
    }
    long[] entries = all.build().sorted().distinct().toArray();
    DZcs columns = DZcs_util.cs_spalloc(nodes.size(), nodes.size(), entries.length, false, false);
    for (int e = 0; e < entries.length; e++) {
      columns.i[e] = (int) (entries[e] % size);
      columns.p[(int) (entries[e] / size) + 1] = e + 1;
    }
    return columns;
  }

  private int[] slots(int[] device) {
    int[] own = new int[device.length * device.length];
    Arrays.setAll(own, e -> slot(device[e / device.length], device[e % device.length]));
    return own;
  }

  private int slot(int row, int column) {
    return row < 0 || column < 0
        ? -1
        : Arrays.binarySearch(pattern.i, pattern.p[column], pattern.p[column + 1], row);
  }
}
