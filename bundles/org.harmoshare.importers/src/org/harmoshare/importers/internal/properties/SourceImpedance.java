package org.harmoshare.importers.internal.properties;

import static org.harmoshare.base.Texts.tr;

import org.harmoshare.importers.internal.script.Property;
import org.harmoshare.importers.internal.script.ScriptObject;
import org.harmoshare.signal.Phasor;

/** The sequence impedances of a voltage source, in ohms. */
public record SourceImpedance(Phasor positive, Phasor zero) {
  /** Of the three ways to give them, the last to be used decides. */
  public static SourceImpedance of(ScriptObject source, double kilovolts) {
    String way = source.lastOf("(mva|i)sc.|[rx][01]|(pu)?z[01]").map(Property::name).orElse("mva");
    if (way.startsWith("mva")) {
      return byPower(
          source, kilovolts, source.positive("mvasc3", 2000), source.positive("mvasc1", 2100));
    }
    double perAmpere = Math.sqrt(3) * kilovolts / 1000;
    return way.startsWith("i")
        ? byPower(
            source,
            kilovolts,
            perAmpere * source.positive("isc3", 10_041),
            perAmpere * source.positive("isc1", 10_543))
        : byOhms(source, kilovolts);
  }

  /** What a fault from one phase to ground meets. */
  public Phasor ofOnePhase() {
    return positive.times(2).plus(zero).times(1.0 / 3);
  }

  /** Z₀ has its X/R, and the size that makes |2·Z₁ + Z₀| = 3·kV²/MVA. */
  private static SourceImpedance byPower(
      ScriptObject source, double kilovolts, double threePhase, double onePhase) {
    Phasor positive =
        Phasor.polar(kilovolts * kilovolts / threePhase, Math.atan(source.positive("x1r1", 4)));
    Phasor direction = Phasor.polar(1, Math.atan(source.positive("x0r0", 3)));
    Phasor along = positive.times(2).over(direction);
    double size =
        Math.sqrt(Math.pow(3 * kilovolts * kilovolts / onePhase, 2) - along.im() * along.im())
            - along.re();
    if (!(size > 0)) {
      throw source.place.fault(
          tr("the source's single-phase short circuit is too large beside its three-phase one."));
    }
    return new SourceImpedance(positive, direction.times(size));
  }

  private static SourceImpedance byOhms(ScriptObject source, double kilovolts) {
    Phasor[] ohms = {new Phasor(1.6038, 6.4151), new Phasor(1.796, 5.3881)};
    for (Property one : source.properties()) {
      int sequence = one.name().endsWith("0") ? 1 : 0;
      if (one.name().matches("r[01]")) {
        ohms[sequence] = new Phasor(one.notNegative(), ohms[sequence].im());
      } else if (one.name().matches("x[01]")) {
        ohms[sequence] = new Phasor(ohms[sequence].re(), one.notNegative());
      } else if (one.name().matches("(pu)?z[01]")) {
        double[] parts = one.numbers();
        one.require(parts.length == 2, () -> "[R X]");
        boolean perUnit = one.name().startsWith("pu");
        double base = perUnit ? kilovolts * kilovolts / source.positive("basemva", 100) : 1;
        ohms[sequence] = new Phasor(parts[0], parts[1]).times(base);
        ohms[1] = source.last("z0").or(() -> source.last("puz0")).isPresent() ? ohms[1] : ohms[0];
      }
    }
    return new SourceImpedance(ohms[0], ohms[1]);
  }
}
