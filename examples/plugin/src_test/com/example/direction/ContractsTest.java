package com.example.direction;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Share;
import org.harmoshare.testkit.ImporterContract;
import org.harmoshare.testkit.MethodContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContractsTest {
  private final Engine engine = Engine.create();

  @Test
  void theMethodKeepsItsContractAndGivesTheClosedForm() {
    Allocation result =
        MethodContract.check(
            engine,
            "power-direction",
            Map.of("measurement", Path.of("sample/mill.snap")),
            Map.of());
    // 10·4·cos 120° is sent at order 5, and 5·2·cos 60° is drawn at order 7.
    assertArrayEquals(
        new double[] {-20, 5},
        result.figures().stream().mapToDouble(Allocation.Figure::value).toArray(),
        1e-9);
    assertArrayEquals(
        new double[] {100, 0},
        result.shares().stream()
            .filter(share -> share.key().party().equals("I"))
            .mapToDouble(Share::orNaN)
            .toArray(),
        1e-9);
  }

  @Test
  void theImporterKeepsItsContract(@TempDir Path scratch) throws IOException {
    ImporterContract.check(engine, "snapshot", Path.of("sample/mill.snap"), scratch);
  }

  @Test
  void theLimitsAreWellFormed() {
    assertTrue(
        engine.limitSets().stream().anyMatch(set -> set.id().equals("in-house")),
        engine.problems().toString());
  }
}
