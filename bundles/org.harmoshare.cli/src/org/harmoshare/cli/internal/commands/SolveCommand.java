package org.harmoshare.cli.internal.commands;

import java.nio.file.Path;
import java.util.Set;
import org.harmoshare.cli.internal.options.NetworkChanges;
import org.harmoshare.cli.internal.options.PrintingCommand;
import org.harmoshare.cli.internal.printouts.Printout;
import org.harmoshare.cli.internal.printouts.SolvePrintout;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Parameters;
import org.harmoshare.studies.network.NetworkResult;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code harmoshare solve}. */
@Command(
    name = "solve",
    header = "Solve a case's network: harmonics, true shares and resonances.",
    description =
        "With a change, it shows the network before and after. The case file is not changed.",
    footer = {
      "Examples:",
      "  harmoshare solve examples/four-industries/four-industries.pcc",
      "  harmoshare solve examples/four-industries/four-industries.pcc --add-filter 4.7,2Mvar,30"
    })
public final class SolveCommand extends PrintingCommand {
  @CommandLine.Parameters(paramLabel = "CASE", description = "A .pcc file that holds a network.")
  Path file = Path.of("");

  @Option(
      names = "--orders",
      paramLabel = "5,7|2-25",
      description = "The orders to solve. Default: those that the sources make.")
  String orders = "";

  @Option(
      names = "--details",
      description =
          "Also list bus voltages, element currents and Norton equivalents. JSON always does.")
  boolean details;

  @Option(names = "--nodes", description = "Also list the voltage of every node, to ground.")
  boolean nodes;

  @Mixin NetworkChanges changes = new NetworkChanges();

  @Override
  protected Printout run(Engine engine) {
    Set<Integer> chosen = orders.isEmpty() ? Set.of() : Parameters.parseOrders(orders, "--orders");
    return NetworkChanges.on(
        file,
        study -> {
          NetworkResult before = NetworkResult.of(study, chosen);
          NetworkResult after =
              changes.isEmpty() ? before : NetworkResult.of(changes.applyTo(study, this), chosen);
          warn(after.warnings());
          return new SolvePrintout(after, changes.isEmpty() ? null : before, details, nodes);
        });
  }
}
