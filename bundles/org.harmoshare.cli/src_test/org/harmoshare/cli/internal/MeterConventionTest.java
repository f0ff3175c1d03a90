package org.harmoshare.cli.internal;

import static org.harmoshare.fixtures.Refusals.assertSays;
import static org.harmoshare.fixtures.RewrittenWeek.EXAMPLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.harmoshare.fixtures.RewrittenWeek;
import org.harmoshare.fixtures.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A meter's convention reaches every command that reads its log. */
class MeterConventionTest {
  private static final RewrittenWeek LAG_POSITIVE =
      EXAMPLE.withAngles((channel, h, i) -> -EXAMPLE.angle(channel, h, i));

  @TempDir Path folder;

  /** With the signs as logged, the bank would seem to lower the distortion. */
  @Test
  void aBankThatMakesTheExampleWorseDoesSoWithLagPositiveToo() throws IOException {
    LAG_POSITIVE.write(folder.resolve("week.csv"));
    Path study = unpinnedCase();
    assertSays(List.of(Run.of("remedy --add-bank 1Mvar", study).out()), "distortion worse");
  }

  @Test
  void aRefusalNamesTheOptionsAndLeavesTheMagnitudesToBeAssessed() throws IOException {
    Path log = LAG_POSITIVE.without("H1 \\(deg").write(folder.resolve("week.csv"));
    Path study = unpinnedCase();
    Run.of("allocate", study).assertRefused(log, "--option angle-sign=lag-positive");
    assertSays(List.of(Run.of("assess", study).out()), "DTTi95%");
  }

  private Path unpinnedCase() throws IOException {
    String pinned = Files.readString(TestFiles.example("week/week.pcc"));
    return Files.writeString(folder.resolve("week.pcc"), pinned.replaceAll(" sha256=\"\\w+\"", ""));
  }
}
