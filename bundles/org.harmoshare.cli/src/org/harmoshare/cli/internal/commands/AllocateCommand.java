package org.harmoshare.cli.internal.commands;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.base.files.UserFile;
import org.harmoshare.cli.internal.options.AdHocCase;
import org.harmoshare.cli.internal.options.LimitOptions;
import org.harmoshare.cli.internal.options.PrintingCommand;
import org.harmoshare.cli.internal.options.ReadingOptions;
import org.harmoshare.cli.internal.printouts.AllocationPrintout;
import org.harmoshare.cli.internal.printouts.CasePrintout;
import org.harmoshare.cli.internal.printouts.Printout;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Share;
import org.harmoshare.core.calculation.Caveat;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.recording.Question;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Assessment;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.network.Problem;
import org.harmoshare.report.ImpedanceFile;
import org.harmoshare.report.SeriesFile;
import org.harmoshare.report.layout.Document;
import org.harmoshare.report.layout.Documents;
import org.harmoshare.studies.cost.CostSplit;
import org.harmoshare.studies.setup.CaseBatch;
import org.harmoshare.studies.supply.SupplyCalculation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code harmoshare allocate}. */
@Command(
    name = "allocate",
    header = "Give each party its share of each harmonic.",
    customSynopsis = {
      "harmoshare allocate CASE|FOLDER [OPTIONS]",
      "       harmoshare allocate --method ID --input ROLE=FILE... [--voltage CH]",
      "                           [--current [PARTY=]CH]... [--set NAME=VALUE]... [OPTIONS]"
    },
    description = {
      "Runs the analyses of a case and prints its finding, or runs one method on the files that you name.",
      "Current is positive from the PCC into its party. CH is a channel's name without its unit, or A,B,C for three phases; a leading - reverses a probe. Where a file leaves no doubt, --voltage and --current may be left out."
    },
    footer = {
      "Examples:",
      "  harmoshare allocate examples/four-industries/four-industries.pcc",
      "",
      "  harmoshare allocate --method capacitor-switching \\",
      "    --input before=off.csv --input after=on.csv --voltage V_pcc \\",
      "    --current Mill=I_1 --current Foundry=I_2 \\",
      "    --set capacitor=300kvar@13.8kV --set probe-includes-capacitor=false --save study.pcc",
      "",
      "harmoshare methods lists each method's roles and parameters."
    })
public final class AllocateCommand extends PrintingCommand {
  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "CASE",
      description = "A .pcc file, or a folder of them to summarise.")
  @Nullable Path caseFile;

  @Mixin AdHocCase adHoc = new AdHocCase();

  @Option(
      names = "--save",
      paramLabel = "CASE",
      description = "Also write the study as a case, which names its files by relative path.")
  @Nullable Path save;

  @Option(
      names = "--details",
      description = "For a case, print its whole report and not only its finding.")
  boolean details;

  @Option(names = "--all-orders", description = "Also list the orders that hold only noise.")
  boolean allOrders;

  @Option(
      names = "--series",
      paramLabel = "FILE.csv",
      description = "Write the values over time, for methods that have them.")
  @Nullable Path series;

  @Option(
      names = "--save-impedances",
      paramLabel = "FILE.csv",
      description = "Write the impedances found, as a table that another method can take.")
  @Nullable Path impedances;

  @Mixin LimitOptions limits = new LimitOptions();

  @Mixin ReadingOptions reading = new ReadingOptions();

  @Override
  protected Printout run(Engine engine) {
    if (caseFile == null) {
      Outputs outputs = outputs(reading.withProfile(adHoc.files(this)));
      return runAdHoc(engine, outputs);
    }
    if (adHoc.isUsed() || save != null || !reading.importerOptions(this).isEmpty()) {
      throw usage(
          tr("a case holds its own method, files and channels. Give either a case or --method."));
    }
    if (!Files.isDirectory(caseFile)) {
      return runCase(engine, caseFile);
    }
    if (series != null || impedances != null) {
      throw usage(tr("--series and --save-impedances need one case, not a folder."));
    }
    Path folder = caseFile;
    return eachCase(folder, name -> compute(engine, folder.resolve(name), false));
  }

  /** A question whose answer changes no share is asked only if that answer would be saved. */
  @Override
  protected Printout despite(Question question, Engine engine) {
    return (question.isCosmetic() && save == null && series == null)
        ? with(question, question.answers().get(0), engine)
        : super.despite(question, engine);
  }

  /** The files that were asked for. */
  private record Outputs(
      @Nullable UserFile study, @Nullable UserFile series, @Nullable UserFile impedances) {}

  private Outputs outputs(List<Path> inputs) {
    List<Path> inUse = Stream.concat(inputs.stream(), Stream.ofNullable(save)).toList();
    return new Outputs(
        save == null ? null : CaseFiles.output(save, inputs),
        series == null ? null : UserFile.of(series, SeriesFile.KIND, inUse),
        impedances == null
            ? null
            : UserFile.of(
                impedances,
                ImpedanceFile.KIND,
                Stream.concat(inUse.stream(), Stream.ofNullable(series)).toList()));
  }

  /** Writes the tables that were asked for, and returns the results as they are to be printed. */
  private List<Allocation> finish(List<Allocation> results, Outputs outputs) {
    results.forEach(result -> warn(result.warnings()));
    Optional.ofNullable(outputs.series()).ifPresent(file -> SeriesFile.write(results, file));
    Optional.ofNullable(outputs.impedances()).ifPresent(file -> ImpedanceFile.write(results, file));
    return allOrders ? results.stream().map(Allocation::withAllOrders).toList() : results;
  }

  private Printout runAdHoc(Engine engine, Outputs outputs) {
    Case study = adHoc.build(this, engine, reading);
    limits.applyTo(study, this, engine);
    Allocation result;
    try {
      result = engine.allocate(study.getAnalyses().get(0), Path.of(""), this::progress);
    } catch (BadInputException e) {
      throw adHoc.located(e);
    }
    // Saving makes the paths start from the case's folder, so this comes first.
    Boolean compliant = verdict(engine, study);
    UserFile saved = outputs.study();
    if (saved != null) {
      Optional<String> replaced = adHoc.save(study, saved, engine, this::progress);
      err().println(tr("Saved {0}", saved.path()));
      // At once, since a table that follows may yet fail.
      replaced.ifPresent(err()::println);
    }
    return new AllocationPrintout(finish(List.of(result), outputs), null, compliant);
  }

  /** Whether the limits hold; null if there are none, or they give no verdict. */
  private @Nullable Boolean verdict(Engine engine, Case study) {
    try {
      return study.getAssessment() == null
          ? null
          : SupplyCalculation.measured(engine, study.getAssessment(), Path.of(""), this::progress)
              .compliant();
    } catch (BadInputException e) {
      warn(List.of(Texts.describe(e)));
      return null;
    }
  }

  private CaseResult compute(Engine engine, Path file, boolean inFull) {
    Case study = CaseFiles.load(file);
    limits.applyTo(study, this, engine);
    if (reading.nominalFrequency(this) > 0) {
      study.setNominalFrequency(reading.nominalFrequency(this));
    }
    if (inFull) {
      return CaseResult.of(engine, study, DataFiles.folderOf(file), this::progress);
    }
    CaseResult result = CaseResult.begun(engine, study, DataFiles.folderOf(file), this::progress);
    // The verdict and the bill ask for the network only if they rest on it.
    Stream.of(Compliance.class, CostSplit.class).forEach(result::get);
    return result;
  }

  private Printout runCase(Engine engine, Path file) {
    Outputs outputs = outputs(CaseBatch.inputs(engine, file));
    boolean inFull = isTable() && (details || allOrders);
    CaseResult result = compute(engine, file, inFull);
    if (result.study().getAnalyses().isEmpty()) {
      throw new BadInputException(file.toString(), tr("the case has no analysis."));
    }
    List<String> failures = new ArrayList<>();
    for (Problem fault : result.faults()) {
      if (fault.subject() instanceof Analysis analysis) {
        failures.add(tr("{0}, analysis \"{1}\": {2}", file, analysis.getName(), fault.cause()));
      } else if (fault.subject() instanceof Remedy && isStoppedByACheck(result)) {
        failures.add(file + ": " + fault.cause());
      } else if (fault.subject() instanceof Remedy || fault.subject() instanceof Assessment) {
        warn(List.of(file + ": " + fault.cause()));
      }
    }
    if (result.allocations().isEmpty()) {
      throw new BadInputException(String.join("\nharmoshare: ", failures));
    }
    failures.forEach(this::fail);
    warn(
        result.caveats().stream()
            .filter(one -> one.sections().contains("remedy"))
            .map(Caveat::text)
            .toList());
    CaseResult shown = result.withAllocations(finish(result.allocations(), outputs));
    Document report = inFull ? Documents.of(shown) : null;
    if (report != null) {
      warn(report.warnings());
      report.faults().forEach(this::fail);
    }
    return new CasePrintout(shown, report);
  }

  private static boolean isStoppedByACheck(CaseResult result) {
    Compliance compliance = result.get(Compliance.class).orElse(null);
    return !result.openChecks().isEmpty()
        || (compliance != null && !compliance.scope().misrated().isEmpty())
        || result.allocations().stream()
            .flatMap(one -> one.shares().stream())
            .anyMatch(Share::hasFailedCheck);
  }
}
