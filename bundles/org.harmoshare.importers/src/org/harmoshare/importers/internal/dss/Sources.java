package org.harmoshare.importers.internal.dss;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import org.harmoshare.importers.internal.properties.SourceImpedance;
import org.harmoshare.importers.internal.script.Property;
import org.harmoshare.importers.internal.script.ScriptObject;
import org.harmoshare.model.pcc.CurrentSource;
import org.harmoshare.model.pcc.Harmonic;
import org.harmoshare.model.pcc.Rotation;
import org.harmoshare.model.pcc.Shunt;
import org.harmoshare.model.pcc.SourceSpectrum;
import org.harmoshare.model.pcc.Supply;
import org.harmoshare.signal.Phasor;

/** Voltage sources and current sources. */
record Sources(Build build, ScriptSpectra spectra) {
  void voltage(ScriptObject object) {
    object.allow(
        "bus1 bus2 basekv pu angle frequency phases mvasc3 mvasc1 x1r1 x0r0 isc3 isc1 r1 x1 r0 x0 z1 z0 puz1 puz0 basemva scantype sequence spectrum basefreq");
    Supply supply = Build.FACTORY.createSupply();
    int phases = connect(object, supply, "sourcebus");
    double kilovolts = object.positive("basekv", 115);
    double volts = Build.perKilovolt(phases, false) * kilovolts * object.positive("pu", 1);
    supply.setVoltage(Build.tidy(volts));
    supply.setAngle(object.number("angle", 0));
    SourceImpedance ohms = SourceImpedance.of(object, kilovolts);
    Phasor positive = phases == 1 ? ohms.ofOnePhase() : ohms.positive();
    Phasor zero = phases == 1 ? positive : ohms.zero();
    supply.setResistance(Build.tidy(positive.re()));
    supply.setInductance(Build.tidy(build.henries(positive.im())));
    supply.setZeroSequenceResistance(Build.tidy(zero.re()));
    supply.setZeroSequenceInductance(Build.tidy(build.henries(zero.im())));
    supply.getBackground().addAll(harmonics(object, "", volts));
    supply.setRotation(rotation(object, !supply.getBackground().isEmpty()));
    supply.getBus().setNominalVoltage(1000 * kilovolts * (phases == 1 ? Math.sqrt(3) : 1));
    build.add(supply, object);
  }

  void current(ScriptObject object) {
    object.allow("bus1 bus2 amps angle frequency phases scantype sequence spectrum basefreq");
    CurrentSource source = Build.FACTORY.createCurrentSource();
    connect(object, source, "");
    double amperes = object.number("amps", 0);
    source.getHarmonics().add(ScriptSpectra.harmonic(1, amperes, object.number("angle", 0)));
    source.getHarmonics().addAll(harmonics(object, "default", amperes));
    source.setRotation(rotation(object, source.getHarmonics().size() > 1));
    if (object.last("spectrum").isEmpty()) {
      build.remark(
          object.place,
          tr(
              "A current source names no spectrum, so it has OpenDSS's default, with 33 % at order 3."));
    }
    build.add(source, object);
  }

  /** Returns its phases. */
  private int connect(ScriptObject object, Shunt source, String usualBus) {
    object.refuse("frequency", own -> own.number() != build.frequency);
    object.refuse("sequence", own -> !own.word().startsWith("p"));
    object.refuse("phases", own -> own.number() != 1 && own.number() != 3);
    int phases = Build.phases(object);
    Build.End near =
        usualBus.isEmpty()
            ? build.end(object, "bus1", phases, phases)
            : build.end(object.get("bus1", usualBus), phases, phases);
    Build.End far = build.farEnd(object, near, phases);
    object.refuse("bus2", unused -> near.leadsTo(far));
    source.setBus(near.bus());
    source.setConnection(near.pairs(phases, far.nodes()::get));
    return phases;
  }

  private List<Harmonic> harmonics(ScriptObject object, String usual, double fundamental) {
    double angle = object.number("angle", 0);
    SourceSpectrum spectrum = spectra.of(object, usual);
    List<Harmonic> harmonics = new ArrayList<>();
    for (Harmonic one : spectrum.getHarmonics()) {
      double order = one.getOrder() + one.getFraction();
      double size = fundamental * one.getMagnitude() / 100;
      harmonics.add(ScriptSpectra.harmonic(order, size, one.getAngle() + order * angle));
    }
    return harmonics;
  }

  private Rotation rotation(ScriptObject object, boolean hasHarmonics) {
    Property type = object.get("scantype", "pos");
    type.require(type.word().matches("[pnz].*"), () -> "pos, zero, none");
    if (!hasHarmonics || type.word().startsWith("n")) {
      return Rotation.NATURAL;
    }
    if (type.word().startsWith("z")) {
      return Rotation.ZERO;
    }
    build.remark(
        type.place(),
        tr(
            "A source injects every order in positive sequence, as it does in OpenDSS. For the natural sequence of each order, give it scantype=none."));
    return Rotation.POSITIVE;
  }
}
