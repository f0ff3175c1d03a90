package org.harmoshare.studies.remedy.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harmoshare.core.compliance.BusLimits;
import org.harmoshare.core.compliance.BusVoltages;
import org.harmoshare.network.FilterParts;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;
import org.harmoshare.studies.remedy.FilterSpec;
import org.harmoshare.studies.remedy.Prediction;

/**
 * A bus with one level of each order in each state, and filters that are always on: quick enough to
 * search with.
 */
final class SimplifiedBus {
  /** Orders that stay below this many percent are left out. */
  private static final double NEGLIGIBLE = 0.03;

  /**
   * What a set of filters comes to.
   *
   * @param strain as {@link MitigatedBus#strain()}
   * @param likely the highest indicator over its limit, with no error and no tolerance
   */
  record Outcome(double strain, double likely, List<Prediction.Branch> branches) {}

  private final RemedyInputs site;
  private final Ratings ratings;
  private final int[] samples;

  /** The indices of the orders that count. */
  private final int[] indices;

  /** In percent, by state and index: the level that the rule allows a state to be judged by. */
  private final double[][] levels;

  private final double[][] highest;

  /** For each limit that covers any of those orders, their indices, and its square. */
  private final List<int[]> covered = new ArrayList<>();

  private final double[] limits;

  SimplifiedBus(RemedyInputs site, Ratings ratings) {
    this.site = site;
    this.ratings = ratings;
    samples = site.samples();
    highest = site.highest(site.bus.states(), site.states());
    levels = IntStream.range(0, site.states()).mapToObj(this::levels).toArray(double[][]::new);
    IntPredicate counts =
        o -> Arrays.stream(highest).anyMatch(state -> 100 * state[o] > NEGLIGIBLE * site.usual);
    indices = IntStream.range(0, site.bus.orders().length).filter(counts).toArray();
    DoubleStream.Builder squares = DoubleStream.builder();
    for (BusLimits.Criterion criterion : site.gauge.criteria) {
      int[] own = Arrays.stream(criterion.indices()).filter(counts).toArray();
      if (own.length > 0 && site.gauge.rules.get(criterion.rule()).equals(site.decidingRule)) {
        covered.add(own);
        squares.add(Math.pow(criterion.limit().percent(), 2));
      }
    }
    limits = squares.build().toArray();
  }

  /** The indicators are multiplied by {@code correction}. */
  Outcome of(List<FilterSpec> filters, double correction) {
    int orders = site.bus.orders().length;
    int corners = RemedyInputs.corners(filters.size());
    Phasor[][] added = new Phasor[corners + 1][orders];
    double[][][] siemens = new double[filters.size()][corners + 1][orders];
    Arrays.stream(added).forEach(row -> Arrays.fill(row, Phasor.ZERO));
    Phasor fundamental = Phasor.ZERO;
    for (int b = 0; b < filters.size(); b++) {
      FilterParts parts = filters.get(b).parts(site.volts);
      fundamental = fundamental.plus(parts.impedance(1).inverse());
      for (int corner = 0; corner <= corners; corner++) {
        for (int o : indices) {
          Phasor own = site.admittance(parts, b, corner, site.bus.orders()[o]);
          added[corner][o] = added[corner][o].plus(own);
          siemens[b][corner][o] = own.abs();
        }
      }
    }
    double rise = RemedyInputs.gain(site.supply, fundamental);
    double answer = site.answer(change(added[0]));
    double[] strains = new double[samples.length];
    for (int s = 0; s < strains.length; s++) {
      strains[s] = strain(samples[s], added, 1, corners, answer, correction / rise);
    }
    Arrays.sort(strains);
    double strain = strains[Percentiles.rank(strains.length, 100 * site.confidence) - 1];
    List<Prediction.Branch> branches = new ArrayList<>();
    for (int b = 0; b < filters.size(); b++) {
      branches.add(ratings.least(filters.get(b), amperes(added, siemens[b]), answer, rise));
    }
    return new Outcome(
        Math.max(strain, resonance(added) / MitigatedBus.MOST_GAIN),
        strain(-1, added, 0, 0, 0, correction / rise),
        branches);
  }

  private double strain(
      int draw, Phasor[][] added, int firstCorner, int lastCorner, double answer, double factor) {
    double[] sources = new double[added[0].length];
    double[] squares = new double[sources.length];
    for (int o : indices) {
      sources[o] = factor * site.errors(draw).of(o, answer);
    }
    double worst = 0;
    for (int state = 0; state < levels.length; state++) {
      for (int corner = firstCorner; corner <= lastCorner; corner++) {
        for (int o : indices) {
          double gain =
              RemedyInputs.gain(site.impedance.at(draw, state, o), added[0][o], added[corner][o]);
          double percent = levels[state][o] * gain * sources[o];
          squares[o] = percent * percent;
        }
        for (int l = 0; l < limits.length; l++) {
          double sum = 0;
          for (int o : covered.get(l)) {
            sum += squares[o];
          }
          worst = Math.max(worst, sum / limits[l]);
        }
      }
    }
    return Math.sqrt(worst);
  }

  private double resonance(Phasor[][] added) {
    double most = 0;
    for (int state = 0; state < levels.length; state++) {
      for (int corner = 1; corner < added.length; corner++) {
        for (int o : indices) {
          if (site.hasSource(highest[state][o])) {
            most =
                Math.max(
                    most,
                    RemedyInputs.gain(
                        site.impedance.at(-1, state, o), added[0][o], added[corner][o]));
          }
        }
      }
    }
    return most;
  }

  private double[] amperes(Phasor[][] added, double[][] siemens) {
    double[] amperes = new double[added[0].length];
    for (int state = 0; state < levels.length; state++) {
      for (int corner = 0; corner < added.length; corner++) {
        for (int o : indices) {
          amperes[o] =
              Math.max(
                  amperes[o],
                  highest[state][o]
                      * RemedyInputs.gain(site.impedance.at(-1, state, o), added[corner][o])
                      * siemens[corner][o]);
        }
      }
    }
    return amperes;
  }

  /** By what part of itself the distortion changes its shape. */
  private double change(Phasor[] added) {
    double changed = 0;
    double all = Double.MIN_NORMAL;
    for (int state = 0; state < levels.length; state++) {
      for (int o : indices) {
        double square = highest[state][o] * highest[state][o];
        changed +=
            square
                * Phasor.ONE
                    .plus(site.impedance.at(-1, state, o).times(added[o]))
                    .inverse()
                    .minus(Phasor.ONE)
                    .absSquared();
        all += square;
      }
    }
    return Math.sqrt(changed / all);
  }

  private double[] levels(int state) {
    BusVoltages bus = site.bus;
    int[] own = IntStream.range(0, bus.readings()).filter(i -> bus.states()[i] == state).toArray();
    double percentile =
        100 - (100 - site.decidingRule.rule().percentile()) * bus.readings() / own.length;
    double[] found = new double[bus.orders().length];
    for (int o = 0; o < found.length && percentile > 0; o++) {
      for (int p = 0; p < bus.phases().size(); p++) {
        double[] volts = bus.volts()[p][o];
        double[] fundamental = bus.fundamental()[p];
        found[o] =
            Math.max(
                found[o],
                Percentiles.of(
                    Arrays.stream(own).mapToDouble(i -> 100 * volts[i] / fundamental[i]).toArray(),
                    percentile));
      }
    }
    return found;
  }
}
