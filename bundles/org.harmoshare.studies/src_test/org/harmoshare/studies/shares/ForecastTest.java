package org.harmoshare.studies.shares;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForecastTest {
  @ParameterizedTest
  @CsvSource({
    "600, 1, 8, 3, Log Metering",
    "600, 3, 8, 3, Log",
    "600, 1, 2, 8, Most Metering",
    "60, 1, 2, 8, Most",
    "60, 1, 8, 3, ''",
    "600, 1, 3, 1, ''"
  })
  void theAdviceGoesByThePeriodTheFeedersAndTheLargerPart(
      double seconds, int feeders, double scatter, double allowed, String firstWords) {
    assertEquals(
        firstWords,
        Forecast.advice(seconds, feeders, Math.hypot(scatter, allowed), scatter, allowed).stream()
            .map(sentence -> sentence.substring(0, sentence.indexOf(' ')))
            .collect(Collectors.joining(" ")));
  }
}
