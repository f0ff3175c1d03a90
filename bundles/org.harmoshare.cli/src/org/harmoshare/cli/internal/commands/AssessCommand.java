package org.harmoshare.cli.internal.commands;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.base.BadInputException;
import org.harmoshare.cli.internal.options.AdHocCase;
import org.harmoshare.cli.internal.options.IntervalOption;
import org.harmoshare.cli.internal.options.LimitOptions;
import org.harmoshare.cli.internal.options.PrintingCommand;
import org.harmoshare.cli.internal.options.ProbeRatios;
import org.harmoshare.cli.internal.options.ReadingOptions;
import org.harmoshare.cli.internal.printouts.AssessPrintout;
import org.harmoshare.cli.internal.printouts.Printout;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.recording.FilePart;
import org.harmoshare.core.recording.Question;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.Cases;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Assessment;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.CaseKind;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PartyRole;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.Phase;
import org.harmoshare.studies.network.NetworkResult;
import org.harmoshare.studies.supply.SupplyCalculation;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code harmoshare assess}. */
@Command(
    name = "assess",
    header = "Hold a recording against a set of harmonic limits.",
    description =
        "Takes waveforms, a meter's trend export, or a case. A record too short for the rule gives indicators and no verdict. The exit code is 0 whatever the verdict.",
    footer = {
      "Example:",
      "  harmoshare assess week.xlsx --limits prodist-8 --nominal-voltage 13.8kV"
    })
public final class AssessCommand extends PrintingCommand {
  /** Fewer spectra than this are captures, and no trend. */
  private static final int FEWEST_READINGS = 6;

  @CommandLine.Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A recording, its consecutive files, or a case.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--voltage",
      paramLabel = "CH",
      split = ",",
      description = "The voltages to assess. Default: all that are live.")
  List<String> voltages = new ArrayList<>();

  @Option(
      names = "--current",
      paramLabel = "[PARTY=]CH",
      description =
          "A party's current; once for each party. Default: all currents, as one party's.")
  List<String> currents = new ArrayList<>();

  @Option(
      names = "--supply",
      paramLabel = "PARTY",
      description = "The party that is the supply, whose current is not judged.")
  String supply = "";

  @Option(
      names = "--all-orders",
      description = "List every order, and not only those over half their limit.")
  boolean allOrders;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description =
          "judged-voltages=phase or line-to-line. For limits on current: demand-current and short-circuit-current. PARTY:NAME sets one for a party.")
  List<String> settings = new ArrayList<>();

  @Mixin IntervalOption interval = new IntervalOption();

  @Mixin ProbeRatios ratios = new ProbeRatios();
  @Mixin LimitOptions limits = new LimitOptions();

  @Mixin ReadingOptions reading = new ReadingOptions();

  @Override
  protected Printout run(Engine engine) {
    boolean saved = files.size() == 1 && files.get(0).toString().endsWith(CaseFiles.EXTENSION);
    Case study = saved ? CaseFiles.load(files.get(0)) : adHoc(engine);
    if (saved && !(ratios.isEmpty() && interval.isEmpty())) {
      throw usage(tr("--ratio and --interval are for a recording. A case has its own."));
    }
    limits.applyTo(study, this, engine);
    Assessment assessment = study.getAssessment();
    if (assessment == null) {
      throw usage(tr("give the limits with --limits and --nominal-voltage."));
    }
    settings.stream()
        .map(text -> pair("--set", text))
        .forEach(pair -> set(assessment, pair.getKey(), pair.getValue()));
    if (!supply.isEmpty()) {
      party(study, supply).setRole(PartyRole.SUPPLY);
    }
    Path folder = saved ? DataFiles.folderOf(files.get(0)) : Path.of("");
    Compliance compliance =
        study.getKind() == CaseKind.MODELLED
            ? SupplyCalculation.steady(
                NetworkResult.of(study, Set.of()),
                engine.limitSet(assessment.getLimitSet(), folder))
            : SupplyCalculation.measured(engine, assessment, folder, this::progress);
    warn(compliance.warnings());
    return new AssessPrintout(compliance, allOrders);
  }

  /** A question about a unit stops the assessment only if the verdict turns on its answer. */
  @Override
  protected Printout despite(Question question, Engine engine) {
    Function<String, String> verdict =
        answer -> ((AssessPrintout) with(question, answer, engine)).compliance().verdict();
    boolean harmless =
        question.isCosmetic()
            || (question.option().equals(Question.UNIT)
                && question.answers().stream().map(verdict).distinct().count() == 1);
    return harmless ? guessing(question, engine) : super.despite(question, engine);
  }

  private void set(Assessment assessment, String name, String value) {
    int at = name.lastIndexOf(':');
    if (at < 0) {
      Cases.set(assessment.getParameters(), name, value);
      return;
    }
    String parameter = name.substring(at + 1);
    double amperes =
        new Parameters(LimitSet.parameters(), Map.of(parameter, value.isBlank() ? "?" : value))
            .quantity(parameter);
    Party party = party(Cases.owner(assessment), name.substring(0, at));
    if (parameter.equals("demand-current")) {
      party.setDemandCurrent(amperes);
    } else {
      party.setShortCircuitCurrent(amperes);
    }
  }

  private Party party(Case study, String name) {
    List<String> names = study.getParties().stream().map(Party::getName).toList();
    if (!names.contains(name)) {
      throw usage(tr("there is no party \"{0}\". There are: {1}.", name, names));
    }
    return Cases.party(study, name);
  }

  private Case adHoc(Engine engine) {
    Case study = PccFactory.eINSTANCE.createCase();
    study.setKind(CaseKind.LIMITS_ONLY);
    study.setNominalFrequency(reading.nominalFrequency(this));
    Measurement measurement = PccFactory.eINSTANCE.createMeasurement();
    study.getMeasurements().add(measurement);
    files.forEach(file -> measurement.getFiles().add(DataFiles.named(file)));
    reading
        .importerOptions(this)
        .forEach((name, value) -> Cases.set(measurement.getOptions(), name, value));
    voltages.forEach(
        channel -> measurement.getVoltages().add(Cases.probe(channel, Phase.A, false)));
    currents.forEach(
        current -> measurement.getFeeders().add(AdHocCase.feeder(study, current, this)));
    interval.applyTo(measurement, this);
    preferTrend(measurement, engine);
    if (!ratios.isEmpty()) {
      guessProbes(measurement, engine);
      ratios.applyTo(measurement, this);
    }
    return study;
  }

  /** Limits are about a trend, so a file that also holds captures is not judged by its first. */
  private void preferTrend(Measurement measurement, Engine engine) {
    Imported first = engine.open(measurement, Path.of(""), this::progress);
    if (first.recording() instanceof Trend
        || Cases.values(measurement.getOptions()).containsKey(FilePart.OBSERVATION_OPTION)
        || first.parts().stream().noneMatch(part -> part.kind() == FilePart.Kind.OBSERVATION)) {
      return;
    }
    Measurement logged = EcoreUtil.copy(measurement);
    Cases.set(logged.getOptions(), FilePart.OBSERVATION_OPTION, "trend");
    try {
      if (engine.open(logged, Path.of(""), this::progress).recording().length()
          >= FEWEST_READINGS) {
        Cases.set(measurement.getOptions(), FilePart.OBSERVATION_OPTION, "trend");
      }
    } catch (Question question) {
      throw question;
    } catch (BadInputException noTrend) {
      // Its capture is all that there is to assess.
    }
  }

  /** A ratio belongs to a probe. A recording with no current to guess is still assessed. */
  private void guessProbes(Measurement measurement, Engine engine) {
    try {
      engine.completeProbes(measurement, Path.of(""), this::progress);
    } catch (BadInputException e) {
      if (measurement.getVoltages().isEmpty()) {
        throw e;
      }
    }
  }
}
