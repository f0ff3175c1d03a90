package org.harmoshare.studies.cost;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.results.PeriodCauses;

/**
 * The parties in which a trend of the case shows no source. They pay nothing as sources, whichever
 * result is billed.
 */
record Sourceless(List<PeriodCauses.Sourceless> found) {
  static Sourceless of(List<Allocation> results) {
    return new Sourceless(
        results.stream()
            .filter(result -> result.caveats().wiringFaults().isEmpty())
            .flatMap(result -> result.causes().sourceless().stream())
            .toList());
  }

  boolean holds(String party, int order) {
    return found.stream()
        .anyMatch(one -> one.party().equals(party) && one.orders().contains(order));
  }

  /**
   * For those of some parties that a result would otherwise have billed; nothing if there are none.
   */
  static Optional<String> note(Stream<String> parties) {
    List<String> spared = parties.distinct().toList();
    return spared.isEmpty()
        ? Optional.empty()
        : Optional.of(
            tr(
                "No harmonic source is seen in {0}. What this result assigns to it is caused by other sources, and stays unallocated. Natural variation traces it to them.",
                spared));
  }
}
