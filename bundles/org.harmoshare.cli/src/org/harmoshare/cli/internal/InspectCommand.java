package org.harmoshare.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Imported;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code harmoshare inspect}. */
@Command(
    name = "inspect",
    header = "Show what a file holds.",
    description = "Lists the channels under the names that --voltage and --current take.",
    footer = {"Example:", "  harmoshare inspect examples/four-industries/before.csv"})
final class InspectCommand extends PrintingCommand {
  @CommandLine.Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A recording, or the files of one capture.")
  List<Path> files = new ArrayList<>();

  @Mixin ReadingOptions reading = new ReadingOptions();

  @Override
  Printout run(Engine engine) {
    Imported imported = engine.open(files, reading.importerOptions(this), this::progress);
    warn(imported.warnings());
    return new InspectPrintout(imported);
  }
}
