package org.harmoshare.cli.internal.options;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.base.files.UserFile;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.core.extensions.MethodDeclaration;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.Cases;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.editing.Feeders;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Assessment;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.DataFile;
import org.harmoshare.model.pcc.Feeder;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.Network;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.Phase;
import org.harmoshare.model.pcc.Probe;
import org.harmoshare.model.settings.Settings;
import org.harmoshare.studies.setup.NetworkSetUp;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Builds a case from options, so that the command line runs exactly what a saved case would. */
public final class AdHocCase {
  @Option(names = "--method", paramLabel = "ID", description = "The allocation method.")
  String method = "";

  @Option(
      names = "--input",
      paramLabel = "ROLE=FILE",
      description =
          "A file in one of the method's roles. Repeat a role for the files of one capture.")
  List<String> inputs = new ArrayList<>();

  @Option(
      names = "--voltage",
      paramLabel = "CH",
      description = "The PCC voltage, from phase to neutral.")
  String voltage = "";

  @Option(
      names = "--current",
      paramLabel = "[PARTY=]CH",
      description =
          "A party's current; once for each party. Without a name, the party takes its first channel's.")
  List<String> currents = new ArrayList<>();

  @Mixin ProbeRatios ratios = new ProbeRatios();

  @Option(names = "--set", paramLabel = "NAME=VALUE", description = "A parameter of the method.")
  List<String> settings = new ArrayList<>();

  @Option(
      names = "--interval",
      paramLabel = "ROLE=FROM:TO",
      description =
          "Analyse only this part of a recording, from its start: in seconds, or as 12h or 2d.")
  List<String> intervals = new ArrayList<>();

  @Option(
      names = "--network",
      paramLabel = "CASE",
      description = "Take the network and its parties from this case.")
  @Nullable Path network;

  @Option(
      names = "--meter",
      paramLabel = "PARTY=BUS[:CH]",
      description =
          "A party's meter is on that bus of the network, with that voltage. Default: the voltage that is named like its current.")
  List<String> meters = new ArrayList<>();

  private final List<Measurement> metered = new ArrayList<>();
  private final List<String> files = new ArrayList<>();

  public boolean isUsed() {
    return !method.isEmpty()
        || !voltage.isEmpty()
        || !ratios.isEmpty()
        || network != null
        || Stream.of(inputs, currents, settings, intervals, meters)
            .anyMatch(list -> !list.isEmpty());
  }

  public Case build(PrintingCommand command, Engine engine, ReadingOptions reading) {
    if (method.isEmpty()) {
      throw command.usage(tr("give a case, or --method with its --input files."));
    }
    MethodDeclaration declaration = command.method(engine, method);
    Case study = PccFactory.eINSTANCE.createCase();
    study.setNominalFrequency(reading.nominalFrequency(command));
    Optional.ofNullable(network).ifPresent(file -> takeNetwork(study, file));
    Analysis analysis = PccFactory.eINSTANCE.createAnalysis();
    study.getAnalyses().add(analysis);
    analysis.setName(declaration.name());
    declaration.assignTo(analysis);
    settings.stream()
        .map(text -> command.pair("--set", text))
        .forEach(
            pair -> analysis.getParameters().add(Cases.setting(pair.getKey(), pair.getValue())));

    Map<String, Measurement> byRole = new LinkedHashMap<>();
    for (String input : inputs) {
      Map.Entry<String, String> pair = command.pair("--input", input);
      Measurement measurement =
          byRole.computeIfAbsent(
              pair.getKey(), role -> input(analysis, role, reading.importerOptions(command)));
      measurement.getFiles().add(DataFiles.named(Path.of(pair.getValue())));
      files.add(pair.getValue());
    }
    byRole.forEach(
        (role, measurement) -> {
          if (declaration
              .role(role)
              .filter(one -> one.kind() != MethodDeclaration.Kind.IMPEDANCES)
              .isPresent()) {
            metered.add(measurement);
          }
        });
    intervals.forEach(text -> limit(byRole, text, command));
    metered.forEach(measurement -> wire(study, measurement, command, engine));
    return study;
  }

  /**
   * Adds a measurement in one role. An option such as {@code before:state} is for that role alone.
   */
  private static Measurement input(Analysis analysis, String role, Map<String, String> options) {
    Measurement measurement = PccFactory.eINSTANCE.createMeasurement();
    measurement.setName(role);
    Cases.owner(analysis).getMeasurements().add(measurement);
    analysis.getInputs().add(Cases.input(role, measurement));
    options.forEach(
        (name, value) -> {
          String[] scoped = name.split(":", 2);
          if (scoped.length == 1 || scoped[0].equals(role)) {
            Cases.set(measurement.getOptions(), scoped[scoped.length - 1], value);
          }
        });
    return measurement;
  }

  /** The files that the options name, known before any of them is read. */
  public List<Path> files(PrintingCommand command) {
    return Stream.concat(
            inputs.stream().map(input -> Path.of(command.pair("--input", input).getValue())),
            Stream.ofNullable(network))
        .toList();
  }

  /** The fault, with the method in front unless it already names its file. */
  public BadInputException located(BadInputException fault) {
    String message = Texts.describe(fault);
    return files.stream().anyMatch(file -> message.startsWith(Path.of(file).toString()))
        ? fault
        : new BadInputException(method, message);
  }

  /**
   * Writes down the channels that were guessed, and pins the files. Returns what was replaced, as a
   * message.
   */
  public Optional<String> save(Case study, UserFile output, Engine engine, Progress progress) {
    Path file = output.path();
    metered.forEach(measurement -> complete(measurement, engine, progress));
    for (Analysis analysis : study.getAnalyses()) {
      // Only now are all the parties known that a fact may name.
      engine.method(method).orElseThrow().parameters().stream()
          .filter(parameter -> parameter.fact().isPresent())
          .forEach(fact -> Settings.type(analysis, fact.name()));
    }
    for (Measurement measurement : study.getMeasurements()) {
      List<DataFile> pinned =
          measurement.getFiles().stream()
              .map(entry -> DataFiles.pinned(Path.of(entry.getPath()), DataFiles.folderOf(file)))
              .toList();
      measurement.getFiles().clear();
      measurement.getFiles().addAll(pinned);
    }
    Assessment limits = study.getAssessment();
    if (limits != null && Path.of(limits.getLimitSet()).isAbsolute()) {
      limits.setLimitSet(
          DataFiles.pathFrom(DataFiles.folderOf(file), Path.of(limits.getLimitSet())));
    }
    study.setName(String.valueOf(file.getFileName()).replaceFirst("(?i)\\.pcc$", ""));
    return CaseFiles.save(study, output);
  }

  private void wire(Case study, Measurement measurement, PrintingCommand command, Engine engine) {
    if (!voltage.isEmpty()) {
      measurement.getVoltages().addAll(probes("--voltage", voltage, command));
    }
    currents.forEach(current -> measurement.getFeeders().add(feeder(study, current, command)));
    if (!ratios.isEmpty() || !meters.isEmpty()) {
      complete(measurement, engine, command::progress);
    }
    if (!meters.isEmpty()) {
      meters.forEach(meter -> place(measurement, meter, command));
      engine.completeProbes(measurement, Path.of(""), command::progress);
    }
    ratios.applyTo(measurement, command);
  }

  private static void takeNetwork(Case study, Path file) {
    Case model = CaseFiles.load(file);
    if (model.getNetwork() == null) {
      throw new BadInputException(file.toString(), tr("the case has no network."));
    }
    study.setNominalFrequency(model.getNominalFrequency());
    study.setNominalVoltage(model.getNominalVoltage());
    study.setPccName(model.getPccName());
    study.getParties().addAll(model.getParties());
    study.setNetwork(model.getNetwork());
  }

  private static void place(Measurement measurement, String text, PrintingCommand command) {
    Map.Entry<String, String> pair = command.pair("--meter", text);
    String[] place = pair.getValue().split(":", 2);
    Network network = Cases.owner(measurement).getNetwork();
    List<Feeder> feeders = Feeders.of(pair.getKey(), List.of(measurement));
    if (network == null || feeders.isEmpty()) {
      throw command.usage(tr("--meter needs --network, and a party that --current names."));
    }
    Feeder feeder = feeders.get(0);
    feeder.setBus(NetworkSetUp.bus(network, place[0]));
    if (place.length > 1) {
      feeder.getVoltages().addAll(probes("--meter", place[1], command));
    }
  }

  /** Reads PARTY=CH or PARTY=A,B,C. The last sign parts them, since a party's name is free text. */
  public static Feeder feeder(Case study, String current, PrintingCommand command) {
    int at = current.lastIndexOf('=');
    List<Probe> probes = probes("--current", current.substring(at + 1), command);
    return Cases.feeder(
        Cases.party(study, at > 0 ? current.substring(0, at) : probes.get(0).getChannel()), probes);
  }

  private static void complete(Measurement measurement, Engine engine, Progress progress) {
    if (measurement.getVoltages().isEmpty() || measurement.getFeeders().isEmpty()) {
      engine.completeProbes(measurement, Path.of(""), progress);
    }
  }

  private static List<Probe> probes(String option, String text, PrintingCommand command) {
    String[] names = text.split(",", -1);
    if ((names.length != 1 && names.length != 3)
        || Arrays.stream(names).anyMatch(String::isBlank)) {
      throw command.usage(
          tr("{0} takes one channel, or three as A,B,C, not \"{1}\".", option, text));
    }
    List<Probe> probes = new ArrayList<>();
    for (String name : names) {
      probes.add(
          Cases.probe(
              name.strip().replaceFirst("^-", ""),
              Phase.get(probes.size()),
              name.strip().startsWith("-")));
    }
    return probes;
  }

  private static void limit(Map<String, Measurement> byRole, String text, PrintingCommand command) {
    Map.Entry<String, String> pair = command.pair("--interval", text);
    Measurement measurement = byRole.get(pair.getKey());
    if (measurement == null || !limit(measurement, pair.getValue())) {
      throw command.usage(
          tr(
              "--interval takes an input's role and two times, such as before=0.5:1.5, not \"{0}\".",
              text));
    }
  }

  /** Gives a measurement the interval FROM:TO, and tells whether that is one. */
  public static boolean limit(Measurement measurement, String interval) {
    double[] times = Arrays.stream(interval.split(":")).mapToDouble(AdHocCase::seconds).toArray();
    if (times.length != 2 || times[0] < 0 || times[1] <= times[0]) {
      return false;
    }
    measurement.setIntervalStart(times[0]);
    measurement.setIntervalEnd(times[1]);
    return true;
  }

  /** A time such as 1.5, 12h or 2d, in seconds; negative if the text is no time. */
  private static double seconds(String time) {
    String unit = time.strip().replaceFirst("^.*?([dh]?)$", "$1");
    return unit.isEmpty()
        ? Quantities.parse(time, "s").orElse(-1)
        : Quantities.parse(time, unit).orElse(-1) * (unit.equals("d") ? 86_400 : 3600);
  }
}
