package org.harmoshare.cli.internal.commands;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmoshare.base.Quantities;
import org.harmoshare.cli.internal.options.NetworkChanges;
import org.harmoshare.cli.internal.options.PrintingCommand;
import org.harmoshare.cli.internal.printouts.Printout;
import org.harmoshare.cli.internal.printouts.Saved;
import org.harmoshare.core.Engine;
import org.harmoshare.model.Cases;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.editing.EditedCaseFile;
import org.harmoshare.model.editing.Feeders;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.DataFile;
import org.harmoshare.model.pcc.Feeder;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.Party;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code harmoshare amend}. */
@Command(
    name = "amend",
    header =
        "Answer a failed check: turn a probe, re-pair its phases, or confirm the case as it is.",
    description = "It changes the case, and saves it.",
    footer = {
      "Examples:",
      "  harmoshare amend week.pcc --turn Mill",
      "  harmoshare amend week.pcc --turn Mill:B",
      "  harmoshare amend week.pcc --phases Mill=C,A,B",
      "  harmoshare amend week.pcc --ratio Mill=200:5"
    })
public final class AmendCommand extends PrintingCommand {
  private static final List<String> PHASES = List.of("A", "B", "C");

  @CommandLine.Parameters(paramLabel = "CASE", description = "A .pcc file.")
  Path file = Path.of("");

  @Option(
      names = "--turn",
      paramLabel = "PARTY[:PHASES]",
      description = "Turn a party's probes round: all, or those of some phases, such as Mill:A,C.")
  List<String> turns = new ArrayList<>();

  @Option(
      names = "--phases",
      paramLabel = "PARTY=X,Y,Z",
      description = "The phases on which its probes A, B and C really are.")
  List<String> pairings = new ArrayList<>();

  @Option(
      names = "--ratio",
      paramLabel = "PARTY=RATIO",
      description = "The ratio of its probes, such as 40 or 200:5.")
  List<String> ratios = new ArrayList<>();

  @Option(
      names = "--confirm",
      paramLabel = "PARTY",
      description =
          "Its probes are right as they are. This lapses if they or the recording change.")
  List<String> confirmed = new ArrayList<>();

  @Option(
      names = "--measurement",
      paramLabel = "NAME",
      description = "Change only this measurement. Default: all.")
  String only = "";

  @Option(
      names = "--accept-files",
      description = "Accept the recordings as they now are, where they differ from their hashes.")
  boolean acceptFiles;

  @Option(
      names = "--confirm-network",
      description = "The network is as it should be, whatever doubts its import left.")
  boolean confirmNetwork;

  @Override
  protected Printout run(Engine engine) {
    if (!acceptFiles
        && !confirmNetwork
        && Stream.of(turns, pairings, ratios, confirmed).allMatch(List::isEmpty)) {
      throw usage(tr("say what is to be changed or confirmed."));
    }
    EditedCaseFile edited = EditedCaseFile.of(file);
    warn(edited.save(NetworkChanges.on(file, study -> amended(study, engine))).stream().toList());
    return new Saved(file);
  }

  private Case amended(Case study, Engine engine) {
    if (acceptFiles) {
      for (Measurement measurement : measurements(study)) {
        for (DataFile entry : measurement.getFiles()) {
          entry.setSha256(engine.sha256(DataFiles.resolve(entry, DataFiles.folderOf(file))));
        }
      }
    }
    if (confirmNetwork && study.getNetwork() != null) {
      study.getNetwork().getDoubts().clear();
    }
    for (String text : turns) {
      Matcher some = Pattern.compile("(.+):([ABC](?:,[ABC])*)").matcher(text);
      boolean partly = some.matches();
      Set<String> phases = Set.copyOf(partly ? List.of(some.group(2).split(",")) : PHASES);
      feeders(study, partly ? some.group(1) : text)
          .forEach(feeder -> Feeders.rewire(feeder, phases, Map.of()));
    }
    for (String text : pairings) {
      Map.Entry<String, String> pair = pair("--phases", text);
      List<String> real = List.of(pair.getValue().split(",", -1));
      if (!real.stream().sorted().toList().equals(PHASES)) {
        throw usage(
            tr("--phases takes A, B and C in some order, such as Mill=C,A,B, not \"{0}\".", text));
      }
      Map<String, String> moved = Map.of("A", real.get(0), "B", real.get(1), "C", real.get(2));
      feeders(study, pair.getKey()).forEach(feeder -> Feeders.rewire(feeder, Set.of(), moved));
    }
    for (String text : ratios) {
      Map.Entry<String, String> pair = pair("--ratio", text);
      double ratio = Quantities.ratio(pair.getValue(), "--ratio");
      feeders(study, pair.getKey())
          .forEach(feeder -> feeder.getProbes().forEach(probe -> probe.setRatio(ratio)));
    }
    confirmed.forEach(party -> feeders(study, party).forEach(Feeders::confirm));
    return study;
  }

  private List<Measurement> measurements(Case study) {
    List<Measurement> all = study.getMeasurements();
    String name = only.isEmpty() ? "" : Cases.named(all, only).getName();
    return all.stream().filter(one -> name.isEmpty() || one.getName().equals(name)).toList();
  }

  private List<Feeder> feeders(Case study, String party) {
    List<Measurement> chosen = measurements(study);
    List<Party> metered =
        study.getParties().stream()
            .filter(one -> !Feeders.of(one.getName(), chosen).isEmpty())
            .toList();
    return Feeders.of(Cases.named(metered, party).getName(), chosen);
  }
}
