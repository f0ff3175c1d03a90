package org.harmoshare.core.internal.metering;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.core.internal.InMemory;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.PhasorTable;
import org.harmoshare.core.results.WiringFault;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.PartyRole;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Three phases of 230 V, with 5 % of order 5 and 3 % of order 7. */
class WiringChecksTest {
  private static final List<String> PHASES = List.of("A", "B", "C");
  private static final List<Integer> ORDERS = List.of(1, 5, 7);
  private static final List<Double> VOLTS = List.of(230.0, 11.5, 7.0);

  private final Case study = PccFactory.eINSTANCE.createCase();
  private final Map<String, List<Spectrum>> feeders = new LinkedHashMap<>();

  /** 1 if B lags A, and −1 if it leads. */
  private int rotation = 1;

  private String voltageProbes = "A B C";

  /** Its harmonics flow into a network of 80°. */
  private List<Spectrum> drive(double lag) {
    return plant(
        order -> order == 1 ? Phasor.polarDegrees(0.1, -lag) : Phasor.polarDegrees(0.4, 100));
  }

  private List<Spectrum> capacitors(double conductance) {
    return plant(order -> new Phasor(conductance, 0.1 * order));
  }

  private List<Spectrum> plant(IntFunction<Phasor> admittance) {
    return IntStream.range(0, 3)
        .mapToObj(phase -> spectrum(order -> voltage(phase, order).times(admittance.apply(order))))
        .toList();
  }

  private Phasor voltage(int phase, int order) {
    return Phasor.polarDegrees(VOLTS.get(ORDERS.indexOf(order)), -120.0 * rotation * phase * order);
  }

  private static Spectrum spectrum(IntFunction<Phasor> phasors) {
    SortedMap<Integer, Harmonic> harmonics = new TreeMap<>();
    ORDERS.forEach(order -> harmonics.put(order, Harmonic.of(phasors.apply(order))));
    return new Spectrum(harmonics, 0, 0);
  }

  /** The conductors that the probes of A, B and C are on, such as {@code B -C A}. */
  private static List<Spectrum> wired(List<Spectrum> currents, String probes) {
    return Stream.of(probes.split(" "))
        .map(
            probe ->
                currents
                    .get(PHASES.indexOf(probe.replace("-", "")))
                    .times(probe.startsWith("-") ? -1 : 1))
        .toList();
  }

  private List<WiringFault> faults(List<Spectrum> currents) {
    feeders.put("Plant", currents);
    List<Spectrum> spectra = new ArrayList<>(wired(plant(order -> Phasor.ONE), voltageProbes));
    feeders.values().forEach(spectra::addAll);
    List<Channel> channels =
        IntStream.range(0, spectra.size())
            .mapToObj(n -> Channel.of("c" + n, n < 3 ? "V" : "A"))
            .toList();
    Map<String, SortedMap<String, Wiring.Tap>> taps = new LinkedHashMap<>();
    feeders.keySet().forEach(party -> taps.put(party, taps(3 + 3 * taps.size())));
    OpenedMeasurement opened = InMemory.reading(study, new PhasorTable(channels, spectra));
    return WiringChecks.of(
        new Metered(opened.imported(), new Wiring(taps(0), taps), opened.spectra()), study);
  }

  private static SortedMap<String, Wiring.Tap> taps(int first) {
    SortedMap<String, Wiring.Tap> taps = new TreeMap<>();
    PHASES.forEach(phase -> taps.put(phase, new Wiring.Tap(first + taps.size(), 1)));
    return taps;
  }

  /** The likeliest cure, written as {@link #wired} takes it. */
  private String cure(List<Spectrum> currents) {
    List<WiringFault> faults = faults(currents);
    assertEquals(List.of("Plant"), faults.stream().map(WiringFault::party).toList());
    WiringFault.Rewiring cure = faults.get(0).cures().get(0);
    return PHASES.stream()
        .map(
            phase ->
                (cure.turned().contains(phase) ? "-" : "")
                    + cure.moved().getOrDefault(phase, phase))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-40, 0, 25, 70, 85})
  void aPlantPassesAtAnyUsualPowerFactor(double lag) {
    assertEquals(List.of(), faults(drive(lag)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-A -B -C", "A -B C", "-A B -C", "B C A", "C A B", "A C B", "B A C", "-A C B"})
  void eachMistakeGetsItsCureInEitherPhaseSequence(String probes) {
    for (int sequence : List.of(1, -1)) {
      rotation = sequence;
      for (double lag : List.of(12.0, 25.0, 32.0)) {
        assertEquals(probes, cure(wired(drive(lag), probes)), "at a lag of " + lag);
      }
    }
  }

  @Test
  void capacitorsAndReactorsPassAndAreToldApartByTheirHarmonics() {
    assertEquals(List.of(), faults(capacitors(0)));
    assertEquals(List.of(), faults(capacitors(0.04)));
    assertEquals(List.of(), faults(plant(order -> new Phasor(0, -0.1 / order))));
    assertEquals("-A -B -C", cure(wired(capacitors(0.001), "-A -B -C")));
  }

  @Test
  void aLoadBetweenTwoPhasesPasses() {
    Spectrum current =
        spectrum(order -> voltage(0, order).minus(voltage(1, order)).times(new Phasor(0.1, -0.04)));
    assertEquals(List.of(), faults(List.of(current, current.times(-1), current.times(0))));
  }

  @Test
  void anExporterPassesOnceItsRoleIsStatedAndSoDoesItsFilterAtNight() {
    assertTrue(faults(drive(180)).get(0).message().contains("supply or a generator"));
    Cases.party(study, "Plant").setRole(PartyRole.GENERATOR);
    assertEquals(List.of(), faults(drive(180)));
    assertEquals(List.of(), faults(capacitors(0.01)));
    assertEquals("-A -B -C", cure(drive(5)));
  }

  @Test
  void aReversedVoltageIsNotCuredByTurningCurrents() {
    voltageProbes = "A -B C";
    WiringFault fault = faults(drive(25)).get(0);
    assertEquals(List.of(), fault.cures());
    assertTrue(fault.message().contains("The voltages do not form"), fault.message());
  }

  @Test
  void anIdleFeederShowsNoDirection() {
    feeders.put("Idle", drive(200).stream().map(current -> current.times(0.002)).toList());
    assertEquals(List.of(), faults(drive(25)));
  }

  @Test
  void whereTheCurrentsAddUpTheExporterIsTheSupply() {
    List<Spectrum> drive = drive(25);
    List<Spectrum> bank = capacitors(0.02);
    feeders.put("Bank", bank);
    feeders.put(
        "Incomer",
        IntStream.range(0, 3)
            .mapToObj(
                p ->
                    spectrum(
                        order ->
                            drive.get(p).phasor(order).plus(bank.get(p).phasor(order)).negate()))
            .toList());
    assertEquals(List.of(), faults(drive));
    assertEquals("-A -B -C", cure(wired(drive, "-A -B -C")));
    assertEquals("C A B", cure(wired(drive, "C A B")));
  }
}
