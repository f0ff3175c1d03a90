package org.harmoshare.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Times the design of filters beside the sharing of the same case, as whole processes. */
public final class RemedyBenchmark {
  private RemedyBenchmark() {}

  /** The arguments are the launcher and the folder of the examples. */
  public static void main(String[] arguments) {
    System.out.println("| Case | allocate | remedy --design | Ratio |");
    for (String name : List.of("four-industries", "week")) {
      String file = Path.of(arguments[1], name, name + ".pcc").toString();
      double allocate =
          Stopwatch.median(3, () -> Launch.run(Map.of(), List.of(arguments[0], "allocate", file)));
      for (String basis :
          name.equals("week") ? List.of("measured") : List.of("network", "measured")) {
        double design =
            Stopwatch.median(
                3,
                () ->
                    Launch.run(
                        Map.of(),
                        List.of(arguments[0], "remedy", file, "--design", "--from", basis)));
        System.out.printf(
            Locale.ROOT,
            "| %s, %s | %.1f s | %.1f s | %.1f |%n",
            name,
            basis,
            allocate,
            design,
            design / allocate);
      }
    }
  }
}
