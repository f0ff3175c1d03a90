package org.harmoshare.cli.internal;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.harmoshare.core.Engine;
import org.harmoshare.core.ImportProfiles;
import org.harmoshare.core.Imported;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code harmoshare inspect}. */
@Command(
    name = "inspect",
    header = "Show what a file holds.",
    description =
        "Lists the channels under the names that --voltage and --current take, and what was made of each column or observation.",
    footer = {"Example:", "  harmoshare inspect examples/four-industries/before.csv"})
final class InspectCommand extends PrintingCommand {
  @CommandLine.Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A recording, or the files of one capture.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--save-profile",
      paramLabel = "FILE",
      order = 57,
      description = "Keep the options with which the file was read, for --profile.")
  String profile = "";

  @Mixin ReadingOptions reading = new ReadingOptions();

  @Override
  Printout run(Engine engine) {
    Map<String, String> options = reading.importerOptions(this);
    if (!profile.isEmpty() && !profile.endsWith(ImportProfiles.EXTENSION)) {
      throw usage(tr("the name of a profile must end in {0}.", ImportProfiles.EXTENSION));
    }
    Imported imported = engine.open(files, options, this::progress);
    if (!profile.isEmpty()) {
      ImportProfiles.save(options, Path.of(profile));
    }
    warn(imported.warnings());
    return new InspectPrintout(imported);
  }
}
