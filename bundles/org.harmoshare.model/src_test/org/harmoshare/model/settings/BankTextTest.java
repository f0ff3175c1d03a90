package org.harmoshare.model.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.harmoshare.base.BadInputException;
import org.harmoshare.model.pcc.BankRating;
import org.harmoshare.model.pcc.PlantBank;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BankTextTest {
  @Test
  void aPartysNameMayHoldAColon() {
    List<PlantBank> banks =
        BankText.plants("Mill: north:1.25Mvar+400kvar@12.5%", List.of(), "").get("Mill: north");
    assertEquals(List.of(1.25e6, 4e5), banks.stream().map(PlantBank::getReactivePower).toList());
    assertEquals(List.of(0.0, 12.5), banks.stream().map(PlantBank::getReactorPercent).toList());
  }

  @Test
  void noneIsNotTheSameAsNothingStated() {
    assertEquals(
        Map.of("Mill", List.of(), "rest", List.of()), BankText.plants("None", List.of("Mill"), ""));
    assertEquals(Map.of(), BankText.plants("", List.of("Mill"), ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Mill:", "Mill:600", "Mill:+", "Mill:-600kvar", "Mill:600kvar@40%"})
  void aFaultyRatingIsRefused(String text) {
    assertThrows(BadInputException.class, () -> BankText.plants(text, List.of(), "capacitors"));
  }

  @Test
  void aBankWithBothAPowerAndACapacitanceIsRefused() {
    BankRating both = BankText.rating("300 kvar at 13.8 kV", "");
    both.setCapacitance(4e-6);
    assertThrows(BadInputException.class, () -> BankText.rating(BankText.of(both), "capacitor"));
  }
}
