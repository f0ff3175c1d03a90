package org.harmoshare.studies.setup;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.measurements.Spectra;
import org.harmoshare.core.parties.ChannelGuess;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.model.Cases;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Feeder;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PartyRole;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.Probe;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.spectral.Fundamental;

/**
 * Makes a case from some files: its measurements, its parties and a first analysis. The user is to
 * confirm each guess.
 */
public final class NewStudy {
  /** The usual nominal voltages between lines, in volts. */
  private static final double[] USUAL = {
    208, 220, 380, 400, 440, 480, 600, 690, 2300, 3300, 4160, 6600, 10_000, 11_000, 11_900, 13_800,
    15_000, 20_000, 23_000, 30_000, 34_500, 69_000, 88_000, 110_000, 138_000, 230_000, 345_000,
    500_000
  };

  private static final Pattern SUPPLY =
      Pattern.compile(
          "(?i)(?<!\\p{L})(utility|supply|grid|incom\\w*|mains|rede|concession\\p{L}*|supri\\w*|entrada)(?!\\p{L})");

  private NewStudy() {}

  /**
   * Its files are named as they are given here, and are not pinned.
   *
   * @throws BadInputException if a file cannot be read
   */
  public static Case of(Engine engine, List<Path> files, Progress progress) {
    Case study = PccFactory.eINSTANCE.createCase();
    for (List<Path> together : group(engine, files, progress)) {
      Measurement measurement = PccFactory.eINSTANCE.createMeasurement();
      String name = String.valueOf(together.get(0).getFileName()).replaceFirst("\\.[^.]*$", "");
      measurement.setName(Cases.freeName(name, study.getMeasurements()));
      together.forEach(file -> measurement.getFiles().add(DataFiles.named(file)));
      study.getMeasurements().add(measurement);
      guessProbes(measurement, engine.open(measurement, Path.of(""), progress));
    }
    List<OpenedMeasurement> measurements =
        study.getMeasurements().stream()
            .map(measurement -> engine.read(measurement, Path.of(""), progress))
            .toList();
    for (OpenedMeasurement opened : measurements) {
      guessSupply(opened);
      guessRatings(study, opened);
    }
    study.getParties().forEach(party -> shorten(party, study));
    nameTheCustomer(study);
    List<Proposal> proposals = Proposal.of(engine.methods(), measurements, false);
    if (!proposals.isEmpty()) {
      Analysis analysis = PccFactory.eINSTANCE.createAnalysis();
      study.getAnalyses().add(analysis);
      proposals.get(0).applyTo(analysis);
      // Limits are held against the first measurement, which must be the one with the bank off.
      study.getMeasurements().move(0, analysis.getInputs().get(0).getMeasurement());
    }
    Cases.updateKind(study);
    return study;
  }

  /**
   * Gives a measurement of a case its probes. A channel is what it is in an earlier measurement,
   * and the others go by their names. Where those leave doubt, some or all are left out.
   */
  public static void guessProbes(Measurement measurement, Imported imported) {
    Case study = Cases.owner(measurement);
    List<String> names = imported.channels().stream().map(Channel::name).toList();
    Predicate<List<Probe>> recorded =
        probes ->
            !probes.isEmpty() && probes.stream().map(Probe::getChannel).allMatch(names::contains);
    for (Measurement earlier : study.getMeasurements()) {
      if (measurement.getVoltages().isEmpty() && recorded.test(earlier.getVoltages())) {
        measurement.getVoltages().addAll(EcoreUtil.copyAll(earlier.getVoltages()));
      }
      for (Feeder feeder : List.copyOf(earlier.getFeeders())) {
        if (recorded.test(feeder.getProbes())
            && measurement.getFeeders().stream()
                .noneMatch(known -> Objects.equals(known.getParty(), feeder.getParty()))) {
          measurement.getFeeders().add(EcoreUtil.copy(feeder));
        }
      }
    }
    try {
      ChannelGuess.complete(study, measurement, imported);
    } catch (BadInputException e) {
      // The names leave doubt, so the user says what each channel is.
    }
  }

  /**
   * Of several feeders, the one that is named so, or that delivers what all the others draw, is the
   * supply.
   */
  public static void guessSupply(OpenedMeasurement opened) {
    Measurement measurement = opened.measurement();
    Map<Party, Double> powers = new LinkedHashMap<>();
    for (Feeder feeder : measurement.getFeeders()) {
      Optional<Phasor> voltage =
          measurement.getVoltages().stream()
              .findFirst()
              .flatMap(probe -> opened.fundamental(probe.getChannel()));
      Optional<Phasor> current = opened.fundamental(feeder.getProbes().get(0).getChannel());
      powers.put(
          feeder.getParty(),
          voltage
              .flatMap(volts -> current.map(amperes -> volts.times(amperes.conjugate()).re()))
              .orElse(Double.NaN));
    }
    double sum = powers.values().stream().mapToDouble(power -> power).sum();
    powers.forEach(
        (party, power) -> {
          if (powers.size() > 1
              && (SUPPLY.matcher(party.getName()).find()
                  || (power < 0 && Math.abs(sum) < -0.05 * power))) {
            party.setRole(PartyRole.SUPPLY);
          }
        });
  }

  /**
   * The frequency that was measured, and the usual voltage nearest to the measured one, where the
   * case states none.
   */
  public static void guessRatings(Case study, OpenedMeasurement opened) {
    Imported imported = opened.imported();
    Spectra spectra = opened.spectra();
    if (study.getNominalFrequency() == 0 && spectra != null && spectra.frequency() != null) {
      study.setNominalFrequency(Fundamental.nominal(spectra.frequency()));
    }
    if (study.getNominalVoltage() == 0
        && imported != null
        && imported.channels().get(opened.voltageChannel()).unit().equals("V")) {
      double volts =
          opened.fundamentalVoltage()
              * (imported.channels().get(opened.voltageChannel()).linePair().isPresent()
                  ? 1
                  : Math.sqrt(3));
      Arrays.stream(USUAL)
          .boxed()
          .filter(usual -> Math.abs(volts / usual - 1) < 0.08)
          .min(Comparator.comparingDouble(usual -> Math.abs(volts / usual - 1)))
          .ifPresent(study::setNominalVoltage);
    }
  }

  /**
   * Trends are one campaign. Captures are one if they have other channels, or if each starts where
   * the last ended.
   */
  private static List<List<Path>> group(Engine engine, List<Path> files, Progress progress) {
    List<List<Path>> groups = new ArrayList<>();
    List<Imported> latest = new ArrayList<>();
    Set<Path> companions = new HashSet<>();
    for (Path file : files.stream().map(Path::toAbsolutePath).sorted().toList()) {
      if (!companions.contains(file)) {
        engine.companions(file).forEach(other -> companions.add(other.toAbsolutePath()));
        Imported imported = engine.open(List.of(file), Map.of(), progress);
        int index =
            IntStream.range(0, groups.size())
                .filter(g -> belongTogether(latest.get(g), imported))
                .findFirst()
                .orElse(groups.size());
        if (index == groups.size()) {
          groups.add(new ArrayList<>());
          latest.add(imported);
        }
        groups.get(index).add(file);
        latest.set(index, imported);
      }
    }
    return groups;
  }

  private static boolean belongTogether(Imported one, Imported other) {
    if (!(one.recording() instanceof Waveform first)
        || !(other.recording() instanceof Waveform second)) {
      return Stream.of(one, other)
          .allMatch(both -> both.recording() instanceof Trend trend && trend.length() > 1);
    }
    double start = first.segments().get(0).start();
    if (!first.channels().equals(second.channels())) {
      return first.length() == second.length()
          && Collections.disjoint(first.channels(), second.channels());
    }
    return Trend.isDated(start)
        && Math.abs(start + first.span() - second.segments().get(0).start())
            < 2 / first.segments().get(0).rate();
  }

  /** One analyser's "Ia", "I1" or "Current L1" names nobody. */
  private static void nameTheCustomer(Case study) {
    List<String> channels =
        study.getMeasurements().stream()
            .flatMap(one -> one.getFeeders().stream())
            .map(feeder -> feeder.getProbes().get(0).getChannel())
            .toList();
    if (study.getParties().size() == 1 && channels.contains(study.getParties().get(0).getName())) {
      study.getParties().get(0).setName(tr("Customer"));
    }
  }

  /** "Ia_Mill" names the mill. */
  private static void shorten(Party party, Case study) {
    String name = party.getName().replaceFirst("^I[a1]?[_ -](?=\\p{L}{2})", "");
    if (study.getParties().stream().noneMatch(other -> other.getName().equals(name))) {
      party.setName(name);
    }
  }
}
