package org.harmoshare.core.internal.trends;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.harmoshare.core.internal.metering.Metered;
import org.harmoshare.core.internal.metering.Meters;
import org.harmoshare.core.internal.metering.Wiring;
import org.harmoshare.core.recording.Trend;

/** The channels of a trend that hold a bus's voltage and its parties' currents, each by phase. */
public record LoggedBus(Metered metered) {
  public Trend trend() {
    return (Trend) metered.imported().recording();
  }

  public String source() {
    return metered.imported().source();
  }

  public List<Wiring.Tap> voltages() {
    return List.copyOf(metered.wiring().voltages().values());
  }

  List<Wiring.Tap> currents(String party) {
    return metered.currents(party);
  }

  List<Wiring.Tap> currents() {
    return metered.parties().stream().flatMap(party -> currents(party).stream()).toList();
  }

  List<Wiring.Tap> all() {
    return Stream.concat(voltages().stream(), currents().stream()).toList();
  }

  /** The bus of one party's meter, which is not the PCC. */
  LoggedBus alone(String party) {
    return new LoggedBus(
        new Metered(metered.imported(), metered.wiring().alone(party), metered.spectra()));
  }

  /** The same bus as a party's analyser logged it, if that is another one with its own voltages. */
  Optional<LoggedBus> ofOwnAnalyser(String party) {
    Wiring wiring = metered.wiring();
    SortedMap<String, Wiring.Tap> own = new TreeMap<>();
    wiring
        .voltages()
        .forEach(
            (phase, voltage) ->
                ownVoltage(wiring.current(party, phase), voltage)
                    .ifPresent(channel -> own.put(phase, new Wiring.Tap(channel, voltage.gain()))));
    Wiring alone = new Wiring(own, wiring.currents());
    return Optional.of(new LoggedBus(new Metered(metered.imported(), alone, metered.spectra())))
        .filter(unused -> own.size() == wiring.voltages().size());
  }

  String name(Wiring.Tap tap) {
    return metered.channel(tap).name();
  }

  /** By what a logged voltage exceeds that to neutral: √3 if it is between lines. */
  public double lineFactor(Wiring.Tap voltage) {
    return metered.channel(voltage).linePair().isPresent() ? Math.sqrt(3) : 1;
  }

  /** Whether each of some channels has each of some parts at the fundamental. */
  boolean hasFundamental(List<Wiring.Tap> taps, Trend.Part... parts) {
    return Stream.of(parts)
        .allMatch(
            part -> taps.stream().allMatch(tap -> trend().orders(part, tap.channel()).contains(1)));
  }

  /** The quadratic mean of an order, as it was logged. */
  double level(Wiring.Tap tap, int order) {
    return metered.spectra().spectra().get(tap.channel()).harmonic(order).rms();
  }

  /**
   * The channel in which a current's own meter logged the same voltage, if that is another meter
   * than the voltage's.
   */
  OptionalInt ownVoltage(Wiring.Tap current, Wiring.Tap voltage) {
    return Meters.ownVoltage(trend().channels(), current, voltage);
  }
}
