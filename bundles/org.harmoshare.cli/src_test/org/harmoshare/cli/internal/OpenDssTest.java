package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Share;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Phase;
import org.harmoshare.network.solution.Circuit;
import org.harmoshare.network.solution.Solution;
import org.harmoshare.signal.Phasor;
import org.harmoshare.studies.network.NetworkResult;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Published feeders, imported and solved, against OpenDSS's own answers. */
class OpenDssTest {

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "conventions",
        "epri-j1-pv",
        "european-lv",
        "ieee123",
        "ieee13",
        "ieee4-dy",
        "ieee4-grdyd",
        "ieee4-oyod",
        "ieee4-yd",
        "ieee4-yy",
        "ieee4-yyd",
        "ieee519",
        "ieee519-one-drive",
        "ieee519-variable-load",
        "ieee8500",
        "nev",
        "wind-farm"
      })
  void voltagesScansAndSharesAgree(String name) throws IOException {
    Path reference = TestFiles.data("networks/" + name);
    boolean switched = name.equals("ieee8500") || name.equals("epri-j1-pv");
    List<Object> arguments =
        new ArrayList<>(
            List.of(
                "import",
                reference.resolve(switched ? "frozen.dss" : "study.dss"),
                "--output",
                folder.resolve("feeder.pcc"),
                "--pcc",
                rows(reference, "scan").get(0)[0]));
    rows(reference, "sources").stream()
        .filter(row -> !row[1].isEmpty())
        .forEach(
            row ->
                arguments.add(
                    Run.whole(
                        "--party=" + row[0] + "=" + row[1] + "." + row[2].replace("\"", ""))));
    Run imported = Run.of(arguments.toArray());
    assertEquals(0, imported.exit(), imported.err());
    Case study = CaseFiles.load(folder.resolve("feeder.pcc"));

    NetworkResult solved = NetworkResult.of(study, Set.of());
    Map<String, Phasor> expected = voltages(reference, solved);
    scans(reference, solved.circuit());
    shares(reference, study.getPccName(), solved, expected);
  }

  /** Returns OpenDSS's, by bus, node and order. */
  private static Map<String, Phasor> voltages(Path reference, NetworkResult solved)
      throws IOException {
    Map<String, Phasor> expected = new HashMap<>();
    Map<String, Double> fundamentals = new HashMap<>();
    for (String[] row : rows(reference, "voltages")) {
      expected.put(row[0] + "." + row[1] + "." + row[2], polar(row, 3));
      fundamentals.merge(row[0], row[2].equals("1") ? polar(row, 3).abs() : 0, Math::max);
    }
    Set<String> left = new HashSet<>(expected.keySet());
    for (Map.Entry<Double, List<Solution.Node>> order : solved.nodes().entrySet()) {
      for (Solution.Node node : order.getValue()) {
        String key = node.bus() + "." + node.node() + "." + Texts.number(order.getKey());
        if (left.remove(key)) {
          assertEquals(
              0,
              node.voltage().minus(expected.get(key)).abs(),
              0.01 * Math.max(expected.get(key).abs(), 0.001 * fundamentals.get(node.bus())) + 1e-6,
              key);
        }
      }
    }
    left.removeIf(key -> expected.get(key).abs() < 1e-6);
    assertEquals(Set.of(), left);
    return expected;
  }

  private static void scans(Path reference, Circuit circuit) throws IOException {
    List<String> buses = circuit.buses();
    for (String[] row : rows(reference, "scan")) {
      Phasor ohms = new Phasor(Double.parseDouble(row[2]), Double.parseDouble(row[3]));
      assertEquals(
          0,
          circuit.impedance(buses.indexOf(row[0]), Double.parseDouble(row[1])).minus(ohms).abs(),
          0.01 * ohms.abs(),
          row[0] + " at " + row[1]);
    }
  }

  private static void shares(
      Path reference, String pcc, NetworkResult solved, Map<String, Phasor> expected)
      throws IOException {
    Map<Share.Key, Share> shares =
        solved.shares().stream().collect(Collectors.toMap(Share::key, share -> share));
    int compared = 0;
    for (String[] row : rows(reference, "contributions")) {
      Phasor total = expected.get(row[0] + "." + row[1] + "." + row[2]);
      if (row[0].equals(pcc)
          && !row[2].contains(".")
          && row[1].matches("[123]")
          && total.abs() > 0.001 * expected.get(row[0] + "." + row[1] + ".1").abs()) {
        Share share =
            shares.get(
                new Share.Key(
                    Quantity.VOLTAGE,
                    Phase.get(Integer.parseInt(row[1]) - 1).getName(),
                    Integer.valueOf(row[2]),
                    row[3].equals("rest") ? Share.REST : row[3]));
        assertEquals(
            polar(row, 4).percentOf(total),
            share == null ? 0 : share.orNaN(),
            0.5,
            String.join(" ", row));
        compared++;
      }
    }
    assertTrue(compared > 0);
  }

  private static Phasor polar(String[] row, int column) {
    return Phasor.polarDegrees(
        Double.parseDouble(row[column]), Double.parseDouble(row[column + 1]));
  }

  private static List<String[]> rows(Path reference, String table) throws IOException {
    return Files.readAllLines(reference.resolve(table + ".csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }
}
