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
import org.harmoshare.network.solution.FilterParts;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.Sample;
import org.harmoshare.studies.remedy.FilterSpec;
import org.harmoshare.studies.remedy.Mitigation;
import org.harmoshare.studies.remedy.Prediction;

/**
 * The passive equipment that a mitigation puts on a bus, or changes on it.
 *
 * <p>By Thévenin's theorem, an admittance Y on a bus of impedance Z multiplies each order's voltage
 * by the <em>gain</em> 1/|1 + Z·Y|. A <em>situation</em> is a state of the bus with so many steps
 * of the filters on. A <em>corner</em> puts the parts at the ends of their tolerances: 0 is as
 * rated, 1 all high, 2 all low, and 3 and 4 have every other branch high.
 */
final class Equipment {
  /**
   * An order with a source may rise by this factor, and beyond it has met a resonance. It is our
   * own judgement.
   */
  static final double MOST_GAIN = 1.5;

  /** A bank that is there, and the reactor that it gets. */
  record Retuned(ExistingBank bank, double reactor) {}

  final List<Retuned> retuned = new ArrayList<>();

  /** The last corner. */
  final int corners;

  /** How many situations there are. */
  final int situations;

  private final RemedyInputs inputs;
  private final Mitigation mitigation;

  /** The indices of the orders that are worked out. */
  private final int[] indices;

  /** The filters, and then one step of each bank that is retuned. */
  private final List<FilterParts> parts = new ArrayList<>();

  /** The admittance of each branch, by corner, branch and index. */
  private final Phasor[][][] admittances;

  /** Y with no error, by situation, corner and index. */
  private final Phasor[][][] added;

  /** Y at the fundamental, by situation. */
  private final Phasor[] fundamental;

  Equipment(RemedyInputs inputs, Mitigation mitigation) {
    this(inputs, mitigation, IntStream.range(0, inputs.bus.orders().length).toArray());
  }

  Equipment(RemedyInputs inputs, Mitigation mitigation, int[] indices) {
    this.inputs = inputs;
    this.mitigation = mitigation;
    this.indices = indices;
    mitigation.filters().forEach(filter -> parts.add(filter.parts(inputs.volts)));
    mitigation.detunings().forEach(this::retune);
    if (mitigation.steps() > 0 && !inputs.load.isKnown()) {
      throw new BadInputException(
          tr(
              "filters that are switched in steps need the reactive power of the load, which the case does not give."));
    }
    corners = Math.min(4, 2 * parts.size());
    situations = inputs.impedance.states() * (mitigation.steps() + 1);
    admittances = new Phasor[corners + 1][parts.size()][];
    added = new Phasor[situations][corners + 1][];
    fundamental = new Phasor[situations];
    for (int corner = 0; corner <= corners; corner++) {
      for (int b = 0; b < parts.size(); b++) {
        admittances[corner][b] = admittances(b, corner);
      }
      for (int situation = 0; situation < situations; situation++) {
        added[situation][corner] = sum(situation, corner, Sample.NOMINAL);
      }
    }
    Arrays.setAll(fundamental, situation -> added(situation, 1));
  }

  /**
   * The highest gain for an admittance anywhere on the straight line between two, since a resonance
   * may pass the order on the way. It is one over the distance from the origin to the segment from
   * 1 + Z·Y₁ to 1 + Z·Y₂.
   */
  static double gain(Phasor impedance, Phasor from, Phasor to) {
    double re = 1 + impedance.re() * from.re() - impedance.im() * from.im();
    double im = impedance.re() * from.im() + impedance.im() * from.re();
    double wayRe = 1 + impedance.re() * to.re() - impedance.im() * to.im() - re;
    double wayIm = impedance.re() * to.im() + impedance.im() * to.re() - im;
    double nearest =
        -(re * wayRe + im * wayIm) / (wayRe * wayRe + wayIm * wayIm + Double.MIN_NORMAL);
    double along = Math.max(0, Math.min(1, nearest));
    re += along * wayRe;
    im += along * wayIm;
    return 1 / Math.sqrt(re * re + im * im);
  }

  /** By index, the highest gain on the way from the rated parts to a corner. */
  double[] gains(int situation, int corner, Sample sample) {
    Phasor[] impedances = inputs.impedance.ohms().in(sample)[state(situation)];
    // Only the size of an existing bank has an error.
    Phasor[] rated = retuned.isEmpty() ? added[situation][0] : sum(situation, 0, sample);
    Phasor[] off = retuned.isEmpty() ? added[situation][corner] : sum(situation, corner, sample);
    double[] gains = new double[impedances.length];
    for (int o : indices) {
      gains[o] = gain(impedances[o], rated[o], off[o]);
    }
    return gains;
  }

  /**
   * The highest gain that new filters give an order with a source, on the bus as it was measured
   * and within their tolerances. Detuning takes a resonance away, so it has none.
   *
   * @param highest the volts of each order as the bus is, by situation and index
   */
  double resonance(double[][] highest) {
    double most = 0;
    for (int corner = 1; corner <= corners && !mitigation.filters().isEmpty(); corner++) {
      for (int situation = 0; situation < situations; situation++) {
        double[] gains = gains(situation, corner, Sample.NOMINAL);
        for (int o : indices) {
          most = inputs.hasSource(highest[situation][o]) ? Math.max(most, gains[o]) : most;
        }
      }
    }
    return most;
  }

  /**
   * The error of the converters' currents, for the relative change ΔV/V = √(Σ w·|1/(1 + Z·Y) − 1|²
   * / Σ w).
   *
   * @param weights w: squared voltages, by situation and index
   */
  double converterCurrentError(double[][] weights) {
    double changed = 0;
    double all = Double.MIN_NORMAL;
    for (int situation = 0; situation < situations; situation++) {
      for (int o : indices) {
        Phasor factor =
            Phasor.ONE.plus(impedance(situation, o).times(added[situation][0][o])).inverse();
        changed += weights[situation][o] * factor.minus(Phasor.ONE).absSquared();
        all += weights[situation][o];
      }
    }
    return inputs.converterCurrentError(Math.sqrt(changed / all));
  }

  /**
   * The filters, and then the banks that are retuned, each with the least rated voltage that would
   * do at those voltages.
   */
  List<Prediction.Branch> branches(double[][] highest, double sourceError) {
    List<Prediction.Branch> branches = new ArrayList<>();
    double rise = highestRise();
    for (FilterSpec filter : mitigation.filters()) {
      branches.add(
          inputs.ratings.least(filter, amperes(branches.size(), 1, highest), sourceError, rise));
    }
    for (Retuned one : retuned) {
      int steps =
          IntStream.range(0, inputs.impedance.states()).map(one.bank().steps()).max().orElseThrow();
      FilterSpec whole = one.bank().with(one.reactor(), steps, inputs.volts);
      branches.add(
          inputs.ratings.least(whole, amperes(branches.size(), steps, highest), sourceError, rise));
    }
    return branches;
  }

  /** The situation at a reading: as many steps are on as leave the bus lagging. */
  int situation(int reading) {
    int situation = withAllOn(inputs.bus.states()[reading]);
    while (stepsOn(situation) > 0
        && inputs.load.powers()[reading].plus(power(situation, reading)).im() < 0) {
      situation--;
    }
    return situation;
  }

  int withAllOn(int state) {
    return state * (mitigation.steps() + 1) + mitigation.steps();
  }

  /** Y with the parts as they are rated, at any multiple of the fundamental. */
  Phasor added(int situation, double multiple) {
    return sum(
        situation, multiple, Sample.NOMINAL, b -> parts.get(b).impedance(multiple).inverse());
  }

  /** The gain at the fundamental. */
  double rise(int situation) {
    return gain(inputs.supply, fundamental[situation], fundamental[situation]);
  }

  /** That with all the filters on, in the state in which most steps of the retuned banks are. */
  double highestRise() {
    Comparator<Integer> bySteps =
        Comparator.comparingInt(
            state -> retuned.stream().mapToInt(one -> one.bank().steps().applyAsInt(state)).sum());
    return rise(
        withAllOn(
            IntStream.range(0, inputs.impedance.states()).boxed().max(bySteps).orElseThrow()));
  }

  /** What it draws at the fundamental at a reading, as P + jQ. */
  Phasor power(int reading) {
    return power(situation(reading), reading);
  }

  private Phasor power(int situation, int reading) {
    return FundamentalLoad.drawn(fundamental[situation], inputs.bus, reading)
        .times(Math.pow(rise(situation), 2));
  }

  /**
   * By index, the most that flows in so many of a branch. A filter's steps are rated for what one
   * bears alone.
   */
  private double[] amperes(int branch, int count, double[][] highest) {
    double[] amperes = new double[inputs.bus.orders().length];
    for (int situation = 0; situation < situations; situation++) {
      for (int corner = 0; corner <= corners && inService(branch, situation) > 0; corner++) {
        for (int o : indices) {
          Phasor all = added[situation][corner][o];
          double volts = highest[situation][o] * gain(impedance(situation, o), all, all);
          amperes[o] = Math.max(amperes[o], count * volts * admittances[corner][branch][o].abs());
        }
      }
    }
    return amperes;
  }

  private Phasor[] admittances(int branch, int corner) {
    int direction = corner == 0 ? 0 : (corner + (corner > 2 ? branch : 0)) % 2 * 2 - 1;
    double capacitor = 1 + direction * inputs.capacitorTolerance;
    double reactor = 1 + direction * inputs.reactorTolerance;
    double frequency = 1 + direction * inputs.frequencyDrift;
    FilterParts off = parts.get(branch).off(capacitor, reactor);
    return byIndex(o -> off.impedance(inputs.bus.orders()[o] * frequency).inverse());
  }

  private Phasor[] sum(int situation, int corner, Sample sample) {
    return byIndex(
        o -> sum(situation, inputs.bus.orders()[o], sample, b -> admittances[corner][b][o]));
  }

  /** A retuned bank adds its new admittance less its old one. */
  private Phasor sum(int situation, double multiple, Sample sample, IntFunction<Phasor> branches) {
    Phasor sum = new Phasor(0, multiple * mitigation.bank() / inputs.volts / inputs.volts);
    int filters = mitigation.filters().size();
    for (int b = 0; b < parts.size(); b++) {
      Phasor own = branches.apply(b);
      if (b >= filters) {
        ExistingBank bank = retuned.get(b - filters).bank();
        own = own.minus(bank.step().admittance(multiple)).times(bank.error().in(sample));
      }
      sum = sum.plus(own.times(inService(b, situation)));
    }
    return sum;
  }

  /**
   * The factor on a branch in a situation: the part of a filter that is on, or the steps of a bank.
   */
  private double inService(int branch, int situation) {
    int filters = mitigation.filters().size();
    if (branch >= filters) {
      return retuned.get(branch - filters).bank().steps().applyAsInt(state(situation));
    }
    return mitigation.steps() == 0 ? 1 : (double) stepsOn(situation) / mitigation.steps();
  }

  private Phasor[] byIndex(IntFunction<Phasor> value) {
    Phasor[] values = new Phasor[inputs.bus.orders().length];
    for (int o : indices) {
      values[o] = value.apply(o);
    }
    return values;
  }

  private Phasor impedance(int situation, int index) {
    return inputs.impedance.ohms().value()[state(situation)][index];
  }

  private int state(int situation) {
    return situation / (mitigation.steps() + 1);
  }

  private int stepsOn(int situation) {
    return situation % (mitigation.steps() + 1);
  }

  private void retune(String owner, double reactor) {
    List<ExistingBank> owned =
        inputs.banks.stream().filter(bank -> bank.owner().equals(owner)).toList();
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
        parts.add(bank.with(reactor, 1, inputs.volts).parts(inputs.volts));
      }
    }
  }
}
