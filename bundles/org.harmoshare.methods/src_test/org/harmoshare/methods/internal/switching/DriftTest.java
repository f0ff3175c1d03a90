package org.harmoshare.methods.internal.switching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.harmoshare.core.Share;
import org.harmoshare.fixtures.SiteVisit;
import org.harmoshare.fixtures.Synthetic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two captures of about a second, which are 20 s apart. */
class DriftTest {
  private static final double APART = 20;

  @TempDir Path folder;

  @Test
  void steadyCapturesRaiseNoAlarm() {
    for (int seed = 0; seed < 4; seed++) {
      assertEquals(List.of(), drifting(seed, 0), "seed " + seed);
    }
  }

  @Test
  void aSourceThatDriftsByAThousandthASecondIsSeen() {
    assertTrue(drifting(0, 0.001).stream().anyMatch(share -> share.key().party().equals("P1")));
  }

  private List<Share> drifting(int seed, double perSecond) {
    SiteVisit visit = SiteVisit.random(new Random(seed), 1e-4, 0.5, 5);
    return visit
        .switching()
        .current("P1")
        .input("before", capture(visit, 0, perSecond))
        .input("after", capture(visit, APART, perSecond))
        .run()
        .result()
        .shares()
        .stream()
        .filter(share -> share.trust().reason().contains("drifts"))
        .toList();
  }

  private Path capture(SiteVisit visit, double start, double perSecond) {
    return Synthetic.write(
        folder.resolve(start + ".csv"),
        visit.recording(
            start,
            1.1,
            time -> visit.circuit().scaled(1, 1 + perSecond * time),
            time -> start > 0));
  }
}
