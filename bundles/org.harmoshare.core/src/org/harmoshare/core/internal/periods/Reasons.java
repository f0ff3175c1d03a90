package org.harmoshare.core.internal.periods;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is held against the parties' shares of a trend, order by order. */
final class Reasons {
  private static final int ALL_ORDERS = 0;

  private final Map<Attributed.Place, Set<String>> held = new HashMap<>();

  /** The order is null for all. */
  void add(@Nullable Integer order, String party, String reason) {
    held.computeIfAbsent(
            new Attributed.Place(Objects.requireNonNullElse(order, ALL_ORDERS), party),
            unused -> new HashSet<>())
        .add(reason);
  }

  /** All that is held against any of some parties at any of some orders. */
  List<String> against(Collection<Integer> orders, Collection<String> parties) {
    return held.entrySet().stream()
        .filter(one -> parties.contains(one.getKey().party()))
        .filter(one -> one.getKey().order() == ALL_ORDERS || orders.contains(one.getKey().order()))
        .flatMap(one -> one.getValue().stream())
        .distinct()
        .sorted()
        .toList();
  }
}
