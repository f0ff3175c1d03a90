package org.harmoshare.network.internal.elements;

import java.util.function.DoubleFunction;
import org.harmoshare.model.pcc.ConverterLoad;
import org.harmoshare.model.pcc.FeederLoad;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.signal.Phasor;

/** A load, each branch of which draws harmonics in proportion to its own fundamental current. */
final class LoadShunt extends SpectrumShunt {
  /** A converter holds its power between these parts of its nominal voltage. */
  private static final double LOWEST = 0.8;

  private static final double HIGHEST = 1.2;

  /** Of one branch. */
  private final double volts;

  private final Phasor power;
  private final DoubleFunction<Phasor> curve;
  private final DoubleFunction<Phasor> atHarmonics;

  LoadShunt(FeederLoad load) {
    super(load);
    volts = volts(load.getRatedVoltage());
    power = new Phasor(load.getActivePower(), load.getReactivePower()).times(1.0 / branches);
    curve = new PowerCurve(load)::at;
    atHarmonics = load.isDamping() && power.abs() > 0 ? damping(load) : h -> Phasor.ZERO;
  }

  LoadShunt(ConverterLoad converter) {
    super(converter);
    double factor = converter.getPowerFactor();
    volts = volts(0);
    power =
        Phasor.polar(
            converter.getRatedPower() / branches,
            Math.copySign(Math.acos(Math.abs(factor)), factor));
    curve = u -> new Phasor(1, 1).times(PowerCurve.bounded(u, LOWEST, HIGHEST));
    atHarmonics = h -> Phasor.ZERO;
  }

  @Override
  Phasor ofBranch(Tone tone) {
    return tone.order() == 1 ? rated() : atHarmonics.apply(tone.multiple());
  }

  @Override
  Phasor[] sources(Tone tone, Phasor[] across) {
    Phasor[] sources = new Phasor[branches];
    for (int b = 0; b < branches; b++) {
      Phasor part = curve.apply(across[b].abs() / volts);
      Phasor drawn = current(new Phasor(power.re() * part.re(), power.im() * part.im()), across[b]);
      sources[b] =
          tone.order() == 1
              ? rated().times(across[b]).minus(drawn)
              : harmonic(tone.order(), drawn).negate();
    }
    return sources;
  }

  private Phasor rated() {
    return power.conjugate().times(1 / (volts * volts));
  }

  /** One part is a resistor beside a reactor, and the other the two in series. */
  private DoubleFunction<Phasor> damping(FeederLoad load) {
    double series = load.getSeriesPercent() / 100;
    Phasor parallel = rated().times(1 - series);
    Phasor z =
        load.getMotorReactance() > 0
            ? new Phasor(load.getMotorResistance(), load.getMotorReactance())
            : rated().times(series).inverse();
    return h ->
        new Phasor(parallel.re(), parallel.im() / h)
            .plus(series > 0 ? new Phasor(z.re(), h * z.im()).inverse() : Phasor.ZERO);
  }
}
