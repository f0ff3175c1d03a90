package org.harmoshare.core.internal.impedances;

import static org.harmoshare.base.Texts.tr;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.core.method.Side;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.PhasorTable;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Spectrum;
import org.jspecify.annotations.Nullable;

/**
 * Impedances from the columns Z_rest and Z_party or, with several parties, "Z_rest NAME" and so on.
 * Z0_rest and Z0_party give the zero sequence. At an order for which they do not, the others are in
 * the sequence of a balanced order. A column dZ_rest, and so on, gives the standard error of its
 * namesake.
 */
public final class TabledImpedances implements ImpedanceSource {
  private final String source;
  private final List<String> columns;
  private final Map<String, Spectrum> byName = new HashMap<>();
  private final Map<List<?>, Optional<Harmonic>> found = new ConcurrentHashMap<>();
  private final boolean oneParty;

  /** By the name that each party has now. */
  private final Map<String, String> aliases;

  public TabledImpedances(Imported imported, boolean oneParty, Map<String, String> aliases) {
    this.aliases = aliases;
    if (!(imported.recording() instanceof PhasorTable table)) {
      throw new BadInputException(
          imported.source(), tr("impedances must be a table with one row for each order."));
    }
    this.oneParty = oneParty;
    source = imported.source();
    columns = table.channels().stream().map(Channel::name).toList();
    for (int i = 0; i < columns.size(); i++) {
      byName.put(plain(columns.get(i)), table.spectra().get(i));
    }
  }

  @Override
  public boolean knows(String party, Side side) {
    return column(stem(side), party) != null;
  }

  @Override
  public Optional<Harmonic> impedance(String party, Side side, int order, Sequence sequence) {
    return found.computeIfAbsent(
        List.of(party, side, order, sequence), unused -> find(party, side, order, sequence));
  }

  private Optional<Harmonic> find(String party, Side side, int order, Sequence sequence) {
    Spectrum column = column(stem(side), party);
    if (column == null) {
      throw new BadInputException(
          source,
          tr(
              "there is no column \"{0}\". The columns are: {1}.",
              oneParty ? stem(side) : stem(side) + " " + party, columns));
    }
    String zero = stem(side).replace("Z", "Z0");
    if (at(zero, party, order).isPresent()) {
      return at(sequence == Sequence.ZERO ? zero : stem(side), party, order);
    }
    return sequence == Sequence.of(order) ? at(stem(side), party, order) : Optional.empty();
  }

  private Optional<Harmonic> at(String stem, String party, int order) {
    Spectrum errors = column("d" + stem, party);
    double error = errors == null ? 0 : errors.phasor(order).abs();
    return Optional.ofNullable(column(stem, party))
        .map(column -> column.harmonics().get(order))
        .map(value -> new Harmonic(value.phasor(), value.rms(), error, value.rounding()));
  }

  private @Nullable Spectrum column(String stem, String party) {
    Spectrum own = byName.get(plain(stem + spelling(party)));
    return own == null && oneParty ? byName.get(plain(stem)) : own;
  }

  /** A table that was written before a party was renamed still calls it by its alias. */
  private String spelling(String party) {
    String alias = aliases.getOrDefault(party, party);
    if (plain(alias).equals(plain(party)) || !names(alias)) {
      return party;
    }
    if (names(party) || aliases.containsKey(alias)) {
      throw new BadInputException(
          source,
          tr(
              "the party \"{0}\" was called \"{1}\", and the columns do not show which of the two names means it now. Give the parties names that the table does not use for anyone else.",
              party, alias));
    }
    return alias;
  }

  private boolean names(String party) {
    return Stream.of(Side.values()).anyMatch(side -> byName.containsKey(plain(stem(side) + party)));
  }

  private static String stem(Side side) {
    return side == Side.REST ? "Z_rest" : "Z_party";
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_:]", "");
  }
}
