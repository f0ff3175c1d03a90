package org.harmoshare.methods.internal;

import static org.harmoshare.fixtures.Refusals.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import org.harmoshare.core.ImpedanceCurve;
import org.harmoshare.core.Share;
import org.harmoshare.core.Verdict;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.method.Side;
import org.harmoshare.fixtures.Outcome;
import org.harmoshare.fixtures.Sample;
import org.harmoshare.fixtures.Score;
import org.harmoshare.fixtures.Statistics;
import org.harmoshare.fixtures.Study;
import org.harmoshare.fixtures.Synthetic;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.PowerLoad;
import org.harmoshare.model.pcc.Supply;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Three phases are one circuit. */
class CoupledPhasesTest {
  @TempDir Path folder;
  private static final double BANK = 40e3 / 400 / 400;

  private final FourWireBus bus = new FourWireBus(new Random(1), 0);

  private Path file(String name, String text) {
    return Synthetic.write(folder.resolve(name + ".csv"), text);
  }

  private Study switching(String method, FourWireBus of, boolean earthed) {
    return Study.of(method)
        .set(FourWireBus.BANK + " alignment=clock")
        .input("before", file("before", of.table(0, earthed)))
        .input("after", file("after", of.table(BANK, earthed)));
  }

  private Study given(String method, FourWireBus of, boolean withZero) {
    return Study.of(method)
        .current("Ia,Ib,Ic")
        .input("measurement", file("measurement", of.table(0, false)))
        .input("impedances", file("z", of.impedances(withZero)));
  }

  private static Score score(
      Outcome run, List<Integer> orders, ToDoubleBiFunction<Integer, Integer> truth, Score score) {
    for (int order : orders) {
      for (int p = 0; p < 3; p++) {
        score.add(
            run.share(Quantity.VOLTAGE, "ABC".substring(p, p + 1), order, "Ia"),
            truth.applyAsDouble(order, p));
      }
    }
    return score;
  }

  private static void assertExact(
      Outcome run, ToDoubleBiFunction<Integer, Integer> truth, double points) {
    Score score = score(run, FourWireBus.ORDERS, truth, new Score());
    score.assertHonest(100, 0);
    assertEquals(0, score.error(100), points);
  }

  @Test
  void anEarthedStarGivesEveryPhaseAndTheZeroSequenceImpedance() {
    Outcome run =
        switching("capacitor-switching", bus, true).set("bank-connection=earthed-star").run();
    assertExact(run, bus::share, 1e-3);
    Phasor found =
        run.result().equivalent().zeroSequenceImpedances().stream()
            .filter(z -> z.party().equals("Ia") && z.side() == Side.REST && z.order() == 5)
            .findFirst()
            .orElseThrow()
            .value();
    assertEquals(
        0,
        found
            .times(FourWireBus.supply(5).times(1 / bus.ratio).plus(FourWireBus.plant(1, 5)))
            .minus(Phasor.ONE)
            .abs(),
        1e-4);
  }

  @Test
  void theFitIsAsGoodOnSteadySourcesAndItsBandHoldsTheBus() {
    Outcome run = switching("passive-fit", bus, true).set("bank-connection=earthed-star").run();
    assertExact(run, bus::share, 0.5);
    ImpedanceCurve curve = run.result().equivalent().curves().get(0);
    for (int order : List.of(4, 6, 9)) {
      ImpedanceCurve.Point at =
          curve.fitted().stream().filter(point -> point.order() == order).findFirst().orElseThrow();
      double ohms =
          FourWireBus.supply(order)
              .plus(FourWireBus.plant(0, order))
              .plus(FourWireBus.plant(1, order))
              .inverse()
              .abs();
      assertTrue(
          at.low() < ohms && ohms < at.high() && at.high() < 1.4 * at.low(),
          at + " against " + ohms);
    }
  }

  @Test
  @Statistics
  void aDeltaBankTellsNothingOfTheZeroSequenceAndTheIntervalsAllowForThat() {
    Score score = Score.ofPlants();
    Random random = new Random(2);
    for (int trial = 0; trial < Score.plants(12); trial++) {
      FourWireBus other = new FourWireBus(random, trial % 2 == 0 ? 0 : 0.3);
      Outcome run =
          switching("capacitor-switching", other, false).set("bank-connection=delta").run();
      score(run, List.of(5, 7, 11), other::share, score);
      assertSays(List.of(run.voltage(3, "Ia").trust().reason()), "earthed star");
      assertEquals(List.of(), run.result().equivalent().zeroSequenceImpedances());
    }
    score.publish("Four wires with a Z0 above Z1, and a bank in delta", "capacitor-switching");
    score.assertHonest(95, 10);
  }

  @Test
  void aConnectionThatIsNotStatedIsInferredAndDoubted() {
    Outcome run = switching("capacitor-switching", bus, true).run();
    assertExact(run, bus::share, 1e-3);
    assertSays(List.of(run.voltage(3, "Ia").trust().reason()), "bank-connection");
  }

  @Test
  void aTableWithZ0IsExactAndOneWithoutIsCovered() {
    assertExact(given("superposition", bus, true).run(), bus::share, 1e-3);
    assertExact(given("voltage-vector", bus, true).run(), bus::emission, 1e-3);
    Score score = Score.ofPlants();
    Random random = new Random(3);
    for (int trial = 0; trial < Sample.of(6, 2); trial++) {
      FourWireBus other = new FourWireBus(random, 0.2);
      score(given("superposition", other, false).run(), FourWireBus.ORDERS, other::share, score);
      score(
          given("voltage-vector", other, false).run(), FourWireBus.ORDERS, other::emission, score);
    }
    score.assertHonest(95, 0);
  }

  @Test
  void theNetworkGivesZ0() {
    Outcome run =
        Study.of("voltage-vector")
            .current("Ia,Ib,Ic")
            .input("measurement", file("measurement", bus.table(0, false)))
            .with(CoupledPhasesTest::supplyAlone)
            .run();
    assertEquals(0.05, run.impedance("Ia", Side.REST, 5).im(), 1e-9);
    assertEquals(
        0.15,
        run.result().equivalent().zeroSequenceImpedances().stream()
            .filter(z -> z.order() == 5)
            .findFirst()
            .orElseThrow()
            .value()
            .im(),
        1e-9);
  }

  @Test
  void onePhaseOfSuchABusIsInDoubt() {
    Share.Trust trust =
        switching("capacitor-switching", bus, true)
            .voltage("Va")
            .current("Ia")
            .run()
            .voltage(5, "Ia")
            .trust();
    assertEquals(Verdict.UNCERTAIN, trust.verdict());
    assertSays(List.of(trust.reason()), "marked zero sequence");
  }

  private static void supplyAlone(Case study) {
    Bus pcc = PccFactory.eINSTANCE.createBus();
    pcc.setName("PCC");
    pcc.setNominalVoltage(400);
    Supply supply = PccFactory.eINSTANCE.createSupply();
    supply.setName("Grid");
    supply.setBus(pcc);
    supply.setResistance(0.002);
    supply.setInductance(0.01 / (100 * Math.PI));
    supply.setZeroSequenceRatio(3);
    PowerLoad load = PccFactory.eINSTANCE.createPowerLoad();
    load.setName("Load");
    load.setBus(pcc);
    load.setActivePower(1e5);
    load.setParty(Cases.party(study, "Ia"));
    study.setNominalFrequency(50);
    study.setNetwork(PccFactory.eINSTANCE.createNetwork());
    study.getNetwork().getBuses().add(pcc);
    study.getNetwork().setPcc(pcc);
    study.getNetwork().getElements().addAll(List.of(supply, load));
  }
}
