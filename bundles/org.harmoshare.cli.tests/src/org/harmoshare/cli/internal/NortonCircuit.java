package org.harmoshare.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.harmoshare.base.CsvText;
import org.harmoshare.signal.Phasor;

/** Random parties on one bus, the first of them a supply with background distortion. */
record NortonCircuit(
    double frequency,
    double farads,
    Map<Integer, List<Phasor>> admittances,
    Map<Integer, List<Phasor>> sources) {
  static final List<Integer> ORDERS = List.of(5, 7, 11, 23);

  static NortonCircuit random(Random random, double frequency, int parties) {
    Map<Integer, List<Phasor>> admittances = new TreeMap<>();
    Map<Integer, List<Phasor>> sources = new TreeMap<>();
    double reactance = random.nextDouble(0.8, 2);
    double[] loads = random.doubles(parties, 80, 300).toArray();
    for (int h : List.of(1, 5, 7, 11, 23)) {
      Phasor supply = new Phasor(0.1 * reactance, h * reactance).inverse();
      List<Phasor> y = new ArrayList<>(List.of(supply));
      List<Phasor> j =
          new ArrayList<>(
              List.of(
                  supply.times(
                      h == 1
                          ? new Phasor(7967, 0)
                          : Phasor.polar(random.nextDouble(30, 90), random.nextDouble(7)))));
      for (double load : loads) {
        y.add(new Phasor(1, 0.02 * h - 0.4 / h).times(1 / load));
        j.add(h == 1 ? Phasor.ZERO : Phasor.polar(random.nextDouble(2, 15), random.nextDouble(7)));
      }
      admittances.put(h, y);
      sources.put(h, j);
    }
    return new NortonCircuit(frequency, random.nextDouble(3e-6, 6e-6), admittances, sources);
  }

  /** With one party's harmonic sources multiplied. */
  NortonCircuit scaled(int party, double factor) {
    Map<Integer, List<Phasor>> changed = new TreeMap<>(sources);
    changed.replaceAll(
        (order, all) ->
            IntStream.range(0, all.size())
                .mapToObj(p -> all.get(p).times(p == party && order > 1 ? factor : 1))
                .toList());
    return new NortonCircuit(frequency, farads, admittances, changed);
  }

  /** A party's impedances, as a table. */
  String impedances(int party) {
    StringBuilder table = new StringBuilder("order,Z_rest_re,Z_rest_im,Z_party_re,Z_party_im\n");
    for (int order : ORDERS) {
      Phasor rest = restAdmittance(party, order).inverse();
      Phasor own = admittances.get(order).get(party).inverse();
      table.append(CsvText.line(List.of(order, rest.re(), rest.im(), own.re(), own.im())));
    }
    return table.toString();
  }

  int size() {
    return sources.get(1).size();
  }

  Phasor bank(int order) {
    return new Phasor(0, 2 * Math.PI * frequency * order * farads);
  }

  Phasor voltage(int order, boolean switched) {
    return sum(sources.get(order))
        .over(sum(admittances.get(order)).plus(switched ? bank(order) : Phasor.ZERO));
  }

  Phasor current(int party, int order, boolean switched) {
    return voltage(order, switched)
        .times(admittances.get(order).get(party))
        .minus(sources.get(order).get(party));
  }

  Phasor restAdmittance(int party, int order) {
    return sum(admittances.get(order)).minus(admittances.get(order).get(party));
  }

  double voltageShare(int party, int order) {
    return 100 * sources.get(order).get(party).over(sum(sources.get(order))).re();
  }

  double currentShare(int party, int order) {
    Phasor own =
        sources
            .get(order)
            .get(party)
            .times(restAdmittance(party, order))
            .over(sum(admittances.get(order)));
    return -100 * own.over(current(party, order, false)).re();
  }

  /**
   * The bank's current passes through the probe of party {@code holder}; through none if that is
   * negative.
   */
  Synthetic capture(boolean switched, int holder) {
    Synthetic capture = new Synthetic(frequency);
    for (int order : sources.keySet()) {
      capture.put("V (V)", order, voltage(order, switched));
      for (int party = 0; party < size(); party++) {
        Phasor through =
            switched && party == holder ? voltage(order, true).times(bank(order)) : Phasor.ZERO;
        capture.put("P" + party + " (A)", order, current(party, order, switched).plus(through));
      }
    }
    return capture;
  }

  static Phasor sum(List<Phasor> phasors) {
    return phasors.stream().reduce(Phasor.ZERO, Phasor::plus);
  }
}
