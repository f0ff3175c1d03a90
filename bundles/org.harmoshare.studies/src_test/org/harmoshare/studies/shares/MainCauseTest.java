package org.harmoshare.studies.shares;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.Verdict;
import org.harmoshare.core.extensions.MethodDeclaration;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.results.PartyLabels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainCauseTest {
  private static final MethodDeclaration METHOD =
      new MethodDeclaration(
          "any",
          "Any",
          "",
          "",
          List.of(),
          List.of(),
          List.of(),
          "",
          List.of(),
          false,
          MethodDeclaration.Trends.values()[0],
          List.of());

  private static final PartyLabels ONE = new PartyLabels(List.of("Mill"), true);

  @ParameterizedTest
  @CsvSource({
    "51, 90, CUSTOMER, Harmonic 5 comes mostly from the customer.",
    "-20, 49, NETWORK, Harmonic 5 comes mostly from the network.",
    "49, 99, UNKNOWN, The data cannot tell whether harmonic 5 comes mostly from the customer or from the network.",
    "1, 51, UNKNOWN, The data cannot tell whether harmonic 5 comes mostly from the customer or from the network."
  })
  void theAnswerGoesByTheWholeInterval(
      double low, double high, MainCause.Answer answer, String sentence) {
    MainCause found = of(ONE, share("Mill", low, high)).orElseThrow();
    assertEquals(answer, found.mostly());
    assertEquals(sentence, found.sentence());
  }

  @Test
  void aFailedCheckLeavesItOpen() {
    assertEquals(
        MainCause.Answer.UNKNOWN,
        of(ONE, share("Mill", 80, 90, "A probe is reversed.")).orElseThrow().mostly());
  }

  @Test
  void oneOfSeveralCustomersGoesByItsName() {
    PartyLabels two = new PartyLabels(List.of("Mill", "Mall"), false);
    assertEquals(
        "Harmonic 5 comes mostly from Mill.",
        of(two, share("Mill", 80, 90)).orElseThrow().sentence());
    assertEquals(Optional.empty(), of(two, share("Mill", 80, 90), share("Mall", 0, 10)));
  }

  @Test
  void theSupplyIsNoCustomer() {
    assertEquals(Optional.empty(), of(ONE, share("Utility", 80, 90)));
  }

  private static Share share(String party, double low, double high, String... failedChecks) {
    return new Share(
        new Share.Key(Quantity.VOLTAGE, "A", 5, party),
        (low + high) / 2,
        null,
        new Share.Trust(Verdict.UNCERTAIN, "", low, high, List.of(failedChecks)),
        List.of());
  }

  private static Optional<MainCause> of(PartyLabels labels, Share... shares) {
    return MainCause.of(
        new Allocation(
            new Allocation.Origin("", "", METHOD, Map.of(), labels),
            Allocation.Basis.SUPERPOSITION,
            List.of(shares),
            new Allocation.Equivalent(List.of(), List.of(), List.of(), false),
            Allocation.Details.NONE,
            new Allocation.Caveats(List.of(), List.of(), List.of()),
            null),
        "A");
  }
}
