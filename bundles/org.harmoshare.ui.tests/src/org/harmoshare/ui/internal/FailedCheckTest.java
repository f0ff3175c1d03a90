package org.harmoshare.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.harmoshare.model.editing.Feeders;
import org.harmoshare.studies.cost.CostSplit;
import org.junit.jupiter.api.Test;

/** Answering a failed check with one click. */
class FailedCheckTest extends WorkbenchTest {
  @Test
  void oneClickTurnsAProbeAndTheBillComesBack() {
    robot.click("Four industries");
    robot.settle();
    BigDecimal sound = paid("Industry 3").orElseThrow();
    session()
        .apply(
            "",
            () ->
                Feeders.of("Industry 3", session().study().getMeasurements())
                    .forEach(feeder -> Feeders.rewire(feeder, Set.of("A"), Map.of())));
    robot.settle();
    assertEquals(Optional.empty(), paid("Industry 3"));

    robot.click("Turn the probes of Industry 3 round (A)");
    robot.settle();
    assertEquals(Optional.of(sound), paid("Industry 3"));
  }

  private static Optional<BigDecimal> paid(String party) {
    return session().result().flatMap(run -> run.get(CostSplit.class)).stream()
        .flatMap(costs -> costs.payments().stream())
        .filter(one -> one.party().equals(party))
        .map(CostSplit.Payment::amount)
        .findFirst();
  }
}
