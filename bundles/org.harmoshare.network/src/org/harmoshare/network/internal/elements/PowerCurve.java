package org.harmoshare.network.internal.elements;

import org.harmoshare.model.pcc.FeederLoad;
import org.harmoshare.model.pcc.LoadModel;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.signal.Phasor;

/** How a load's power follows its voltage, with both as parts of their ratings. */
public final class PowerCurve {
  private final LoadModel model;
  private final double lowest;
  private final double highest;
  private final double stall;
  private final double[] coefficients;

  public PowerCurve(FeederLoad load) {
    model = load.getLoadModel();
    lowest = load.getLowestVoltagePercent() / 100;
    highest = load.getHighestVoltagePercent() / 100;
    stall = load.getStallVoltagePercent() / 100;
    int count = model == LoadModel.EXPONENTIAL ? 2 : model == LoadModel.POLYNOMIAL ? 6 : 0;
    coefficients =
        count == 0
            ? new double[0]
            : Nodes.numbers(
                load.getCoefficients(), count, PccPackage.Literals.FEEDER_LOAD__COEFFICIENTS);
  }

  /** The active power as the real part, and the reactive as the imaginary. */
  public Phasor at(double u) {
    if (u <= stall) {
      return both(u * u);
    }
    boolean within = u > lowest && u <= highest;
    return switch (model) {
      case CONSTANT_POWER -> both(constantPower(u));
      case CONSTANT_IMPEDANCE -> both(u * u);
      case CONSTANT_CURRENT -> both(constantCurrent(u));
      case MOTOR -> within ? new Phasor(1, u * u) : both(constantPower(u));
      case EXPONENTIAL ->
          within
              ? new Phasor(Math.pow(u, coefficients[0]), Math.pow(u, coefficients[1]))
              : both(constantPower(u));
      case FIXED_REACTIVE_POWER -> new Phasor(bounded(u, lowest, highest), within ? 1 : u * u);
      case FIXED_REACTANCE -> new Phasor(bounded(u, lowest, highest), u * u);
      case POLYNOMIAL -> new Phasor(polynomial(0, u), polynomial(3, u));
    };
  }

  /** Constant between two voltages, and an impedance outside them. */
  public static double bounded(double u, double lowest, double highest) {
    double edge = Math.max(lowest, Math.min(highest, u));
    return edge > 0 ? u * u / (edge * edge) : 0;
  }

  private double constantPower(double u) {
    return u > lowest ? bounded(u, lowest, highest) : fading(u, 1 / lowest);
  }

  private double constantCurrent(double u) {
    return u > lowest ? u * Math.max(1, u / highest) : fading(u, 1);
  }

  /** Below the lowest voltage, the current runs in a line to that of an impedance at the stall. */
  private double fading(double u, double currentAtLowest) {
    return u * (stall + (currentAtLowest - stall) * (u - stall) / (lowest - stall));
  }

  private double polynomial(int first, double u) {
    return coefficients[first] * u * u
        + coefficients[first + 1] * constantCurrent(u)
        + coefficients[first + 2] * constantPower(u);
  }

  private static Phasor both(double part) {
    return new Phasor(part, part);
  }
}
