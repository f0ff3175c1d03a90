package org.harmoshare.cli.internal;

import static org.harmoshare.fixtures.Refusals.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmoshare.fixtures.Synthetic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Profiles, and each party's own limits on current. */
class TrendCommandsTest {
  private static final String IEEE =
      "--limits ieee-519-2022 --nominal-voltage 13.8kV --format json";

  @TempDir Path folder;

  private Path log(String name, String header, String cells) {
    return Synthetic.write(
        folder.resolve(name),
        header
            + "\n"
            + IntStream.range(0, 1008)
                .mapToObj(i -> LocalDateTime.of(2026, 3, 2, 0, 0).plusMinutes(10L * i) + cells)
                .collect(Collectors.joining("\n")));
  }

  @Test
  void columnsAreMappedOnceAndTheProfileServesTheNextFile() {
    Path profile = folder.resolve("meter.profile");
    Path first = log("a.csv", "Stamp,K1_3,K1_5,Temp", ",3,4,21.5");
    Run.of("inspect", first).assertRefused("K1_3", "--option columns");
    String shown =
        Run.of(
                "inspect",
                first,
                Run.whole("--option=columns=K1_#=V1 H# (%)"),
                "--save-profile",
                profile)
            .out();
    assertSays(
        List.of(shown),
        "from 2026-03-02 00:00 to 2026-03-08 23:50",
        "K1_3, K1_5 → V1 (voltage): magnitude in %",
        "Temp → no harmonic");
    assertEquals(
        13,
        Run.of(
                "spectrum --format json --profile",
                profile,
                log("b.csv", "Stamp,K1_5,K1_7", ",5,12"))
            .thd("V1"),
        1e-5);
    Run.of("inspect --profile", Synthetic.write(profile, "columns\n"), first)
        .assertRefused("meter.profile, line 1");
  }

  @Test
  void aSpectrumIsOfTheIntervalThatIsChosen() {
    Path file = Synthetic.trend(folder.resolve("day.csv"), 144, 2, 72, 9);
    assertEquals(9, Run.of("spectrum --format json --interval 0:12h", file).thd("Va"), 0.01);
    assertEquals(2, Run.of("spectrum --format json --interval 12h:1d", file).thd("Va"), 0.01);
  }

  @Test
  void eachPartyHasItsOwnDemandAndTheSupplyIsNotJudged() {
    Path week =
        log(
            "a.csv",
            "Time,V H1 (V),V H5 (V),I_mill H5 (A),I_shop H5 (A),I_in H5 (A)",
            ",7967,80,12,3,15");
    String parties =
        "--current Mill=I_mill --current Shop=I_shop --current Grid=I_in --supply Grid --set short-circuit-current=7kA";
    Run own =
        Run.of(
            "assess",
            week,
            IEEE,
            parties,
            "--set Mill:demand-current=400A --set Shop:demand-current=20A");
    assertEquals(
        3,
        own.find("indicators", "channel", "I_mill", "name", "TDD weekly 95%")
            .get("value")
            .getAsDouble(),
        1e-6);
    assertEquals(
        15,
        own.find("indicators", "channel", "I_shop", "name", "TDD weekly 95%")
            .get("value")
            .getAsDouble(),
        1e-6);
    assertEquals(
        12,
        own.find("indicators", "channel", "I_shop", "name", "h5 weekly 95%")
            .get("limit")
            .getAsDouble());
    assertTrue(
        own.list("indicators").stream()
            .noneMatch(one -> one.get("channel").getAsString().equals("I_in")));
    Run.of("assess", week, IEEE, parties, "--set demand-current=400A")
        .assertSays("serves several feeders: Mill, Shop");
  }
}
