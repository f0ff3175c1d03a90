package org.harmoshare.core.internal.findings;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What is held against the parties' shares, order by order. */
public final class Reasons {
  /** The order is null for all. */
  private record Reason(@Nullable Integer order, String party, String text) {}

  private final Set<Reason> held = new HashSet<>();

  void add(@Nullable Integer order, String party, String text) {
    held.add(new Reason(order, party, text));
  }

  /** All that is held against any of some parties, at any of some orders or at all of them. */
  public List<String> against(Collection<Integer> orders, Predicate<String> parties) {
    return held.stream()
        .filter(one -> parties.test(one.party()))
        .filter(one -> one.order() == null || orders.contains(one.order()))
        .map(Reason::text)
        .distinct()
        .sorted()
        .toList();
  }
}
