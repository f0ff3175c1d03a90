package org.harmoshare.importers.internal.trend;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.importers.internal.header.Header;
import org.harmoshare.importers.internal.header.HeaderUnit;

/** Decides which columns feed which series of a trend, and why the others are left out. */
final class TrendColumns {
  /** A column that is read. */
  record Entry(int column, Channel channel, Trend.Part part, int order, HeaderUnit unit) {
    /** For people. */
    String meaning() {
      String of =
          channel.name() + " (" + channel.kind().label() + ")" + (order > 0 ? " h" + order : "");
      return of
          + ": "
          + switch (part) {
            case MAGNITUDE ->
                unit.symbol().isEmpty()
                    ? tr("magnitude, with no unit")
                    : tr("magnitude in {0}", unit.symbol());
            case ANGLE -> tr("angle");
            case ACTIVE_POWER -> tr("active power");
            case REACTIVE_POWER -> tr("reactive power");
            case RMS -> tr("RMS");
            case THD -> tr("the meter's own THD");
          };
    }
  }

  /** Columns that are alike in all this hold the same thing. */
  private record Slot(String key, Channel.Kind kind, Header.Role role, int order, boolean percent) {
    static Slot of(Header header) {
      return new Slot(
          header.key(),
          header.kind(),
          header.role(),
          header.order(),
          header.unit().symbol().startsWith("%"));
    }

    static Slot magnitude(Header header, boolean percent) {
      return new Slot(header.key(), header.kind(), Header.Role.MAGNITUDE, header.order(), percent);
    }
  }

  private final List<Header> headers;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<Integer, String> leftOut = new TreeMap<>();
  private final List<Integer> unassigned = new ArrayList<>();
  private final Map<String, List<Header>> channels = new HashMap<>();

  /** {@code wanted} says which of the columns to consider. */
  TrendColumns(List<Header> all, IntPredicate wanted) {
    Set<Slot> slots = all.stream().map(Slot::of).collect(Collectors.toSet());
    headers = all.stream().map(header -> settled(header, slots)).toList();
    List<Integer> columns = IntStream.range(0, all.size()).filter(wanted).boxed().toList();
    Map<Slot, Integer> best = new HashMap<>();
    for (int c : columns) {
      Header header = headers.get(c);
      best.merge(Slot.of(header), rank(header), Math::min);
      if (header.role() == Header.Role.MAGNITUDE
          && header.order() > 0
          && refusal(header).isEmpty()) {
        channels.computeIfAbsent(header.key(), unused -> new ArrayList<>()).add(header);
      }
    }
    Map<Slot, Integer> copies = new HashMap<>();
    for (int c : columns) {
      Header header = headers.get(c);
      String refusal =
          rank(header) > best.getOrDefault(Slot.of(header), 0)
                  && header.statistic() != Header.Statistic.EXTREME
              ? tr("another column has the same as an average")
              : refusal(header);
      if (refusal.isEmpty()) {
        entries.add(entry(c, header, copies.merge(Slot.of(header), 1, Integer::sum)));
      } else {
        leftOut.put(c, refusal);
      }
      if (header.role() == Header.Role.MAGNITUDE
          && header.order() > 1
          && header.kind() == Channel.Kind.OTHER
          && header.statistic() != Header.Statistic.EXTREME) {
        unassigned.add(c);
      }
    }
  }

  List<Entry> entries() {
    return entries;
  }

  /** The reasons, by column. */
  Map<Integer, String> leftOut() {
    return leftOut;
  }

  /** The columns that have an order, and do not say of what. */
  List<Integer> unassigned() {
    return unassigned;
  }

  private static Header settled(Header header, Set<Slot> slots) {
    if (header.role() != Header.Role.MAYBE_ANGLE) {
      return header;
    }
    boolean paired =
        slots.contains(Slot.magnitude(header, true))
            || slots.contains(Slot.magnitude(header, false));
    return header.as(paired ? Header.Role.ANGLE : Header.Role.MAGNITUDE);
  }

  private static int rank(Header header) {
    // A header that names no statistic is as good as an average, unless an average stands beside
    // it.
    return 2 * header.statistic().ordinal()
        + (header.unit().symbol().equals(HeaderUnit.OF_RMS) ? 1 : 0);
  }

  /** Empty if the column can be used. */
  private String refusal(Header header) {
    if (header.statistic() == Header.Statistic.EXTREME) {
      return tr("a minimum, a maximum or a percentile");
    }
    if (header.order() == 0) {
      return tr("DC");
    }
    if (header.role() == Header.Role.MAGNITUDE && header.order() > 0) {
      return header.kind() == Channel.Kind.OTHER
          ? tr("neither a voltage nor a current, by its header")
          : "";
    }
    boolean plain =
        header.unit().symbol().isEmpty() && header.kind() != Channel.Kind.OTHER && !header.named();
    boolean rms =
        header.role() == Header.Role.MAGNITUDE && (plain || header.unit().symbol().matches("[VA]"));
    boolean onItsPhase =
        !header.named()
            && channels.values().stream()
                .anyMatch(columns -> columns.get(0).phase().equals(header.phase()));
    boolean belongs = onItsPhase || channels.isEmpty() || channels.containsKey(header.key());
    boolean usable =
        header.role() == Header.Role.THD
            || rms
            || (header.order() > 0 && header.role() != Header.Role.FOREIGN);
    return usable && belongs ? "" : tr("no harmonic of a voltage or a current");
  }

  private Entry entry(int column, Header header, int copy) {
    Trend.Part part =
        switch (header.role()) {
          case ANGLE -> Trend.Part.ANGLE;
          case ACTIVE_POWER -> Trend.Part.ACTIVE_POWER;
          case REACTIVE_POWER -> Trend.Part.REACTIVE_POWER;
          case THD -> Trend.Part.THD;
          default -> header.order() > 0 ? Trend.Part.MAGNITUDE : Trend.Part.RMS;
        };
    Channel.Kind kind =
        part == Trend.Part.ACTIVE_POWER || part == Trend.Part.REACTIVE_POWER
            ? Channel.Kind.CURRENT
            : header.kind();
    List<Header> owners = channels.getOrDefault(header.key(), List.of());
    boolean doubtful =
        kind == Channel.Kind.OTHER && owners.stream().map(Header::kind).distinct().count() > 1;
    Header owner =
        owners.stream()
            .filter(one -> !doubtful && (kind == Channel.Kind.OTHER || one.kind() == kind))
            .findFirst()
            .orElse(header);
    Channel.Kind own = owner.kind() == Channel.Kind.OTHER ? kind : owner.kind();
    String name = owner.name().isEmpty() ? (own == Channel.Kind.CURRENT ? "I" : "V") : owner.name();
    String unit = header.unit().symbol().replace(HeaderUnit.OF_RMS, "%");
    Channel channel =
        new Channel(name + (copy > 1 ? " #" + copy : ""), unit, own, owner.phase(), 0);
    return new Entry(column, channel, part, Math.max(0, header.order()), header.unit());
  }
}
