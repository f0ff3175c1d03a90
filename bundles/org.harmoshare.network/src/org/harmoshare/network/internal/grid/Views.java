package org.harmoshare.network.internal.grid;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.harmoshare.network.internal.nodal.Terminal;
import org.harmoshare.network.solution.Solution;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.LazyList;
import org.jspecify.annotations.Nullable;

/**
 * Collections over a solution's arrays. Copies would take a large feeder more memory and time than
 * its solution.
 */
final class Views {
  private Views() {}

  static Map<String, Phasor> byName(Map<String, Integer> indices, Phasor[] values) {
    Set<Map.Entry<String, Phasor>> entries =
        new AbstractSet<>() {
          @Override
          public Iterator<Map.Entry<String, Phasor>> iterator() {
            return indices.entrySet().stream()
                .map(one -> Map.entry(one.getKey(), values[one.getValue()]))
                .iterator();
          }

          @Override
          public int size() {
            return indices.size();
          }
        };
    return new AbstractMap<>() {
      @Override
      public Set<Map.Entry<String, Phasor>> entrySet() {
        return entries;
      }

      @Override
      public boolean containsKey(Object name) {
        return indices.containsKey(name);
      }

      @Override
      public @Nullable Phasor get(Object name) {
        Integer index = indices.get(name);
        return index == null ? null : values[index];
      }
    };
  }

  static List<Solution.Node> nodes(List<Terminal> nodes, Phasor[] voltages) {
    return new LazyList<>(
        nodes.size(),
        n -> new Solution.Node(nodes.get(n).bus().getName(), nodes.get(n).node(), voltages[n]));
  }
}
