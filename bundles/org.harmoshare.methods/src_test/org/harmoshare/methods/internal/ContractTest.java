package org.harmoshare.methods.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Stream;
import org.harmoshare.core.Engine;
import org.harmoshare.fixtures.Sample;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.testkit.MethodContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The built-in methods keep the contract that a plug-in's must. */
class ContractTest {
  /** The last two take long, and each is run seven times or more. */
  static Stream<Arguments> examples() {
    return Stream.of(
            Arguments.of("four-industries", "capacitor-switching"),
            Arguments.of("pv-plant", "superposition"),
            Arguments.of("tuned-filter", "dominant-impedance"),
            Arguments.of("power-theory", "power-theory"),
            Arguments.of("week", "natural-variation"),
            Arguments.of("rectifiers", "passive-fit"),
            Arguments.of("feeder", "transfer-impedance"))
        .limit(Sample.of(7, 5));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void theBuiltInMethodsKeepTheContract(String example, String method) {
    assertEquals(
        method,
        MethodContract.check(
                Engine.create(), method, TestFiles.example(example + "/" + example + ".pcc"))
            .method()
            .id());
  }
}
