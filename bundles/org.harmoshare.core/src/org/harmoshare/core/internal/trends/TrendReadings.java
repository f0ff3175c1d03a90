package org.harmoshare.core.internal.trends;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.core.compliance.Timeline;
import org.harmoshare.core.internal.metering.Metered;
import org.harmoshare.core.internal.metering.Wiring;
import org.harmoshare.core.measurements.Spectra;
import org.harmoshare.core.method.Clock;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Convention;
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

  /** The voltages of the PCC, by order and then phase. Each party's series are laid out alike. */
  private final PhasorSeries[][] voltages;

  private final Map<String, PhasorSeries[][]> currents = new HashMap<>();

  /** The own voltages of each meter that is not on the PCC, to which its angles refer. */
  private final Map<String, PhasorSeries[][]> remote = new HashMap<>();

  /** The parties whose own analysers are a part of a reading early or late. */
  private Set<String> ownClocks = Set.of();

  private int[] bank;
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
    PrimaryValues values = new PrimaryValues(bus, orders, kept).warned(findings);
    powerFactor = values.ofFundamental() != Kind.MAGNITUDES;
    voltages = values.voltages();
    for (String party : parties()) {
      PrimaryValues own = values;
      if (bus.metered().wiring().remote().containsKey(party)) {
        own = new PrimaryValues(bus.alone(party), orders, kept).warned(findings);
        remote.put(party, own.voltages());
      }
      currents.put(party, own.currents(party));
    }
    bank = new int[kept.length];
  }

  /**
   * Reads and checks them.
   *
   * @param bankState as the user wrote it
   * @param rated whether the rating of a switched bank is given
   */
  public static TrendReadings of(
      Metered metered,
      Set<String> supplies,
      String bankState,
      boolean rated,
      TrendFindings findings) {
    TrendReadings logged = new TrendReadings(new LoggedBus(metered), supplies, findings);
    TrendReadings readings =
        ClockCheck.corrected(logged, findings)
            .map(bus -> new TrendReadings(bus, supplies, findings))
            .orElse(logged);
    // Meters whose clocks differ seem to be on different buses too.
    if (ClockCheck.agree(readings, findings) && readings.isOneBus()) {
      OneBusCheck.apply(readings, findings);
      readings.ownClocks = ClockCheck.ownClocks(readings);
    }
    Resolution.check(readings, findings);
    if (readings.hasSnapshotAngles()) {
      findings.caution(
          null,
          readings.parties(),
          tr(
              "The angles are snapshots of a few seconds, while the magnitudes are those of the whole reading. Set the meter to log the angle of the mean phasor, and log again."));
    }
    readings.bank = BankStates.of(readings, bankState, rated, findings);
    readings.states = distinct(readings.bank);

    readings.sourceless =
        SourceDetection.sourceless(
            readings, readings.orders.shared(), readings.kind() != Kind.MAGNITUDES);
    if (readings.isOneBus()) {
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
    ownClocks = whole.ownClocks;

    kept = Arrays.copyOfRange(whole.kept, from, to);
    bank = Arrays.copyOfRange(whole.bank, from, to);
    states = distinct(bank);
    voltages = between(whole.voltages, from, to);
    whole.currents.forEach((party, all) -> currents.put(party, between(all, from, to)));
    whole.remote.forEach((party, all) -> remote.put(party, between(all, from, to)));
  }

  private static PhasorSeries[][] between(PhasorSeries[][] series, int from, int to) {
    UnaryOperator<PhasorSeries> cut = all -> new PhasorSeries(to - from, i -> all.at(from + i));
    return Arrays.stream(series)
        .map(phases -> Arrays.stream(phases).map(cut).toArray(PhasorSeries[]::new))
        .toArray(PhasorSeries[][]::new);
  }

  private static List<Integer> distinct(int[] bank) {
    return Arrays.stream(bank).distinct().sorted().boxed().toList();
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
      TrendReadings own = starts.size() == 1 ? this : new TrendReadings(this, from, to);
      periods.add(new Period(own, from, circuit(from) - state(from)));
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
  public Optional<Readings> ofOwnAnalyser(String party) {
    if (!ownClocks.contains(party)) {
      return Optional.empty();
    }
    TrendReadings own = new TrendReadings(this, 0, count());
    PrimaryValues values = new PrimaryValues(bus.ofOwnAnalyser(party).orElseThrow(), orders, kept);
    own.currents.put(party, values.currents(party));
    PhasorSeries[][] logged = values.voltages();
    for (int order : orders.withFundamental()) {
      // Impedances that are fitted here are used on the PCC's voltage, so they take its gain.
      PhasorSeries[] phases = logged[order];
      double gain = voltages[order][0].rms() / phases[0].rms();
      Arrays.setAll(own.voltages[order], p -> phases[p].times(new Phasor(gain, 0)));
    }
    return Optional.of(own);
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

  /** A value for each reading. */
  public double[] each(IntToDoubleFunction value) {
    return IntStream.range(0, count()).mapToDouble(value).toArray();
  }

  /** The readings that pass a test. */
  public int[] where(IntPredicate test) {
    return IntStream.range(0, count()).filter(test).toArray();
  }

  /** Whether every meter is on the PCC. */
  boolean isOneBus() {
    return remote.isEmpty();
  }

  /** A reading's index in the trend. */
  public int logged(int reading) {
    return kept[reading];
  }

  @Override
  public PhasorSeries voltages(int phase, int order) {
    return voltages[order][phase];
  }

  @Override
  public PhasorSeries voltages(String party, int phase, int order) {
    return remote.getOrDefault(party, voltages)[order][phase];
  }

  @Override
  public PhasorSeries currents(String party, int phase, int order) {
    return Objects.requireNonNull(currents.get(party), party)[order][phase];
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
    List<Spectrum> spectra = new ArrayList<>();
    SortedMap<String, Wiring.Tap> pcc = addMeans(this::voltages, spectra);
    Map<String, SortedMap<String, Wiring.Tap>> taps = new LinkedHashMap<>();
    for (String party : parties()) {
      taps.put(party, addMeans((phase, order) -> currents(party, phase, order), spectra));
    }
    List<Channel> channels =
        bus.all().stream()
            .map(tap -> Channel.of(bus.name(tap), bus.voltages().contains(tap) ? "V" : "A"))
            .toList();
    // The means tell a method where each meter is. Its own voltages are in the readings.
    Map<String, Wiring.Remote> meters = new LinkedHashMap<>();
    Map<String, String> buses = bus.metered().wiring().buses();
    buses.forEach((party, at) -> meters.put(party, new Wiring.Remote(at, pcc)));
    PhasorTable table = new PhasorTable(channels, spectra);
    return new Metered(
        bus.metered().imported().with(table, List.of()),
        new Wiring(pcc, taps, new TreeMap<>(), meters),
        Spectra.of(table, hasPhasors(), new Clock(0, 0), List.of()));
  }

  /** Adds the mean spectrum of each phase as a channel, and returns those channels. */
  private SortedMap<String, Wiring.Tap> addMeans(
      BiFunction<Integer, Integer, PhasorSeries> series, List<Spectrum> spectra) {
    SortedMap<String, Wiring.Tap> taps = new TreeMap<>();
    for (int p = 0; p < phases.size(); p++) {
      SortedMap<Integer, Harmonic> harmonics = new TreeMap<>();
      for (int order : orders.withFundamental()) {
        harmonics.put(order, Harmonic.of(series.apply(p, order).mean()));
      }
      taps.put(phases.get(p), new Wiring.Tap(spectra.size(), 1));
      spectra.add(new Spectrum(harmonics, 0, 0));
    }
    return taps;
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
    return bank[reading];
  }

  @Override
  public List<Integer> states() {
    return states;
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
  public boolean hasSnapshotAngles() {
    return hasPhasors()
        && bus.metered().imported().convention().averaging() == Convention.Averaging.SNAPSHOT;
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
