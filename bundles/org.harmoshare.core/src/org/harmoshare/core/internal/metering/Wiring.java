package org.harmoshare.core.internal.metering;

import static org.harmoshare.base.Texts.tr;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.Imported;
import org.harmoshare.core.Share;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.model.pcc.Feeder;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.Probe;

/**
 * Which channels of a recording give the voltage and each party's current.
 *
 * @param voltages by phase
 * @param currents by party, then by phase
 */
public record Wiring(
    SortedMap<String, Tap> voltages, Map<String, SortedMap<String, Tap>> currents) {
  /** A channel, and the factor that makes it a primary value in the right direction. */
  public record Tap(int channel, double gain) {}

  /** From a measurement's probes, guessing those that it lacks. */
  public static Wiring of(Measurement stated, Imported imported, List<String> warnings) {
    Measurement measurement = EcoreUtil.copy(stated);
    ChannelGuess.complete(PccFactory.eINSTANCE.createCase(), measurement, imported);
    Set<Integer> used = new HashSet<>();
    SortedMap<String, Tap> voltages =
        taps(measurement.getVoltages(), Channel.Kind.VOLTAGE, imported, used, warnings);
    Map<String, SortedMap<String, Tap>> currents = new LinkedHashMap<>();
    for (Feeder feeder : measurement.getFeeders()) {
      if (feeder.getParty() == null || feeder.getParty().getName().isBlank()) {
        throw new BadInputException(imported.source(), tr("a current belongs to no named party."));
      }
      String party = feeder.getParty().getName();
      SortedMap<String, Tap> taps =
          taps(feeder.getProbes(), Channel.Kind.CURRENT, imported, used, warnings);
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
    return new Wiring(voltages, currents);
  }

  /** For voltages that already have their probes' gains in them. */
  Wiring withPlainVoltages() {
    SortedMap<String, Tap> plain = new TreeMap<>(voltages);
    plain.replaceAll((phase, tap) -> new Tap(tap.channel(), 1));
    return new Wiring(plain, currents);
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
      List<Probe> probes,
      Channel.Kind kind,
      Imported imported,
      Set<Integer> used,
      List<String> warnings) {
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
      // A current clamp on an oscilloscope does record volts.
      if (kind == Channel.Kind.CURRENT
          && channel.kind() == Channel.Kind.VOLTAGE
          && probe.getRatio() == 1) {
        warnings.add(
            tr(
                "{0}: it is in volts, and is taken as 1 A for each volt. Give its probe ratio with {1}.",
                place, SettingName.ofCase("ratio")));
      }
      if (taps.put(
              probe.getPhase().getName(),
              new Tap(index, probe.isReversed() ? -probe.getRatio() : probe.getRatio()))
          != null) {
        throw new BadInputException(
            place, tr("phase {0} already has a channel.", probe.getPhase().getName()));
      }
    }
    return taps;
  }
}
