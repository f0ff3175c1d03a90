package org.harmoshare.core.internal.metering;

import static org.harmoshare.base.Texts.tr;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.Share;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.parties.ChannelGuess;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Feeder;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.Phase;
import org.harmoshare.model.pcc.Probe;

/**
 * Which channels of a recording give the voltage and each party's current.
 *
 * @param voltages by phase
 * @param currents by party, then by phase
 * @param bank by phase; empty unless the switched bank's own current is metered
 * @param remote by party, the meters that are not on the PCC
 */
public record Wiring(
    SortedMap<String, Tap> voltages,
    Map<String, SortedMap<String, Tap>> currents,
    SortedMap<String, Tap> bank,
    Map<String, Remote> remote) {
  public Wiring(SortedMap<String, Tap> voltages, Map<String, SortedMap<String, Tap>> currents) {
    this(voltages, currents, new TreeMap<>(), Map.of());
  }

  /** The bus of a meter, and its own voltages by phase. */
  public record Remote(String bus, SortedMap<String, Tap> voltages) {}

  /** The bus of each party whose meter is not on the PCC. */
  public Map<String, String> buses() {
    return remote.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, meter -> meter.getValue().bus()));
  }

  /** One of the remote meters, as if it were the only one. */
  public Wiring alone(String party) {
    return new Wiring(
        Objects.requireNonNull(remote.get(party)).voltages(),
        Map.of(party, Objects.requireNonNull(currents.get(party))));
  }

  /** A channel, and the factor that makes it a primary value in the right direction. */
  public record Tap(int channel, double gain) {}

  /** From a measurement's probes, guessing those that it lacks. */
  public static Wiring of(Measurement stated, Imported imported) {
    Measurement measurement = EcoreUtil.copy(stated);
    ChannelGuess.complete(PccFactory.eINSTANCE.createCase(), measurement, imported);
    Set<Integer> used = new HashSet<>();
    SortedMap<String, Tap> voltages =
        taps(measurement.getVoltages(), Channel.Kind.VOLTAGE, imported, used);
    Map<String, SortedMap<String, Tap>> currents = new LinkedHashMap<>();
    for (Feeder feeder : measurement.getFeeders()) {
      if (feeder.getParty() == null || feeder.getParty().getName().isBlank()) {
        throw new BadInputException(imported.source(), tr("a current belongs to no named party."));
      }
      String party = feeder.getParty().getName();
      SortedMap<String, Tap> taps = taps(feeder.getProbes(), Channel.Kind.CURRENT, imported, used);
      if (!taps.keySet().equals(voltages.keySet())) {
        throw new BadInputException(
            imported.source(),
            tr(
                "the voltage has the phases {0}, but the current of {1} has {2}.",
                voltages.keySet(), party, taps.keySet()));
      }
      if (party.equals(Share.REST) || currents.put(party, taps) != null) {
        throw new BadInputException(
            imported.source(),
            tr("the party name \"{0}\" is taken. Each current needs its own.", party));
      }
    }
    Map<String, Remote> remote = new LinkedHashMap<>();
    for (Feeder feeder : stated.getFeeders()) {
      if (Cases.isRemote(feeder)) {
        List<Probe> probes = ChannelGuess.ownVoltages(feeder, measurement, imported);
        SortedMap<String, Tap> own = taps(probes, Channel.Kind.VOLTAGE, imported, used);
        if (!own.keySet().equals(voltages.keySet())
            || own.values().stream()
                .anyMatch(tap -> imported.channels().get(tap.channel()).linePair().isPresent())) {
          throw new BadInputException(
              imported.source(),
              tr(
                  "the meter of {0} needs a voltage to neutral on each of the phases {1}.",
                  feeder.getParty().getName(), voltages.keySet()));
        }
        remote.put(feeder.getParty().getName(), new Remote(feeder.getBus().getName(), own));
      }
    }
    return new Wiring(voltages, currents, new TreeMap<>(), remote);
  }

  /**
   * With the bank's current in the named channels. A feeder that has them is the bank, and no
   * party; its probes' ratios and directions hold.
   */
  public Wiring withBank(String channels, Imported imported) {
    String[] names = channels.split("\\s*,\\s*");
    if (names.length != voltages.size()) {
      throw new BadInputException(
          imported.source(),
          tr(
              "{0} must name one channel for each phase of the voltage, which has {1}.",
              SettingName.parameter(MeteredBank.PARAMETER), voltages.size()));
    }
    Map<String, SortedMap<String, Tap>> parties = new LinkedHashMap<>(currents);
    SortedMap<String, Tap> taps = new TreeMap<>();
    for (String phase : voltages.keySet()) {
      String name = names[taps.size()];
      Probe probe =
          Cases.probe(name.replaceFirst("^-", ""), Phase.getByName(phase), name.startsWith("-"));
      int channel = imported.channel(probe.getChannel());
      Optional<Tap> ofFeeder =
          currents.values().stream()
              .flatMap(own -> own.values().stream())
              .filter(tap -> tap.channel() == channel)
              .findFirst();
      ofFeeder.ifPresent(
          tap -> {
            probe.setRatio(Math.abs(tap.gain()));
            probe.setReversed(probe.isReversed() || tap.gain() < 0);
            parties.values().removeIf(own -> own.containsValue(tap));
          });
      Set<Integer> used =
          Stream.concat(voltages.values().stream(), taps.values().stream())
              .map(Tap::channel)
              .collect(Collectors.toCollection(HashSet::new));
      taps.putAll(taps(List.of(probe), Channel.Kind.CURRENT, imported, used));
    }
    if (parties.isEmpty()) {
      throw new BadInputException(
          imported.source(),
          tr(
              "the bank's current is the only one, so there is no party. For the bank's own emission, use the method on-off."));
    }
    return new Wiring(voltages, parties, taps, remote);
  }

  /** With a party's currents multiplied by a factor. */
  public Wiring withGain(String party, double factor) {
    SortedMap<String, Tap> own = new TreeMap<>(Objects.requireNonNull(currents.get(party)));
    own.replaceAll((phase, tap) -> new Tap(tap.channel(), factor * tap.gain()));
    Map<String, SortedMap<String, Tap>> all = new LinkedHashMap<>(currents);
    all.put(party, own);
    return new Wiring(voltages, all, bank, remote);
  }

  /** For voltages that already have their probes' gains in them. */
  Wiring withPlainVoltages() {
    SortedMap<String, Tap> plain = new TreeMap<>(voltages);
    plain.replaceAll((phase, tap) -> new Tap(tap.channel(), 1));
    return new Wiring(plain, currents, bank, remote);
  }

  /** The voltage to which every angle refers. */
  Tap reference() {
    return voltage(voltages.firstKey());
  }

  public Tap voltage(String phase) {
    return Objects.requireNonNull(voltages.get(phase));
  }

  public Tap current(String party, String phase) {
    return Objects.requireNonNull(Objects.requireNonNull(currents.get(party), party).get(phase));
  }

  private static SortedMap<String, Tap> taps(
      List<Probe> probes, Channel.Kind kind, Imported imported, Set<Integer> used) {
    SortedMap<String, Tap> taps = new TreeMap<>();
    for (Probe probe : probes) {
      int index = imported.channel(probe.getChannel());
      Channel channel = imported.channels().get(index);
      String place = tr("{0}, channel \"{1}\"", imported.source(), channel.name());
      if (!(probe.getRatio() > 0) || Double.isInfinite(probe.getRatio())) {
        throw new BadInputException(place, tr("its probe ratio must be above zero."));
      }
      if (channel.unit().startsWith("%")) {
        throw new BadInputException(
            place, tr("it is in percent, and a share needs volts and amperes."));
      }
      if (!used.add(index)) {
        throw new BadInputException(place, tr("it is used twice."));
      }
      if (kind == Channel.Kind.VOLTAGE && channel.kind() == Channel.Kind.CURRENT) {
        throw new BadInputException(place, tr("it is a current, but is given as the voltage."));
      }
      String phase = probe.getPhase().getName();
      double gain = probe.isReversed() ? -probe.getRatio() : probe.getRatio();
      if (taps.put(phase, new Tap(index, gain)) != null) {
        throw new BadInputException(place, tr("phase {0} already has a channel.", phase));
      }
    }
    return taps;
  }
}
