package org.harmoshare.core.internal.trends;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Imported;
import org.harmoshare.core.Spectra;
import org.harmoshare.core.compliance.Timeline;
import org.harmoshare.core.internal.metering.Metered;
import org.harmoshare.core.internal.metering.Wiring;
import org.harmoshare.core.internal.spectra.SpectralAnalysis;
import org.harmoshare.core.method.Clock;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.PhasorTable;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.signal.estimation.PhasorSeries;
import org.harmoshare.signal.trend.BusSeries;
import org.harmoshare.signal.trend.SourceDetection;
import org.harmoshare.signal.trend.SupplyChanges;

/** A trend's valid readings, with the bank's state at each. */
public final class TrendReadings implements Readings, BusSeries {
  private final LoggedBus bus;
  private final LoggedOrders orders;
  private final List<String> phases;
  private final int[] kept;
  private final boolean powerFactor;
  private final Set<String> supplies;
  private final List<String> feeders;
  private final Map<String, Integer> branches = new HashMap<>();

  /** Where the own voltage of each meter that is not on the PCC stands among the branches. */
  private final Map<String, Integer> remote = new HashMap<>();

  /** By order, then the voltage, each party and each remote voltage, then phase. */
  private final PhasorSeries[][][] series = new PhasorSeries[SpectralAnalysis.MAX_ORDER + 1][0][];

  private BankStates bank;
  private List<Integer> states = List.of(0);
  private Map<String, Map<Integer, Double>> sourceless = Map.of();

  /** The first reading of each period in which the supply stays the same. */
  private List<Integer> starts = List.of(0);

  private TrendReadings(LoggedBus bus, Set<String> supplies, TrendFindings findings) {
    this.bus = bus;
    this.supplies = supplies;
    phases = bus.metered().phases();
    feeders = parties().stream().filter(party -> !supplies.contains(party)).toList();
    orders = LoggedOrders.of(bus, findings);
    kept = Coverage.of(bus, orders, findings);
    PrimaryValues values = new PrimaryValues(bus, orders, kept, findings);
    powerFactor = values.ofFundamental() != Kind.MAGNITUDES;
    series[1] = values.of(1);
    orders.shared().forEach(order -> series[order] = values.of(order));
    bus.metered().parties().forEach(party -> branches.put(party, branches.size() + 1));
    bus.metered().wiring().remote().keySet().forEach(party -> addRemote(party, findings));
    bank = new BankStates(new int[kept.length], "");
  }

  /** Such a meter's angles refer to its own voltage. */
  private void addRemote(String party, TrendFindings findings) {
    Metered whole = bus.metered();
    PrimaryValues values =
        new PrimaryValues(
            new LoggedBus(
                new Metered(whole.imported(), whole.wiring().alone(party), whole.spectra())),
            orders,
            kept,
            findings);
    int place = series[1].length;
    remote.put(party, place);
    for (int order = 1; order < series.length; order++) {
      if (series[order].length > 0) {
        PhasorSeries[][] own = values.of(order);
        series[order] = Arrays.copyOf(series[order], place + 1);
        series[order][place] = own[0];
        series[order][Objects.requireNonNull(branches.get(party))] = own[1];
      }
    }
  }

  /** Reads and checks them. {@code bankState} is as the user wrote it. */
  public static TrendReadings of(
      Metered metered, Set<String> supplies, String bankState, TrendFindings findings) {
    TrendReadings readings = new TrendReadings(new LoggedBus(metered), supplies, findings);
    // Meters whose clocks differ seem to be on different buses too.
    if (ClockCheck.agree(readings, findings) && readings.remote.isEmpty()) {
      OneBusCheck.apply(readings, findings);
    }
    Resolution.check(readings, findings);
    readings.bank = BankStates.of(readings, bankState, findings);
    readings.states = distinct(readings.bank);

    readings.sourceless =
        SourceDetection.sourceless(
            readings, readings.orders.shared(), readings.kind() != Kind.MAGNITUDES);
    if (readings.remote.isEmpty()) {
      readings.starts = Stream.concat(Stream.of(0), SupplyChanges.in(readings).stream()).toList();
    }
    return readings;
  }

  private TrendReadings(TrendReadings whole, int from, int to) {
    bus = whole.bus;
    orders = whole.orders;
    phases = whole.phases;
    powerFactor = whole.powerFactor;
    supplies = whole.supplies;
    feeders = whole.feeders;
    sourceless = whole.sourceless;
    branches.putAll(whole.branches);
    remote.putAll(whole.remote);
    kept = Arrays.copyOfRange(whole.kept, from, to);
    bank = new BankStates(Arrays.copyOfRange(whole.bank.states(), from, to), whole.bank.unstated());
    states = distinct(bank);
    for (int order = 1; order < series.length; order++) {
      series[order] =
          Arrays.stream(whole.series[order])
              .map(phases -> between(phases, from, to))
              .toArray(PhasorSeries[][]::new);
    }
  }

  private static PhasorSeries[] between(PhasorSeries[] phases, int from, int to) {
    return Arrays.stream(phases)
        .map(all -> new PhasorSeries(to - from, i -> all.at(from + i)))
        .toArray(PhasorSeries[]::new);
  }

  private static List<Integer> distinct(BankStates bank) {
    return Arrays.stream(bank.states()).distinct().sorted().boxed().toList();
  }

  /**
   * Readings through which the supply stays the same.
   *
   * @param first the index of the first of them in the whole
   * @param firstCircuit the {@link #circuit} that they have with the bank off
   */
  public record Period(TrendReadings readings, int first, int firstCircuit) {}

  /** One, unless the supply changed. */
  public List<Period> periods() {
    List<Period> periods = new ArrayList<>();
    for (int n = 0; n < starts.size(); n++) {
      int from = starts.get(n);
      int to = n + 1 < starts.size() ? starts.get(n + 1) : count();
      periods.add(
          new Period(
              starts.size() == 1 ? this : new TrendReadings(this, from, to),
              from,
              circuit(from) - state(from)));
    }
    return periods;
  }

  /**
   * The bank's state in the first period, and a further number for each state in each later one.
   */
  public int circuit(int reading) {
    int period = 0;
    while (period + 1 < starts.size() && starts.get(period + 1) <= reading) {
      period++;
    }
    return period * (states.get(states.size() - 1) + 1) + state(reading);
  }

  @Override
  public OptionalDouble unseenSource(String party, int order) {
    Double part = sourceless.getOrDefault(party, Map.of()).get(order);
    return part == null ? OptionalDouble.empty() : OptionalDouble.of(part);
  }

  public LoggedBus bus() {
    return bus;
  }

  public LoggedOrders orders() {
    return orders;
  }

  public List<String> parties() {
    return bus.metered().parties();
  }

  /** The whole log, in which these are the valid readings. */
  public Timeline timeline() {
    return Timeline.of(bus.trend(), kept);
  }

  /** A reading's index in the trend. */
  public int logged(int reading) {
    return kept[reading];
  }

  @Override
  public PhasorSeries voltages(int phase, int order) {
    return series[order][0][phase];
  }

  @Override
  public PhasorSeries voltages(String party, int phase, int order) {
    return series[order][remote.getOrDefault(party, 0)][phase];
  }

  @Override
  public PhasorSeries currents(String party, int phase, int order) {
    return series[order][Objects.requireNonNull(branches.get(party), party)][phase];
  }

  @Override
  public List<Integer> largestOrders(int count) {
    Wiring.Tap first = bus.voltages().get(0);
    return orders.shared().stream()
        .sorted(Comparator.comparingDouble(order -> -bus.level(first, order)))
        .limit(count)
        .toList();
  }

  /** A channel's magnitude of one order at each reading, as it was logged. */
  double[] magnitudes(int channel, int order) {
    return Arrays.stream(kept).mapToDouble(i -> bus.trend().magnitude(channel, order, i)).toArray();
  }

  /** The same in percent of the channel's fundamental. */
  double[] percentages(int channel, int order) {
    double[] values = magnitudes(channel, order);
    Arrays.setAll(values, n -> 100 * values[n] / bus.trend().magnitude(channel, 1, kept[n]));
    return values;
  }

  /** The period's means, as a measurement of phasors. */
  public Metered means() {
    List<Channel> channels = new ArrayList<>();
    List<Spectrum> spectra = new ArrayList<>();
    List<SortedMap<String, Wiring.Tap>> taps = new ArrayList<>();
    for (int branch = 0; branch <= branches.size(); branch++) {
      taps.add(new TreeMap<>());
      for (int p = 0; p < phases().size(); p++) {
        taps.get(branch).put(phases().get(p), new Wiring.Tap(spectra.size(), 1));
        channels.add(Channel.of(bus.name(bus.all().get(spectra.size())), branch == 0 ? "V" : "A"));
        spectra.add(mean(branch, p));
      }
    }
    Map<String, SortedMap<String, Wiring.Tap>> currents = new LinkedHashMap<>();
    parties().forEach(party -> currents.put(party, taps.get(currents.size() + 1)));
    return new Metered(
        new Imported(
            source(),
            bus.metered().imported().format(),
            new PhasorTable(channels, spectra),
            List.of()),
        new Wiring(taps.get(0), currents, new TreeMap<>(), meansOfRemote(taps.get(0))),
        new Spectra(
            null, channels, spectra, kind() == Kind.PHASORS, new Clock(0, 0), null, List.of()));
  }

  /** The means tell a method where each meter is. Its own voltages are in the readings. */
  private Map<String, Wiring.Remote> meansOfRemote(SortedMap<String, Wiring.Tap> voltages) {
    Map<String, Wiring.Remote> meters = new LinkedHashMap<>();
    bus.metered()
        .wiring()
        .buses()
        .forEach((party, place) -> meters.put(party, new Wiring.Remote(place, voltages)));
    return meters;
  }

  private Spectrum mean(int branch, int phase) {
    SortedMap<Integer, Harmonic> harmonics = new TreeMap<>();
    for (int order = 1; order < series.length; order++) {
      if (series[order].length > 0) {
        harmonics.put(order, Harmonic.of(series[order][branch][phase].mean()));
      }
    }
    return new Spectrum(harmonics, 0, 0);
  }

  @Override
  public String source() {
    return bus.source();
  }

  @Override
  public Kind kind() {
    return orders.kind();
  }

  @Override
  public int count() {
    return kept.length;
  }

  @Override
  public List<String> phases() {
    return phases;
  }

  @Override
  public double period() {
    return bus.trend().period();
  }

  @Override
  public double time(int reading) {
    return bus.trend().time(kept[reading]);
  }

  @Override
  public boolean follows(int reading) {
    return reading > 0
        && reading < kept.length
        && time(reading) - time(reading - 1) < 1.5 * period();
  }

  @Override
  public int state(int reading) {
    return bank.states()[reading];
  }

  @Override
  public List<Integer> states() {
    return states;
  }

  @Override
  public void requireBankState() {
    if (!bank.unstated().isEmpty()) {
      throw new BadInputException(source(), bank.unstated());
    }
  }

  @Override
  public Phasor voltage(int phase, int order, int reading) {
    return voltages(phase, order).at(reading);
  }

  @Override
  public Phasor voltage(String party, int phase, int order, int reading) {
    return voltages(party, phase, order).at(reading);
  }

  @Override
  public Phasor current(String party, int phase, int order, int reading) {
    return currents(party, phase, order).at(reading);
  }

  @Override
  public boolean hasPowerFactor() {
    return powerFactor;
  }

  @Override
  public boolean isSupply(String party) {
    return supplies.contains(party);
  }

  @Override
  public List<String> feeders() {
    return feeders;
  }

  @Override
  public boolean hasPhasors() {
    return kind() == Kind.PHASORS;
  }

  @Override
  public boolean isSettled(int reading) {
    return Readings.super.isSettled(reading);
  }
}
