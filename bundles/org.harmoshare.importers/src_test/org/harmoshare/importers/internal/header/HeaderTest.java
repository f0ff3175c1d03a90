package org.harmoshare.importers.internal.header;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Objects;
import org.harmoshare.core.recording.Channel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Headers as makers write them. */
class HeaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "V1 H5 | VOLTAGE | A | 5 | ",
        "'H5_UL1_[%]' | VOLTAGE | A | 5 | %",
        "har05V2_Avg [V] | VOLTAGE | B | 5 | V",
        "UHD13C | VOLTAGE | C | 13 | ",
        "IHD2A | CURRENT | A | 2 | ",
        "Armónicos Tensión3 BN Med | VOLTAGE | B | 3 | ",
        "Volts Harmonics49 L1 | VOLTAGE | A | 49 | ",
        "Amps Harmonics3 L3 Avg | CURRENT | C | 3 | ",
        "Harm 1 of Van | VOLTAGE | A | 1 | ",
        "5th harmonic voltage L2 (%) | VOLTAGE | B | 5 | %",
        "21st Harmonic Current Phase C [A] | CURRENT | C | 21 | A",
        "5ª harmônica tensão fase S (%) | VOLTAGE | B | 5 | %",
        "7. Oberschwingung Spannung L1-N [V] | VOLTAGE | A | 7 | V",
        "Spannung L1-L2 11. [%] | VOLTAGE | AB | 11 | %",
        "U(5) L3 % | VOLTAGE | C | 5 | %",
        "Tension L2 rang 5 (% f) | VOLTAGE | B | 5 | %",
        "Courant harmonique 3e L1 | CURRENT | A | 3 | ",
        "UMG604.Voltage.L1.Harmonic.5.Avg | VOLTAGE | A | 5 | ",
        "Meter 2/U12 h7 [kV] | VOLTAGE | AB | 7 | V",
        "Panel A V3 H5 | VOLTAGE | C | 5 | ",
        "V1 10 min Harm 5 | VOLTAGE | A | 5 | ",
        "I_L2_H05_A | CURRENT | B | 5 | A",
        "Voltage (A) H5 | VOLTAGE | A | 5 | ",
        "A2 H5 | CURRENT | B | 5 | ",
        "VNE H3 | VOLTAGE | N | 3 | ",
        "Uh5 CH1 (V) | VOLTAGE | | 5 | V",
        "Mina I H5 (A) | CURRENT | | 5 | A",
        "VaH5 | VOLTAGE | A | 5 | ",
        "Fundamental U2 (V) | VOLTAGE | B | 1 | V",
        "DIT5 Fase A (%) | VOLTAGE | A | 5 | %",
        "VoltageL1Harmonic5 | VOLTAGE | A | 5 | ",
        "Vab H5 (pu) | VOLTAGE | AB | 5 | %",
        "Harm V1 5 | VOLTAGE | A | 5 | ",
        "Ah05_B_avg | CURRENT | B | 5 | ",
        "Vh05_CN_avg | VOLTAGE | C | 5 | ",
        "AveUharm2(7) | VOLTAGE | B | 7 | ",
        "U3_H5_Lvl_AVG[V] | VOLTAGE | C | 5 | V",
        "BVHG05Avg | VOLTAGE | B | 5 | ",
        "HUb5 | VOLTAGE | B | 5 | ",
        "U H 5 L2 avg. 10 min [%] | VOLTAGE | B | 5 | %",
        "H5_IL3_[A] | CURRENT | C | 5 | A",
        "V2N H5 | VOLTAGE | B | 5 | ",
        "5° harmônico Vc | VOLTAGE | C | 5 | "
      })
  void magnitudes(String text, Channel.Kind kind, String phase, int order, String unit) {
    Header header = Header.of(text);
    assertEquals(
        List.of(
            Header.Role.MAGNITUDE,
            kind,
            Objects.toString(phase, ""),
            order,
            Objects.toString(unit, "")),
        List.of(
            header.role(), header.kind(), header.phase(), header.order(), header.unit().symbol()));
    assertNotEquals(Header.Statistic.EXTREME, header.statistic());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "V1 H5 (deg) | ANGLE",
        "Winkel I L1 H5 | ANGLE",
        "V1 H5 ° | ANGLE",
        "∠V1 H5 | ANGLE",
        "IH5_UL1 | FOREIGN",
        "H5 V1 Phase | MAYBE_ANGLE",
        "I H5 P (W) | ACTIVE_POWER",
        "I H5 Q (kvar) | REACTIVE_POWER",
        "thdV1_Avg [%] | THD",
        "Total harmonic distortion V L1 | THD",
        "V1 IH5 | FOREIGN",
        "U1 Interharmonic 5 (%) | FOREIGN",
        "V1 H5.5 | FOREIGN",
        "V1 H5 limit (%) | FOREIGN",
        "S1 (VA) H5 | FOREIGN",
        "I1 H5 (% IL) | FOREIGN"
      })
  void otherThings(String text, Header.Role role) {
    assertEquals(role, Header.of(text).role());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "V1 H10 min",
        "Vmax H5 L1",
        "har05V1_Max [V]",
        "V1 H5 P95",
        "U L1 H5 Máximo",
        "V1 H5 95% (V)"
      })
  void extremes(String text) {
    assertEquals(Header.Statistic.EXTREME, Header.of(text).statistic());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CH1",
        "V12",
        "U1 rms",
        "Phase 1 Voltage",
        "Energy (kWh)",
        "Temp 5",
        "V1 Harmonics",
        "Pst L1",
        "V1 THD (%)",
        "PH3"
      })
  void noOrder(String text) {
    assertEquals(-1, Header.of(text).order());
  }

  @ParameterizedTest
  @CsvSource({
    "V_pcc H5 (V), V_pcc",
    "Harm 5 of Va, Va",
    "V1 Avg H5, V1 Avg",
    "Tensão A H5, Tensao A",
    "I_mill_H05_avg, I_mill"
  })
  void namesThatSavedCasesReferTo(String text, String name) {
    assertEquals(name, Header.of(text).name());
  }
}
