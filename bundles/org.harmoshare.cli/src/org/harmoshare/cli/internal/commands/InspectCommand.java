package org.harmoshare.cli.internal.commands;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.cli.internal.options.PrintingCommand;
import org.harmoshare.cli.internal.options.ReadingOptions;
import org.harmoshare.cli.internal.printouts.InspectPrintout;
import org.harmoshare.cli.internal.printouts.Printout;
import org.harmoshare.core.Engine;
import org.harmoshare.core.ImportProfiles;
import org.harmoshare.core.Imported;
import org.harmoshare.core.recording.SampleReader;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Waveform;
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
public final class InspectCommand extends PrintingCommand {
  private static final int BLOCK = 4096;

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
  protected Printout run(Engine engine) {
    Map<String, String> options = reading.importerOptions(this);
    if (!profile.isEmpty() && !profile.endsWith(ImportProfiles.EXTENSION)) {
      throw usage(tr("the name of a profile must end in {0}.", ImportProfiles.EXTENSION));
    }
    Imported imported = engine.open(files, options, this::progress);
    if (imported.format().equals("csv") && imported.recording() instanceof Waveform waveform) {
      readThrough(imported.source(), waveform);
    }
    if (!profile.isEmpty()) {
      ImportProfiles.save(options, Path.of(profile));
    }
    warn(imported.warnings());
    return new InspectPrintout(imported);
  }

  /**
   * The values of a long table are parsed only when they are read, and a bad one must be named here
   * too.
   */
  private void readThrough(String source, Waveform waveform) {
    double[][] block = new double[waveform.channels().size()][BLOCK];
    for (Segment segment : waveform.segments()) {
      try (SampleReader reader = segment.samples().open(0)) {
        for (long done = 0; done < segment.length(); done += BLOCK) {
          progress(tr("Reading {0}", source), (double) done / segment.length());
          reader.read(block, 0, (int) Math.min(BLOCK, segment.length() - done));
        }
      } catch (IOException e) {
        throw new BadInputException(source, Texts.describe(e));
      }
    }
  }
}
