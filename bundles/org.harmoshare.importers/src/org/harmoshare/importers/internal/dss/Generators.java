package org.harmoshare.importers.internal.dss;

import static org.harmoshare.base.Texts.tr;

import java.util.stream.IntStream;
import org.harmoshare.importers.internal.properties.LoadPower;
import org.harmoshare.importers.internal.script.Property;
import org.harmoshare.importers.internal.script.ScriptObject;
import org.harmoshare.model.pcc.Generator;
import org.harmoshare.signal.Phasor;

/** Generators and PV systems. */
record Generators(Build build, ScriptSpectra spectra) {
  void machine(ScriptObject object) {
    object.allow(
        "phases bus1 kv kw pf kvar model vminpu vmaxpu dispmode conn status kva mva xdpp spectrum basefreq");
    double kilowatts = 1000;
    double factor = 0.88;
    double kilovars = LoadPower.kilovars(kilowatts, factor);
    double rating = 0;
    for (Property one : object.properties()) {
      if (one.name().equals("kvar")) {
        kilovars = one.number();
        factor =
            kilowatts == 0
                ? 1
                : Math.copySign(kilowatts / Math.hypot(kilowatts, kilovars), kilowatts * kilovars);
      } else if (one.name().matches("kw|pf")) {
        kilowatts = one.name().equals("kw") ? one.number() : kilowatts;
        factor = one.name().equals("pf") ? one.powerFactor() : factor;
        kilovars = LoadPower.kilovars(kilowatts, factor);
      } else if (one.name().matches("[km]va")) {
        rating = one.positive() * (one.name().equals("mva") ? 1000 : 1);
      }
    }
    boolean fixed = object.word("status").startsWith("f");
    double scale = fixed ? 1 : build.script.options.number("genmult", 1);
    add(
        object,
        new Phasor(kilowatts, kilovars).times(scale),
        rating > 0 ? rating : 1.2 * Math.abs(kilowatts),
        new Phasor(0, 100 * object.positive("xdpp", 0.2)),
        "defaultgen");
  }

  void photovoltaic(ScriptObject object) {
    object.allow(
        "phases bus1 kv irradiance pmpp %pmpp temperature pf conn kvar kva %cutin effcurve p-tcurve %r %x model vminpu vmaxpu wattpriority spectrum basefreq");
    double rating = object.positive("kva", 500);
    double peak = object.number("pmpp", 500);
    double panel =
        peak
            * object.number("irradiance", 1)
            * curve(object, "p-tcurve", object.number("temperature", 25));
    double kilowatts =
        panel < rating * object.number("%cutin", 20) / 100
            ? 0
            : Math.min(
                panel * curve(object, "effcurve", panel / rating),
                peak * object.number("%pmpp", 100) / 100);
    Property reactive = object.lastOf("pf|kvar").orElse(object.get("kvar", "0"));
    double kilovars =
        reactive.name().equals("kvar")
            ? reactive.number()
            : LoadPower.kilovars(kilowatts, reactive.powerFactor());
    // Beyond its rating an inverter keeps its reactive power, unless it is told to keep the active.
    boolean wattsFirst = object.yes("wattpriority");
    double kept = within(wattsFirst ? kilowatts : kilovars, rating);
    double cut =
        within(wattsFirst ? kilovars : kilowatts, Math.sqrt(rating * rating - kept * kept));
    add(
        object,
        wattsFirst ? new Phasor(kept, cut) : new Phasor(cut, kept),
        rating,
        new Phasor(object.number("%r", 50), object.number("%x", 0)),
        "");
  }

  private static double within(double value, double bound) {
    return Math.max(-bound, Math.min(bound, value));
  }

  private void add(
      ScriptObject object, Phasor power, double rating, Phasor percent, String usualSpectrum) {
    int model = object.whole("model", 1, 7, 1);
    object.refuse("model", unused -> model != 1 && model != 2 && model != 7);
    if (rating == 0) {
      build.remark(object.place, tr("A generator of 0 kW is left out."));
      return;
    }
    Generator generator = Build.FACTORY.createGenerator();
    generator.setRatedVoltage(
        Build.tidy(object.positive("kv", 12.47) * build.connect(object, generator)));
    generator.setRatedPower(Build.tidy(1000 * rating));
    generator.setActivePower(Build.tidy(1000 * power.re()));
    generator.setReactivePower(Build.tidy(1000 * power.im()));
    generator.setResistancePercent(percent.re());
    generator.setReactancePercent(Build.tidy(percent.im()));
    generator.setLowestVoltagePercent(
        model == 2 ? 100 : Build.tidy(100 * object.number("vminpu", 0.9)));
    generator.setHighestVoltagePercent(
        model == 2 ? 100 : Build.tidy(100 * object.positive("vmaxpu", 1.1)));
    spectra.share(object, usualSpectrum, generator);
    build.add(generator, object);
    build.remark(
        object.place,
        tr(
            "At harmonics a generator or a PV system is an EMF behind an impedance, so its spectrum is in percent of that EMF. For the currents of a certificate, use a current source."));
    if (Build.phases(object) == 1 && !generator.getConnection().endsWith("-0")) {
      build.remark(
          object.place,
          tr(
              "A generator between two conductors is modelled across them. OpenDSS makes harmonics from nothing there, so its results will differ."));
    }
  }

  /**
   * The factor that a curve gives, in a line between its points and beyond them; 1 if there is
   * none.
   */
  private double curve(ScriptObject object, String property, double x) {
    Property use = object.last(property).orElse(null);
    if (use == null) {
      return 1;
    }
    ScriptObject curve = build.script.named("xycurve", use);
    curve.allow("npts points xarray yarray");
    double[] xs = coordinates(curve, "xarray", 0);
    double[] ys = coordinates(curve, "yarray", 1);
    use.require(
        xs.length > 1
            && xs.length == ys.length
            && IntStream.range(1, xs.length).allMatch(i -> xs[i] > xs[i - 1]),
        () -> tr("a curve with rising points"));
    int next =
        IntStream.range(1, xs.length).filter(i -> xs[i] >= x).findFirst().orElse(xs.length - 1);
    return ys[next - 1]
        + (ys[next] - ys[next - 1]) * (x - xs[next - 1]) / (xs[next] - xs[next - 1]);
  }

  /** From their own array, or else from one place in each pair of the points. */
  private static double[] coordinates(ScriptObject curve, String array, int place) {
    double[] both = curve.numbers("points");
    return curve.last(array).isPresent()
        ? curve.numbers(array)
        : IntStream.range(0, both.length / 2).mapToDouble(i -> both[2 * i + place]).toArray();
  }
}
