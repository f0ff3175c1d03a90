package org.harmoshare.importers.internal.channels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmoshare.core.ImportProfiles;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.fixtures.Analysed;
import org.harmoshare.fixtures.Refusals;
import org.harmoshare.fixtures.Synthetic;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.importers.internal.comtrade.Comtrade;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a file states, what the user says, and what a maker's dialect does. */
class ColumnMapsTest {
  @TempDir Path folder;

  @Test
  void comtradesPhaseFieldOutranksTheName() {
    Imported feeder =
        Analysed.open(
            new Comtrade("ASCII", 500)
                .cfg("1,V,A,", "1,V12,B,")
                .cfg("2,I,A,", "2,Ia,N,")
                .pair(folder));
    assertEquals(Optional.empty(), feeder.channels().get(0).linePair());
    assertTrue(feeder.channels().get(1).isNeutral());
    assertEquals(
        Optional.of("CA"),
        Analysed.open(new Comtrade("ASCII", 500).cfg("1,V,A,", "1,Va,L3L1,").pair(folder))
            .channels()
            .get(0)
            .linePair());
  }

  @Test
  void aWaveformsChannelsAreRenamedScaledAndLeftOut() {
    Path file = TestFiles.sample("faults/rf64.wav");
    Analysed mapped = Analysed.of(file, "columns=CH1=ignore; $2=Ib (kA); CH9=Va");
    assertEquals(
        List.of(new Channel("Ib", "A", Channel.Kind.CURRENT, "B", 0)),
        mapped.imported().channels());
    assertEquals(
        1000 * Analysed.of(file).harmonic("CH2", 1).abs(), mapped.harmonic("Ib", 1).abs(), 1e-3);
    Refusals.assertSays(mapped.warnings(), "CH9");
  }

  @Test
  void aTrendsChannelsAreTooAndKeepTheirFlags() {
    Trend trend =
        (Trend)
            Analysed.open(TestFiles.sample("faults/flag-status-named.pqd"), "columns=Va=U L1-L2")
                .recording();
    assertEquals(Optional.of("AB"), trend.channels().get(0).linePair());
    assertEquals(63, IntStream.range(0, 1008).filter(trend::isFlagged).count());
  }

  @Test
  void aTableWithNoHeaderTakesTheMap() {
    Path file =
        Synthetic.write(
            folder.resolve("bare.csv"),
            IntStream.range(0, 400)
                .mapToObj(n -> n / 2000.0 + "," + Math.sqrt(2) * Math.cos(n * Math.PI / 20) + "\n")
                .collect(Collectors.joining()));
    assertEquals(1000, Analysed.of(file, "columns=$2=Va (kV)").harmonic("Va", 1).abs(), 1e-3);
  }

  /** With backtracking this would try some 10¹² ways. */
  @Test
  void manyStarsAreMatchedInOnePass() {
    Pattern stars = ImportProfiles.headerPattern("*a".repeat(12) + "*b#");
    assertFalse(stars.matcher("a".repeat(60)).matches());
    assertTrue(stars.matcher("a".repeat(60) + "b1b25").matches());
  }

  @Test
  void aDialectGivesWayToTheUser() {
    Path file = TestFiles.sample("faults/metrel-es.csv");
    Refusals.assertSays(Analysed.open(file).warnings(), "Metrel", "never tried");
    assertEquals(3, Analysed.open(file, "columns=*I# a*=ignore").channels().size());
    Refusals.assertRefused(() -> Analysed.open(file, "dialect=none"), "harmonic order");
    Refusals.assertRefused(() -> Analysed.open(file, "dialect=acme"), "acme", "hioki");
  }
}
