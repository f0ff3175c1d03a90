package org.harmoshare.cli.internal.options;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.harmoshare.base.Quantities;
import org.harmoshare.core.ImportProfiles;
import picocli.CommandLine.Option;

/** The options that say how files are read. */
public final class ReadingOptions {
  @Option(
      names = "--frequency",
      paramLabel = "50|60",
      description = "The nominal frequency. Default: detected.")
  String frequency = "";

  @Option(
      names = "--sample-rate",
      paramLabel = "RATE",
      description = "Samples a second, such as 25kHz, in place of the file's own times.")
  String sampleRate = "";

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "A table's decimal mark. Default: detected.")
  String decimal = "";

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of text, such as windows-1251. Default: detected.")
  String encoding = "";

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook. Default: the one that holds a table.")
  String sheet = "";

  @Option(
      names = "--option",
      paramLabel = "NAME=VALUE",
      description =
          "Any other option of an importer; see harmoshare methods. ROLE:NAME sets it for one input.")
  List<String> others = new ArrayList<>();

  @Option(
      names = "--profile",
      paramLabel = "FILE",
      description =
          "The options that were saved for a meter's files, by inspect or in the workbench.")
  String profile = "";

  /** The nominal frequency in hertz; 0 if it is to be detected. */
  public double nominalFrequency(PrintingCommand command) {
    return nominalFrequency(frequency, command);
  }

  public static double nominalFrequency(String frequency, PrintingCommand command) {
    double nominal = Quantities.parse(frequency, "Hz").orElse(0);
    if (!frequency.isEmpty() && nominal != 50 && nominal != 60) {
      throw command.usage(tr("--frequency takes 50 or 60, not \"{0}\".", frequency));
    }
    return nominal;
  }

  /** Some files that are read with these options, and the profile if there is one. */
  public List<Path> withProfile(List<Path> files) {
    return profile.isEmpty()
        ? files
        : Stream.concat(files.stream(), Stream.of(Path.of(profile))).toList();
  }

  public Map<String, String> importerOptions(PrintingCommand command) {
    Map<String, String> options = new TreeMap<>();
    options.put("sample-rate", sampleRate);
    options.put("decimal", decimal);
    options.put("encoding", encoding);
    options.put("sheet", sheet);
    others.stream()
        .map(text -> command.pair("--option", text))
        .forEach(pair -> options.put(pair.getKey(), pair.getValue()));
    options.values().removeIf(String::isEmpty);
    if (!profile.isEmpty()) {
      ImportProfiles.load(Path.of(profile)).forEach(options::putIfAbsent);
    }
    command.guesses.forEach(options::putIfAbsent);
    if (!sampleRate.isEmpty() && Quantities.parse(sampleRate, "Hz").orElse(0) <= 0) {
      throw command.usage(
          tr("--sample-rate takes a rate such as 25000 or 25kHz, not \"{0}\".", sampleRate));
    }
    return options;
  }
}
