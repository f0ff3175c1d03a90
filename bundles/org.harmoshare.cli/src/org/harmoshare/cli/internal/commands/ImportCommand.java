package org.harmoshare.cli.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.base.files.UserFile;
import org.harmoshare.cli.internal.options.PrintingCommand;
import org.harmoshare.cli.internal.printouts.Printout;
import org.harmoshare.cli.internal.printouts.Saved;
import org.harmoshare.core.Engine;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.network.solution.Circuit;
import org.harmoshare.studies.setup.NetworkSetUp;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code harmoshare import}. */
@Command(
    name = "import",
    header = "Make a case from a network of another program, such as an OpenDSS script.",
    description =
        "A group of elements is written CLASS.REGEX: those of that class in whose name the expression is found. Where two groups hold an element, the later wins.",
    footer = {
      "Example:",
      "  harmoshare import examples/feeder/feeder.dss --output feeder.pcc --pcc substation \\",
      "    --party \"Quarry=transformer.quarry\" --spectrum \"load.^village=none\""
    })
public final class ImportCommand extends PrintingCommand {
  @CommandLine.Parameters(paramLabel = "FILE", description = "The network's master file.")
  Path file = Path.of("");

  @Option(
      names = "--output",
      required = true,
      paramLabel = "CASE",
      description = "The .pcc file to write.")
  Path output = Path.of("");

  @Option(
      names = "--pcc",
      required = true,
      paramLabel = "BUS",
      description = "The bus at which the distortion is shared out.")
  String pcc = "";

  @Option(
      names = "--party",
      paramLabel = "NAME=CLASS.REGEX",
      description =
          "Give a party a group of elements. What lies behind its transformer is its own too.")
  List<String> parties = new ArrayList<>();

  @Option(
      names = "--spectrum",
      paramLabel = "CLASS.REGEX=NAME",
      description =
          "Give a group of loads one of the script's spectra, six-pulse, twelve-pulse or none.")
  List<String> spectra = new ArrayList<>();

  @Override
  protected Printout run(Engine engine) {
    UserFile target = CaseFiles.output(output, List.of(file));
    List<Map.Entry<String, String>> owners =
        parties.stream().map(text -> pair("--party", text)).toList();
    spectra.forEach(text -> pair("--spectrum", text));
    Case study = engine.importNetwork(file, warning -> warn(List.of(warning)), this::progress);
    try {
      NetworkSetUp.choosePcc(study, pcc);
      owners.forEach(owner -> NetworkSetUp.give(study, owner.getValue(), owner.getKey()));
      for (String text : spectra) {
        int at = text.lastIndexOf('=');
        NetworkSetUp.setSpectrum(study.getNetwork(), text.substring(0, at), text.substring(at + 1));
      }
      warn(Circuit.of(study).warnings());
    } catch (BadInputException e) {
      throw new BadInputException(file.toString(), Texts.describe(e));
    }
    warn(CaseFiles.save(study, target).stream().toList());
    return new Saved(output);
  }
}
