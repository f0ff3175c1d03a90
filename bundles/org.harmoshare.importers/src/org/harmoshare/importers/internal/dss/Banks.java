package org.harmoshare.importers.internal.dss;

import static org.harmoshare.base.Texts.tr;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.harmoshare.importers.internal.script.Property;
import org.harmoshare.importers.internal.script.ScriptObject;
import org.harmoshare.model.pcc.CapacitorBank;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.RlcLoad;
import org.harmoshare.model.pcc.SeriesImpedance;
import org.harmoshare.signal.Phasor;

/** Capacitors, reactors and faults, each of which may lie in series or to ground. */
record Banks(Build build) {
  /** Where one lies: between the nodes of one bus, or else from one bus to another. */
  private record Position(Build.End near, Build.End far, int phases, boolean delta) {
    String connection() {
      return delta ? near.connection(phases, true) : near.pairs(phases, far.nodes()::get);
    }

    double volts(ScriptObject object) {
      return object.positive("kv", 12.47) * Build.perKilovolt(phases, delta);
    }
  }

  void capacitor(ScriptObject object) {
    object.allow("bus1 bus2 phases kvar kv conn cuf r xl harm numsteps states basefreq (open)");
    Position at = position(object, 3);
    double volts = at.volts(object);
    double[] steps = steps(object, at);
    double[] states = object.numbers("states");
    double all = Arrays.stream(steps).sum();
    double on =
        IntStream.range(0, steps.length)
            .filter(step -> step >= states.length || states[step] != 0)
            .mapToDouble(step -> steps[step])
            .sum();
    double power = on > 0 ? on : all;
    if (power <= 0) {
      build.remark(object.place, tr("A capacitor of 0 kvar is left out."));
      return;
    }
    double reactance = at.phases() * volts * volts / power;
    Phasor series = series(object, steps.length, reactance);
    if (at.near().leadsTo(at.far())) {
      SeriesImpedance element = inSeries(at, series);
      element.setCapacitiveReactance(Build.tidy(reactance));
      element.setInService(on > 0);
      finish(element, object);
      return;
    }
    CapacitorBank bank = Build.FACTORY.createCapacitorBank();
    bank.setBus(at.near().bus());
    bank.setConnection(at.connection());
    bank.setRatedVoltage(Build.tidy(volts));
    bank.setReactivePower(Build.tidy(power));
    // The reactors of a delta lie in its lines.
    Phasor inBranch = series.times(at.delta() ? Math.min(3, at.phases() + 1) : 1);
    bank.setSeriesResistance(Build.tidy(inBranch.re()));
    bank.setSeriesReactance(Build.tidy(inBranch.im()));
    bank.setInService(on > 0);
    finish(bank, object);
  }

  /** In var. */
  private double[] steps(ScriptObject object, Position at) {
    Property rating = object.lastOf("kvar|cuf").orElse(object.get("kvar", "1200"));
    double unit =
        rating.name().equals("cuf")
            ? 1e-6 / build.henries(1) * at.phases() * Math.pow(at.volts(object), 2)
            : 1000;

    boolean sum = rating.items().stream().anyMatch(item -> item.word().matches("[-+*/]|sqrt?"));
    double[] given = sum ? new double[] {rating.number()} : rating.numbers();
    Property count = object.get("numsteps", "1");
    int steps = count.whole(1, 100);
    // A later numsteps divides a single rating among the steps.
    boolean divided = given.length == 1 && rating.serial() < count.serial();
    return IntStream.range(0, steps)
        .mapToDouble(
            step -> unit * (divided ? given[0] / steps : step < given.length ? given[step] : 0))
        .toArray();
  }

  private static Phasor series(ScriptObject object, int steps, double capacitor) {
    if (steps > 1) {
      for (Property one : object.all("r|xl|harm")) {
        if (Arrays.stream(one.numbers()).anyMatch(value -> value != 0)) {
          throw one.unsupported();
        }
      }
      return Phasor.ZERO;
    }
    double order = object.number("harm", 0);
    double reactance = order > 0 ? capacitor / order / order : object.number("xl", 0);
    return new Phasor(
        object.number("r", 0) > 0 ? object.number("r", 0) : reactance / 1000, reactance);
  }

  void reactor(ScriptObject object) {
    object.allow("bus1 bus2 phases kvar kv conn r x rp z lmh basefreq (open)");
    Position at = position(object, 3);
    double resistance = 0;
    double reactance = Double.NaN;
    for (Property one : object.properties()) {
      switch (one.name()) {
        case "r" -> resistance = one.notNegative();
        case "x" -> reactance = one.notNegative();
        case "lmh" -> reactance = one.notNegative() / 1000 / build.henries(1);
        case "kvar" -> reactance = Double.NaN;
        case "z" -> {
          one.require(one.numbers().length == 2, () -> "[R X]");
          resistance = one.numbers()[0];
          reactance = one.numbers()[1];
        }
        default -> {}
      }
    }
    double rated =
        at.phases() * Math.pow(at.volts(object), 2) / 1000 / object.positive("kvar", 100);
    impedance(object, at, new Phasor(resistance, Double.isNaN(reactance) ? rated : reactance));
  }

  void fault(ScriptObject object) {
    object.allow("bus1 bus2 phases r basefreq (open)");
    if (object.isEnabled()) {
      build.doubt(
          object.place,
          tr(
              "The script ends with a fault on the network. Disable it, unless it is meant to stay."));
    }
    impedance(object, position(object, 1), new Phasor(Math.max(1e-4, object.number("r", 0)), 0));
  }

  private void impedance(ScriptObject object, Position at, Phasor ohms) {
    if (at.near().leadsTo(at.far())) {
      SeriesImpedance element = inSeries(at, ohms);
      element.setParallelResistance(object.number("rp", 0));
      finish(element, object);
    } else {
      RlcLoad load = build.reactor(at.near().bus(), at.connection(), ohms.re(), ohms.im());
      load.setParallelResistance(object.number("rp", 0));
      finish(load, object);
    }
  }

  private static SeriesImpedance inSeries(Position at, Phasor ohms) {
    SeriesImpedance element = Build.FACTORY.createSeriesImpedance();
    element.setFrom(at.near().bus());
    element.setTo(at.far().bus());
    element.setFromNodes(at.near().list());
    element.setToNodes(at.far().list());
    element.setResistance(Build.tidy(ohms.re()));
    element.setReactance(Build.tidy(ohms.im()));
    return element;
  }

  private void finish(Element element, ScriptObject object) {
    Switches.apply(build, object, element);
    build.add(element, object);
  }

  private Position position(ScriptObject object, int usualPhases) {
    int phases = object.last("phases").isPresent() ? Build.phases(object) : usualPhases;
    boolean delta = object.isDelta();
    Build.End near = build.end(object, "bus1", phases, delta && phases < 3 ? phases + 1 : phases);
    Build.End far = delta ? near.grounded(phases) : build.farEnd(object, near, phases);
    return new Position(near, far, phases, delta);
  }
}
