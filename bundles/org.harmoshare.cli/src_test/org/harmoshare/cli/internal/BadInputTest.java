package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.harmoshare.fixtures.Synthetic;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest {
  private static final String SWITCHING =
      "allocate --method capacitor-switching --set capacitor=5uF";
  private static final String GOOD = Synthetic.simple().csv(5000, 500, 0);

  @TempDir Path folder;

  private Path file(String text) {
    return Synthetic.write(folder.resolve("in.csv"), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"abc", "NaN", "", "1.2.3", "5d", "1e99", "#N/A"})
  void anUnreadableNumber(String cell) {
    Run.of("spectrum", file(GOOD.replaceFirst("(?m)^(0.002000000),[^,]*", "$1," + cell)))
        .assertRefused("in.csv, line 12, column \"V\"", cell);
    Run.of("spectrum", file(GOOD.replaceFirst("(?m)^(0.000000000),[^,]*", "$1," + cell)))
        .assertRefused("in.csv, line 2, column \"V\"", cell);
  }

  @Test
  void aMissingChannel() {
    Run.of("allocate --method power-theory --current I9", Run.input("measurement", file(GOOD)))
        .assertRefused("in.csv", "\"I9\"", "V, I");
  }

  @Test
  void aMissingOrWrongParameter() {
    Object before = Run.input("before", file(GOOD));
    Object after = Run.input("after", file(GOOD));
    Run.of(SWITCHING, before, after).assertRefused("probe-includes-capacitor", "missing");
    Run.of(SWITCHING, before, "--set probe-includes-capacitor=true")
        .assertRefused("\"after\" is missing");
    Run.of(SWITCHING, before, after, "--set probe-includes-capacitor=true --set capacitor=300")
        .assertRefused("capacitor", "\"300\"");
    Run.of(SWITCHING, before, after, "--set colour=red").assertRefused("\"colour\"", "alignment");
  }

  @Test
  void capturesThatDifferOnlyByNoise() {
    Random random = new Random(1);
    Path before =
        Synthetic.write(
            folder.resolve("a.csv"),
            Synthetic.simple().csv(5000, 900, 0, () -> 1e-3 * random.nextGaussian()));
    Path after =
        Synthetic.write(
            folder.resolve("b.csv"),
            Synthetic.simple().csv(5000, 700, 0.0131, () -> 1e-3 * random.nextGaussian()));
    Run.of(
            SWITCHING,
            "--set probe-includes-capacitor=false",
            Run.input("before", before),
            Run.input("after", after))
        .assertRefused("a.csv", "b.csv", "do not differ");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 30, 150, 180})
  void aRecordTooShort(int samples) {
    Run.of("spectrum", file(Synthetic.simple().csv(5000, samples, 0)))
        .assertRefused("in.csv", "too short");
  }

  @Test
  void noFundamental() {
    Random random = new Random(1);
    Synthetic noise = new Synthetic(0).put("V (V)", 1, Phasor.ONE);
    Run.of("spectrum", file(noise.csv(5000, 900, 0, random::nextGaussian)))
        .assertRefused("in.csv", "\"V\"", "no fundamental");
    Run.of("spectrum", file(noise.csv(5000, 900, 0))).assertRefused("no fundamental");
  }

  @Test
  void aWrongTimeColumnIsMendedByTheSampleRate() {
    Path file = file(new Synthetic(10).put("V (V)", 1, Phasor.ONE).csv(1000, 900, 0));
    Run.of("spectrum", file).assertRefused("10 Hz", "--sample-rate");
    assertEquals(
        50,
        Run.of("spectrum --format json --sample-rate 5kHz", file)
            .json()
            .get("frequency")
            .getAsDouble(),
        1e-6);
  }

  @Test
  void faultyTables() {
    Run.of("inspect", file("")).assertRefused("empty");
    Run.of("inspect", file("just some words\n")).assertRefused("no table");
    Run.of("inspect", file(GOOD.replace('.', ','))).assertRefused("line 2", "decimal comma");
    Run.of("inspect", file(GOOD.replace("\n0.004000000", "\n0.001000000")))
        .assertRefused("line 22", "goes back");
    Run.of("inspect", file("order,V (V),I (A)\n5,10,2∠30°\n"))
        .assertRefused("line 2", "not a phasor");
    Run.of("inspect", file("order,V (V)\n5,1∠0\n5,2∠0\n"))
        .assertRefused("line 3", "already given on line 2");
    Run.of("inspect", file("order;V (V);V (deg)\n5;1.234;10\n"))
        .assertRefused("1.234", "--decimal");
  }

  @Test
  void noiseStaysOutOfTheResultUnlessAskedFor() {
    Random random = new Random(2);
    Object measurement =
        Run.input(
            "measurement",
            file(Synthetic.simple().csv(10_000, 2000, 0, () -> 0.01 * random.nextGaussian())));
    Object impedances =
        Run.input(
            "impedances",
            Synthetic.write(
                folder.resolve("z.csv"),
                "order,Z_rest,Z_party\n3,1+3j,20+1j\n5,1+5j,20+1j\n7,1+7j,20+1j\n"));
    Run run = Run.of("allocate --format json --method superposition", measurement, impedances);
    assertEquals(
        Set.of("voltage5", "current7"),
        run.list("shares").stream()
            .map(share -> share.get("quantity").getAsString() + share.get("order"))
            .collect(Collectors.toSet()));
    JsonObject noise =
        Run.of(
                "allocate --format json --method superposition --all-orders",
                measurement,
                impedances)
            .share("voltage", 3, "I");
    assertTrue(noise.get("signedPercent").isJsonNull());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "allocate",
        "spectrum",
        "frobnicate",
        "allocate --method nope",
        "spectrum a.csv --format xml",
        "spectrum a.csv --frequency 55"
      })
  void badUsage(String command) {
    Run run = Run.of(command);
    assertEquals(2, run.exit());
    run.assertSays("--help");
  }

  @Test
  void anUnforeseenExceptionEndsAsOneLine() {
    StringWriter broken =
        new StringWriter() {
          @Override
          public void write(String text, int from, int length) {
            throw new IllegalStateException("no ink\nat all");
          }
        };
    StringWriter err = new StringWriter();
    int exit = Cli.run(new String[] {"methods"}, new PrintWriter(broken), new PrintWriter(err));
    new Run(exit, "", err.toString())
        .assertRefused("an internal error", "no ink, in BadInputTest.java:");
  }
}
