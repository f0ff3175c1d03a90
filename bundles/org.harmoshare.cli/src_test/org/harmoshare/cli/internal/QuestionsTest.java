package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import org.harmoshare.base.Texts;
import org.harmoshare.fixtures.Synthetic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file that can be read in two ways stops a command only where the way matters. */
class QuestionsTest {
  private static final String EN = "assess --format json --limits en-50160 --nominal-voltage 400V";

  @TempDir Path folder;

  /** Each column varies by 1 % about its value. */
  private Path log(
      String name, String dates, int firstDay, int days, String header, double... values) {
    StringBuilder text = new StringBuilder("Time," + header);
    for (int i = 0; i < 144 * days; i++) {
      text.append('\n')
          .append(
              DateTimeFormatter.ofPattern(dates + " HH:mm")
                  .format(LocalDateTime.of(2026, 3, firstDay, 0, 0).plusMinutes(10L * i)));
      for (int c = 0; c < values.length; c++) {
        text.append(',').append(Texts.fixed(values[c] * (1 + 0.01 * Math.sin(i * (c + 1.0))), 3));
      }
    }
    return Synthetic.write(folder.resolve(name), text.toString());
  }

  private Path week(String header, double... values) {
    return log("week.csv", "yyyy-MM-dd", 2, 7, header, values);
  }

  /** The limit of order 5 is 6 %, which is 13.8 V. */
  @ParameterizedTest
  @ValueSource(strings = {"Va H1", "Va RMS (V)"})
  void aUnitIsAskedForWhereTheVerdictTurnsOnIt(String level) {
    String header = level + ",Va H3,Va H5,Va H7";
    Path file = week(header, 230, 1.5, 8.5, 3);
    Run.of(EN, file).assertRefused("--option unit=percent", "--option unit=absolute");
    assertFalse(Run.of(EN, "--option unit=percent", file).json().get("compliant").getAsBoolean());
    assertTrue(Run.of(EN, "--option unit=absolute", file).json().get("compliant").getAsBoolean());
    assertTrue(Run.of(EN, week(header, 230, 1.5, 3, 2)).json().get("compliant").getAsBoolean());
  }

  @Test
  void currentsFollowVoltagesThatAreInVoltsAndAreAskedForBesidePercentages() {
    String header = "Va H1,Va H5,Ia H1,Ia H5";
    Run volts = Run.of("spectrum --format json", week(header, 8000, 240, 200, 20));
    assertEquals(3, volts.thd("Va"), 0.01);
    assertEquals(10, volts.thd("Ia"), 0.01);
    Path file = week(header, 8000, 3, 200, 20);
    Run.of("allocate --method natural-variation", Run.input("recording", file))
        .assertRefused("orders of Ia", "unit=percent", "unit=mixed");
    Run mixed = Run.of("spectrum --format json --option unit=mixed", file);
    assertEquals(3, mixed.thd("Va"), 0.01);
    assertEquals(10, mixed.thd("Ia"), 0.01);
  }

  @Test
  void aDateIsShownWithItsQuestionAndGoesIntoNoResult() {
    Path file = log("2.csv", "MM/dd/yyyy", 2, 1, "Va H1 (V),Va H5 (V)", 230, 5);
    Run shown = Run.of("inspect --format json", file);
    assertEquals(1, Run.objects(shown.json(), "channels").size());
    shown.assertSays("date-order=dmy for 2026-02-03", "date-order=mdy for 2026-03-02");
    Run.of("inspect", file, "--save-profile", folder.resolve("a.profile"))
        .assertRefused("date-order=mdy");
    Run.of(EN, file).assertRefused("date-order=mdy");
    assertEquals(100 * 5 / 230.0, Run.of("spectrum --format json", file).thd("Va"), 0.01);
    assertTrue(Run.of(EN, "--option date-order=mdy", file).out().contains("2026-03-02 00:00"));
    // The next day's file settles it.
    assertTrue(
        Run.of(EN, file, log("3.csv", "MM/dd/yyyy", 3, 1, "Va H1 (V),Va H5 (V)", 230, 5))
            .out()
            .contains("2026-03-04 00:00"));
  }

  @Test
  void theDateOfAWaveformIsAskedForOnlyBeforeItIsSaved() {
    Path file =
        Synthetic.write(
            folder.resolve("wave.csv"),
            Synthetic.simple()
                .csv(5000, 1000, 0)
                .replace("Time (s)", "Time")
                .replace("\n0.", "\n03/02/2026 10:00:00."));
    Object input = Run.input("measurement", file);
    Run.of("allocate --format json --method power-theory", input).json();
    Run.of("allocate --method power-theory", input, "--save", folder.resolve("a.pcc"))
        .assertRefused("date-order=mdy");
    assertTrue(Run.of("inspect --option date-order=mdy", file).out().contains("2026-03-02"));
  }
}
