package org.harmoshare.studies.cost;

import static org.harmoshare.base.Texts.tr;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.Verdict;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.signal.estimation.ConfidenceInterval;
import org.harmoshare.signal.estimation.Sample;
import org.harmoshare.signal.estimation.Sampled;
import org.harmoshare.studies.allowance.Allowance;

/**
 * Splits a cost by how far each party's emission E is over its own allowance E_U. A party's part is
 * Σ max(0, E − E_U) over its orders and phases, divided by that sum for all the parties.
 */
final class AllowanceSharing {
  /** A party's emission at one order of one phase, against what it is allowed. */
  private record Excess(
      Allowance allowance, Sampled<Double> emission, Payer payer, boolean sourceless) {
    double in(Sample sample) {
      return Math.max(0, emission.in(sample) - allowance.voltage());
    }

    /** Nobody is billed for an excess that cannot be told from none. */
    static Excess of(Allowance allowed, Sampled<Double> emission, Sourceless found) {
      boolean sourceless = found.holds(allowed.party(), allowed.order());
      boolean billed = !sourceless && ConfidenceInterval.of(emission).low() > allowed.voltage();
      return new Excess(
          allowed, emission, billed ? Payer.source(allowed.party()) : Payer.NOBODY, sourceless);
    }
  }

  private AllowanceSharing() {}

  static CostSplit split(
      Remedy remedy,
      BigDecimal cost,
      Allocation result,
      List<Allowance> allowances,
      Sourceless sourceless) {
    List<String> allowed = allowances.stream().map(Allowance::party).distinct().toList();
    Set<String> supplies = Cases.supplies(Cases.owner(remedy));
    List<String> lacking =
        result.shares().stream()
            .map(share -> share.key().party())
            .distinct()
            .filter(party -> !allowed.contains(party) && !supplies.contains(party))
            .filter(party -> !party.equals(Share.REST))
            .toList();
    if (!lacking.isEmpty()) {
      throw new BadInputException(
          tr(
              "a split by allowances needs the agreed power of every customer, and there is none for {0}.",
              lacking));
    }
    List<Excess> excesses = new ArrayList<>();
    for (Allowance one : allowances) {
      one.emissions().values().forEach(own -> excesses.add(Excess.of(one, own, sourceless)));
    }
    excesses.removeIf(excess -> !(excess.in(Sample.NOMINAL) > 0));
    SortedMap<Integer, Double> weights = new TreeMap<>();
    excesses.forEach(
        one -> weights.merge(one.allowance().order(), one.in(Sample.NOMINAL), Double::sum));
    Predicate<Payer> doubtful =
        payer ->
            result.shares().stream()
                .anyMatch(
                    share ->
                        share.key().party().equals(payer.party())
                            && share.trust().verdict() != Verdict.RELIABLE
                            && share.key().order() != null
                            && weights.containsKey(share.key().order()));
    int count = excesses.stream().mapToInt(one -> one.emission().count()).max().orElse(0);
    Sampled<Map<Payer, Double>> parts =
        Sampled.of(count, sample -> parts(allowed, excesses, sample));
    return new CostSplit(
        remedy.getTitle(),
        cost,
        remedy.getCurrency(),
        result.name(),
        tr(
            "Parties pay by how far their emissions exceed their own allowances. One that keeps within its own pays nothing."),
        Bill.payments(cost, parts, doubtful),
        new TreeMap<>(Bill.scaledTo(1, weights)),
        notes(result, excesses),
        result.analysisId(),
        List.of(),
        "",
        result.labels());
  }

  private static Map<Payer, Double> parts(
      List<String> parties, List<Excess> excesses, Sample sample) {
    Map<Payer, Double> parts = Bill.blank(parties);
    excesses.forEach(excess -> parts.merge(excess.payer(), excess.in(sample), Double::sum));
    if (Bill.sum(parts) == 0) {
      parts.put(Payer.NOBODY, 1.0);
    }
    return Bill.scaledTo(1, parts);
  }

  private static List<String> notes(Allocation result, List<Excess> excesses) {
    List<String> notes = new ArrayList<>();
    Optional.ofNullable(result.period()).map(PeriodShares::sentence).ifPresent(notes::add);
    if (excesses.isEmpty()) {
      notes.add(tr("No party is known to exceed its allowance, so nobody is billed."));
    } else if (excesses.stream().anyMatch(excess -> excess.payer().equals(Payer.NOBODY))) {
      notes.add(
          tr(
              "An excess whose interval includes zero is charged to nobody, and stays unallocated."));
    }
    List<Integer> open =
        result.shares().stream()
            .filter(
                share ->
                    share.signedPercent() == null
                        && share.key().quantity() == Quantity.VOLTAGE
                        && !share.key().party().equals(Share.REST))
            .map(share -> share.key().order())
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    if (!open.isEmpty()) {
      notes.add(tr("Some emissions at orders {0} are undetermined, and are not billed.", open));
    }
    Sourceless.note(
            excesses.stream().filter(Excess::sourceless).map(excess -> excess.allowance().party()))
        .ifPresent(notes::add);
    notes.add(Allowance.note());
    return notes;
  }
}
