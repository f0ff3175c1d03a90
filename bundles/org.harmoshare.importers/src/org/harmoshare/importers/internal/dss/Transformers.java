package org.harmoshare.importers.internal.dss;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.harmoshare.importers.internal.script.Property;
import org.harmoshare.importers.internal.script.ScriptObject;
import org.harmoshare.model.pcc.Regulator;
import org.harmoshare.model.pcc.Winding;
import org.harmoshare.model.pcc.WindingTransformer;

/** Transformers and their regulators. */
final class Transformers {
  private final Build build;
  private final Map<String, List<ScriptObject>> controls;

  Transformers(Build build) {
    this.build = build;
    controls = build.byTarget("regcontrol", "transformer");
    for (ScriptObject control : build.script.all("regcontrol")) {
      control.last("transformer").ifPresent(use -> build.script.named("transformer", use));
    }
  }

  void add(ScriptObject object) {
    TransformerDraft draft = new TransformerDraft(build.script);
    object.properties().forEach(draft::take);
    WindingTransformer transformer = Build.FACTORY.createWindingTransformer();
    transformer.setRatedPower(Build.tidy(1000 * draft.sides.get(0).kva));
    transformer.setReactances(Build.text(draft.reactances()));
    transformer.setNoLoadLossPercent(draft.noLoadLoss);
    transformer.setMagnetisingPercent(draft.magnetising);
    transformer.setStrayPpm(draft.ppm);
    transformer.setRisingResistance(draft.risingResistance);
    for (int w = 0; w < draft.sides.size(); w++) {
      transformer.getWindings().add(winding(object, draft, w, transformer));
    }
    if (!draft.hasReactance()) {
      build.remark(
          object.place,
          tr("A transformer states no reactance, and so has OpenDSS's default of 7 %."));
    }
    controls.getOrDefault(object.name, List.of()).stream()
        .filter(ScriptObject::isEnabled)
        .forEach(control -> regulate(control, draft, transformer));
    Switches.apply(build, object, transformer);
    build.add(transformer, object);
  }

  private Winding winding(
      ScriptObject object, TransformerDraft draft, int index, WindingTransformer transformer) {
    TransformerDraft.Side side = draft.sides.get(index);
    int phases = draft.phases;
    Property bus = Objects.requireNonNullElse(side.bus, Build.unnamed(object, "bus" + (index + 1)));
    Build.End end = build.end(bus, phases, phases + 1);
    Winding winding = Build.FACTORY.createWinding();
    if (index == 0) {
      transformer.setFrom(end.bus());
    } else if (index == 1) {
      transformer.setTo(end.bus());
    } else if (!end.bus().equals(transformer.getTo())) {
      winding.setBus(end.bus());
    }
    int turn = runsBackwards(draft) ? 2 : 1;
    winding.setConnection(
        end.pairs(
            phases,
            phase -> end.nodes().get(side.delta && phases > 1 ? (phase + turn) % 3 : phases)));
    winding.setDelta(side.delta);
    winding.setRatedVoltage(Build.tidy(side.kilovolts * Build.perKilovolt(phases, side.delta)));
    winding.setTap(side.tap);
    winding.setResistancePercent(side.resistance);
    if (!side.delta) {
      String name = object.fullName() + ".neutral" + (index + 1);
      build.earth(object, name, end, side.neutralResistance, side.neutralReactance);
    }
    return winding;
  }

  /** Between a delta and a wye the low side lags, unless it is said to lead. */
  private static boolean runsBackwards(TransformerDraft draft) {
    TransformerDraft.Side first = draft.sides.get(0);
    TransformerDraft.Side second = draft.sides.get(1);
    return first.delta != second.delta
        && (first.kilovolts >= second.kilovolts ? first : second).delta != draft.leading;
  }

  private void regulate(
      ScriptObject control, TransformerDraft draft, WindingTransformer transformer) {
    int index = control.whole("winding", 1, draft.sides.size(), 1) - 1;
    TransformerDraft.Side side = draft.sides.get(index);
    Winding winding = transformer.getWindings().get(index);
    Property step = control.get("tapnum", "0");
    if (step.serial() > side.tapped) {
      double offset = step.number() * (side.highestTap - side.lowestTap) / side.taps;
      winding.setTap(Build.tidy((side.highestTap + side.lowestTap) / 2 + offset));
    }
    if (!build.script.isControlledAfter(side.tapped)) {
      return;
    }
    boolean remote =
        control.last("bus").isPresent()
            || control.number("ldc_z", 0) != 0
            || control.number("vlimit", 0) != 0
            || control.number("tapwinding", index + 1) != index + 1
            || control.word("ptphase").startsWith("m");
    if (remote) {
      build.remark(
          control.place,
          tr(
              "A regulator uses bus, ldc_z, vlimit, tapwinding or the highest or lowest phase, which HarmoShare has no model for. It keeps the script's tap, so state that tap if the voltage matters."));
      return;
    }
    if (control.yes("reversible") || control.yes("cogen")) {
      build.remark(
          control.place, tr("A reversible regulator is modelled for power that flows forwards."));
    }
    double ratio = control.positive("ptratio", 60);
    double ohms = ratio / control.positive("ctprim", 300);
    Regulator regulator = Build.FACTORY.createRegulator();
    regulator.setSetVoltage(Build.tidy(ratio * control.positive("vreg", 120)));
    regulator.setBand(Build.tidy(ratio * control.number("band", 3)));
    regulator.setCompensationResistance(Build.tidy(ohms * control.number("r", 0)));
    regulator.setCompensationReactance(Build.tidy(ohms * control.number("x", 0)));
    regulator.setDelay(control.number("delay", 15));
    regulator.setCoil(control.whole("ptphase", 1, 3, 1));
    regulator.setLowestTap(side.lowestTap);
    regulator.setHighestTap(side.highestTap);
    regulator.setSteps(side.taps);
    winding.setRegulator(regulator);
  }
}
