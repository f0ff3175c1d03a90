package org.harmoshare.core.parties;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Feeder;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.Phase;
import org.harmoshare.model.pcc.Probe;

/** Chooses channels by their kinds and names, where these leave no doubt. */
public final class ChannelGuess {
  /** Group 1 is the phase: Va, I_B, UL1, V2N, "Voltage C", "feeder L2". */
  private static final List<Pattern> PHASE_MARKS =
      Stream.of(
              "(?<!\\p{L})[uvi][ _-]?(?:l(?=\\d))?([abcrst123])[ _-]?[ng]?(?![\\p{L}\\d])",
              "(?<!\\p{L})l([123])(?![\\p{L}\\d])",
              "(?<![\\p{L}\\d])([abcrst])n?(?![\\p{L}\\d])")
          .map(mark -> Pattern.compile(mark, Pattern.CASE_INSENSITIVE))
          .toList();

  private ChannelGuess() {}

  /**
   * The channels to lock to, in groups by preference: the phases' voltages, their currents, and all
   * others.
   */
  public static List<List<Integer>> references(List<Channel> channels) {
    Map<Channel.Kind, List<Integer>> groups = new EnumMap<>(Channel.Kind.class);
    for (int c = 0; c < channels.size(); c++) {
      Channel.Kind kind = channels.get(c).isNeutral() ? Channel.Kind.OTHER : channels.get(c).kind();
      groups.computeIfAbsent(kind, unused -> new ArrayList<>()).add(c);
    }
    return List.copyOf(groups.values());
  }

  /** Whether the names differ only in their phase. */
  public static boolean areOneFeeder(List<String> names) {
    return names.size() == 3 && triples(names, name -> name).size() == 1;
  }

  public static void complete(Case study, Measurement measurement, Imported imported) {
    if (measurement.getVoltages().isEmpty()) {
      // Further meters on the bus repeat the first one's voltage.
      List<Channel> all = phases(imported, Channel.Kind.VOLTAGE);
      List<Channel> voltages = new ArrayList<>(all);
      voltages.removeIf(one -> all.stream().anyMatch(first -> repeats(one.name(), first.name())));
      List<List<Channel>> sets = voltages.size() == 1 ? List.of(voltages) : triples(voltages);
      List<Channel> lines = voltages.stream().filter(one -> one.linePair().isPresent()).toList();
      sets = sets.isEmpty() && lines.size() == 3 ? List.of(lines) : sets;
      if (sets.size() != 1) {
        throw doubt(imported, tr("the PCC voltage"), SettingName.ofCase("voltage"));
      }
      measurement.getVoltages().addAll(probes(sets.get(0)));
    }
    if (measurement.getFeeders().isEmpty()) {
      List<Channel> currents = phases(imported, Channel.Kind.CURRENT);
      List<List<Channel>> sets = triples(currents);
      if (measurement.getVoltages().size() == 1) {
        // Three phases of current beside one voltage are not three parties.
        sets = sets.isEmpty() ? currents.stream().map(List::of).toList() : List.of();
      }
      if (sets.isEmpty()) {
        throw doubt(imported, tr("each party's current"), SettingName.ofCase("current"));
      }
      for (List<Channel> set : sets) {
        Party party = Cases.party(study, set.get(0).name());
        measurement.getFeeders().add(Cases.feeder(party, probes(set)));
      }
    }
    for (Feeder feeder : measurement.getFeeders()) {
      if (study.getNetwork() != null && Cases.isRemote(feeder) && feeder.getVoltages().isEmpty()) {
        feeder.getVoltages().addAll(ownVoltages(feeder, measurement, imported));
      }
    }
  }

  /** Those that a remote meter states, or else those that are named as its currents are. */
  public static List<Probe> ownVoltages(Feeder feeder, Measurement measurement, Imported imported) {
    if (!feeder.getVoltages().isEmpty()) {
      return feeder.getVoltages();
    }
    List<String> all = ofKind(imported, Channel.Kind.VOLTAGE).map(Channel::name).toList();
    List<Probe> probes = new ArrayList<>();
    for (Probe current : feeder.getProbes()) {
      String name = current.getChannel();
      String meter = Channel.meterSuffix(name);
      List<String> likely = new ArrayList<>();
      for (String letter : List.of("V", "U")) {
        likely.add(name.replaceFirst("(?<!\\p{L})I(?=[\\p{L}\\d]{0,2}(?!\\p{L}))", letter));
      }
      measurement.getVoltages().stream()
          .filter(one -> one.getPhase() == current.getPhase() && !meter.isEmpty())
          .forEach(one -> likely.add(one.getChannel() + meter));
      likely.retainAll(all);
      if (likely.isEmpty()) {
        String what = tr("the voltage at the meter of {0}", feeder.getParty().getName());
        throw doubt(imported, what, SettingName.ofCase("meter"));
      }
      probes.add(Cases.probe(likely.get(0), current.getPhase(), false));
    }
    return probes;
  }

  /** The refusal for channels that the user must name. */
  public static BadInputException doubt(Imported imported, String what, SettingName option) {
    return new BadInputException(
        imported.source(),
        tr(
            "it is not clear which channels measure {0}. Name them with {1}, from: {2}.",
            what, option, imported.channels().stream().map(Channel::name).toList()));
  }

  private static boolean repeats(String name, String first) {
    return !name.equals(first) && name.equals(first + Channel.meterSuffix(name));
  }

  private static Stream<Channel> ofKind(Imported imported, Channel.Kind kind) {
    return imported.channels().stream().filter(channel -> channel.kind() == kind);
  }

  /** A neutral is no party's phase, unless there is nothing else. */
  private static List<Channel> phases(Imported imported, Channel.Kind kind) {
    List<Channel> phases = ofKind(imported, kind).filter(one -> !one.isNeutral()).toList();
    return phases.isEmpty() ? ofKind(imported, kind).toList() : phases;
  }

  private static List<Probe> probes(List<Channel> channels) {
    return IntStream.range(0, channels.size())
        .mapToObj(i -> Cases.probe(channels.get(i).name(), Phase.get(i), false))
        .toList();
  }

  /**
   * The names tell which belong together, unless only three could be meant. The phases that the
   * file states give their order.
   */
  private static List<List<Channel>> triples(List<Channel> channels) {
    List<List<Channel>> named =
        triples(channels.stream().filter(one -> one.linePair().isEmpty()).toList(), Channel::name);
    return named.isEmpty()
        ? byStatedPhase(channels).stream().toList()
        : named.stream().map(set -> byStatedPhase(set).orElse(set)).toList();
  }

  /**
   * The sets of three channels whose names differ only in their phase, each in the order A, B, C.
   */
  public static <T> List<List<T>> triples(List<T> channels, Function<T, String> names) {
    for (Pattern pattern : PHASE_MARKS) {
      Map<String, SortedMap<Integer, T>> stems = new LinkedHashMap<>();
      for (T channel : channels) {
        String name = names.apply(channel);
        Matcher mark = pattern.matcher(name);
        while (mark.find()) {
          int index = "abcrst123".indexOf(mark.group(1).toLowerCase(Locale.ROOT));
          String stem = name.substring(0, mark.start(1)) + index / 3 + name.substring(mark.end(1));
          stems.computeIfAbsent(stem, unused -> new TreeMap<>()).put(index, channel);
        }
      }
      List<List<T>> triples =
          stems.values().stream()
              .filter(set -> set.size() == 3)
              .map(set -> List.copyOf(set.values()))
              .toList();
      if (!triples.isEmpty()) {
        return triples;
      }
    }
    return List.of();
  }

  /** Those of phases A, B and C, if the file states each of these for just one of them. */
  private static Optional<List<Channel>> byStatedPhase(List<Channel> channels) {
    List<Channel> ordered = new ArrayList<>();
    for (String phase : List.of("(?i)AN?", "(?i)BN?", "(?i)CN?")) {
      List<Channel> own = channels.stream().filter(one -> one.phase().matches(phase)).toList();
      if (own.size() != 1) {
        return Optional.empty();
      }
      ordered.addAll(own);
    }
    return Optional.of(ordered);
  }
}
