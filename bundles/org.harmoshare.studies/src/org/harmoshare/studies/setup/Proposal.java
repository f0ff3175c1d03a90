package org.harmoshare.studies.setup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.extensions.MethodDeclaration;
import org.harmoshare.core.extensions.Parameter;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Feeder;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.model.pcc.Probe;
import org.harmoshare.model.settings.Settings;

/**
 * A method that a case's data allow.
 *
 * @param inputs by role, the index of a measurement of the case
 */
public record Proposal(
    MethodDeclaration method, MethodDeclaration.Use use, Map<String, Integer> inputs) {
  private static final Pattern BANK_ON =
      Pattern.compile("(?i)(?<!\\p{L})(after|on|with|depois|ap[oó]s|com|ligado)(?!\\p{L})");
  private static final Pattern BANK_OFF =
      Pattern.compile("(?i)(?<!\\p{L})(before|off|without|antes|sem|desligado)(?!\\p{L})");

  /**
   * The best first, and each method once. The readings are those of the case's measurements, in
   * their order.
   */
  public static List<Proposal> of(
      List<MethodDeclaration> methods, List<OpenedMeasurement> measurements, boolean hasNetwork) {
    OptionalInt table =
        IntStream.range(0, measurements.size())
            .filter(i -> measurements.get(i).isImpedances())
            .findFirst();
    List<Proposal> all = new ArrayList<>();
    for (MethodDeclaration method : methods) {
      for (MethodDeclaration.Use use : method.uses()) {
        List<Integer> found = find(use.data(), measurements);
        if (!found.isEmpty() && (!use.impedances() || hasNetwork || table.isPresent())) {
          Map<String, Integer> inputs = new LinkedHashMap<>();
          use.roles().forEach(role -> inputs.put(role, found.get(inputs.size())));
          method.roles().stream()
              .filter(role -> use.impedances() && role.kind() == MethodDeclaration.Kind.IMPEDANCES)
              .forEach(role -> table.ifPresent(index -> inputs.put(role.name(), index)));
          all.add(new Proposal(method, use, inputs));
        }
      }
    }
    Set<String> seen = new HashSet<>();
    return all.stream()
        .sorted(Comparator.comparingInt(one -> one.use().rank()))
        .filter(one -> seen.add(one.method().id()))
        .toList();
  }

  /** The parameters to ask for: the required ones, and those that these data make matter. */
  public List<Parameter> questions() {
    return method.parameters().stream()
        .filter(parameter -> parameter.required() || use.asks().contains(parameter.name()))
        .toList();
  }

  /** Sets an analysis of the case up for this. It keeps the parameters that this method has too. */
  public void applyTo(Analysis analysis) {
    Case study = Cases.owner(analysis);
    method.assignTo(analysis);
    analysis.setName("");
    analysis.setName(Cases.freeName(method.name(), study.getAnalyses()));
    if (use.impedances()) {
      // A short-circuit power would stand in for them.
      Settings.put(analysis, PccPackage.Literals.SITE_FACTS__SHORT_CIRCUIT, null);
    }
    analysis.getInputs().clear();
    inputs.forEach(
        (role, index) ->
            analysis.getInputs().add(Cases.input(role, study.getMeasurements().get(index))));
  }

  private static List<Integer> find(
      MethodDeclaration.Data data, List<OpenedMeasurement> measurements) {
    List<Integer> suited =
        IntStream.range(0, measurements.size())
            .filter(i -> is(data, measurements.get(i)))
            .boxed()
            .toList();
    if (data != MethodDeclaration.Data.CAPTURE_PAIR) {
      return suited.stream().limit(1).toList();
    }
    for (int first : suited) {
      for (int second : suited) {
        if (first < second
            && parties(measurements.get(first)).equals(parties(measurements.get(second)))) {
          return comesFirst(measurements.get(first), measurements.get(second))
              ? List.of(first, second)
              : List.of(second, first);
        }
      }
    }
    return List.of();
  }

  private static boolean is(MethodDeclaration.Data data, OpenedMeasurement opened) {
    Imported imported = opened.imported();
    if (imported == null
        || opened.measurement().getVoltages().isEmpty()
        || opened.measurement().getFeeders().isEmpty()) {
      return false;
    }
    // A share needs volts and amperes.
    List<Probe> probes = new ArrayList<>(opened.measurement().getVoltages());
    opened.measurement().getFeeders().forEach(feeder -> probes.addAll(feeder.getProbes()));
    if (probes.stream().anyMatch(probe -> isRelative(imported, probe))) {
      return false;
    }
    if (opened.measurement().getFeeders().stream().anyMatch(Cases::isRemote)) {
      return data == MethodDeclaration.Data.REMOTE_METERS;
    }
    double seconds = opened.waveform().map(Waveform::span).orElse(0.0);
    return switch (data) {
      case CAPTURE, CAPTURE_PAIR -> !(imported.recording() instanceof Trend);
      case REMOTE_METERS -> false;
      case RECORDING -> seconds >= 2;
      case LONG_RECORDING -> seconds >= 60;
      case TREND -> imported.recording() instanceof Trend trend && trend.length() > 1;
      case TREND_WITH_ANGLES ->
          imported.recording() instanceof Trend trend
              && !trend.orders(Trend.Part.ANGLE, opened.voltageChannel()).tailSet(2).isEmpty();
      case TREND_OF_MAGNITUDES ->
          imported.recording() instanceof Trend trend
              && trend.length() > 1
              && IntStream.range(0, imported.channels().size())
                  .allMatch(channel -> hasOnlyMagnitudes(trend, channel));
    };
  }

  private static boolean hasOnlyMagnitudes(Trend trend, int channel) {
    return Stream.of(Trend.Part.ANGLE, Trend.Part.REACTIVE_POWER)
        .allMatch(part -> trend.orders(part, channel).tailSet(2).isEmpty());
  }

  /**
   * Whether the bank is off in the first: by their names, or else because a bank raises the
   * fundamental.
   */
  private static boolean comesFirst(OpenedMeasurement one, OpenedMeasurement other) {
    int named = Integer.compare(byName(one), byName(other));
    return named != 0 ? named < 0 : one.fundamentalVoltage() <= other.fundamentalVoltage();
  }

  private static int byName(OpenedMeasurement opened) {
    String name = opened.measurement().getName();
    return (BANK_ON.matcher(name).find() ? 1 : 0) - (BANK_OFF.matcher(name).find() ? 1 : 0);
  }

  private static Set<Party> parties(OpenedMeasurement opened) {
    return opened.measurement().getFeeders().stream()
        .map(Feeder::getParty)
        .collect(Collectors.toSet());
  }

  private static boolean isRelative(Imported imported, Probe probe) {
    return imported.channels().stream()
        .filter(channel -> channel.name().equalsIgnoreCase(probe.getChannel()))
        .anyMatch(channel -> channel.unit().startsWith("%"));
  }

  /** The same for a case that was run. */
  public static List<Proposal> of(CaseResult run) {
    return of(run.engine().methods(), run.opened(), run.study().getNetwork() != null);
  }
}
