package org.harmoshare.importers.internal.dss;

import static org.harmoshare.base.Texts.tr;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Winding;
import org.harmoshare.model.pcc.WindingTransformer;

/**
 * Gives each bus its nominal voltage, from the sources outwards, and drops what no source could
 * reach.
 */
final class NominalVoltages {
  /** A voltage within this part of one of the script's bases takes that base. */
  private static final double NEAR = 0.1;

  private NominalVoltages() {}

  static void assign(Build build) {
    double[] bases = build.script.options.numbers("voltagebases");
    Map<Bus, List<Element>> attached = Cases.byBus(build.network.getElements());
    Deque<Bus> queue =
        build.network.getBuses().stream()
            .filter(bus -> bus.getNominalVoltage() > 0)
            .collect(Collectors.toCollection(ArrayDeque::new));
    while (!queue.isEmpty()) {
      Bus near = queue.pop();
      for (Element element : attached.getOrDefault(near, List.of())) {
        for (Bus far : Cases.buses(element)) {
          if (far.getNominalVoltage() == 0) {
            far.setNominalVoltage(
                element instanceof WindingTransformer transformer
                    ? nearest(bases, across(transformer, near, far))
                    : near.getNominalVoltage());
            queue.add(far);
          }
        }
      }
    }
    dropIslands(build);
  }

  /** A regulator, whose windings are rated alike, keeps the voltage as it is. */
  private static double across(WindingTransformer transformer, Bus near, Bus far) {
    double volts = betweenLines(transformer, far);
    return Math.abs(volts / betweenLines(transformer, near) - 1) < 1e-3
        ? near.getNominalVoltage()
        : volts;
  }

  /** Of the three-phase system that the winding on a bus would be part of. */
  private static double betweenLines(WindingTransformer transformer, Bus bus) {
    List<Winding> windings = transformer.getWindings();
    Winding winding =
        bus.equals(transformer.getFrom())
            ? windings.get(0)
            : windings.stream()
                .filter(one -> bus.equals(one.getBus()))
                .findFirst()
                .orElse(windings.get(1));
    return winding.getRatedVoltage()
        * (winding.getConnection().matches("[1-3]-[1-3]( .*)?") ? 1 : Math.sqrt(3));
  }

  private static double nearest(double[] bases, double volts) {
    return Arrays.stream(bases)
        .map(kilovolts -> Build.tidy(1000 * kilovolts))
        .filter(base -> Math.abs(base / volts - 1) < NEAR)
        .boxed()
        .min(Comparator.comparingDouble(base -> Math.abs(base - volts)))
        .orElse(new BigDecimal(volts, new MathContext(4)).doubleValue());
  }

  private static void dropIslands(Build build) {
    Predicate<Bus> isolated = bus -> bus.getNominalVoltage() == 0;
    Set<Element> dropped = new HashSet<>();
    for (Element element : build.network.getElements()) {
      if (Cases.buses(element).stream().anyMatch(isolated)) {
        build.remark(
            Objects.requireNonNull(build.places.get(element)),
            tr(
                "An element that nothing joins to a source is left out. Check the names of its buses."));
        dropped.add(element);
      }
    }
    build.network.getElements().removeAll(dropped);
    List<Bus> buses = build.network.getBuses();
    buses.removeAll(buses.stream().filter(isolated).collect(Collectors.toSet()));
  }
}
