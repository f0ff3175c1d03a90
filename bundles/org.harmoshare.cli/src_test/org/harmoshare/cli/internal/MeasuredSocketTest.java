package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import org.harmoshare.fixtures.TestFiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public records of one start of a load, in converter counts and with a reversed probe. */
class MeasuredSocketTest {
  /** The oven's share is by an independent program, with the impedance of nine other records. */
  @ParameterizedTest
  @CsvSource({"0312_1500-Microwave2.txt, 57.5, 12", "0212_1400-ElectricMoka.txt, 0, 25"})
  void order3HoldsTheReference(String name, double reference, double reach) {
    Run run =
        Run.of(
            "allocate --format json --method on-off --sample-rate 10kHz --voltage V --current L=-I --set phases=1",
            Run.whole("--option=columns=$1=V (V); $2=I (A); $3=ignore"),
            Run.input("recording", TestFiles.data("recordings/switchings/socket/" + name)));
    JsonObject share =
        run.json().getAsJsonArray("shares").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .filter(one -> one.get("party").getAsString().equals("L"))
            .filter(one -> one.get("order").toString().equals("3"))
            .findFirst()
            .orElseThrow();
    double found = share.get("signedPercent").getAsDouble();
    double low = share.get("low").getAsDouble();
    double high = share.get("high").getAsDouble();
    assertTrue(low <= reference && reference <= high, share::toString);
    assertTrue(Math.max(found - low, high - found) <= reach, share::toString);
  }
}
