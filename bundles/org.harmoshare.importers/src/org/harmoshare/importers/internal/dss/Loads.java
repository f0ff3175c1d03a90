package org.harmoshare.importers.internal.dss;

import static org.harmoshare.base.Texts.tr;

import java.util.Arrays;
import java.util.List;
import org.harmoshare.importers.internal.properties.LoadPower;
import org.harmoshare.importers.internal.script.Property;
import org.harmoshare.importers.internal.script.ScriptObject;
import org.harmoshare.model.pcc.FeederLoad;
import org.harmoshare.model.pcc.LoadModel;
import org.harmoshare.signal.Phasor;

/** Loads. */
record Loads(Build build, ScriptSpectra spectra) {
  /** By OpenDSS's number, from 1. */
  private static final List<LoadModel> MODELS =
      List.of(
          LoadModel.CONSTANT_POWER,
          LoadModel.CONSTANT_IMPEDANCE,
          LoadModel.MOTOR,
          LoadModel.EXPONENTIAL,
          LoadModel.CONSTANT_CURRENT,
          LoadModel.FIXED_REACTIVE_POWER,
          LoadModel.FIXED_REACTANCE,
          LoadModel.POLYNOMIAL);

  void add(ScriptObject object) {
    object.allow(
        "phases bus1 kv kw pf model yearly daily duty conn kvar rneut xneut status vminpu vmaxpu xfkva allocationfactor kva cvrwatts cvrvars kwh kwhdays cfactor zipv %seriesrl vlowpu puxharm xrharm spectrum basefreq (allocationfactors) (cfactors)");
    object.all("yearly|daily|duty").forEach(this::requireRelative);
    FeederLoad load = Build.FACTORY.createFeederLoad();
    double kilovolts = object.positive("kv", 12.47);
    load.setRatedVoltage(Build.tidy(kilovolts * build.connect(object, load)));
    Phasor rated = LoadPower.of(object);
    boolean fixed = !object.get("status", "variable").word().startsWith("v");
    double scale = 1000 * (fixed ? 1 : build.script.options.number("loadmult", 1));
    load.setActivePower(Build.tidy(scale * rated.re()));
    load.setReactivePower(Build.tidy(scale * rated.im()));
    dependence(object, load);
    load.setSeriesPercent(object.number("%seriesrl", 50));
    load.setDamping(!build.script.options.yes("neglectloady"));
    double motor = object.number("puxharm", 0);
    if (motor > 0 && load.getSeriesPercent() > 0 && rated.abs() > 0) {
      load.setMotorReactance(
          Build.tidy(motor * 1e5 * kilovolts * kilovolts / load.getSeriesPercent() / rated.abs()));
      load.setMotorResistance(Build.tidy(load.getMotorReactance() / object.positive("xrharm", 6)));
    }
    spectra.share(object, "defaultload", load);
    build.add(load, object);
    if (!object.isDelta()) {
      int phases = Build.phases(object);
      build.earth(
          object,
          object.fullName() + ".neutral",
          build.end(object, "bus1", phases, phases + 1),
          object.number("rneut", -1),
          object.number("xneut", 0));
    }
  }

  private void dependence(ScriptObject object, FeederLoad load) {
    boolean admittances = build.script.options.word("loadmodel").startsWith("a");
    load.setLoadModel(MODELS.get(admittances ? 1 : object.whole("model", 1, MODELS.size(), 1) - 1));
    load.setLowestVoltagePercent(Build.tidy(100 * object.number("vminpu", 0.95)));
    load.setHighestVoltagePercent(Build.tidy(100 * object.positive("vmaxpu", 1.05)));
    load.setStallVoltagePercent(Build.tidy(100 * object.number("vlowpu", 0.5)));
    if (load.getLoadModel() == LoadModel.EXPONENTIAL) {
      load.setCoefficients(Build.text(object.number("cvrwatts", 1), object.number("cvrvars", 2)));
    } else if (load.getLoadModel() == LoadModel.POLYNOMIAL) {
      Property weights = object.get("zipv", "");
      weights.require(weights.numbers().length >= 6, () -> tr("seven numbers"));
      load.setCoefficients(Build.text(Arrays.copyOf(weights.numbers(), 6)));
    }
  }

  /** A shape in kilowatts would take the place of the load's own power. */
  private void requireRelative(Property shape) {
    boolean actual =
        build.script.find("loadshape", shape.word()).stream()
            .flatMap(object -> object.before(shape).stream())
            .filter(one -> one.name().equals("useactual"))
            .reduce((earlier, later) -> later)
            .filter(Property::yes)
            .isPresent();
    if (actual) {
      throw shape.unsupported();
    }
  }
}
