package org.harmoshare.studies.cost;

import static org.harmoshare.base.Texts.tr;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.PeriodShares;
import org.harmoshare.core.Share;
import org.harmoshare.core.Verdict;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.studies.allowance.Allowance;

/** Splits a cost by how far each party's emission is over its own allowance. */
final class AllowanceSharing {
  /** A party's emission at one order of one phase, against what it is allowed. */
  private record Excess(Allowance allowance, Allowance.Emission emission, boolean sourceless) {
    double in(int draw) {
      return Math.max(
          0,
          (draw == Bill.NOMINAL || draw >= emission.draws().size()
                  ? emission.percent()
                  : emission.draws().get(draw))
              - allowance.voltage());
    }

    /** Nobody is billed for an excess that cannot be told from none. */
    String payer() {
      return !sourceless && emission.low() > allowance.voltage()
          ? allowance.party()
          : CostSplit.UNALLOCATED;
    }
  }

  private AllowanceSharing() {}

  static CostSplit split(
      Remedy remedy,
      BigDecimal cost,
      Allocation result,
      List<Allowance> allowances,
      Sourceless sourceless) {
    Set<String> allowed =
        allowances.stream()
            .map(Allowance::party)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    Set<String> supplies = Cases.supplies(Cases.owner(remedy));
    List<String> lacking =
        result.shares().stream()
            .map(share -> share.key().party())
            .distinct()
            .filter(
                party ->
                    !allowed.contains(party)
                        && !supplies.contains(party)
                        && !party.equals(Share.REST))
            .toList();
    if (!lacking.isEmpty()) {
      throw new BadInputException(
          tr(
              "a split by allowances needs the agreed power of every customer, and there is none for {0}.",
              lacking));
    }
    List<Excess> excesses =
        allowances.stream()
            .flatMap(
                one ->
                    one.emissions().values().stream()
                        .map(
                            emission ->
                                new Excess(
                                    one, emission, sourceless.holds(one.party(), one.order()))))
            .filter(excess -> excess.in(Bill.NOMINAL) > 0)
            .toList();
    double all = excesses.stream().mapToDouble(excess -> excess.in(Bill.NOMINAL)).sum();
    SortedMap<Integer, Double> weights = new TreeMap<>();
    excesses.forEach(
        excess ->
            weights.merge(excess.allowance().order(), excess.in(Bill.NOMINAL) / all, Double::sum));
    Predicate<String> doubtful =
        party ->
            result.shares().stream()
                .anyMatch(
                    share ->
                        share.key().party().equals(party)
                            && share.trust().verdict() != Verdict.RELIABLE
                            && share.key().order() != null
                            && weights.containsKey(share.key().order()));
    List<CostSplit.Payment> payments =
        Bill.payments(
            cost,
            draw -> parts(allowed, excesses, draw),
            excesses.stream().mapToInt(excess -> excess.emission().draws().size()).max().orElse(0),
            doubtful,
            result.origin().partyIds());
    return new CostSplit(
        remedy.getTitle(),
        cost,
        remedy.getCurrency(),
        result.name(),
        tr(
            "Parties pay by how far their emissions exceed their own allowances. One that keeps within its own pays nothing."),
        payments,
        weights,
        notes(result, excesses),
        result.analysisId(),
        List.of(),
        "");
  }

  private static Map<String, Double> parts(Set<String> parties, List<Excess> excesses, int draw) {
    Map<String, Double> parts = new LinkedHashMap<>();
    parties.forEach(party -> parts.put(party, 0.0));
    double all = excesses.stream().mapToDouble(excess -> excess.in(draw)).sum();
    parts.put(CostSplit.UNALLOCATED, all > 0 ? 0.0 : 1);
    excesses.stream()
        .filter(unused -> all > 0)
        .forEach(excess -> parts.merge(excess.payer(), excess.in(draw) / all, Double::sum));
    return parts;
  }

  private static List<String> notes(Allocation result, List<Excess> excesses) {
    List<String> notes = new ArrayList<>();
    Optional.ofNullable(result.period()).map(PeriodShares::sentence).ifPresent(notes::add);
    if (excesses.isEmpty()) {
      notes.add(tr("No party is known to exceed its allowance, so nobody is billed."));
    } else if (excesses.stream().anyMatch(excess -> excess.payer().equals(CostSplit.UNALLOCATED))) {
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
            excesses.stream()
                .filter(Excess::sourceless)
                .map(excess -> excess.allowance().party())
                .distinct()
                .toList())
        .ifPresent(notes::add);
    notes.add(Allowance.note());
    return notes;
  }
}
