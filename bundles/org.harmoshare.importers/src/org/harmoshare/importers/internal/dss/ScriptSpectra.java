package org.harmoshare.importers.internal.dss;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.harmoshare.importers.internal.script.Place;
import org.harmoshare.importers.internal.script.Property;
import org.harmoshare.importers.internal.script.ScriptObject;
import org.harmoshare.model.pcc.Harmonic;
import org.harmoshare.model.pcc.SourceSpectrum;
import org.harmoshare.model.pcc.SpectrumSource;
import org.harmoshare.signal.Phasor;

/** The spectra of a script, with those that OpenDSS has built in. */
final class ScriptSpectra {
  private static final int HIGHEST_ORDER = 200;

  /** Each is its orders, its percentages and its angles. */
  private static final Map<String, List<String>> BUILT_IN =
      Map.of(
          "default",
          List.of("1 3 5 7 9 11 13", "100 33 20 14 11 9 7", ""),
          "defaultload",
          List.of("1 3 5 7 9 11 13", "100 1.5 20 14 1 9 7", "0 180 180 180 180 180 180"),
          "defaultgen",
          List.of("1 3 5 7 9 11 13", "100 5 3 1.5 1 0.7 0.5", ""),
          "defaultvsource",
          List.of("1", "100", ""),
          "linear",
          List.of("1", "100", ""),
          "pwm6",
          List.of(
              "1 3 5 7 9 11 13 15 17 19 21 23 25",
              "100 4.4 76.5 62.7 2.9 24.8 12.7 0.5 7.1 8.4 0.9 4.4 3.3",
              "-103 -5 28 -180 -33 -59 79 36 -253 -124 3 -30 86"),
          "dc6",
          List.of(
              "1 3 5 7 9 11 13 15 17 19",
              "100 1.2 33.6 1.6 0.4 8.7 1.2 0.3 4.5 1.3",
              "-75 28 156 29 -91 49 54 148 -57 -46"));

  private final Build build;
  private final Map<String, SourceSpectrum> made = new HashMap<>();

  ScriptSpectra(Build build) {
    this.build = build;
  }

  /** That which an object names, or else its class's default. It may have no harmonics. */
  SourceSpectrum of(ScriptObject object, String usual) {
    Property use = object.get("spectrum", usual);
    return use.word().isEmpty()
        ? Build.FACTORY.createSourceSpectrum()
        : made.computeIfAbsent(use.word(), unused -> make(use));
  }

  /** The same if it has any, kept in the network so that elements can share it. */
  void share(ScriptObject object, String usual, SpectrumSource source) {
    SourceSpectrum spectrum = of(object, usual);
    if (!spectrum.getHarmonics().isEmpty()) {
      keep(spectrum);
      source.setSpectrum(spectrum);
    }
  }

  /** Keeps those that nothing uses too, for the user to choose from. */
  void keepAll() {
    for (ScriptObject one : build.script.all("spectrum")) {
      Property use = new Property("spectrum", one.name, one.place, 0);
      keep(made.computeIfAbsent(one.name, unused -> make(use)));
    }
  }

  private void keep(SourceSpectrum spectrum) {
    if (spectrum.eContainer() == null && !spectrum.getHarmonics().isEmpty()) {
      build.network.getSpectra().add(spectrum);
    }
  }

  private SourceSpectrum make(Property use) {
    List<String> usual = BUILT_IN.getOrDefault(use.word(), List.of());
    Optional<ScriptObject> own =
        usual.isEmpty()
            ? Optional.of(build.script.named("spectrum", use))
            : build.script.find("spectrum", use.word());
    List<double[]> columns = new ArrayList<>();
    for (String name : List.of("harmonic", "%mag", "angle")) {
      columns.add(
          own.flatMap(object -> object.last(name))
              .orElse(use.with(usual.isEmpty() ? "" : usual.get(columns.size())))
              .numbers());
    }
    Place place = own.map(object -> object.place).orElse(use.place());
    int written = columns.get(0).length;
    int stated = own.map(object -> object.whole("numharm", 0, 10_000, written)).orElse(written);
    int count = Math.min(written, stated);
    if (columns.get(1).length < count) {
      throw place.fault(tr("the spectrum has more orders than percentages."));
    }
    SourceSpectrum spectrum = Build.FACTORY.createSourceSpectrum();
    spectrum.setName(use.word());
    spectrum.setAssumed(own.isEmpty() && use.word().startsWith("default"));
    double[] orders = Arrays.copyOf(columns.get(0), count);
    fill(spectrum, orders, columns.get(1), Arrays.copyOf(columns.get(2), count), place);
    build.places.put(spectrum, place);
    return spectrum;
  }

  private void fill(
      SourceSpectrum spectrum, double[] orders, double[] percents, double[] angles, Place place) {
    double first =
        IntStream.range(0, orders.length)
            .filter(i -> Math.abs(orders[i] - 1) < 0.01)
            .mapToDouble(i -> angles[i])
            .findFirst()
            .orElse(0);
    Set<Double> seen = new HashSet<>();
    for (int i = 0; i < orders.length; i++) {
      double order =
          Math.abs(orders[i] - Math.rint(orders[i])) < 0.01 ? Math.rint(orders[i]) : orders[i];
      if (order <= 0 || order > HIGHEST_ORDER) {
        build.remark(
            place,
            tr("Direct current, and orders above {0}, are left out of a spectrum.", HIGHEST_ORDER));
      } else if (seen.add(order) && order != 1 && percents[i] != 0) {
        spectrum.getHarmonics().add(harmonic(order, percents[i], angles[i] - order * first));
      }
    }
  }

  static Harmonic harmonic(double order, double size, double degrees) {
    Phasor value = Phasor.polarDegrees(size, degrees);
    Harmonic harmonic = Build.FACTORY.createHarmonic();
    harmonic.setOrder((int) order);
    harmonic.setFraction(Build.tidy(order % 1));
    harmonic.setMagnitude(Build.tidy(value.abs()));
    harmonic.setAngle(Math.rint(1e9 * value.degrees()) / 1e9);
    return harmonic;
  }
}
