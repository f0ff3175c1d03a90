package org.harmoshare.methods.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.harmoshare.core.Engine;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.testkit.MethodContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built-in methods keep the contract that a plug-in's must. */
class ContractTest {
  @ParameterizedTest
  @CsvSource({
    "four-industries, capacitor-switching",
    "rectifiers, passive-fit",
    "pv-plant, superposition",
    "week, natural-variation",
    "feeder, transfer-impedance",
    "tuned-filter, dominant-impedance",
    "power-theory, power-theory"
  })
  void theBuiltInMethodsKeepTheContract(String example, String method) {
    assertEquals(
        method,
        MethodContract.check(
                Engine.create(), method, TestFiles.example(example + "/" + example + ".pcc"))
            .method()
            .id());
  }
}
