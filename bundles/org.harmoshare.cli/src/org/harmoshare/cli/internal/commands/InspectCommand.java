package org.harmoshare.cli.internal.commands;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.base.files.UserFile;
import org.harmoshare.cli.internal.options.PrintingCommand;
import org.harmoshare.cli.internal.options.ReadingOptions;
import org.harmoshare.cli.internal.printouts.InspectPrintout;
import org.harmoshare.cli.internal.printouts.Printout;
import org.harmoshare.core.Engine;
import org.harmoshare.core.ImportProfiles;
import org.harmoshare.core.measurements.DataQuality;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.Spectra;
import org.harmoshare.core.recording.PhasorTable;
import org.harmoshare.core.recording.Question;
import org.harmoshare.core.recording.Waveform;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code harmoshare inspect}. */
@Command(
    name = "inspect",
    header = "Show what a file holds.",
    description =
        "Lists the channels under the names that --voltage and --current take, the quality of the data, and what was made of each column or observation.",
    footer = {"Example:", "  harmoshare inspect examples/four-industries/before.csv"})
public final class InspectCommand extends PrintingCommand {

  @CommandLine.Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A recording, or the files of one capture.")
  List<Path> files = new ArrayList<>();

  @Mixin ReadingOptions reading = new ReadingOptions();

  @Option(
      names = "--save-profile",
      paramLabel = "FILE",
      description = "Keep the options with which the file was read, for --profile.")
  String profile = "";

  @Override
  protected Printout run(Engine engine) {
    Map<String, String> options = reading.importerOptions(this);
    if (!profile.isEmpty() && !profile.endsWith(ImportProfiles.EXTENSION)) {
      throw usage(tr("the name of a profile must end in {0}.", ImportProfiles.EXTENSION));
    }
    UserFile saved =
        profile.isEmpty()
            ? null
            : ImportProfiles.output(Path.of(profile), reading.withProfile(files));
    Imported imported = engine.open(files, options, this::progress);
    warn(imported.warnings());
    DataQuality quality = quality(engine, imported);
    if (saved != null) {
      ImportProfiles.save(options, saved);
    }
    return new InspectPrintout(imported, quality);
  }

  /** The user must see a file to answer for it, but a profile must hold no guess. */
  @Override
  protected Printout despite(Question question, Engine engine) {
    return profile.isEmpty() ? guessing(question, engine) : super.despite(question, engine);
  }

  /**
   * The quality of the data. It is null for a table of orders, or for a waveform that cannot be
   * analysed, whose channels are still worth showing.
   */
  private @Nullable DataQuality quality(Engine engine, Imported imported) {
    if (imported.recording() instanceof PhasorTable || imported.recording().length() < 2) {
      return null;
    }
    double nominal = reading.nominalFrequency(this);
    try {
      Spectra spectra = engine.spectra(imported, nominal, Engine.MAX_ORDER, this::progress);
      warn(spectra.warnings());
      return spectra.quality();
    } catch (BadInputException e) {
      if (imported.recording() instanceof Waveform waveform) {
        // The values of a long table are parsed only when they are read, and a bad one must stop
        // this command too.
        waveform.scan(imported.source(), this::progress, (block, count) -> {});
      }
      warn(List.of(tr("the quality of the data was not checked. {0}", Texts.describe(e))));
      return null;
    }
  }
}
