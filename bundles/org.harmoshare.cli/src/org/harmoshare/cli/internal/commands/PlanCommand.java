package org.harmoshare.cli.internal.commands;

import java.nio.file.Path;
import java.util.List;
import org.harmoshare.base.Quantities;
import org.harmoshare.cli.internal.options.NetworkChanges;
import org.harmoshare.cli.internal.options.PrintingCommand;
import org.harmoshare.cli.internal.printouts.Printout;
import org.harmoshare.cli.internal.text.Terminal;
import org.harmoshare.core.Engine;
import org.harmoshare.model.pcc.BankRating;
import org.harmoshare.model.settings.BankText;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.results.Json;
import org.harmoshare.studies.setup.PlanJson;
import org.harmoshare.studies.setup.StudyTables;
import org.harmoshare.studies.setup.TestPlan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code harmoshare plan}. */
@Command(
    name = "plan",
    header = "Tell whether a capacitor-switching test would work, before going to the site.",
    description =
        "Shows the change that a bank on the PCC would cause at each order, and the error to expect in the shares.",
    footer = {
      "Example:",
      "  harmoshare plan examples/four-industries/four-industries.pcc --capacitor 300kvar@13.8kV"
    })
public final class PlanCommand extends PrintingCommand {
  @CommandLine.Parameters(paramLabel = "CASE", description = "A .pcc file that holds a network.")
  Path file = Path.of("");

  @Option(
      names = "--capacitor",
      required = true,
      paramLabel = "BANK",
      description =
          "The proposed bank: 300kvar@13.8kV or 4.18uF, with @7%% after it for a reactor.")
  String capacitor = "";

  @Option(
      names = "--meter-error",
      paramLabel = "PERCENT",
      description = "How well the meter repeats a phasor, as a standard deviation. Default: 0.1%%.")
  String meterError = "0.1%";

  private record Plan(TestPlan test) implements Printout {
    @Override
    public void print(Terminal out) {
      out.print(StudyTables.plan(test), Note.paragraph(test.note()));
    }

    @Override
    public List<List<@Nullable Object>> csv() {
      return Json.rows(json().orders(), "order,before,after,changePercent,resolvable,shareError");
    }

    @Override
    public PlanJson json() {
      return PlanJson.of(test);
    }
  }

  @Override
  protected Printout run(Engine engine) {
    BankRating bank = BankText.rating(capacitor, "--capacitor");
    double error = Quantities.positive(meterError, "%", "--meter-error") / 100;
    return NetworkChanges.on(file, study -> new Plan(TestPlan.of(study, bank, error)));
  }
}
