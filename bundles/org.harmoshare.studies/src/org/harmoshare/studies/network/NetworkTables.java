package org.harmoshare.studies.network;

import static org.harmoshare.base.Texts.tr;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Engine;
import org.harmoshare.network.solution.Solution;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.results.Cells;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;

/** The tables of a solved network. */
public final class NetworkTables {
  /** Below this, in volts, amperes or ohms, a value is the solver's rounding. */
  private static final double NIL = 1e-9;

  private NetworkTables() {}

  /** The distortion of the PCC voltage, in a line. */
  public static String headline(NetworkResult solved) {
    return tr(
        "PCC voltage: THD {0} % of {1}",
        Texts.fixed(solved.thdPercent(), 2), Quantities.format(solved.fundamental(), "V"));
  }

  /** Each harmonic of the PCC voltage. */
  public static Table pccVoltage(NetworkResult solved) {
    Table.Builder table = byOrder(headline(solved));
    for (List<Solution> phase : solved.phases()) {
      String name = solved.circuit().isBalanced() ? "" : phase.get(0).phase() + ": ";
      double fundamental = solved.fundamental(phase);
      for (Solution at : phase.subList(1, phase.size())) {
        Cell order = Cells.order(at.order());
        table.row(Cell.of(name + "V"), order, Cell.fixed(at.voltage().abs(), 2));
        table.row(Cell.of(name + tr("Angle °")), order, Cell.fixed(at.voltage().degrees(), 2));
        table.row(
            Cell.of(name + tr("% of h1")),
            order,
            Cell.fixed(100 * at.voltage().abs() / fundamental, 2));
      }
    }
    return table.build();
  }

  /** Those of each party, and those of the rest as it sees them. */
  public static List<Table> nortonImpedances(NetworkResult solved) {
    return List.of(
        phasors(
            tr("Norton impedance of each party, Ω"),
            solved.harmonics(),
            Solution::feeders,
            feeder -> feeder.admittance().inverse()),
        phasors(
            tr("Impedance of the rest, seen from each party, Ω"),
            solved.harmonics(),
            Solution::feeders,
            feeder -> feeder.restAdmittance().inverse()));
  }

  /** Every Norton source, bus voltage and element current. */
  public static List<Table> phasors(NetworkResult solved) {
    return List.of(
        phasors(
            tr("Norton source of each party, A"),
            solved.harmonics(),
            Solution::feeders,
            Solution.Norton::source),
        phasors(
            tr("Bus voltages, V"), solved.solutions(), Solution::busVoltages, voltage -> voltage),
        phasors(
            tr("Currents into the elements, A"),
            solved.solutions(),
            Solution::currents,
            current -> current));
  }

  /** The voltage of every node, to ground. */
  public static Table nodes(NetworkResult solved) {
    Table.Builder table = byOrder(tr("Node voltages, V"));
    for (Map.Entry<Double, List<Solution.Node>> at : solved.nodes().entrySet()) {
      Cell order = Cell.of(at.getKey(), "h" + Texts.number(at.getKey()));
      for (Solution.Node one : at.getValue()) {
        table.row(Cell.of(one.bus() + "." + one.node()), order, polar(one.voltage()));
      }
    }
    return table.build();
  }

  /** The distortion of each bus's voltage, and then of each element's current. */
  public static Table distortion(NetworkResult solved) {
    Table.Builder table =
        Table.named(tr("Network results"), "")
            .labels(tr("Bus or element"))
            .values(
                tr("Fundamental"), tr("Harmonics, RMS"), tr("THD") + ", %", tr("Largest order"));
    List<Solution> phases = solved.everyPhase().stream().map(phase -> phase.get(0)).toList();
    phases.stream()
        .flatMap(phase -> phase.busVoltages().keySet().stream())
        .distinct()
        .forEach(bus -> distortion(table, bus, solved.voltage(bus), "V"));
    phases.stream()
        .flatMap(phase -> phase.currents().keySet().stream())
        .distinct()
        .forEach(element -> distortion(table, element, solved.current(element), "A"));
    return table.build();
  }

  private static void distortion(Table.Builder table, String name, Spectrum spectrum, String unit) {
    Function<Integer, String> size =
        order -> Quantities.format(spectrum.harmonic(order).rms(), unit, 3);
    Optional<Integer> largest =
        spectrum.harmonics().tailMap(2).keySet().stream()
            .max(Comparator.comparingDouble(order -> spectrum.harmonic(order).rms()));
    table.row(
        Cell.of(name),
        Cell.quantity(spectrum.harmonic(1).rms(), unit, 4),
        Cell.quantity(spectrum.distortionRms(Engine.MAX_ORDER), unit, 4),
        Cell.fixed(spectrum.thdPercent(Engine.MAX_ORDER).orElse(Double.NaN), 2),
        largest.map(h -> Cell.of(h, "h" + h + ": " + size.apply(h))).orElse(Cell.EMPTY));
  }

  private static <P> Table phasors(
      String caption,
      List<Solution> solutions,
      Function<Solution, Map<String, P>> parts,
      Function<P, Phasor> phasor) {
    Table.Builder table = byOrder(caption);
    for (Solution at : solutions) {
      Cell order = Cells.order(at.order());
      parts
          .apply(at)
          .forEach((name, part) -> table.row(Cell.of(name), order, polar(phasor.apply(part))));
    }
    return table.build();
  }

  private static Table.Builder byOrder(String caption) {
    return Table.named(caption, caption).labels("").across(tr("Order")).values(tr("Value"));
  }

  private static Cell polar(Phasor value) {
    if (!value.isFinite()) {
      return Cell.of(tr("open"));
    }
    return Cell.of(
        value.abs(),
        value.abs() < NIL
            ? "0"
            : Texts.number(value.abs()) + "∠" + Texts.fixed(value.degrees(), 1) + "°");
  }
}
