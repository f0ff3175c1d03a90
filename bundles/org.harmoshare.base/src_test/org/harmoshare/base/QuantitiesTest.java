package org.harmoshare.base;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantitiesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "13.8kV|V|13800",
        "13,8 KV|V|13800",
        "4.18uF|F|4.18e-6",
        "4.18 µF|F|4.18e-6",
        "300 kVAr|var|3e5",
        "2Mvar|var|2e6",
        "97.63 mohm|Ω|0.09763",
        "85deg|°|85",
        "0.1%|%|0.1",
        "10k Hz|Hz|",
        "220|V|220",
        "5 km|m|5000",
        "5 m|m|5",
        "3 kA|V|",
        "13,800V|V|",
        "NaN|V|",
        "1e999|V|"
      })
  void readsWhatPeopleTypeAndNothingDoubtful(String text, String unit, Double expected) {
    assertEquals(
        expected == null ? OptionalDouble.empty() : OptionalDouble.of(expected),
        Quantities.parse(text, unit));
  }

  @Test
  void writesWithTheNaturalPrefix() {
    assertEquals("13.8 kV", Quantities.format(13800, "V"));
    assertEquals("1 kV", Quantities.format(1000, "V"));
    assertEquals("4.18 µF", Quantities.format(4.18e-6, "F"));
    assertEquals("0.1 %", Quantities.format(0.1, "%"));
    assertEquals("0.00", Texts.fixed(-1e-9, 2));
  }

  @Test
  void usersTextIsNotATemplate() {
    assertEquals("{1} and $0", Texts.tr("{0} and {1}", "{1}", "$0"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "520,000 | 520000",
        "520.000 | 520000",
        "1.234.567,8 | 1234567.8",
        "1,234.56 | 1234.56",
        "250 000 | 250000",
        "12,5 | 12.5",
        "1,234,56 |",
        "1,23,456 |",
        "0,500 |",
        "1.234,567 |",
        "-5 |"
      })
  void aSumOfMoneyIsReadWhereItLeavesNoDoubt(String text, Double sum) {
    assertEquals(
        sum == null ? OptionalDouble.empty() : OptionalDouble.of(sum), Quantities.amount(text));
  }
}
