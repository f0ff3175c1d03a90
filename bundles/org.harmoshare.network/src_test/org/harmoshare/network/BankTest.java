package org.harmoshare.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.harmoshare.base.BadInputException;
import org.harmoshare.model.pcc.BankRating;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;

class BankTest {
  private static final double OMEGA = 2 * Math.PI * 60;

  @Test
  void isACapacitorInSeriesWithAReactorAndAResistor() {
    double capacitor = 1 / (OMEGA * 100e-6);
    BankRating rating = PccFactory.eINSTANCE.createBankRating();
    rating.setCapacitance(100e-6);
    rating.setReactorPercent(7);
    Bank bank = Bank.of(rating, 60).offBy(1.05, 0.97);
    for (double order : new double[] {1, 3, 5, 12.5}) {
      Phasor impedance = bank.admittance(order, 0.01).inverse();
      assertEquals(0.01 * capacitor / 1.05, impedance.re(), 1e-9);
      assertEquals(
          0.07 * capacitor * 0.97 * order - capacitor / 1.05 / order, impedance.im(), 1e-9);
    }
    assertThrows(BadInputException.class, () -> Bank.of(rating, 0));
  }

  @Test
  void aRatingIsTheNetPowerOfTheWholeBank() {
    assertEquals(1.2e6, Bank.rated(1.2e6, 13_800, 0.07).admittance(1).im() * 13_800 * 13_800, 1e-6);
  }
}
