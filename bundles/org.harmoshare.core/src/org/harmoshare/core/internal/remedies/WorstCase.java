package org.harmoshare.core.internal.remedies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harmoshare.core.internal.bus.BusVoltages;
import org.harmoshare.core.remedy.FilterSpec;
import org.harmoshare.core.remedy.Prediction;
import org.harmoshare.model.pcc.FilterKind;
import org.harmoshare.network.FilterDuty;
import org.harmoshare.network.FilterParts;
import org.harmoshare.signal.Phasor;

/**
 * What a set of filters does at the top of the bus's intervals, with each branch anywhere within
 * its tolerances.
 */
final class WorstCase {
  /** An order with a source may rise by this factor, and beyond it has met a resonance. */
  static final double MOST_GAIN = 1.5;

  /** An order has a source from this part of the fundamental on. */
  private static final double SOURCE = 0.001;

  /**
   * The bus's admittances are stood for by the furthest in so many directions, of the 95 % that lie
   * nearest.
   */
  private static final int DIRECTIONS = 10;

  /**
   * IEEE Std 18 allows a capacitor these factors of its rating: RMS voltage, peak voltage, current
   * and power.
   */
  private static final double RMS = 1.1;

  private static final double PEAK = 1.2;
  private static final double CURRENT = 1.35;
  private static final double POWER = 1.35;

  /** The supply may be this far over its nominal voltage for good. */
  private static final double OVERVOLTAGE = 1.05;

  /**
   * What a set of filters comes to.
   *
   * @param gains the highest of each order, by state and index
   * @param likely the same for the bus as it was measured, and the parts as they are rated
   * @param sources the factor by which the sources may grow in answer
   * @param resonance the highest gain of an order that has a source
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Outcome(
      double[][] gains,
      double[][] likely,
      double sources,
      double resonance,
      double rise,
      List<Prediction.Branch> branches) {}

  private final Site site;
  private final int[] orders;
  private final Phasor fundamental;

  /** By state and index. */
  private final Phasor[][][] admittances;

  /** The highest of each order at any reading of any phase, by state and index. */
  private final double[][] highest;

  private final double usual;
  private final double capacitors;
  private final double reactors;
  private final double detuning;

  WorstCase(Site site) {
    this.site = site;
    BusVoltages bus = site.bus();
    orders = bus.orders();
    fundamental = site.impedance().curve().apply(1);
    int states = site.impedance().nominal().length;
    admittances = new Phasor[states][orders.length][];
    highest = new double[states][orders.length];
    for (int o = 0; o < orders.length; o++) {
      for (int state = 0; state < states; state++) {
        admittances[state][o] = outline(state, o);
      }
      for (double[][] phase : bus.volts()) {
        for (int i = 0; i < bus.readings(); i++) {
          highest[bus.states()[i]][o] = Math.max(highest[bus.states()[i]][o], phase[o][i]);
        }
      }
    }
    usual = Arrays.stream(bus.fundamental()).flatMapToDouble(Arrays::stream).average().orElse(0);
    capacitors = site.terms().value("filter-capacitor-tolerance") / 100;
    reactors = site.terms().value("filter-reactor-tolerance") / 100;
    detuning = site.terms().value("detuning") / 100;
  }

  Outcome of(List<FilterSpec> filters) {
    List<FilterParts> parts = filters.stream().map(filter -> filter.parts(site.volts())).toList();
    double[][] gains = new double[admittances.length][orders.length];
    double[][] likely = new double[admittances.length][orders.length];
    double[][] amperes = new double[parts.size()][orders.length];
    double resonance = 0;
    double changed = 0;
    double all = 0;
    for (int o = 0; o < orders.length; o++) {
      Phasor[][] branches = new Phasor[parts.size()][];
      Phasor centre = Phasor.ZERO;
      for (int b = 0; b < branches.length; b++) {
        branches[b] =
            new Phasor[] {
              off(parts.get(b), orders[o], -1),
              off(parts.get(b), orders[o], 0),
              off(parts.get(b), orders[o], 1)
            };
        centre = centre.plus(branches[b][1]);
      }
      for (int state = 0; state < gains.length; state++) {
        gains[state][o] = worst(branches, centre, state, o, amperes);
        likely[state][o] = Site.gain(site.impedance().at(-1, state, o), centre);
        resonance =
            highest[state][o] > SOURCE * usual ? Math.max(resonance, gains[state][o]) : resonance;
        changed += Math.pow(highest[state][o] * Math.min(1, Math.abs(1 - gains[state][o])), 2);
        all += highest[state][o] * highest[state][o];
      }
    }
    double sources = 1 + Math.sqrt(2) * site.answer(Math.sqrt(changed / all));
    Phasor added =
        parts.stream().map(one -> one.impedance(1).inverse()).reduce(Phasor.ZERO, Phasor::plus);
    double rise = Site.gain(fundamental, added);
    List<Prediction.Branch> branches = new ArrayList<>();
    for (int b = 0; b < parts.size(); b++) {
      branches.add(rated(filters.get(b), parts.get(b), amperes[b], sources, rise));
    }
    return new Outcome(gains, likely, sources, resonance, rise, branches);
  }

  /**
   * Over every corner of the tolerances and the way to it, on which a resonance may pass the order.
   * It also raises the branches' currents.
   */
  private double worst(
      Phasor[][] branches, Phasor centre, int state, int index, double[][] amperes) {
    double worst = admittances[state][index].length == 0 || branches.length == 0 ? 1 : 0;
    for (int corner = 0; corner < 1 << branches.length; corner++) {
      Phasor added = Phasor.ZERO;
      for (int b = 0; b < branches.length; b++) {
        added = added.plus(branches[b][2 * (corner >> b & 1)]);
      }
      for (Phasor bus : admittances[state][index]) {
        worst =
            Math.max(
                worst, Math.sqrt(bus.absSquared() / nearest(bus.plus(centre), bus.plus(added))));
        double volts =
            highest[state][index] * Math.sqrt(bus.absSquared() / bus.plus(added).absSquared());
        double rated =
            highest[state][index] * Math.sqrt(bus.absSquared() / bus.plus(centre).absSquared());
        for (int b = 0; b < branches.length; b++) {
          amperes[b][index] =
              Math.max(
                  amperes[b][index],
                  Math.max(
                      volts * branches[b][2 * (corner >> b & 1)].abs(),
                      rated * branches[b][1].abs()));
        }
      }
    }
    return mayBeUntouched(state, index) ? Math.max(1, worst) : worst;
  }

  private boolean mayBeUntouched(int state, int index) {
    return site.impedance().at(0, state, index).abs() == 0;
  }

  /** The admittance of a branch whose parts and frequency are all off in one direction. */
  private Phasor off(FilterParts parts, int order, int direction) {
    double capacitance = 1 + direction * capacitors;
    double inductance = 1 + direction * reactors;
    double multiple = order * (1 + direction * detuning);
    double second = parts.kind() == FilterKind.CTYPE ? 1 / capacitance / multiple : 0;
    Phasor coil = new Phasor(0, parts.reactor() * (inductance * multiple - second));
    Phasor damper = new Phasor(parts.resistance(), 0);
    Phasor rest =
        parts.kind() == FilterKind.TUNED
            ? damper.plus(coil)
            : damper.times(coil).over(damper.plus(coil));
    return rest.plus(new Phasor(0, -parts.capacitor() / capacitance / multiple)).inverse();
  }

  private Prediction.Branch rated(
      FilterSpec spec, FilterParts parts, double[] harmonics, double sources, double rise) {
    Map<Integer, Double> amperes = new LinkedHashMap<>();
    amperes.put(
        1,
        Math.max(usual * rise, OVERVOLTAGE * site.volts() / Math.sqrt(3))
            / parts.impedance(1).abs());
    for (int o = 0; o < orders.length; o++) {
      amperes.put(orders[o], sources * harmonics[o]);
    }
    FilterDuty duty = FilterDuty.of("", parts, amperes);
    double rated =
        DoubleStream.of(
                duty.fundamentalVoltage(),
                duty.rmsVoltage() / RMS,
                duty.arithmeticVoltage() / PEAK,
                Math.sqrt(3) * duty.rmsCurrent() * parts.capacitor() / CURRENT,
                Math.sqrt(duty.reactivePower() * parts.capacitor() / POWER))
            .max()
            .orElseThrow();
    double reactor = 3 * parts.reactor() * duty.rmsCurrent() * duty.rmsCurrent();
    return new Prediction.Branch(
        spec,
        duty,
        rated,
        rated * rated / parts.capacitor() + (parts.kind() == FilterKind.CTYPE ? reactor : 0),
        reactor);
  }

  /** The square of the least distance from zero of the line between two points. */
  private static double nearest(Phasor from, Phasor to) {
    Phasor way = to.minus(from);
    double along = way.absSquared() == 0 ? 0 : -from.times(way.conjugate()).re() / way.absSquared();
    return from.plus(way.times(Math.max(0, Math.min(1, along)))).absSquared();
  }

  private Phasor[] outline(int state, int index) {
    Phasor centre = site.impedance().at(-1, state, index).inverse();
    List<Phasor> near =
        IntStream.range(-1, site.impedance().draws().length)
            .mapToObj(draw -> site.impedance().at(draw, state, index).inverse())
            .filter(Phasor::isFinite)
            .sorted(Comparator.comparingDouble(one -> one.minus(centre).absSquared()))
            .toList();
    List<Phasor> kept = near.subList(0, (int) Math.ceil(0.95 * near.size()));
    return IntStream.range(0, kept.isEmpty() ? 0 : DIRECTIONS)
        .mapToObj(
            n ->
                Collections.max(
                    kept,
                    Comparator.comparingDouble(
                        one -> one.rotate(2 * Math.PI * n / DIRECTIONS).re())))
        .distinct()
        .toArray(Phasor[]::new);
  }
}
