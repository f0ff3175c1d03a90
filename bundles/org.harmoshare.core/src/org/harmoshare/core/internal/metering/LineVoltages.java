package org.harmoshare.core.internal.metering;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Progress;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.internal.spectra.SpectralAnalysis;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.measurements.Spectra;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.PhasorTable;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;

/**
 * Phase voltages from line-to-line ones, which is exact on three wires, where no zero sequence
 * flows.
 */
public final class LineVoltages {
  private static final List<String> CYCLE = List.of("AB", "BC", "CA");

  private LineVoltages() {}

  /**
   * The recording with its three line voltages replaced by the phase voltages, their probes' gains
   * included; nothing if the voltages are not line to line.
   */
  static Optional<Imported> toPhase(Imported imported, List<Wiring.Tap> taps) {
    int[] channels = taps.stream().mapToInt(Wiring.Tap::channel).toArray();
    return weights(imported, taps)
        .map(weights -> mixed(imported, imported.channels(), channels, weights));
  }

  /**
   * The recording with three phase voltages replaced by those between them, their probes' gains
   * included.
   */
  private static Imported toLine(OpenedMeasurement opened, List<Integer> phases) {
    Imported imported = Objects.requireNonNull(opened.imported());
    List<String> names = phases.stream().map(c -> imported.channels().get(c).name()).toList();
    List<Channel> named = new ArrayList<>(imported.channels());
    double[][] weights = new double[3][3];
    for (int from = 0; from < 3; from++) {
      int to = (from + 1) % 3;
      weights[from][from] = opened.gain(names.get(from));
      weights[from][to] = -opened.gain(names.get(to));
      String name = names.get(from) + Compliance.MINUS + names.get(to);
      named.set(phases.get(from), Channel.of(name, "V").on(CYCLE.get(from), 0));
    }
    return mixed(imported, named, phases.stream().mapToInt(c -> c).toArray(), weights);
  }

  private static Imported mixed(
      Imported imported, List<Channel> named, int[] channels, double[][] weights) {
    Recording derived =
        imported.recording() instanceof PhasorTable table
            ? table(new PhasorTable(named, table.spectra()), channels, weights)
            : waveform((Waveform) imported.recording(), named, channels, weights);
    return imported.with(derived);
  }

  /** What the user is told when phase voltages are derived. */
  public static String warning(String source) {
    return tr(
        "{0}: the voltages are line to line. Phase voltages were derived for a three-wire system, with no zero sequence.",
        source);
  }

  /**
   * For each phase, the factor of each recorded line voltage; nothing if the voltages are not line
   * to line.
   */
  public static Optional<double[][]> weights(Imported imported, List<Wiring.Tap> taps) {
    List<String> pairs =
        taps.stream()
            .flatMap(tap -> imported.channels().get(tap.channel()).linePair().stream())
            .toList();
    if (pairs.isEmpty()) {
      return Optional.empty();
    }
    // V_a = (V_ab − V_ca) / 3: each line voltage adds to the phase it starts at, and takes from the
    // other.
    double[][] weights = new double[3][taps.size()];
    Predicate<String> isGiven =
        pair ->
            pairs.contains(pair) || pairs.contains(new StringBuilder(pair).reverse().toString());
    if (pairs.size() != 3 || !CYCLE.stream().allMatch(isGiven)) {
      throw new BadInputException(
          imported.source(),
          tr(
              "the voltage is line to line ({0}), and cannot be paired with a line current. Give all three line voltages, or voltages to neutral.",
              pairs));
    }
    for (int line = 0; line < 3; line++) {
      weights[pairs.get(line).charAt(0) - 'A'][line] = taps.get(line).gain() / 3;
      weights[pairs.get(line).charAt(1) - 'A'][line] = -taps.get(line).gain() / 3;
    }
    return Optional.of(weights);
  }

  private static PhasorTable table(PhasorTable table, int[] channels, double[][] weights) {
    List<Spectrum> spectra = new ArrayList<>(table.spectra());
    List<Spectrum> given = Arrays.stream(channels).mapToObj(spectra::get).toList();
    for (int phase = 0; phase < 3; phase++) {
      SortedMap<Integer, Harmonic> harmonics = new TreeMap<>();
      for (int order : given.get(0).harmonics().keySet()) {
        if (given.stream().allMatch(line -> line.has(order))) {
          Phasor sum = Phasor.weightedSum(weights[phase], line -> given.get(line).phasor(order));
          harmonics.put(order, Harmonic.of(sum));
        }
      }
      spectra.set(channels[phase], new Spectrum(harmonics, 0, 0));
    }
    return new PhasorTable(table.channels(), spectra);
  }

  private static Waveform waveform(
      Waveform waveform, List<Channel> named, int[] channels, double[][] weights) {
    RealMatrix all = MatrixUtils.createRealIdentityMatrix(named.size());
    for (int to = 0; to < 3; to++) {
      for (int from = 0; from < 3; from++) {
        all.setEntry(channels[to], channels[from], weights[to][from]);
      }
    }
    return waveform.mixed(named, all.getData());
  }

  /** A measurement whose three phase voltages are replaced by those between the lines. */
  public static OpenedMeasurement of(
      OpenedMeasurement opened, List<Integer> phases, Progress progress) {
    Imported lines = toLine(opened, phases);
    Measurement measurement = opened.measurement();
    Spectra spectra =
        SpectralAnalysis.of(
            lines.within(measurement.getIntervalStart(), measurement.getIntervalEnd()),
            (setup, work) -> work.get(),
            List.of(phases),
            Cases.owner(measurement).getNominalFrequency(),
            SpectralAnalysis.MAX_ORDER,
            progress);
    return new OpenedMeasurement(measurement, lines, spectra, opened.warnings(), "");
  }
}
