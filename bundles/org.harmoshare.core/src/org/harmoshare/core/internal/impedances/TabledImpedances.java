package org.harmoshare.core.internal.impedances;

import static org.harmoshare.base.Texts.tr;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Imported;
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
 * the sequence of a balanced order.
 */
public final class TabledImpedances implements ImpedanceSource {
  private final String source;
  private final List<String> columns;
  private final Map<String, Spectrum> byName = new HashMap<>();
  private final boolean oneParty;

  public TabledImpedances(Imported imported, boolean oneParty) {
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
    Spectrum column = column(stem(side), party);
    if (column == null) {
      throw new BadInputException(
          source,
          tr(
              "there is no column \"{0}\". The columns are: {1}.",
              oneParty ? stem(side) : stem(side) + " " + party, columns));
    }
    Spectrum zero = column(stem(side).replace("Z", "Z0"), party);
    if (zero != null && zero.has(order)) {
      return at(sequence == Sequence.ZERO ? zero : column, order);
    }
    return sequence == Sequence.of(order) ? at(column, order) : Optional.empty();
  }

  private static Optional<Harmonic> at(Spectrum column, int order) {
    return Optional.ofNullable(column.harmonics().get(order));
  }

  private @Nullable Spectrum column(String stem, String party) {
    Spectrum own = byName.get(plain(stem + party));
    return own == null && oneParty ? byName.get(plain(stem)) : own;
  }

  private static String stem(Side side) {
    return side == Side.REST ? "Z_rest" : "Z_party";
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_:]", "");
  }
}
