package org.harmoshare.cli.internal.json;

import java.util.List;
import java.util.stream.Stream;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.PeriodCauses;
import org.harmoshare.core.Share;
import org.harmoshare.model.settings.BankText;
import org.jspecify.annotations.Nullable;

/** What a trend shows beside its shares. */
record CausesJson(
    List<Sourceless> sourceless,
    List<Removal> removals,
    List<BankState> bankStates,
    List<ShutDown> shutDowns) {
  record Amplification(
      String owner,
      String phase,
      int order,
      double factor,
      double low,
      double high,
      String analysis) {}

  record Sourceless(String party, List<Integer> orders, boolean throughout) {}

  record Removal(
      String owner, double partOfLimit, double low, double high, @Nullable Boolean compliant) {}

  record BankState(int steps, int readings, int overLimit, double partOfLimit) {}

  record ShutDown(
      String party,
      String phase,
      @Nullable Integer order,
      double level,
      double levelWhileShut,
      double floor) {}

  static CausesJson of(PeriodCauses causes) {
    return new CausesJson(
        causes.sourceless().stream()
            .map(one -> new Sourceless(one.party(), one.orders(), one.throughout()))
            .toList(),
        causes.removals().stream()
            .map(
                one ->
                    new Removal(
                        owner(one.owner()),
                        one.partOfLimit(),
                        one.low(),
                        one.high(),
                        one.isWithin()))
            .toList(),
        causes.bankStates().stream()
            .map(
                one ->
                    new BankState(one.steps(), one.readings(), one.overLimit(), one.partOfLimit()))
            .toList(),
        causes.shutDowns().stream()
            .map(
                one ->
                    new ShutDown(
                        one.key().party(),
                        one.key().phase(),
                        one.key().order(),
                        one.level(),
                        one.levelWhileShut(),
                        one.floor()))
            .toList());
  }

  static Stream<Amplification> amplification(Allocation result) {
    return result.causes().amplification().stream()
        .map(
            one ->
                new Amplification(
                    owner(one.owner()),
                    one.phase(),
                    one.order(),
                    one.factor(),
                    one.low(),
                    one.high(),
                    result.name()));
  }

  private static String owner(String owner) {
    return owner.equals(Share.REST) ? BankText.REST : owner;
  }
}
