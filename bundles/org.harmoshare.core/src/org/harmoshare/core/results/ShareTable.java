package org.harmoshare.core.results;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.harmoshare.core.Share;
import org.harmoshare.core.method.Quantity;

/** The shares of one quantity and phase, laid out as parties by orders. */
public final class ShareTable {
  private final Map<Share.Key, Share> shares = new LinkedHashMap<>();
  private final Quantity quantity;
  private final String phase;

  private ShareTable(List<Share> alike) {
    quantity = alike.get(0).key().quantity();
    phase = alike.get(0).key().phase();
    alike.forEach(share -> shares.put(share.key(), share));
  }

  /** One table for each quantity and phase, voltage first. */
  public static List<ShareTable> of(Collection<Share> shares) {
    Map<String, List<Share>> groups = new LinkedHashMap<>();
    for (Share share : sorted(shares)) {
      String group = share.key().quantity() + share.key().phase();
      groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(share);
    }
    return groups.values().stream().map(ShareTable::new).toList();
  }

  /** The first table of a phase, which is that of the voltage if there is one. */
  public static Optional<ShareTable> of(Collection<Share> shares, String phase) {
    return of(shares).stream().filter(table -> table.phase().equals(phase)).findFirst();
  }

  /** This table with only some of its {@link #orders}. */
  public ShareTable only(List<Integer> orders) {
    return new ShareTable(
        shares().stream().filter(share -> orders.contains(share.key().orderOrZero())).toList());
  }

  /** By quantity, phase and order. Parties stay in the order given. */
  public static List<Share> sorted(Collection<Share> shares) {
    Comparator<Share.Key> byPlace =
        Comparator.comparing(Share.Key::quantity)
            .thenComparing(Share.Key::phase)
            .thenComparing(Share.Key::orderOrZero);
    return shares.stream().sorted(Comparator.comparing(Share::key, byPlace)).toList();
  }

  /** What is shared out. */
  public Quantity quantity() {
    return quantity;
  }

  /** A, B or C. */
  public String phase() {
    return phase;
  }

  /** Every share in the table. */
  public List<Share> shares() {
    return List.copyOf(shares.values());
  }

  /** The rows. */
  public List<String> parties() {
    return shares.keySet().stream().map(Share.Key::party).distinct().toList();
  }

  /** The parties that have a figure at any order. */
  public List<String> sharing() {
    return shares.values().stream()
        .filter(share -> share.signedPercent() != null)
        .map(share -> share.key().party())
        .distinct()
        .toList();
  }

  /** The shares of one of {@link #orders} that have a figure, the largest first. */
  public List<Share> ranked(int order) {
    return parties().stream()
        .flatMap(party -> share(party, order).stream())
        .filter(share -> share.signedPercent() != null)
        .sorted(Comparator.comparingDouble(share -> -share.orNaN()))
        .toList();
  }

  /** The columns, with 0 for a figure over all orders. */
  public List<Integer> orders() {
    return shares.keySet().stream().map(Share.Key::orderOrZero).distinct().toList();
  }

  /** The single orders at which every party has a figure, but for any that has none at all. */
  public List<Integer> determinedOrders() {
    List<String> sharing = sharing();
    Predicate<Integer> determined =
        order ->
            sharing.stream()
                .allMatch(party -> share(party, order).map(Share::signedPercent).isPresent());
    return orders().stream()
        .filter(order -> order > 0 && !sharing.isEmpty())
        .filter(determined)
        .toList();
  }

  /** One cell. */
  public Optional<Share> share(String party, int order) {
    return Optional.ofNullable(
        shares.get(new Share.Key(quantity, phase, order == 0 ? null : order, party)));
  }

  /** The RMS value that is shared out at an order; nothing where each party has its own. */
  public OptionalDouble total(int order) {
    return parties().stream()
        .filter(party -> quantity == Quantity.VOLTAGE)
        .flatMap(party -> share(party, order).map(Share::projection).stream())
        .mapToDouble(projection -> projection.total().abs())
        .findFirst();
  }

  /** The heading of one of {@link #orders}. */
  public static String heading(int order) {
    return order == 0 ? tr("All orders") : "h" + order;
  }

  /** At most so many orders, the one with the largest {@link #total} first. */
  public List<Integer> largestOrders(int count) {
    return orders().stream()
        .sorted(Comparator.comparingDouble(order -> -total(order).orElse(0)))
        .limit(count)
        .toList();
  }

  /** Whether titles must name their phase. */
  public static boolean hasPhases(Collection<Share> shares) {
    return shares.stream().anyMatch(share -> !share.key().phase().equals("A"));
  }
}
