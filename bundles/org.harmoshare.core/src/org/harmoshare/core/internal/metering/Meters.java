package org.harmoshare.core.internal.metering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.signal.conventions.Meter;

/** Tells apart the meters whose files were joined into one recording. */
public final class Meters {
  private Meters() {}

  /** Each set of voltages, with the currents that were logged against it. */
  static List<Meter> of(Imported imported, Wiring wiring) {
    List<Channel> channels = imported.channels();
    Map<List<Wiring.Tap>, List<List<Integer>>> feeders = new LinkedHashMap<>();
    Map<Integer, Double> gains = new HashMap<>();
    for (String party : wiring.currents().keySet()) {
      List<Wiring.Tap> taps =
          wiring.voltages().keySet().stream().map(phase -> wiring.current(party, phase)).toList();
      taps.forEach(tap -> gains.put(tap.channel(), tap.gain()));
      feeders
          .computeIfAbsent(voltages(channels, wiring, party), unused -> new ArrayList<>())
          .add(taps.stream().map(Wiring.Tap::channel).toList());
    }
    List<Integer> spare = new ArrayList<>(imported.channels(Channel.Kind.CURRENT));
    spare.removeAll(gains.keySet());
    // The bus's voltages are turned even if all the currents are on further meters.
    feeders.putIfAbsent(List.copyOf(wiring.voltages().values()), List.of());
    List<Meter> meters = new ArrayList<>();
    feeders.forEach(
        (voltages, currents) -> {
          String number = number(channels, voltages.get(0).channel());
          List<Integer> own =
              spare.stream().filter(c -> number(channels, c).equals(number)).toList();
          spare.removeAll(own);
          double[][] plain = new double[voltages.size()][voltages.size()];
          IntStream.range(0, plain.length).forEach(p -> plain[p][p] = voltages.get(p).gain());
          List<Integer> inputs = voltages.stream().map(Wiring.Tap::channel).toList();
          double[][] weights = LineVoltages.weights(imported, voltages).orElse(plain);
          meters.add(
              new Meter(
                  inputs, weights, currents, gains, own, phases(channels, inputs, currents, own)));
        });
    return meters;
  }

  /** A meter refers a current to the voltage of its own input, wherever the probe really is. */
  private static Map<Integer, Integer> phases(
      List<Channel> channels,
      List<Integer> voltages,
      List<List<Integer>> feeders,
      List<Integer> spare) {
    IntFunction<String> letter = c -> channels.get(c).phase().replaceFirst("N$", "");
    List<String> stated = voltages.stream().map(letter::apply).toList();
    Map<Integer, Integer> phases = new HashMap<>();
    voltages.forEach(voltage -> phases.put(voltage, voltages.indexOf(voltage)));
    for (List<Integer> feeder : feeders) {
      List<Integer> own = feeder.stream().map(c -> stated.indexOf(letter.apply(c))).toList();
      boolean named = own.stream().filter(phase -> phase >= 0).distinct().count() == own.size();
      IntStream.range(0, own.size())
          .forEach(p -> phases.put(feeder.get(p), named ? own.get(p) : p));
    }
    spare.forEach(c -> phases.put(c, Math.max(0, stated.indexOf(letter.apply(c)))));
    return phases;
  }

  private static List<Wiring.Tap> voltages(List<Channel> channels, Wiring wiring, String party) {
    Wiring its = wiring.remote().containsKey(party) ? wiring.alone(party) : wiring;
    List<Wiring.Tap> own = new ArrayList<>();
    its.voltages()
        .forEach(
            (phase, voltage) ->
                ownVoltage(channels, its.current(party, phase), voltage)
                    .ifPresent(channel -> own.add(new Wiring.Tap(channel, voltage.gain()))));
    return own.size() == its.voltages().size() ? own : List.copyOf(its.voltages().values());
  }

  /**
   * The channel in which a current's own meter logged the same voltage, if that is another meter
   * than the voltage's.
   */
  public static OptionalInt ownVoltage(
      List<Channel> channels, Wiring.Tap current, Wiring.Tap voltage) {
    List<String> names = channels.stream().map(Channel::name).toList();
    String ours = number(channels, voltage.channel());
    String theirs = number(channels, current.channel());
    String name = names.get(voltage.channel());
    int found =
        theirs.equals(ours)
            ? -1
            : names.indexOf(name.substring(0, name.length() - ours.length()) + theirs);
    return found < 0 ? OptionalInt.empty() : OptionalInt.of(found);
  }

  private static String number(List<Channel> channels, int channel) {
    return Channel.meterSuffix(channels.get(channel).name());
  }
}
