package org.harmoshare.network;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.harmoshare.model.pcc.Network;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.network.solution.Converter;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A typical spectrum against the Fourier series of its trapezoid of current, taken numerically. */
class ConverterTest {
  private static final int POINTS = 7200;

  @ParameterizedTest
  @ValueSource(ints = {5, 7, 11, 13, 25})
  void sixPulsesAreBlocksOf120DegreesWithSlopingEdges(int order) {
    Network network = PccFactory.eINSTANCE.createNetwork();
    Phasor expected = drawn(order).times(100 / drawn(1).abs());
    org.harmoshare.model.pcc.Harmonic found =
        Converter.SIX_PULSE.spectrumIn(network).getHarmonics().stream()
            .filter(one -> one.getOrder() == order)
            .findFirst()
            .orElseThrow();
    assertEquals(
        0,
        Phasor.polarDegrees(found.getMagnitude(), found.getAngle()).minus(expected).abs(),
        0.01 * expected.abs());
    double twelve =
        Converter.TWELVE_PULSE.spectrumIn(network).getHarmonics().stream()
            .filter(one -> one.getOrder() == order)
            .findFirst()
            .orElseThrow()
            .getMagnitude();
    assertEquals(expected.abs() * (order < 11 ? 0.1 : 1), twelve, 0.01 * twelve);
  }

  /** Its middle is at the fundamental's peak. */
  private static Phasor drawn(int order) {
    Phasor sum = Phasor.ZERO;
    for (int n = 0; n < POINTS; n++) {
      double degrees = 360.0 * n / POINTS;
      double apart = Math.abs(Math.IEEEremainder(degrees, 360));
      double height = Math.max(0, Math.min(1, (67.5 - Math.min(apart, 180 - apart)) / 15));
      sum = sum.plus(Phasor.polarDegrees(apart < 90 ? height : -height, -order * degrees));
    }
    return sum;
  }
}
