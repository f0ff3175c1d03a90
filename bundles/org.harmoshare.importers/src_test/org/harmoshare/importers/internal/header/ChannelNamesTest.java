package org.harmoshare.importers.internal.header;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.importers.internal.Unit;
import org.harmoshare.importers.internal.table.Column;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChannelNamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Spannung L1 | VOLTAGE | A", "Strom L3 | CURRENT | C", "Tensión L2-L3 | VOLTAGE | BC",
            "Corrente fase S | CURRENT | B", "Uac_L2 | VOLTAGE | B", "Vpcc | VOLTAGE | ",
            "Iload | CURRENT | ",
        "<i>v</i><sub>b</sub> | VOLTAGE | B", "V(a) | VOLTAGE | A", "V(mv) | VOLTAGE | ",
            "V(12) | VOLTAGE | ", "V(pccb,pccc) | VOLTAGE | BC", "V(a)-V(b) | VOLTAGE | AB",
            "V(pcca,0) | VOLTAGE | ",
        "V(n001,n002) | VOLTAGE | ", "I(v1) | CURRENT | ", "AI0 | OTHER | ", "Vdc | OTHER | ",
            "CH1 | OTHER | "
      })
  void aColumnsKindAndPhase(String header, Channel.Kind kind, String phase) {
    Channel channel = Column.of(0, header, "").channel();
    assertEquals(
        List.of(header, kind, Objects.toString(phase, "")),
        List.of(channel.name(), channel.kind(), channel.phase()));
  }

  @ParameterizedTest
  @CsvSource({"V(kV), 1000", "v(kv), 1000", "V(mV), 0.001", "V (mv), 0.001", "I(mA), 0.001"})
  void aUnitInBracketsIsStillAUnit(String header, double factor) {
    assertEquals(factor, Column.of(0, header, "").unit().factor());
  }

  @ParameterizedTest
  @CsvSource({
    "A, A",
    "bn, B",
    "L3, C",
    "CG, C",
    "L1L2, AB",
    "31, CA",
    "T, C",
    "N, N",
    "G, N",
    "0, ''",
    "ABC, ''",
    "spare, ''"
  })
  void aStatedPhase(String field, String phase) {
    assertEquals(phase, ChannelNames.phase(field));
  }

  @Test
  void vacIsALineVoltageOnlyBesideAnother() {
    List<String> warnings = new ArrayList<>();
    Channel vac = ChannelNames.channel("Vac", Unit.NONE);
    assertEquals(
        Optional.of("AC"),
        ChannelNames.together(List.of(vac, ChannelNames.channel("Vab", Unit.NONE)), warnings::add)
            .get(0)
            .linePair());
    assertEquals(
        Optional.empty(), ChannelNames.together(List.of(vac), warnings::add).get(0).linePair());
    assertEquals(1, warnings.size());
  }
}
