package org.harmoshare.core.internal.metering;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.harmoshare.core.Reading;
import org.harmoshare.core.WiringFault;
import org.harmoshare.core.internal.InMemory;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.PhasorTable;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WiringChecksTest {
  /** One voltage at 0°, and a customer's current that lags it. */
  private static String warning(double lag) {
    return warning(lag, 0);
  }

  /** With 5 % of order 5 in the voltage, and so many amperes of it. */
  private static String warning(double lag, double fifth) {
    List<Spectrum> spectra =
        Stream.of(
                Map.of(1, Harmonic.of(new Phasor(230, 0)), 5, Harmonic.of(new Phasor(11.5, 0))),
                Map.of(
                    1,
                    Harmonic.of(Phasor.polarDegrees(10, -lag)),
                    5,
                    Harmonic.of(new Phasor(0, -fifth))))
            .map(harmonics -> new Spectrum(new TreeMap<>(harmonics), 0, 0))
            .toList();
    Case study = PccFactory.eINSTANCE.createCase();
    Reading reading =
        InMemory.reading(
            study, new PhasorTable(List.of(Channel.of("V", "V"), Channel.of("I", "A")), spectra));
    Metered metered =
        new Metered(
            reading.imported(),
            Wiring.of(reading.measurement(), reading.imported(), new ArrayList<>()),
            reading.spectra());
    return WiringChecks.of(metered, study).stream()
        .map(WiringFault::message)
        .findFirst()
        .orElse("");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-90, -30, 0, 25, 70, 90})
  void plantsBanksAndReactorsPass(double lag) {
    assertEquals("", warning(lag));
  }

  /**
   * A load that lags by 0° to 35°, on the phase behind, on the one ahead, and each of those
   * reversed.
   */
  @ParameterizedTest
  @ValueSource(doubles = {120, 155, 240, 260, -60, 100})
  void anotherPhaseIsNamedAndNoReversalIsAdvised(double lag) {
    assertTrue(
        warning(lag).contains("another phase") && !warning(lag).contains("turn it round"),
        warning(lag));
  }

  @ParameterizedTest
  @ValueSource(doubles = {180, 200, 220})
  void aReversalIsNamedAndNoOtherPhase(double lag) {
    assertTrue(
        warning(lag).contains("probe is reversed") && !warning(lag).contains("another phase"),
        warning(lag));
  }

  @ParameterizedTest
  @ValueSource(doubles = {89, 98})
  void aReversedCapacitorIsToldFromAReactorByItsHarmonics(double lag) {
    assertTrue(warning(lag, 2.5).contains("seems reversed"), warning(lag, 2.5));
    assertEquals("", warning(lag - 180, 2.5));
    assertEquals("", warning(89, 0.1));
  }
}
