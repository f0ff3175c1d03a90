package org.harmoshare.network;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.harmoshare.model.pcc.Arrangement;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.FilterKind;
import org.harmoshare.model.pcc.Transformer;
import org.harmoshare.network.solution.Circuit;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * A meshed network against ngspice. ngspice/mesh.cir is the same network, and says how mesh.txt was
 * made.
 */
class NgspiceTest {
  private final Networks net = new Networks();

  @BeforeEach
  void buildTheMesh() {
    Bus a = net.bus("a", 13_800);
    Bus b = net.bus("b", 13_800);
    Bus c = net.bus("c", 13_800);
    Bus d = net.bus("d", 690);
    net.supply();
    Bus[][] lines = {{net.pcc, a}, {net.pcc, b}, {net.pcc, c}, {a, b}, {b, c}, {c, a}};
    for (int i = 0; i < lines.length; i++) {
      net.add(
          "Line",
          "line" + i,
          "from",
          lines[i][0],
          "to",
          lines[i][1],
          "length",
          1000.0 * (i + 1),
          "resistancePerKm",
          0.2,
          "inductancePerKm",
          1e-3);
    }
    ((Transformer) net.transformer("T", d, "YNyn0")).setFrom(c);
    net.add(
        "RlcLoad", "works", "bus", d, "resistance", 0.4, "inductance", 2e-3, "capacitance", 1e-3);
    net.add(
        "PowerLoad",
        "motors",
        "bus",
        a,
        "activePower",
        3e6,
        "reactivePower",
        2e6,
        "arrangement",
        Arrangement.SERIES);
    net.add("CapacitorBank", "bank", "bus", b, "reactivePower", 1.2e6, "seriesResistance", 0.5);
    net.add(
        "Filter",
        "tuned",
        "bus",
        a,
        "reactivePower",
        1e6,
        "tuningOrder",
        4.7,
        "qualityFactor",
        40.0);
    net.add(
        "Filter",
        "high",
        "bus",
        c,
        "kind",
        FilterKind.HIGH_PASS,
        "reactivePower",
        5e5,
        "tuningOrder",
        11.0,
        "qualityFactor",
        3.0);
    net.add(
        "Filter",
        "ctype",
        "bus",
        net.pcc,
        "kind",
        FilterKind.CTYPE,
        "reactivePower",
        8e5,
        "tuningOrder",
        3.0,
        "qualityFactor",
        2.0);
  }

  @Test
  void everyBusVoltageAgrees() throws IOException {
    Bus b = net.study.getNetwork().getBuses().get(2);
    Bus d = net.study.getNetwork().getBuses().get(4);
    List<double[]> rows =
        Files.readAllLines(
                Path.of(
                    System.getProperty("test.root"),
                    "bundles/org.harmoshare.network/ngspice/mesh.txt"))
            .stream()
            .map(
                line ->
                    Arrays.stream(line.strip().split("\\s+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
            .filter(row -> Math.round(row[0] / 60) % 3 != 0)
            .toList();
    for (double[] row : rows) {
      int order = (int) Math.round(row[0] / 60);
      net.source("d" + order, d, order, 200, 25);
      net.source("b" + order, b, order, 7, -110);
    }
    Circuit circuit = Circuit.of(net.study);
    assertEquals(33, rows.size());
    for (double[] row : rows) {
      Map<String, Phasor> voltages = circuit.solve((int) Math.round(row[0] / 60)).busVoltages();
      List<String> names = List.of("pcc", "a", "b", "c", "d");
      for (int i = 0; i < names.size(); i++) {
        Phasor expected = new Phasor(row[1 + 2 * i], row[2 + 2 * i]);
        assertEquals(
            0,
            voltages.get(names.get(i)).minus(expected).abs(),
            1e-6 * expected.abs(),
            names.get(i) + " at " + row[0] + " Hz");
      }
    }
  }
}
