package org.harmoshare.studies.cost;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.harmoshare.core.results.PeriodCauses;
import org.harmoshare.signal.estimation.Sample;
import org.harmoshare.signal.estimation.Sampled;
import org.junit.jupiter.api.Test;

class AmplificationChargesTest {
  private static final OrderWeights.Slot FIFTH = new OrderWeights.Slot("A", 5);

  /** The factors multiply to 2 as measured. In the one sample, the mall alone amplifies, by 4. */
  private final AmplificationCharges charges =
      new AmplificationCharges(true, List.of(factor("Mall", 1.25, 4), factor("Mill", 1.6, 0.9)));

  @Test
  void ownersDivideWhatTheyAddByTheLogarithmsOfTheirFactors() {
    Map<Payer, Double> parts = charges.parts(FIFTH, Sample.NOMINAL);
    assertEquals(0.5 * Math.log(1.25) / Math.log(2), parts.get(Payer.amplifier("Mall")), 1e-12);
    assertEquals(0.5, Bill.sum(parts), 1e-12);
  }

  @Test
  void aSampleOfTheBillTakesTheSameSampleOfEachFactor() {
    Map<Payer, Double> parts = charges.parts(FIFTH, Sample.at(0));
    assertEquals(0.75, parts.get(Payer.amplifier("Mall")), 1e-12);
    assertEquals(0.75, Bill.sum(parts), 1e-12);
  }

  private static PeriodCauses.Amplification factor(String owner, double value, double sample) {
    return new PeriodCauses.Amplification(owner, "A", 5, new Sampled<>(value, List.of(sample)));
  }
}
