package org.harmoshare.studies.network;

import com.google.gson.annotations.SerializedName;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.harmoshare.core.Allocation;
import org.harmoshare.network.solution.FilterDuty;
import org.harmoshare.network.solution.ImpedanceScan;
import org.harmoshare.network.solution.Solution;
import org.harmoshare.report.results.ImpedanceJson;
import org.harmoshare.report.results.ShareJson;
import org.harmoshare.signal.Phasor;
import org.jspecify.annotations.Nullable;

/** A solved network, in JSON. */
public record NetworkJson(
    List<ShareJson> shares,
    double thdPercent,
    List<Value> voltages,
    List<ImpedanceJson> impedances,
    List<OfParty> sources,
    List<OfParty> feeders,
    List<OfBus> buses,
    List<OfElement> elements,
    List<Resonance> resonances,
    List<Duty> filters,
    List<Point> scan,
    @SerializedName("...nodes") @Nullable Nodes nodes,
    @SerializedName("...unchanged") @Nullable Unchanged unchanged) {
  record Value(String phase, int order, double rms, double angle) {
    static Value of(Solution at, Phasor phasor) {
      return new Value(at.phase(), at.order(), phasor.abs(), phasor.degrees());
    }
  }

  record OfParty(String party, @SerializedName("...value") Value value) {}

  record OfBus(String bus, @SerializedName("...value") Value value) {}

  record OfElement(String element, @SerializedName("...value") Value value) {}

  record Point(
      double order,
      double frequency,
      double impedance,
      @SerializedName("...ohms") ImpedanceJson.Ohms ohms) {}

  record Resonance(@SerializedName("...at") Point at, String kind) {}

  record Duty(
      String name,
      double capacitance,
      double inductance,
      double resistance,
      double fundamentalVoltage,
      double rmsVoltage,
      double arithmeticVoltage,
      double fundamentalCurrent,
      double rmsCurrent,
      double reactivePower,
      double losses) {}

  record Node(String bus, int node, Number order, double rms, double angle) {}

  record Nodes(List<Node> nodes) {}

  record Unchanged(NetworkJson before) {}

  /** {@code before} is the same network before a change; null if none was made. */
  public static NetworkJson of(
      NetworkResult solved, @Nullable NetworkResult before, boolean nodes) {
    double frequency = solved.circuit().nominalFrequency();
    List<Solution> all = solved.solutions();
    List<Solution> onPcc = solved.phases().stream().flatMap(List::stream).toList();
    return new NetworkJson(
        shares(solved),
        solved.thdPercent(),
        onPcc.stream().map(at -> Value.of(at, at.voltage())).toList(),
        solved.impedances().stream().map(z -> ImpedanceJson.of(z, "")).toList(),
        values(
            onPcc.stream().filter(at -> at.order() > 1).toList(),
            Solution::feeders,
            Solution.Norton::source,
            OfParty::new),
        values(onPcc, Solution::feeders, Solution.Norton::current, OfParty::new),
        values(all, Solution::busVoltages, voltage -> voltage, OfBus::new),
        values(all, Solution::currents, current -> current, OfElement::new),
        solved.scan().resonances().stream().map(one -> resonance(one, frequency)).toList(),
        solved.filters().stream().map(duty -> duty(duty, frequency)).toList(),
        solved.scan().points().stream().map(at -> point(at, frequency)).toList(),
        nodes ? nodes(solved) : null,
        before == null ? null : new Unchanged(of(before, null, nodes)));
  }

  public static List<ShareJson> shares(NetworkResult solved) {
    return solved.shares().stream()
        .map(share -> ShareJson.of(NetworkResult.METHOD, "", Allocation.Basis.SUPERPOSITION, share))
        .toList();
  }

  private static Point point(ImpedanceScan.Point at, double nominal) {
    return new Point(
        at.order(),
        at.order() * nominal,
        at.impedance().abs(),
        new ImpedanceJson.Ohms(at.impedance()));
  }

  private static Resonance resonance(ImpedanceScan.Resonance one, double nominal) {
    return new Resonance(point(one.at(), nominal), one.parallel() ? "parallel" : "series");
  }

  private static Nodes nodes(NetworkResult solved) {
    List<Node> nodes = new ArrayList<>();
    for (Map.Entry<Double, List<Solution.Node>> at : solved.nodes().entrySet()) {
      // A whole order is written with no decimals.
      Number order =
          new BigDecimal(BigDecimal.valueOf(at.getKey()).stripTrailingZeros().toPlainString());
      for (Solution.Node one : at.getValue()) {
        nodes.add(
            new Node(one.bus(), one.node(), order, one.voltage().abs(), one.voltage().degrees()));
      }
    }
    return new Nodes(nodes);
  }

  private static <P, T> List<T> values(
      List<Solution> solutions,
      Function<Solution, Map<String, P>> parts,
      Function<P, Phasor> phasor,
      BiFunction<String, Value, T> named) {
    List<T> values = new ArrayList<>();
    for (Solution at : solutions) {
      parts
          .apply(at)
          .forEach((name, part) -> values.add(named.apply(name, Value.of(at, phasor.apply(part)))));
    }
    return values;
  }

  private static Duty duty(FilterDuty duty, double frequency) {
    return new Duty(
        duty.name(),
        duty.parts().capacitance(frequency),
        duty.parts().inductance(frequency),
        duty.parts().resistance(),
        duty.fundamentalVoltage(),
        duty.rmsVoltage(),
        duty.arithmeticVoltage(),
        duty.fundamentalCurrent(),
        duty.rmsCurrent(),
        duty.reactivePower(),
        duty.losses());
  }
}
