package org.harmoshare.core.parties;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.Imported;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Feeder;
import org.harmoshare.model.pcc.Measurement;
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
      Channel channel = channels.get(c);
      groups
          .computeIfAbsent(
              channel.isNeutral() ? Channel.Kind.OTHER : channel.kind(),
              unused -> new ArrayList<>())
          .add(c);
    }
    return List.copyOf(groups.values());
  }

  /** Whether the names differ only in their phase. */
  public static boolean areOneFeeder(List<String> names) {
    return names.size() == 3 && triples(names).size() == 1;
  }

  public static void complete(Case study, Measurement measurement, Imported imported) {
    if (measurement.getVoltages().isEmpty()) {
      // Further meters on the bus repeat the first one's voltage.
      List<String> all = withoutNeutrals(imported, names(imported, Channel.Kind.VOLTAGE));
      List<String> voltages =
          all.stream()
              .filter(
                  name ->
                      !name.matches(".* #\\d+") || !all.contains(name.replaceFirst(" #\\d+$", "")))
              .toList();
      List<List<String>> sets =
          voltages.size() == 1 ? List.of(voltages) : triples(imported, voltages);
      List<String> lines =
          voltages.stream()
              .filter(
                  name -> imported.channels().get(imported.channel(name)).linePair().isPresent())
              .toList();
      sets = sets.isEmpty() && lines.size() == 3 ? List.of(lines) : sets;
      if (sets.size() != 1) {
        throw doubt(imported, tr("the PCC voltage"), SettingName.ofCase("voltage"));
      }
      measurement.getVoltages().addAll(probes(sets.get(0)));
    }
    if (measurement.getFeeders().isEmpty()) {
      List<String> currents = withoutNeutrals(imported, names(imported, Channel.Kind.CURRENT));
      List<List<String>> sets = triples(imported, currents);
      if (measurement.getVoltages().size() == 1) {
        // Three phases of current beside one voltage are not three parties.
        sets = sets.isEmpty() ? currents.stream().map(List::of).toList() : List.of();
      }
      if (sets.isEmpty()) {
        throw doubt(imported, tr("each party's current"), SettingName.ofCase("current"));
      }
      sets.forEach(
          set ->
              measurement
                  .getFeeders()
                  .add(Cases.feeder(Cases.party(study, set.get(0)), probes(set))));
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
    List<String> all = names(imported, Channel.Kind.VOLTAGE);
    List<Probe> probes = new ArrayList<>();
    for (Probe current : feeder.getProbes()) {
      String name = current.getChannel();
      // A further meter's channels end in its number.
      Stream<String> numbered =
          measurement.getVoltages().stream()
              .filter(one -> one.getPhase() == current.getPhase() && name.matches(".* #\\d+"))
              .map(one -> one.getChannel() + name.substring(name.lastIndexOf(" #")));
      String found =
          Stream.concat(
                  Stream.of("V", "U")
                      .map(
                          letter ->
                              name.replaceFirst(
                                  "(?<!\\p{L})I(?=[\\p{L}\\d]{0,2}(?!\\p{L}))", letter)),
                  numbered)
              .filter(all::contains)
              .findFirst()
              .orElseThrow(
                  () ->
                      doubt(
                          imported,
                          tr("the voltage at the meter of {0}", feeder.getParty().getName()),
                          SettingName.ofCase("meter")));
      probes.add(Cases.probe(found, current.getPhase(), false));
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

  private static List<String> names(Imported imported, Channel.Kind kind) {
    return imported.channels().stream()
        .filter(channel -> channel.kind() == kind)
        .map(Channel::name)
        .toList();
  }

  /** A neutral is no party's phase, unless there is nothing else. */
  private static List<String> withoutNeutrals(Imported imported, List<String> names) {
    List<String> phases =
        names.stream()
            .filter(name -> !imported.channels().get(imported.channel(name)).isNeutral())
            .toList();
    return phases.isEmpty() ? names : phases;
  }

  private static List<Probe> probes(List<String> channels) {
    return IntStream.range(0, channels.size())
        .mapToObj(i -> Cases.probe(channels.get(i), Phase.get(i), false))
        .toList();
  }

  /**
   * The names tell which belong together, unless only three could be meant. The phases that the
   * file states give their order.
   */
  private static List<List<String>> triples(Imported imported, List<String> names) {
    List<List<String>> named =
        triples(
            names.stream()
                .filter(
                    name -> imported.channels().get(imported.channel(name)).linePair().isEmpty())
                .toList());
    List<List<String>> stated =
        Stream.of("A", "B", "C").map(phase -> onPhase(imported, names, phase)).toList();
    if (named.isEmpty() && stated.stream().allMatch(phase -> phase.size() == 1)) {
      return List.of(stated.stream().map(phase -> phase.get(0)).toList());
    }
    List<List<String>> ordered = new ArrayList<>();
    for (List<String> set : named) {
      List<List<String>> own =
          Stream.of("A", "B", "C").map(phase -> onPhase(imported, set, phase)).toList();
      ordered.add(
          own.stream().allMatch(phase -> phase.size() == 1)
              ? own.stream().map(phase -> phase.get(0)).toList()
              : set);
    }
    return ordered;
  }

  /** The sets of three names that differ only in their phase, each in the order A, B, C. */
  public static List<List<String>> triples(List<String> names) {
    for (Pattern pattern : PHASE_MARKS) {
      Map<String, SortedMap<Integer, String>> stems = new LinkedHashMap<>();
      for (String name : names) {
        Matcher mark = pattern.matcher(name);
        while (mark.find()) {
          int index = "abcrst123".indexOf(mark.group(1).toLowerCase(Locale.ROOT));
          String stem = name.substring(0, mark.start(1)) + index / 3 + name.substring(mark.end(1));
          stems.computeIfAbsent(stem, unused -> new TreeMap<>()).put(index, name);
        }
      }
      List<List<String>> triples =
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

  private static List<String> onPhase(Imported imported, List<String> names, String phase) {
    return names.stream()
        .filter(
            name ->
                imported
                    .channels()
                    .get(imported.channel(name))
                    .phase()
                    .matches("(?i)" + phase + "N?"))
        .toList();
  }
}
