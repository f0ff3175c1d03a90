package org.harmoshare.studies.cost;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.Progress;
import org.harmoshare.core.Share;
import org.harmoshare.core.Verdict;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.extensions.MethodDeclaration;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.results.PartyLabels;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.CostPolicy;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.studies.InMemory;
import org.harmoshare.studies.supply.Assessor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Splits whose answers are known in closed form. */
class CostSharingTest {
  private static final String PARTY = "Mill";

  private final Case study = PccFactory.eINSTANCE.createCase();
  private final SortedMap<Integer, Harmonic> voltage =
      new TreeMap<>(Map.of(1, Harmonic.of(new Phasor(230, 0))));
  private final List<Share> shares = new ArrayList<>();
  private double nominal = 400;

  /**
   * An order of so many percent of the fundamental, of which the party has a share that is known to
   * a tenth.
   */
  private void order(int order, double level, double share) {
    voltage.put(order, Harmonic.of(new Phasor(2.3 * level, 0)));
    Share.Key key = new Share.Key(Quantity.VOLTAGE, "A", order, PARTY);
    double reach = 0.095 * Math.abs(share);
    shares.add(
        Double.isNaN(share)
            ? Share.undetermined(key, "")
            : new Share(
                key,
                share,
                null,
                new Share.Trust(Verdict.RELIABLE, "", share - reach, share + reach, List.of()),
                IntStream.rangeClosed(-100, 100)
                    .mapToObj(step -> share * (1 + step / 1000.0))
                    .toList()));
  }

  /** Against limits of 6 % on order 5 and 5 % on order 7. */
  private CostSplit split(CostPolicy policy, double cost) {
    OpenedMeasurement opened = InMemory.reading(study, new Spectrum(voltage, 0, 0));
    study.setAssessment(PccFactory.eINSTANCE.createAssessment());
    study.setRemedy(PccFactory.eINSTANCE.createRemedy());

    Compliance compliance =
        Assessor.assess(
            InMemory.limits(
                "rule: voltage | week | 95 | 1\nband: voltage\neach: 5 | 6\neach: 7 | 5"),
            opened,
            nominal,
            new Parameters(List.of(), Map.of()),
            Progress.NONE);
    MethodDeclaration method =
        new MethodDeclaration(
            "",
            "",
            "",
            "",
            List.of(),
            List.of(),
            List.of(),
            "",
            List.of(),
            false,
            MethodDeclaration.Trends.NO,
            List.of());
    Allocation result =
        new Allocation(
            new Allocation.Origin("", "", method, Map.of(), PartyLabels.BY_NAME),
            Allocation.Basis.EMISSION,
            shares,
            new Allocation.Equivalent(List.of(), List.of(), List.of(), false),
            Allocation.Details.NONE,
            new Allocation.Caveats(List.of(), List.of(), List.of()),
            null);
    return CostSharing.split(
        study.getRemedy(),
        policy,
        new CostBasis(
            List.of(result),
            new Sourceless(List.of()),
            List.of(opened),
            compliance,
            cost,
            any -> List.of()));
  }

  private static CostSplit.Payment payment(CostSplit split, String party) {
    return split.payments().stream()
        .filter(one -> one.party().equals(party))
        .findFirst()
        .orElseThrow();
  }

  /** Order 5 is over its limit and order 7 within its own. Their squares are as 49 to 4. */
  @ParameterizedTest
  @CsvSource({"EXCESS_OVER_LIMIT, 75", "MAGNITUDE_CONVENTION, 75", "SQUARED_VOLTAGE, 69.3396"})
  void eachPolicyGivesItsClosedFormToTheCent(CostPolicy policy, double percent) {
    order(5, 7, 75);
    order(7, 2, -50);
    CostSplit split = split(policy, 1000.01);
    assertEquals(percent, payment(split, PARTY).percent(), 1e-3);
    assertEquals(
        new BigDecimal("1000.01"),
        split.payments().stream()
            .map(CostSplit.Payment::amount)
            .reduce(BigDecimal.ZERO, BigDecimal::add));
    assertEquals(
        List.of(PARTY, Share.REST),
        split.payments().stream().map(CostSplit.Payment::party).toList());
    assertEquals(10 * percent * 1.095, payment(split, PARTY).high().doubleValue(), 0.1);
  }

  @ParameterizedTest
  @CsvSource({"EXCESS_OVER_LIMIT, 0", "MAGNITUDE_CONVENTION, 25"})
  void onlyTheMagnitudeConventionChargesAPartyThatHelps(CostPolicy policy, double amount) {
    order(7, 6, -50);
    assertEquals(amount, payment(split(policy, 100), PARTY).amount().doubleValue());
  }

  @Test
  void noCostIsSplitByTheLimitsOfANominalVoltageThatTheDataBelie() {
    order(5, 7, 60);
    nominal = 0.4;
    assertEquals(60, payment(split(CostPolicy.SQUARED_VOLTAGE, 100), PARTY).amount().doubleValue());
    assertTrue(
        assertThrows(BadInputException.class, () -> split(CostPolicy.READINGS_OVER_LIMIT, 100))
            .getMessage()
            .contains("nominal voltage"));
  }

  @Test
  void aShareThatCannotBeToldFromZeroIsBilledToNobody() {
    order(5, 4, 60);
    shares.add(
        new Share(
            new Share.Key(Quantity.VOLTAGE, "A", 5, "Bakery"),
            8.0,
            null,
            new Share.Trust(Verdict.UNCERTAIN, "", -3.0, 19.0, List.of()),
            List.of()));
    CostSplit split = split(CostPolicy.SQUARED_VOLTAGE, 100);
    assertEquals(
        List.of(60.0, 0.0, 32.0, 8.0),
        Stream.of(PARTY, "Bakery", Share.REST, Payer.NOBODY.party())
            .map(party -> payment(split, party).amount().doubleValue())
            .toList());
    assertTrue(
        split
            .notes()
            .contains("Shares whose interval includes zero are left out of the bill: Bakery (h5)."),
        split.notes().toString());
  }

  @Test
  void anOrderWithNoShareStaysUnallocated() {
    order(5, 4, 100);
    order(11, 3, Double.NaN);
    CostSplit split = split(CostPolicy.SQUARED_VOLTAGE, 100);
    assertEquals(36, payment(split, Payer.NOBODY.party()).amount().doubleValue());
    assertEquals(64, payment(split, PARTY).amount().doubleValue());
    assertTrue(payment(split, PARTY).doubtful());
    assertTrue(
        String.join(" ", split.notes()).contains("may owe more than is billed: Mill (h11)."));
  }

  @Test
  void sharesOfACurrentNeverSplitACost() {
    shares.add(Share.of(new Share.Key(Quantity.CURRENT, "A", null, PARTY), 50, null));
    assertTrue(
        assertThrows(BadInputException.class, () -> split(CostPolicy.SQUARED_VOLTAGE, 100))
            .getMessage()
            .contains("never say who pays"));
  }
}
