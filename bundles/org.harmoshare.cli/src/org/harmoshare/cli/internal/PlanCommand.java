package org.harmoshare.cli.internal;

import static org.harmoshare.base.Texts.tr;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Capacitor;
import org.harmoshare.core.Engine;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.PartyRole;
import org.harmoshare.network.Circuit;
import org.harmoshare.network.SwitchingPlan;
import org.harmoshare.signal.Phasor;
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

  private record Plan(List<SwitchingPlan> orders, double rise) implements Printout {
    @Override
    public void table(PrintWriter out) {
      TextGrid grid =
          new TextGrid(1)
              .row(
                  tr("Order"),
                  tr("Before, V"),
                  tr("After, V"),
                  tr("Change, %"),
                  tr("Resolved"),
                  tr("Share error, points"));
      for (SwitchingPlan plan : orders) {
        grid.row(
            String.valueOf(plan.order()),
            Texts.fixed(plan.before().abs(), 2),
            Texts.fixed(plan.after().abs(), 2),
            Texts.fixed(plan.changePercent(), 2),
            plan.resolvable() ? tr("yes") : tr("no"),
            "±" + Texts.fixed(plan.shareError(), 1));
      }
      grid.print(out);
      out.println();
      TextGrid.paragraph(
          out,
          0,
          tr(
              "The error is the 95 % bound for the least certain customer. The bank raises the fundamental by {0} %.",
              Texts.fixed(rise, 2)));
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
          rise,
          "orders",
          Json.array(
              orders,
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
    return NetworkChanges.on(
        file,
        study -> {
          Circuit circuit = Circuit.of(study);
          if (circuit.sourceOrders().isEmpty()) {
            throw new BadInputException(tr("the network has no harmonic source."));
          }
          Phasor admittance =
              bank.admittance(circuit.nominalFrequency(), circuit.nominalFrequency());
          Predicate<String> customers =
              party -> Cases.party(study, party).getRole() != PartyRole.SUPPLY;
          List<SwitchingPlan> orders =
              circuit.sourceOrders().stream()
                  .map(order -> SwitchingPlan.of(circuit, order, admittance, error, customers))
                  .filter(plan -> plan.before().abs() > 0)
                  .toList();
          return new Plan(
              orders, 100 / Phasor.ONE.plus(admittance.times(circuit.impedance(1))).abs() - 100);
        });
  }
}
