package org.harmoshare.importers.internal.trend;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.importers.internal.header.Header;

/**
 * Tells a party called Max Steel from the maxima of one called Steel. Maxima have averages beside
 * them, and have no angles.
 */
final class PartyWords {
  private PartyWords() {}

  /**
   * The headers, with such a word taken for a part of a name wherever it is one.
   *
   * @param withName reads a column's header in that way
   */
  static List<Header> settled(List<Header> plain, IntFunction<Header> withName) {
    Set<String> averaged =
        plain.stream()
            .filter(one -> one.order() > 0 && !one.isRuledOut())
            .map(Header::key)
            .collect(Collectors.toSet());
    boolean averagesSaySo =
        plain.stream()
            .anyMatch(one -> one.order() > 0 && one.statistic() == Header.Statistic.AVERAGE);
    Map<Integer, Header> named = new HashMap<>();
    Set<String> parties = new HashSet<>();
    for (int c = 0; c < plain.size(); c++) {
      Header asRead = plain.get(c);
      if (asRead.isRuledOut() && !averaged.contains(asRead.key())) {
        Header asName = withName.apply(c);
        named.put(c, asName);
        boolean likeTheAverages =
            asRead.statistic() == Header.Statistic.EXTREME
                && asRead.named()
                && asRead.kind() == Channel.Kind.CURRENT
                && !averaged.isEmpty()
                && averagesSaySo == (asName.statistic() == Header.Statistic.AVERAGE);
        if (asName.order() > 0
            && !asName.isRuledOut()
            && (asName.role() == Header.Role.ANGLE || likeTheAverages)) {
          parties.add(asName.key());
        }
      }
    }
    named.values().removeIf(header -> !parties.contains(header.key()));
    return IntStream.range(0, plain.size())
        .mapToObj(c -> named.getOrDefault(c, plain.get(c)))
        .toList();
  }
}
