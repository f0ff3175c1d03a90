package org.harmoshare.signal.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;

class PhaseValuesTest {
  private static final PhaseValues POSITIVE =
      PhaseValues.of(3, p -> Phasor.polarDegrees(12, 10 - 120 * p));
  private static final PhaseValues NEGATIVE =
      PhaseValues.of(3, p -> Phasor.polarDegrees(4, 70 + 120 * p));
  private static final PhaseValues ZERO = PhaseValues.of(3, p -> Phasor.polarDegrees(3, -40));
  private static final PhaseValues ALL = POSITIVE.plus(NEGATIVE).plus(ZERO);

  @Test
  void theSequencesAreSplitAsTheyWereMade() {
    assertEquals(0, ALL.zeroSequence().minus(ZERO).size(), 1e-12);
    assertEquals(0, ALL.rotatingSequences().minus(POSITIVE).minus(NEGATIVE).size(), 1e-12);
  }

  @Test
  void theSequencesAreOrthogonal() {
    assertEquals(13, ALL.size(), 1e-12);
    assertEquals(0, POSITIVE.dot(NEGATIVE).abs(), 1e-12);
  }

  @Test
  void aQuotientIgnoresTheSequencesThatTheDivisorLacks() {
    Phasor impedance = new Phasor(0.5, 2);
    assertEquals(0, ALL.times(impedance).over(POSITIVE).minus(impedance).abs(), 1e-12);
  }

  @Test
  void onePhaseAloneIsAllOfEitherSequence() {
    Phasor value = new Phasor(1, 2);
    assertEquals(value, PhaseValues.of(value).zeroSequence().get(0));
    assertEquals(value, PhaseValues.of(value).rotatingSequences().get(0));
  }
}
