package org.harmoshare.signal.trend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhasorSeries;

/**
 * Finds the parties in which no harmonic source is seen. At a given load, a passive plant's current
 * keeps its ratio Y = I/V however the voltage moves, and a source's does not.
 *
 * <p>Readings are therefore paired by their load. The source index is the median of d(Y)/d(V) over
 * the pairs, where d is a pair's difference as a part of its size. It is near 0 for a passive
 * plant, and near 1 or more for a source. The thresholds are our own judgement.
 */
public final class SourceDetection {
  /** Below this part of the voltage's change, the ratio's change is noise and unevenness. */
  private static final double PASSIVE = 0.15;

  /** The bound for a small order, whose readings are coarse, once the large ones show no source. */
  private static final double PASSIVE_IF_COARSE = 0.4;

  /** Light, middling and heavy load are tested apart, since a drive may run in only one of them. */
  private static final int BANDS = 3;

  private static final int FEWEST_PAIRS = 12;

  /**
   * A reading whose voltage and current are both below this part of their RMS is mostly rounding,
   * and hardly counts in a share.
   */
  private static final double FAINT = 0.25;

  /** In degrees. Within this of 90°, the transformers' errors hide which way the power flows. */
  private static final double LOSSLESS = 5;

  /**
   * @param index the ratio's change over the voltage's, in the band where that is highest
   * @param angle the widest between current and voltage in any band, in degrees
   */
  private record Behaviour(double index, double angle, double amperes) {}

  private final BusSeries readings;
  private final Set<Integer> orders;
  private final boolean angles;
  private final Map<String, Map<Integer, Behaviour>> behaviours = new LinkedHashMap<>();

  private SourceDetection(BusSeries readings, Set<Integer> orders, boolean angles) {
    this.readings = readings;
    this.orders = orders;
    this.angles = angles;
    readings.feeders().forEach(party -> behaviours.put(party, behaviours(party)));
  }

  /**
   * By party and order, the part of the current that a source could be and still go unseen.
   *
   * @param angles whether the angle between each harmonic current and its voltage is known
   */
  public static Map<String, Map<Integer, Double>> sourceless(
      BusSeries readings, Set<Integer> orders, boolean angles) {
    SourceDetection check = new SourceDetection(readings, orders, angles);
    Map<String, Map<Integer, Double>> found = new LinkedHashMap<>();
    for (String party : check.behaviours.keySet()) {
      Map<Integer, Double> clear = check.passiveOrders(party, PASSIVE);
      boolean mostly = readings.squares(clear.keySet()) > readings.squares(orders) / 2;
      found.put(party, mostly ? check.passiveOrders(party, PASSIVE_IF_COARSE) : clear);
    }
    return found;
  }

  private Map<Integer, Double> passiveOrders(String party, double most) {
    Map<Integer, Double> passive = new TreeMap<>();
    Objects.requireNonNull(behaviours.get(party))
        .forEach(
            (order, own) -> {
              if (own.index() < most && isDriven(order, own)) {
                passive.put(order, own.index());
              }
            });
    return passive;
  }

  /**
   * A source that alone makes the voltage keeps a ratio too: the supply's admittance, negated. So a
   * party must take harmonic power in or, where that does not show, have a neighbour that drives
   * it.
   */
  private boolean isDriven(int order, Behaviour own) {

    if (angles && Math.abs(own.angle() - 90) > LOSSLESS) {
      return own.angle() < 90;
    }
    return behaviours.values().stream()
        .map(byOrder -> Objects.requireNonNull(byOrder.get(order)))
        .anyMatch(
            other -> other.index() > PASSIVE_IF_COARSE && other.amperes() > own.amperes() / 2);
  }

  private Map<Integer, Behaviour> behaviours(String party) {
    List<List<int[]>> byPhase =
        IntStream.range(0, readings.phases().size()).mapToObj(p -> bands(party, p)).toList();
    return orders.parallelStream()
        .collect(Collectors.toMap(order -> order, order -> behaviour(party, order, byPhase)));
  }

  /** The readings by rising load, cut into bands that each hold the same energy. */
  private List<int[]> bands(String party, int phase) {
    PhasorSeries amperes = readings.currents(party, phase, 1);
    double[] load = new double[readings.count()];
    Arrays.setAll(load, i -> Double.MIN_NORMAL + amperes.at(i).abs());
    int[] rising = sorted(IntStream.range(0, load.length), i -> load[i]);
    double each = Arrays.stream(load).sum() / BANDS;
    List<int[]> bands = new ArrayList<>();
    double sum = 0;
    for (int first = 0, end = 1; end <= rising.length; end++) {
      sum += load[rising[end - 1]];
      if (end == rising.length || (bands.size() < BANDS - 1 && sum >= each * (bands.size() + 1))) {
        bands.add(Arrays.copyOfRange(rising, first, end));
        first = end;
      }
    }
    return bands;
  }

  private Behaviour behaviour(String party, int order, List<List<int[]>> byPhase) {
    // A source on one phase shows in its own index, and less so in the others'.
    double highest = 0;
    double angle = 0;
    for (int p = 0; p < byPhase.size(); p++) {
      PhasorSeries volts = readings.voltages(party, p, order);
      PhasorSeries amperes = readings.currents(party, p, order);
      double usual = amperes.rms();

      for (int[] band : byPhase.get(p)) {
        // A plant that is shut draws only the meter's noise, which says nothing.
        double weight =
            Math.min(1, Math.sqrt(amperes.dot(amperes, band).re() / band.length) / usual);
        double index = weight > 0 ? weight * index(volts, amperes, band) : 0;
        if (!(index < PASSIVE_IF_COARSE)) {
          index = Math.min(index, weight * ofClearReadings(volts, amperes, band));
        }
        highest = Math.max(highest, index);
        angle =
            weight > 0.5 ? Math.max(angle, Math.abs(amperes.dot(volts, band).degrees())) : angle;
      }
    }
    return new Behaviour(highest, angle, readings.currents(party, 0, order).rms());
  }

  /**
   * The index without the {@link #FAINT} readings. A band that has hardly any others shows no
   * source.
   */
  private double ofClearReadings(PhasorSeries volts, PhasorSeries amperes, int[] band) {
    double faintVolts = FAINT * volts.rms();
    double faintAmperes = FAINT * amperes.rms();
    int[] clear =
        Arrays.stream(band)
            .filter(i -> volts.at(i).abs() > faintVolts || amperes.at(i).abs() > faintAmperes)
            .toArray();
    return clear.length <= FEWEST_PAIRS && band.length > 2 * FEWEST_PAIRS
        ? 0
        : index(volts, amperes, clear);
  }

  /** The bank may be behind the party's probe, so pairs within one of its states are tried too. */
  private double index(PhasorSeries volts, PhasorSeries amperes, int[] band) {
    double across = ofPairs(volts, amperes, band);
    if (across < PASSIVE || readings.states().size() == 1) {
      return across;
    }
    return Math.min(across, ofPairs(volts, amperes, sorted(Arrays.stream(band), readings::state)));
  }

  private static int[] sorted(IntStream readings, ToDoubleFunction<Integer> key) {
    return readings.boxed().sorted(Comparator.comparingDouble(key)).mapToInt(i -> i).toArray();
  }

  /** The median over that quarter of the neighbours in the list whose voltages differ most. */
  private static double ofPairs(PhasorSeries volts, PhasorSeries amperes, int[] list) {
    if (list.length <= FEWEST_PAIRS) {
      return Double.POSITIVE_INFINITY;
    }
    double[] moves = new double[list.length - 1];
    Arrays.setAll(moves, n -> apart(volts.at(list[n]), volts.at(list[n + 1])));
    double large = Percentiles.of(moves, 75);
    double[] ratios = new double[moves.length];
    for (int n = 0; n < moves.length; n++) {
      Phasor one = amperes.at(list[n]).times(volts.at(list[n + 1]));
      Phasor other = amperes.at(list[n + 1]).times(volts.at(list[n]));
      ratios[n] = moves[n] >= large ? apart(one, other) / moves[n] : Double.NaN;
    }
    double median = Percentiles.of(ratios, 50);
    return Double.isNaN(median) ? Double.POSITIVE_INFINITY : median;
  }

  /** Their difference, as a part of their size. */
  private static double apart(Phasor one, Phasor other) {
    return Math.sqrt(2 * one.minus(other).absSquared() / (one.absSquared() + other.absSquared()));
  }
}
