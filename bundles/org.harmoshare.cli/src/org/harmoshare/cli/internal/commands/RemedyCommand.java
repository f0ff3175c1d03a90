package org.harmoshare.cli.internal.commands;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.base.files.UserFile;
import org.harmoshare.cli.internal.options.LimitOptions;
import org.harmoshare.cli.internal.options.MeasureOptions;
import org.harmoshare.cli.internal.options.NetworkChanges;
import org.harmoshare.cli.internal.options.PrintingCommand;
import org.harmoshare.cli.internal.options.ReadingOptions;
import org.harmoshare.cli.internal.printouts.Printout;
import org.harmoshare.cli.internal.printouts.RemedyPrintout;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.model.Cases;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.editing.EditedCaseFile;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.PredictionBasis;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.model.settings.Settings;
import org.harmoshare.network.Problem;
import org.harmoshare.studies.allowance.Allowance;
import org.harmoshare.studies.allowance.Allowances;
import org.harmoshare.studies.cost.CostCalculation;
import org.harmoshare.studies.remedy.Prediction;
import org.harmoshare.studies.remedy.RemedyOption;
import org.harmoshare.studies.remedy.design.CaseBus;
import org.harmoshare.studies.remedy.design.Remedies;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code harmoshare remedy}. */
@Command(
    name = "remedy",
    header =
        "Predict what a filter, a detuning reactor or a cut in emission would do, or design the remedy.",
    description = {
      "It works from the impedances that an analysis measured, or from the modelled network, and says which. With no option it shows the filters that the case keeps.",
      "It also gives the least cut by each party that would do, and the allowance of each that has an agreed power."
    },
    footer = {
      "Examples:",
      "  harmoshare remedy examples/four-industries/four-industries.pcc --add-filter 4.7,2Mvar,30",
      "  harmoshare remedy week.pcc --design --set max-reactive-power=4Mvar --set price-capacitor=45 --keep",
      "  harmoshare remedy week.pcc --cut Foundry=40%% --set Foundry:agreed-power=5MVA",
      "  harmoshare remedy week.pcc --detune rest=7%%"
    })
public final class RemedyCommand extends PrintingCommand {
  private static final String AGREED = ":agreed-power";

  @CommandLine.Parameters(paramLabel = "CASE", description = "A .pcc file.")
  Path file = Path.of("");

  @Mixin MeasureOptions measures = new MeasureOptions();

  @Option(
      names = "--design",
      description =
          "Set detuning, a passive filter, an active filter and a cut side by side, and recommend one.")
  boolean design;

  @Option(
      names = "--option",
      paramLabel = "KIND",
      description =
          "With --design, the one to show in full and to keep: recommended, detune, passive, active or cut. Default: passive.")
  String option = "";

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = {
        "Of a design: confidence, max-reactive-power, filter-capacitor-tolerance, filter-reactor-tolerance, detuning.",
        "Unit prices: price-capacitor and price-reactor (a kvar), price-losses (a kW), price-branch, price-active-filter (a kVA).",
        "Of allowances: PARTY:agreed-power, supply-power, short-circuit-power, upstream-voltage, transfer, planning-levels.",
        "Of the bill: cost, currency, policy, charge-amplification=yes, cost-to-split=typed|design."
      })
  List<String> settings = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "measured|network",
      description =
          "Default: the case's, else a trend if one was shared out, else the network, else a test.")
  @Nullable PredictionBasis basis;

  @Option(names = "--keep", description = "Save the remedy and the settings in the case.")
  boolean keep;

  @Option(
      names = "--frequency",
      paramLabel = "50|60",
      description = "The nominal one, if the case does not state it.")
  String frequency = "";

  @Mixin LimitOptions limits = new LimitOptions();

  @Override
  protected Printout run(Engine engine) {
    if (!option.matches(design ? "|recommended|detune|passive|active|cut" : "")) {
      throw usage(
          tr(
              "--option goes with --design, and takes recommended, detune, passive, active or cut."));
    }
    if (design && !measures.isEmpty()) {
      throw usage(tr("--design chooses the filters itself. Give it no filter, bank or cut."));
    }
    if (keep && measures.areOnlyTried()) {
      throw usage(tr("a case keeps filters, and no bank or cut."));
    }
    if (keep) {
      // A design takes long, so a folder in which nothing can be saved is refused first.
      UserFile.of(file, any -> true, List.of());
    }
    EditedCaseFile edited = EditedCaseFile.of(file);
    return NetworkChanges.on(file, study -> run(engine, study, edited));
  }

  private Printout run(Engine engine, Case study, EditedCaseFile edited) {
    boolean needsPolicy =
        study.getRemedy() == null
            && settings.stream().noneMatch(text -> text.startsWith("policy="));
    limits.applyTo(study, this, engine);
    if (!frequency.isEmpty()) {
      study.setNominalFrequency(ReadingOptions.nominalFrequency(frequency, this));
    }
    settings.forEach(text -> set(study, pair("--set", text)));
    if (basis != null) {
      // Into the case, so that filters which are kept are reported from what they were designed
      // from.
      Cases.remedy(study).setBasis(basis);
    }
    CaseResult result = CaseResult.of(engine, study, DataFiles.folderOf(file), this::progress);
    List<Allowance> allowances = result.getOrThrow(Allowances.class).orElseThrow().all();
    boolean asked = design || !measures.isEmpty() || allowances.isEmpty();
    warn(Allowance.warnings(allowances));
    Remedies remedies;
    try {
      remedies = CaseBus.remedies(result);
    } catch (BadInputException e) {
      Stream<String> causes =
          result.faults().stream()
              .filter(fault -> !(fault.subject() instanceof Remedy))
              .map(Problem::message)
              .limit(1);
      String why =
          Stream.concat(Stream.of(Texts.describe(e)), causes).collect(Collectors.joining(" "));
      if (asked) {
        throw new BadInputException(why);
      }
      warn(List.of(why));
      return new RemedyPrintout(null, List.of(), Map.of(), allowances, "");
    }
    List<RemedyOption> options = design ? remedies.options(this::progress) : List.of();
    Prediction prediction = design ? chosen(options) : remedies.predict(measures.of(result, this));
    warn(prediction.warnings());
    if (keep) {
      prediction.mitigation().keepIn(study);
      if (needsPolicy && study.getRemedy() != null) {
        study.getRemedy().setPolicy(CostCalculation.suitedPolicy(result));
      }
      warn(edited.save(study).stream().toList());
      err().println(tr("Saved {0}", file));
    }
    return new RemedyPrintout(
        prediction,
        options,
        remedies.leastCuts(),
        allowances,
        study.getRemedy() == null ? "" : study.getRemedy().getCurrency());
  }

  private Prediction chosen(List<RemedyOption> options) {
    String wanted = option.isEmpty() ? "passive" : option;
    for (RemedyOption one : options) {
      if (wanted.equals("recommended")
          ? one.recommended()
          : one.kind().name().equalsIgnoreCase(wanted)) {
        return one.prediction();
      }
    }
    throw new BadInputException(
        tr(
            "this bus has no option \"{0}\". Run the design without --option to see those that it has.",
            wanted));
  }

  private static void set(Case study, Map.Entry<String, String> setting) {
    String name = setting.getKey();
    if (name.endsWith(AGREED)) {
      String party = name.substring(0, name.length() - AGREED.length());
      Cases.named(study.getParties(), party)
          .setAgreedPower(Quantities.positive(setting.getValue(), "VA", name));
    } else {
      Settings.set(Cases.remedy(study), name, setting.getValue());
    }
  }
}
