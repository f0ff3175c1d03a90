package org.harmoshare.cli.internal;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.harmoshare.base.Quantities;
import org.harmoshare.core.Capacitor;
import org.harmoshare.core.Engine;
import org.harmoshare.core.TestPlan;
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
final class PlanCommand extends PrintingCommand {
  @CommandLine.Parameters(paramLabel = "CASE", description = "A .pcc file that holds a network.")
  Path file = Path.of("");

  @Option(
      names = "--capacitor",
      required = true,
      paramLabel = "BANK",
      order = 1,
      description = "The proposed bank: 300kvar@13.8kV, or 4.18uF.")
  String capacitor = "";

  @Option(
      names = "--meter-error",
      paramLabel = "PERCENT",
      order = 2,
      description = "How well the meter repeats a phasor, as a standard deviation. Default: 0.1%%.")
  String meterError = "0.1%";

  private record Plan(TestPlan test) implements Printout {
    @Override
    public void table(PrintWriter out) {
      TextGrid.print(test.rows(), 1, out);
      out.println();
      TextGrid.paragraph(out, 0, test.note());
    }

    @Override
    public List<List<@Nullable Object>> csv() {
      return Json.rows(
          json().getAsJsonArray("orders"),
          "order",
          "before",
          "after",
          "changePercent",
          "resolvable",
          "shareError");
    }

    @Override
    public JsonObject json() {
      return Json.object(
          "fundamentalRisePercent",
          test.rise(),
          "orders",
          Json.array(
              test.orders(),
              plan ->
                  Json.object(
                      "order",
                      plan.order(),
                      "before",
                      plan.before().abs(),
                      "after",
                      plan.after().abs(),
                      "changePercent",
                      plan.changePercent(),
                      "resolvable",
                      plan.resolvable(),
                      "shareError",
                      plan.shareError())));
    }
  }

  @Override
  Printout run(Engine engine) {
    Capacitor bank = Capacitor.parse(capacitor, "--capacitor");
    double error = Quantities.positive(meterError, "%", "--meter-error") / 100;
    return NetworkChanges.on(file, study -> new Plan(TestPlan.of(study, bank, error)));
  }
}
