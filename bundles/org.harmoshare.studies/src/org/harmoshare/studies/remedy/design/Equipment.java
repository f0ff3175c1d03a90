package org.harmoshare.studies.remedy.design;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Share;
import org.harmoshare.model.settings.BankText;
import org.harmoshare.network.FilterParts;
import org.harmoshare.signal.Phasor;
import org.harmoshare.studies.remedy.Mitigation;

/**
 * The passive equipment that some measures put on a bus, or change on it. A <em>situation</em> is a
 * state of the bus with so many steps of the filters on.
 */
final class Equipment {
  /** A bank that is there, and the reactor that it gets. */
  record Retuned(ExistingBank bank, double reactor) {}

  private final RemedyInputs site;
  private final Mitigation measures;
  final List<Retuned> retuned = new ArrayList<>();

  /** The filters, and then one step of each bank that is retuned. */
  private final List<FilterParts> parts = new ArrayList<>();

  private final int steps;

  /** At each reading. */
  final int[] situations;

  /** Those that any reading has. */
  final int[] occurring;

  /** By corner, branch and index. */
  private final Phasor[][][] admittances;

  Equipment(RemedyInputs site, Mitigation measures) {
    this.site = site;
    this.measures = measures;
    measures.filters().forEach(filter -> parts.add(filter.parts(site.volts)));
    measures.detunings().forEach(this::retune);
    steps = Math.max(1, measures.steps());
    if (measures.steps() > 0 && !site.loading.isKnown()) {
      throw new BadInputException(
          tr(
              "filters that are switched in steps need the reactive power of the load, which the case does not give."));
    }
    situations = IntStream.range(0, site.bus.readings()).map(this::situation).toArray();
    occurring = Arrays.stream(situations).distinct().toArray();
    admittances = new Phasor[corners() + 1][parts.size()][site.bus.orders().length];
    for (int corner = 0; corner <= corners(); corner++) {
      for (int b = 0; b < parts.size(); b++) {
        for (int o = 0; o < site.bus.orders().length; o++) {
          admittances[corner][b][o] =
              site.admittance(parts.get(b), b, corner, site.bus.orders()[o]);
        }
      }
    }
  }

  int corners() {
    return RemedyInputs.corners(parts.size());
  }

  /** One more than the highest situation. */
  int count() {
    return site.states() * (steps + 1);
  }

  int state(int situation) {
    return situation / (steps + 1);
  }

  /** That with all the filters on, in the state in which most of the banks are. */
  int fullest() {
    return IntStream.range(0, site.states())
        .boxed()
        .max(
            Comparator.comparingInt(
                state ->
                    retuned.stream().mapToInt(one -> one.bank().steps().applyAsInt(state)).sum()))
        .map(this::withAllOn)
        .orElseThrow();
  }

  int withAllOn(int state) {
    return state * (steps + 1) + steps;
  }

  /**
   * The factor on a branch in a situation: the part of a filter that is on, or the steps of a bank.
   */
  double inService(int branch, int situation) {
    int filters = measures.filters().size();
    return branch < filters
        ? (double) (situation % (steps + 1)) / steps
        : retuned.get(branch - filters).bank().steps().applyAsInt(state(situation));
  }

  Phasor admittance(int branch, int corner, int index) {
    return admittances[corner][branch][index];
  }

  /**
   * What is added to the bus's admittance at an order's index, at a corner of the tolerances and in
   * a draw; −1 for none.
   */
  Phasor added(int situation, int index, int corner, int draw) {
    return added(
        situation, site.bus.orders()[index], draw, branch -> admittances[corner][branch][index]);
  }

  /** The same as it is rated, at any multiple of the fundamental. */
  Phasor added(int situation, double multiple) {
    return added(
        situation, multiple, -1, branch -> parts.get(branch).impedance(multiple).inverse());
  }

  /** The factor by which the fundamental rises. */
  double rise(int situation) {
    return RemedyInputs.gain(site.supply, added(situation, 1));
  }

  /** What it draws at the fundamental at a reading, as P + jQ. */
  Phasor power(int reading) {
    return power(situations[reading], reading);
  }

  private Phasor power(int situation, int reading) {
    return FundamentalLoad.drawn(added(situation, 1), site.bus, reading)
        .times(Math.pow(rise(situation), 2));
  }

  private Phasor added(int situation, double multiple, int draw, IntFunction<Phasor> branches) {
    Phasor sum = new Phasor(0, multiple * measures.bank() / site.volts / site.volts);
    int filters = measures.filters().size();
    for (int b = 0; b < parts.size(); b++) {
      Phasor own = branches.apply(b);
      if (b >= filters) {
        ExistingBank bank = retuned.get(b - filters).bank();
        own = own.minus(bank.step().admittance(multiple)).times(bank.error().applyAsDouble(draw));
      }
      sum = sum.plus(own.times(inService(b, situation)));
    }
    return sum;
  }

  /** As many steps are on as leave the bus lagging. */
  private int situation(int reading) {
    int first = site.bus.states()[reading] * (steps + 1);
    int on = steps;
    while (measures.steps() > 0
        && on > 0
        && site.loading.powers()[reading].plus(power(first + on, reading)).im() < 0) {
      on--;
    }
    return first + on;
  }

  private void retune(String owner, double reactor) {
    List<ExistingBank> owned =
        site.banks.stream().filter(bank -> bank.owner().equals(owner)).toList();
    if (owned.isEmpty()) {
      throw new BadInputException(
          tr(
              "no capacitors of \"{0}\" are known on the bus. State them in the analysis, as in capacitors=Mill:600kvar, or put them on the PCC of the network. A trend's switched bank belongs to rest, unless it is behind a party's probe.",
              owner.equals(Share.REST) ? BankText.REST : owner));
    }
    if (!(reactor > 0 && reactor <= 0.3)) {
      throw new BadInputException(tr("a detuning reactor is above 0 and at most 30 %."));
    }
    // Where an owner has the switched bank, that is the one that is meant.
    boolean switched = owned.stream().anyMatch(ExistingBank::switched);
    for (ExistingBank bank : owned) {
      if (bank.switched() == switched) {
        retuned.add(new Retuned(bank, reactor));
        parts.add(bank.with(reactor, 1, site.volts).parts(site.volts));
      }
    }
  }
}
