package org.harmoshare.cli.internal;

import static org.harmoshare.base.Texts.tr;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.NetworkResult;
import org.harmoshare.core.ShareTable;
import org.harmoshare.network.FilterDuty;
import org.harmoshare.network.ImpedanceScan;
import org.harmoshare.network.Solution;
import org.harmoshare.signal.Phasor;
import org.jspecify.annotations.Nullable;

/** A solved network, and the same one before a change. */
record SolvePrintout(NetworkResult result, @Nullable NetworkResult before, boolean details)
    implements Printout {
  @Override
  public void table(PrintWriter out) {
    if (before != null) {
      out.println(tr("BEFORE THE CHANGE"));
      table(before, out);
      out.println();
      out.println(tr("AFTER THE CHANGE"));
    }
    table(result, out);
    if (before != null) {
      out.println();
      out.println(
          tr(
              "The change takes the THD from {0} % to {1} %.",
              Texts.fixed(before.thdPercent(), 2), Texts.fixed(result.thdPercent(), 2)));
    }
  }

  @Override
  public List<List<@Nullable Object>> csv() {
    return Json.rows(
        SharesPrintout.json(
            NetworkResult.METHOD, "", Allocation.Basis.SUPERPOSITION, result.shares()),
        SharesPrintout.FIELDS);
  }

  @Override
  public JsonObject json() {
    JsonObject json = json(result);
    if (before != null) {
      json.add("before", json(before));
    }
    return json;
  }

  private void table(NetworkResult solved, PrintWriter out) {
    List<Solution> harmonics = solved.harmonics();
    if (!solved.shares().isEmpty()) {
      out.println(
          tr(
              "PCC voltage: THD {0} % of {1}",
              Texts.fixed(solved.thdPercent(), 2), Quantities.format(solved.fundamental(), "V")));
      grid(harmonics)
          .row("V", harmonics.stream().map(at -> Texts.fixed(at.voltage().abs(), 2)))
          .row(tr("Angle °"), harmonics.stream().map(at -> Texts.fixed(at.voltage().degrees(), 2)))
          .row(
              tr("% of h1"),
              harmonics.stream()
                  .map(at -> Texts.fixed(100 * at.voltage().abs() / solved.fundamental(), 2)))
          .print(out);
      SharesPrintout.table(solved.shares(), out);
      out.println();
    }
    out.println(
        solved.scan().resonances().isEmpty()
            ? tr("No resonance at the PCC to order 50.")
            : tr("Resonances at the PCC"));
    TextGrid resonances = new TextGrid(1);
    for (ImpedanceScan.Resonance resonance : solved.scan().resonances()) {
      resonances.row(
          resonance.parallel() ? tr("parallel") : tr("series"),
          Texts.fixed(resonance.at().order() * solved.circuit().nominalFrequency(), 0) + " Hz",
          "h" + Texts.fixed(resonance.at().order(), 2),
          Quantities.format(resonance.at().impedance().abs(), "Ω", 3));
    }
    resonances.print(out);
    solved.filters().forEach(duty -> filter(duty, solved.circuit().nominalFrequency(), out));
    if (details || solved.shares().isEmpty()) {
      phasors(
          tr("Norton impedance of each party, Ω"),
          harmonics,
          at -> norton(at, feeder -> feeder.admittance().inverse()),
          out);
      phasors(
          tr("Impedance of the rest, seen from each party, Ω"),
          harmonics,
          at -> norton(at, feeder -> feeder.restAdmittance().inverse()),
          out);
    }
    if (details) {
      phasors(
          tr("Norton source of each party, A"),
          harmonics,
          at -> norton(at, Solution.Norton::source),
          out);
      phasors(tr("Bus voltages, V"), solved.solutions(), Solution::busVoltages, out);
      phasors(tr("Currents into the elements, A"), solved.solutions(), Solution::currents, out);
    }
  }

  private static TextGrid grid(List<Solution> solutions) {
    return new TextGrid(1).row("", solutions.stream().map(at -> ShareTable.heading(at.order())));
  }

  private static Map<String, Phasor> norton(
      Solution solution, Function<Solution.Norton, Phasor> part) {
    Map<String, Phasor> values = new LinkedHashMap<>();
    solution.feeders().forEach((party, feeder) -> values.put(party, part.apply(feeder)));
    return values;
  }

  private static void phasors(
      String title,
      List<Solution> solutions,
      Function<Solution, Map<String, Phasor>> values,
      PrintWriter out) {
    List<Map<String, Phasor>> columns = solutions.stream().map(values).toList();
    TextGrid grid = grid(solutions);
    for (String name : columns.isEmpty() ? Set.<String>of() : columns.get(0).keySet()) {
      grid.row(
          name,
          columns.stream()
              .map(column -> column.getOrDefault(name, Phasor.ZERO))
              .map(
                  value ->
                      !value.isFinite()
                          ? tr("open")
                          : value.abs() < 1e-9
                              ? "0"
                              : Texts.number(value.abs())
                                  + "∠"
                                  + Texts.fixed(value.degrees(), 1)
                                  + "°"));
    }
    out.println();
    out.println(title);
    grid.print(out);
  }

  private static void filter(FilterDuty duty, double frequency, PrintWriter out) {
    out.println();
    out.println(tr("{0}, for each phase of a star", duty.name()));
    TextGrid.print(duty.rows(frequency), 1, out);
  }

  private static JsonObject json(NetworkResult solved) {
    double frequency = solved.circuit().nominalFrequency();
    Function<ImpedanceScan.Point, JsonObject> point =
        at ->
            Json.object(
                "order",
                at.order(),
                "frequency",
                at.order() * frequency,
                "impedance",
                at.impedance().abs(),
                "resistance",
                at.impedance().re(),
                "reactance",
                at.impedance().im());
    return Json.object(
        "shares",
            SharesPrintout.json(
                NetworkResult.METHOD, "", Allocation.Basis.SUPERPOSITION, solved.shares()),
        "thdPercent", solved.thdPercent(),
        "voltages",
            Json.array(
                solved.solutions(),
                at ->
                    Json.object(
                        "order",
                        at.order(),
                        "rms",
                        at.voltage().abs(),
                        "angle",
                        at.voltage().degrees())),
        "impedances", Json.array(solved.impedances(), z -> AllocationPrintout.impedance(z, "")),
        "sources", json("party", solved.harmonics(), at -> norton(at, Solution.Norton::source)),
        "feeders", json("party", solved.solutions(), at -> norton(at, Solution.Norton::current)),
        "buses", json("bus", solved.solutions(), Solution::busVoltages),
        "elements", json("element", solved.solutions(), Solution::currents),
        "resonances",
            Json.array(
                solved.scan().resonances(),
                resonance -> {
                  JsonObject json = point.apply(resonance.at());
                  json.addProperty("kind", resonance.parallel() ? "parallel" : "series");
                  return json;
                }),
        "filters",
            Json.array(
                solved.filters(),
                duty ->
                    Json.object(
                        "name",
                        duty.name(),
                        "capacitance",
                        duty.parts().capacitance(frequency),
                        "inductance",
                        duty.parts().inductance(frequency),
                        "resistance",
                        duty.parts().resistance(),
                        "fundamentalVoltage",
                        duty.fundamentalVoltage(),
                        "rmsVoltage",
                        duty.rmsVoltage(),
                        "arithmeticVoltage",
                        duty.arithmeticVoltage(),
                        "fundamentalCurrent",
                        duty.fundamentalCurrent(),
                        "rmsCurrent",
                        duty.rmsCurrent(),
                        "reactivePower",
                        duty.reactivePower(),
                        "losses",
                        duty.losses())),
        "scan", Json.array(solved.scan().points(), point::apply));
  }

  private static JsonArray json(
      String key, List<Solution> solutions, Function<Solution, Map<String, Phasor>> values) {
    JsonArray all = new JsonArray();
    for (Solution at : solutions) {
      values
          .apply(at)
          .forEach(
              (name, value) ->
                  all.add(
                      Json.object(
                          key,
                          name,
                          "order",
                          at.order(),
                          "rms",
                          value.abs(),
                          "angle",
                          value.degrees())));
    }
    return all;
  }
}
