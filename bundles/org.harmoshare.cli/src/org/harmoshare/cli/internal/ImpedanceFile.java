package org.harmoshare.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.harmoshare.base.AtomicFiles;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.CsvText;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.method.Side;

/**
 * Writes the impedances that an analysis found on its first phase, as a table that another can
 * read.
 */
final class ImpedanceFile {
  private ImpedanceFile() {}

  static void write(List<Allocation> results, Path file) {
    List<Allocation.Impedance> found =
        results.stream()
            .map(Allocation::impedances)
            .filter(some -> !some.isEmpty())
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        file.toString(), tr("this analysis gives no impedances.")));
    SortedMap<Integer, Map<String, String>> rows = new TreeMap<>();
    Set<String> columns = new LinkedHashSet<>();
    for (Allocation.Impedance impedance :
        found.stream().filter(one -> one.phase().equals(found.get(0).phase())).toList()) {
      String column =
          (impedance.side() == Side.REST ? "Z_rest " : "Z_party ") + impedance.party() + " (ohm)";
      columns.add(column);
      rows.computeIfAbsent(impedance.order(), unused -> new HashMap<>())
          .put(column, impedance.value().abs() + "∠" + impedance.value().degrees());
    }
    StringBuilder text =
        new StringBuilder(
            CsvText.line(Stream.concat(Stream.of("order"), columns.stream()).toList()));
    rows.forEach(
        (order, cells) ->
            text.append(
                CsvText.line(
                    Stream.concat(
                            Stream.of(order.toString()),
                            columns.stream().map(column -> cells.getOrDefault(column, "")))
                        .toList())));
    AtomicFiles.write(file, out -> out.write(text.toString().getBytes(UTF_8)));
  }
}
