package org.harmoshare.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.harmoshare.base.Texts.tr;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.files.CsvText;
import org.harmoshare.base.files.UserFile;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.method.Side;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;

/**
 * Writes the impedances that an analysis found on its first phase, with their errors, as a table
 * that another can read.
 */
public final class ImpedanceFile {
  /** Tells an earlier file of these. Nobody types a table with as many digits as these have. */
  public static final UserFile.Kind KIND =
      UserFile.Kind.startingWith("order,\"?Z0?_(rest|party) .*\n[-\\d.,E∠\n]*?\\.\\d{12}[-\\dE]*∠");

  private ImpedanceFile() {}

  /**
   * Of the first result that has any.
   *
   * @throws BadInputException if none has, or if its checks failed
   */
  public static void write(List<Allocation> results, UserFile file) {
    String name = file.path().toString();
    Allocation result =
        results.stream()
            .filter(one -> !one.impedances().isEmpty())
            .findFirst()
            .orElseThrow(
                () -> new BadInputException(name, tr("this analysis gives no impedances.")));
    result.requireAngles();
    if (!result.failedChecks().isEmpty()) {
      // A table cannot carry the failure, so shares that took it would be billed.
      throw new BadInputException(
          name,
          tr(
              "the impedances are not saved, since a check of the data failed. {0}",
              String.join(" ", result.failedChecks())));
    }
    Set<Integer> failed =
        result.shares().stream()
            .filter(Share::hasFailedCheck)
            .map(share -> share.key().order())
            .collect(Collectors.toSet());
    SortedMap<Integer, Map<String, String>> rows = new TreeMap<>();
    Set<String> columns = new LinkedHashSet<>();
    List<Allocation.Impedance> zero = result.equivalent().zeroSequenceImpedances();
    for (Allocation.Impedance impedance :
        Stream.concat(result.impedances().stream(), zero.stream()).distinct().toList()) {
      if (impedance.phase().equals(result.impedances().get(0).phase())
          && !failed.contains(impedance.order())) {
        // At a triplen order the plain column is of zero sequence already.
        String stem = zero.contains(impedance) && impedance.order() % 3 != 0 ? "Z0" : "Z";
        String column =
            stem
                + (impedance.side() == Side.REST ? "_rest " : "_party ")
                + impedance.party()
                + " (ohm)";
        Map<String, String> row =
            rows.computeIfAbsent(impedance.order(), unused -> new LinkedHashMap<>());
        row.put(
            column,
            // Also a round value, which was only passed on, gets the digits that tell this file.
            String.format(
                Locale.ROOT, "%.15f∠%s", impedance.value().abs(), impedance.value().degrees()));
        double error = standardError(impedance.value(), impedance.ohms().samples());
        if (error > 0) {
          row.put("d" + column, error + "∠0");
        }
        columns.addAll(row.keySet());
      }
    }
    StringBuilder text = new StringBuilder(line("order", columns.stream()));
    rows.forEach(
        (order, cells) ->
            text.append(
                line(order.toString(), columns.stream().map(c -> cells.getOrDefault(c, "")))));
    file.write(out -> out.write(text.toString().getBytes(UTF_8)));
  }

  private static String line(String first, Stream<String> others) {
    return CsvText.line(Stream.concat(Stream.of(first), others).toList());
  }

  /**
   * That of the circular normal error which has the same 95th percentile, as a factor; NaN with no
   * samples.
   */
  private static double standardError(Phasor value, List<Phasor> samples) {
    double[] apart =
        samples.stream()
            .map(sample -> sample.over(value))
            .mapToDouble(factor -> Math.hypot(Math.log(factor.abs()), factor.radians()))
            .toArray();
    return value.abs() * Percentiles.of(apart, 95) / Math.sqrt(-Math.log(0.05));
  }
}
