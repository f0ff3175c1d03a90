package org.harmoshare.core.internal.trends;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.Optional;
import org.harmoshare.core.internal.metering.BankTimes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways of writing when a bank is on. */
class BankTimesTest {
  private static final double MONDAY = LocalDate.of(2026, 3, 2).toEpochDay() * 86_400.0;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "07:00-22:00 | 7 | true",
        "07:00-22:00 | 22 | false",
        "22:00-06:00 | 1 | true",
        "22:00-06:00 | 12 | false",
        "Mon-Fri 7:00-22:00 | 108 | true",
        "Mon-Fri 7:00-22:00 | 132 | false",
        "seg-sex 07h00-22h00; sáb 08h00-13h00 | 130 | true",
        "2026-03-03 07:10 - 2026-03-04 09:00 | 50 | true",
        "2026-03-03 07:10 - 2026-03-04 09:00 | 31 | false"
      })
  void theBankIsOnAtThatHourOfTheWeek(String text, int hour, boolean on) {
    assertEquals(
        on,
        BankTimes.parse(text, MONDAY, MONDAY + 7 * 86_400)
            .orElseThrow()
            .isOn(MONDAY + 3600 * hour));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"7-22", "25:00-26:00", "Xyz 07:00-22:00", "2026-13-03 07:10 - 2026-03-04 09:00"})
  void anythingElseIsNoTime(String text) {
    assertEquals(Optional.empty(), BankTimes.parse(text, MONDAY, MONDAY + 86_400));
  }
}
