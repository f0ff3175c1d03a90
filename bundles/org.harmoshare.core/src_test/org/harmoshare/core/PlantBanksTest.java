package org.harmoshare.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlantBanksTest {
  @Test
  void whatIsWrittenInAnyLanguageIsReadBack() {
    PlantBanks stated =
        new PlantBanks(
            false,
            Map.of(
                "Mill: north",
                    List.of(new PlantBanks.Bank(1.25e6, 0), new PlantBanks.Bank(4e5, 0.125)),
                "rest", List.of()));
    assertEquals(
        stated, PlantBanks.parse(Language.in(Language.PORTUGUESE, stated::text), "capacitors"));
  }

  @Test
  void noneIsNotTheSameAsNothingStated() {
    assertEquals(new PlantBanks(true, Map.of()), PlantBanks.parse("None", "capacitors"));
    assertEquals(new PlantBanks(false, Map.of()), PlantBanks.parse("", "capacitors"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Mill:", "Mill:600", "Mill:+", "Mill:-600kvar", "Mill:600kvar@40%"})
  void aFaultyRatingIsRefused(String text) {
    assertThrows(BadInputException.class, () -> PlantBanks.parse(text, "capacitors"));
  }
}
