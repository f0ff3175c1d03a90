package org.harmoshare.methods.internal.switching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.harmoshare.fixtures.Outcome;
import org.harmoshare.fixtures.Refusals;
import org.harmoshare.fixtures.Study;
import org.harmoshare.fixtures.Synthetic;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.settings.BankText;
import org.harmoshare.network.Bank;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A plant and a supply of known Norton equivalents, beside a bank of 1,200 kvar at 13.8 kV. */
class DetunedBankTest {
  private static final List<Integer> ORDERS = List.of(5, 7, 11, 13);
  private static final double BANK = 1.2e6 / (13_800.0 * 13_800);
  private static final double RATE = 3840;
  private static final String RATING = "capacitor=1200kvar@13.8kV";

  @TempDir Path folder;

  private static Phasor supply(int order) {
    return new Phasor(0.15, 1.1 * order).inverse();
  }

  private static Phasor plant(int order) {
    return new Phasor(0.012, -0.006 / order);
  }

  private static Phasor source(int order) {
    return order == 1 ? Phasor.ZERO : Phasor.polar(60.0 / order, 0.3 * order);
  }

  private static Phasor voltage(int order, Phasor bank) {
    Phasor background =
        order == 1 ? new Phasor(8000, 0) : Phasor.polar(400.0 / order, 1 + 0.3 * order);
    return background
        .times(supply(order))
        .plus(source(order))
        .over(supply(order).plus(plant(order)).plus(bank));
  }

  private static double truth(int order) {
    return source(order)
        .over(supply(order).plus(plant(order)))
        .percentOf(voltage(order, Phasor.ZERO));
  }

  /**
   * With the bank off, or on with a reactor whose quality factor is 200. The plant's probe may
   * include it.
   */
  private static Synthetic state(boolean on, double detuning, boolean included) {
    Synthetic state = new Synthetic(60);
    for (int order : List.of(1, 5, 7, 11, 13)) {
      Phasor bank =
          on
              ? new Phasor(detuning / 200, detuning * order - 1.0 / order)
                  .inverse()
                  .times(BANK * (1 - detuning))
              : Phasor.ZERO;
      Phasor voltage = voltage(order, bank);
      state
          .put("V (V)", order, voltage)
          .put(
              "I (A)",
              order,
              voltage.times(included ? plant(order).plus(bank) : plant(order)).minus(source(order)))
          .put("Ibank (A)", order, voltage.times(bank));
    }
    return state;
  }

  private Study pair(String method, double detuning) {
    return Study.of(method)
        .input(
            "before",
            Synthetic.write(
                folder.resolve("off.csv"), state(false, detuning, false).csv(RATE, 768, 0)))
        .input(
            "after",
            Synthetic.write(
                folder.resolve("on.csv"), state(true, detuning, false).csv(RATE, 768, 0)))
        .current("I")
        .set("probe-includes-capacitor=false alignment=clock");
  }

  /**
   * As a relay records it: 0.2 s before the closing, and a contact that opens as the breaker
   * closes.
   */
  private Study closing(boolean included) {
    Synthetic off = state(false, 0.07, included);
    Synthetic on = state(true, 0.07, included);
    int samples = (int) (0.7 * RATE);
    StringBuilder data = new StringBuilder();
    Random random = new Random(1);
    for (int n = 0; n < samples; n++) {
      double time = n / RATE;
      double ringing = time < 0.2 ? 0 : Math.exp((0.2 - time) / 0.008) * Math.cos(1400 * time);
      data.append(n + 1).append(",");
      for (String channel : off.headers()) {
        double value =
            (time < 0.2 ? off : on).value(channel, time)
                + (channel.startsWith("V") ? 900 : 150) * ringing;
        data.append(',').append(Math.round(1000 * value + 5 * random.nextGaussian()));
      }
      data.append(time < 0.21 ? ",1\n" : ",0\n");
    }
    Synthetic.write(folder.resolve("close.dat"), data.toString());
    String range = ",0.001,0,0,-99999999,99999999,1,1,P\n";
    Path cfg =
        Synthetic.write(
            folder.resolve("close.cfg"),
            "Site,Relay,1999\n4,3A,1D\n1,V,,,V"
                + range
                + "2,I,,,A"
                + range
                + "3,Ibank,,,A"
                + range
                + "1,52b,,,0\n60\n1\n3840,"
                + samples
                + "\n01/03/2026,10:00:00.000000\n01/03/2026,10:00:00.200000\nASCII\n1\n");
    return Study.of("capacitor-switching")
        .input("recording", cfg)
        .current("I")
        .set("alignment=clock probe-includes-capacitor=" + included);
  }

  private static void assertTrueShares(Outcome outcome, double points) {
    ORDERS.forEach(
        order ->
            assertEquals(
                truth(order), outcome.voltage(order, "I").orNaN(), points, "order " + order));
  }

  @ParameterizedTest
  @CsvSource({"capacitor-switching, 5.67", "capacitor-switching, 14", "passive-fit, 7"})
  void aStatedReactorGivesTheTrueShares(String method, double percent) {
    assertTrueShares(pair(method, percent / 100).set(RATING + "@" + percent + "%").run(), 0.5);
  }

  @ParameterizedTest
  @CsvSource({"capacitor-switching, 0", "capacitor-switching, 7", "passive-fit, 14"})
  void aMeteredBankNeedsNoRating(String method, double percent) {
    Outcome outcome = pair(method, percent / 100).current("Ibank").set("bank-current=Ibank").run();
    assertTrueShares(outcome, 0.5);
    assertTrue(
        outcome.result().shares().stream().noneMatch(share -> share.key().party().equals("Ibank")));
    Bank measured =
        Bank.of(BankText.rating(outcome.result().parameters().get("capacitor"), ""), 60);
    assertEquals(percent / 100, measured.detuning(), 2e-4);
    assertEquals(BANK, measured.admittance(1).im(), 1e-3 * BANK);
  }

  @ParameterizedTest
  @CsvSource({
    "capacitor-switching, 5.67, ''",
    "capacitor-switching, 14, ''",
    "passive-fit, 7, ''",
    "passive-fit, 7, @0%",
    "capacitor-switching, 0, @7%"
  })
  void aReactorThatIsNotAsStatedGivesNoShare(String method, double percent, String stated) {
    Outcome outcome = pair(method, percent / 100).set(RATING + stated).run();
    ORDERS.forEach(order -> assertNull(outcome.voltage(order, "I").signedPercent()));
    assertTrue(
        outcome.warnings().stream().anyMatch(warning -> warning.contains("detuning reactor")));
  }

  /** By the bank's current, its status, the probe that includes it, and the voltage alone. */
  @ParameterizedTest
  @CsvSource({
    "bank-current=-Ibank, false",
    RATING + "@7% bank-state=52B, false",
    RATING + "@7%, true",
    RATING + "@7%, false"
  })
  void aClosingIsFoundWithAFifthOfASecondBeforeIt(String settings, boolean included) {
    Outcome outcome = closing(included).set(settings).run();
    assertEquals(1, outcome.stretches("bank on").size());
    assertEquals(0.17, outcome.stretches("bank off").get(0).to(), 0.03);
    assertEquals(0.3, outcome.stretches("bank on").get(0).from(), 0.07);
    assertTrueShares(outcome, 1);
  }

  @Test
  void anUnknownStatusIsRefusedWithThoseThatThereAre() {
    Refusals.assertRefused(
        () -> closing(false).set(RATING + " bank-state=52a").run(), "close.cfg", "52a", "52b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"capacitor-switching", "passive-fit"})
  void aSimulatedTestOfAnotherPlant(String method) {
    Outcome outcome =
        Study.of(method)
            .input("before", TestFiles.sample("faults/detuned-off.csv"))
            .input("after", TestFiles.sample("faults/detuned-on.csv"))
            .set(RATING + "@7% probe-includes-capacitor=false alignment=clock")
            .run();
    Map.of(5, 43.92, 7, 46.45, 11, 62.83, 13, 57.30)
        .forEach((order, share) -> assertEquals(share, outcome.voltage(order, "I").orNaN(), 0.5));
  }
}
