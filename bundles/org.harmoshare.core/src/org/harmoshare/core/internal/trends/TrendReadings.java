package org.harmoshare.core.internal.trends;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Imported;
import org.harmoshare.core.Spectra;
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

/** A trend's valid readings, with the bank's state at each. */
public final class TrendReadings implements Readings {
  private final LoggedBus bus;
  private final LoggedOrders orders;
  private final int[] kept;
  private final boolean powerFactor;
  private final Set<String> supplies;
  private final Map<String, Integer> branches = new HashMap<>();

  /** By order, then the voltage and each party, then phase. */
  private final PhasorSeries[][][] series = new PhasorSeries[SpectralAnalysis.MAX_ORDER + 1][0][];

  private BankStates bank;

  private TrendReadings(LoggedBus bus, Set<String> supplies, TrendFindings findings) {
    this.bus = bus;
    this.supplies = supplies;
    orders = LoggedOrders.of(bus, findings);
    kept = Coverage.of(bus, orders, findings);
    PrimaryValues values = new PrimaryValues(bus, orders, kept, findings);
    powerFactor = values.ofFundamental() != Kind.MAGNITUDES;
    series[1] = values.of(1);
    orders.shared().forEach(order -> series[order] = values.of(order));
    bus.metered().parties().forEach(party -> branches.put(party, branches.size() + 1));
    bank = new BankStates(new int[kept.length], "");
  }

  /** Reads and checks them. {@code bankState} is as the user wrote it. */
  public static TrendReadings of(
      Metered metered, Set<String> supplies, String bankState, TrendFindings findings) {
    TrendReadings readings = new TrendReadings(new LoggedBus(metered), supplies, findings);
    ClockCheck.apply(readings, findings);
    Resolution.check(readings, findings);
    readings.bank = BankStates.of(readings, bankState, findings);
    ProbeDirection.check(readings, findings);
    return readings;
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

  /** A reading's index in the trend. */
  public int logged(int reading) {
    return kept[reading];
  }

  public PhasorSeries voltages(int phase, int order) {
    return series[order][0][phase];
  }

  public PhasorSeries currents(String party, int phase, int order) {
    return series[order][Objects.requireNonNull(branches.get(party), party)][phase];
  }

  /** The harmonics by the size of their voltage, the largest first. */
  List<Integer> largestOrders(int count) {
    Wiring.Tap first = bus.voltages().get(0);
    return orders.shared().stream()
        .sorted(Comparator.comparingDouble(order -> -bus.level(first, order)))
        .limit(count)
        .toList();
  }

  /** The sum of a party's fundamental currents, in amperes. */
  double load(String party, int reading) {
    double sum = 0;
    for (int p = 0; p < series[1][0].length; p++) {
      sum += current(party, p, 1, reading).abs();
    }
    return sum;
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
        new Wiring(taps.get(0), currents),
        new Spectra(
            null, channels, spectra, kind() == Kind.PHASORS, new Clock(0, 0), null, List.of()));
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
    return bus.metered().phases();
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
    return Arrays.stream(bank.states()).distinct().sorted().boxed().toList();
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
}
