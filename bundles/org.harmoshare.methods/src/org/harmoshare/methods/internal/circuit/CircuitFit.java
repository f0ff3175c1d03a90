package org.harmoshare.methods.internal.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.harmoshare.core.method.Readings;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.JointScatter;
import org.harmoshare.signal.estimation.PhasorSeries;
import org.harmoshare.signal.estimation.StudentWeights;
import org.harmoshare.signal.estimation.VaryingRegression;
import org.harmoshare.signal.estimation.VaryingRegression.Term;

/**
 * Fits the supply and the feeders together, in one component of one order. From one reading to the
 * next, with Z for the impedance of all that is not metered,
 *
 * <pre>
 *   the supply:  ΔV  = −Z·ΣΔIₖ + c·(the turn of the angles' reference) + e
 *   feeder k:    ΔIₖ = Yₖ·ΔV + (what its own change of load does) + eₖ
 * </pre>
 *
 * <p>The residuals are independent, so a side that moves while the other is quiet measures the
 * other. See R. Rigobon, Identification through heteroskedasticity, The Review of Economics and
 * Statistics 85(4), 2003, pp. 777 to 792. The equations are solved in turn, with instruments. That
 * of Yₖ is the part of ΔV that feeder k did not cause, and that of Z is the part of ΣΔI that the
 * loads explain. A feeder's residual hardly counts in the latter, since it may be the meter's
 * noise.
 *
 * <p>|V| and |I| are homogeneous of degree 1 in the two sides' sources. The same equations
 * therefore hold for magnitudes, with a real Z and Y, as long as each source keeps its angle. The
 * constants are our own judgement, checked on simulated weeks.
 */
public final class CircuitFit {
  /** The equations are solved so many times, and half of them before resonances are looked for. */
  private static final int ROUNDS = 6;

  /** The prior of how far Z varies, as a part of what is expected. */
  private static final double Z_VARIATION = 0.4;

  /** From magnitudes, an ampere is expected to raise the voltage by this part of |Z|. */
  private static final double IN_PHASE = 0.3;

  /** The prior of the part of the network's voltage that turns with the reference. */
  private static final double TURNING = 0.6;

  private static final double TURNING_SPREAD = 0.4;

  /** The prior of the part of the unexplained voltage that is due to a change of Z. */
  private static final double RESONANT = 0.5;

  private static final double RESONANT_SPREAD = 0.4;

  /**
   * The feeders' residuals count in Z's instrument by the first of these parts. They may be all
   * noise, so they never weigh more than the second part of what the loads explain.
   */
  private static final double RESIDUALS = 0.12;

  private static final double MOST_RESIDUALS = 0.7;

  /** Where the expected voltage has under this part of its mean square, that says little of Z. */
  private static final double FAINT = 0.2;

  /**
   * The background's part of an instrument counts half where the feeder's own residual moves the
   * voltage by a tenth as much, in squares. Noise in the meter would otherwise pass for Y.
   */
  private static final double DISTRUST = 10;

  /** |1 + Z·ΣY|² is kept above this, since an early round may come near a lossless resonance. */
  private static final double DAMPING = 1e-3;

  final AveragedLog log;
  final int order;
  final PhasorSeries voltage;
  final PhasorSeries current;
  final List<PlantEquation> plants = new ArrayList<>();
  final VaryingRegression supply;

  private final boolean angles;

  /** For each feeder, how far the background counts in its instrument, from 0 to 1. */
  private final double[] trust;

  /**
   * Solves the equations.
   *
   * @param fundamental the short-circuit impedance at the fundamental
   */
  CircuitFit(
      AveragedLog log,
      OperatingStates states,
      int order,
      PhasorSeries voltage,
      List<PhasorSeries> currents,
      ExpectedImpedance expected,
      Phasor fundamental) {
    this.log = log;
    this.order = order;
    this.voltage = voltage;
    angles = log.readings.kind() != Readings.Kind.MAGNITUDES;
    current = PhasorSeries.sum(currents);
    trust = new double[currents.size()];
    for (PhasorSeries own : currents) {
      plants.add(new PlantEquation(log, states, plants.size(), order, voltage, own));
    }
    // The real part is by how much the feeders' steps lower the fundamental, and the imaginary
    // part by how many radians they delay it.
    PhasorSeries drop = states.load.conjugate().changes().times(fundamental);
    PhasorSeries rise = log.fundamental.changes();
    List<double[]> signs =
        List.of(
            voltage.midpoints().squares(),
            states.load.changes().squares(),
            log.each(i -> Math.pow(rise.at(i).re() + drop.at(i).re(), 2)),
            states.timetable);
    PhasorSeries start = log.series(i -> expected.ohms().apply(log.state(i)));
    supply =
        new VaryingRegression(
            voltage,
            current.times(-1),
            new Term(start, angles ? Phasor.ONE : new Phasor(-IN_PHASE, 0), expected.spread()),
            states.supplyShapes(voltage),
            Z_VARIATION * start.rms(),
            new StudentWeights(signs, log.settled, angles));
    PhasorSeries turn = log.series(i -> new Phasor(order * drop.at(i).im(), 0));
    for (int round = 0; round < ROUNDS; round++) {
      if (angles && round == ROUNDS / 2) {
        supply.add(new Term(resonance(states.daily), new Phasor(RESONANT, 0), RESONANT_SPREAD));
      }
      solvePlants();
      solveSupply(turn);
    }
  }

  /** 1/D at each reading, where D = 1 + Z·ΣY. The bus's impedance is Z/D. */
  PhasorSeries divider() {
    List<PhasorSeries> each = plants.stream().map(plant -> plant.regression.slope()).toList();
    PhasorSeries one = plants.get(0).regression.shapes().get(0);

    return one.over(one.plus(supply.slope().times(PhasorSeries.sum(each))), DAMPING);
  }

  /** The part of ΣΔI that the feeders' changes of load explain. */
  PhasorSeries explained() {
    return PhasorSeries.sum(plants.stream().map(plant -> plant.regression.controlled()).toList());
  }

  /** The supply's equation, and then each feeder's. */
  List<VaryingRegression> equations() {
    return Stream.concat(Stream.of(supply), plants.stream().map(plant -> plant.regression))
        .toList();
  }

  /** An error of Z puts a part of each feeder's residual into its instrument, and the reverse. */
  JointScatter scatter() {
    PhasorSeries divider = divider().midpoints();
    PhasorSeries withSupply = divider.times(divider).times(-1);
    PhasorSeries bus = busImpedance();
    PhasorSeries withFeeder = bus.times(bus);
    return new JointScatter(
        equations(),
        (a, b) -> (a == 0 || b == 0 ? withSupply : withFeeder).times(a == 0 ? 1 : trust[a - 1]));
  }

  /** What a feeder's instrument holds of its residual, if that is all the meter's noise. */
  PhasorSeries leak(int feeder) {
    return busImpedance().times(trust[feeder]);
  }

  /** Between each reading and the one before it. */
  private PhasorSeries busImpedance() {
    return supply.slope().times(divider()).midpoints();
  }

  private void solvePlants() {
    PhasorSeries change = voltage.changes();
    PhasorSeries bus = busImpedance();
    for (int k = 0; k < plants.size(); k++) {
      VaryingRegression own = plants.get(k).regression;
      PhasorSeries ofNeighbours = bus.times(own.controlled().minus(explained()));
      PhasorSeries ofResidual = bus.times(own.residuals());
      PhasorSeries ofBackground =
          change.plus(bus.times(own.controlled())).plus(ofResidual).minus(ofNeighbours);
      double squares = own.weightedSquares(ofBackground) + Double.MIN_NORMAL;
      trust[k] = squares / (squares + DISTRUST * own.weightedSquares(ofResidual));
      double part = trust[k];
      // What the bank does is no noise.
      PhasorSeries trusted = PhasorSeries.of(log.each(i -> log.settled[i] ? part : 1));
      plants.get(k).solve(ofNeighbours.plus(ofBackground.times(trusted)));
    }
  }

  /** Load delays the fundamental, so the network's own voltage seems to turn ahead. */
  private void solveSupply(PhasorSeries turn) {
    PhasorSeries turned = turn.times(voltage.plus(supply.slope().times(current)).midpoints());
    Term ofNetwork =
        angles
            ? new Term(turned.times(new Phasor(0, 1)), new Phasor(TURNING, 0), TURNING_SPREAD)
            : new Term(turned, 1);
    Term ofMean = new Term(turn.times(voltage.rms()), TURNING / 2);
    List<PhasorSeries> left = plants.stream().map(plant -> plant.regression.residuals()).toList();
    PhasorSeries own = PhasorSeries.sum(left);
    double ofLoads = supply.weightedSquares(explained());
    double part =
        Math.min(
            RESIDUALS,
            MOST_RESIDUALS * ofLoads / (supply.weightedSquares(own) + Double.MIN_NORMAL));
    supply.solve(
        explained().plus(own.times(part)).times(divider().midpoints()).times(-1),
        List.of(ofNetwork, ofMean));
  }

  /**
   * A neighbour's automatic bank can take Z through a resonance at any hour. That multiplies the
   * whole voltage, and so shows as a part r of V that the network's usual source J does not
   * explain. With V̂ = Z·(J − ΣI), all of it would be a change of Z·r/V̂, which becomes a shape of
   * Z. The load steps then tell how much of it is one.
   */
  private PhasorSeries resonance(List<PhasorSeries> daily) {
    PhasorSeries impedance = supply.slope();
    List<PhasorSeries> shapes = new ArrayList<>(List.of(impedance));
    daily.forEach(shape -> shapes.add(shape.times(impedance)));
    PhasorSeries unexplained =
        VaryingRegression.residuals(voltage.plus(impedance.times(current)), shapes);
    PhasorSeries usual = voltage.minus(unexplained);
    return impedance.times(unexplained).over(usual, FAINT * Math.pow(usual.rms(), 2));
  }
}
