package org.harmoshare.importers.internal.dss;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Progress;
import org.harmoshare.core.network.NetworkImporter;
import org.harmoshare.importers.internal.script.Place;
import org.harmoshare.importers.internal.script.Property;
import org.harmoshare.importers.internal.script.Script;
import org.harmoshare.importers.internal.script.ScriptObject;
import org.harmoshare.importers.internal.script.ScriptReader;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.network.NetworkCheck;
import org.harmoshare.network.Problem;

/** Makes a case from the circuit that an OpenDSS script leaves when it ends. */
public final class DssImporter implements NetworkImporter {
  /** The classes that only other objects use. */
  private static final Set<String> DATA =
      Set.of(
          "spectrum",
          "linecode",
          "linegeometry",
          "linespacing",
          "wiredata",
          "xfmrcode",
          "xycurve",
          "loadshape",
          "regcontrol",
          "swtcontrol");

  @Override
  public Case read(Path file, Consumer<String> warnings, Progress progress) throws IOException {
    Script script = ScriptReader.read(file, progress);
    if (script.all("vsource").isEmpty()) {
      throw new Place(file, 1)
          .fault(tr("the script defines no circuit. Import the feeder's master file."));
    }
    Build build = new Build(script);
    options(build);
    elements(build);
    NominalVoltages.assign(build);
    Case study = Build.FACTORY.createCase();
    study.setNominalFrequency(build.frequency);
    study.setNetwork(build.network);
    check(study, build, file);
    script.remarks.lines().forEach(warnings);
    return study;
  }

  private static void elements(Build build) {
    ScriptSpectra spectra = new ScriptSpectra(build);
    Sources sources = new Sources(build, spectra);
    Generators generators = new Generators(build, spectra);
    Banks banks = new Banks(build);
    Loads loads = new Loads(build, spectra);
    Lines lines = new Lines(build);
    Transformers transformers = new Transformers(build);
    for (String type : build.script.types()) {
      for (ScriptObject object : build.script.all(type)) {
        switch (type) {
          case "vsource" -> sources.voltage(object);
          case "isource" -> sources.current(object);
          case "load" -> loads.add(object);
          case "generator" -> generators.machine(object);
          case "pvsystem" -> generators.photovoltaic(object);
          case "capacitor" -> banks.capacitor(object);
          case "reactor" -> banks.reactor(object);
          case "fault" -> banks.fault(object);
          case "line" -> lines.add(object);
          case "transformer" -> transformers.add(object);
          default -> skip(build, object);
        }
      }
    }
    spectra.keepAll();
  }

  private static void skip(Build build, ScriptObject object) {
    if (DATA.contains(object.type) || !object.isEnabled()) {
      return;
    }
    if (!object.type.equals("capcontrol")) {
      throw object.place.fault(
          tr(
              "HarmoShare has no model for the class \"{0}\", and leaving it out would change the result. Disable the object to go on without it.",
              Texts.excerpt(object.type)));
    }
    if (build.script.isControlledAfter(Integer.MAX_VALUE)) {
      build.doubt(
          object.place,
          tr(
              "A switched bank keeps the state that the script gives it, since its control is not modelled. Switch it out to see the other state."));
    }
  }

  private static void options(Build build) {
    ScriptObject options = build.script.options;
    options.refuse("cktmodel", one -> one.word().startsWith("p"));
    options.refuse("longlinecorrection", Property::yes);
    options.refuse("year", one -> one.number() > 1);
    Property mode = options.get("mode", "snapshot");
    if (!mode.word().matches("s.*|h.*")) {
      build.doubt(
          mode.place(),
          tr(
              "The network is solved as a snapshot at the loads' own power, whatever the script's mode and load shapes."));
    }
  }

  /** Any bus will do for the PCC while the data are checked. */
  private static void check(Case study, Build build, Path file) {
    build.network.setPcc(build.network.getBuses().stream().findFirst().orElse(null));
    List<Problem> problems = NetworkCheck.of(study);
    if (!problems.isEmpty()) {
      Problem first = problems.get(0);
      throw build.places.getOrDefault(first.subject(), new Place(file, 1)).fault(first.message());
    }
    build.network.setPcc(null);
  }
}
