package org.harmoshare.studies.cost;

import static org.harmoshare.base.Texts.tr;

import org.harmoshare.core.Share;
import org.harmoshare.core.parties.PartyNames;
import org.harmoshare.core.results.PartyLabels;

/**
 * Who is charged on one line of a bill, and for what. One party may have two lines.
 *
 * @param party its name as the shares have it, which the JSON prints
 */
public record Payer(String party, Kind kind) {
  /** The sources that no meter covers. */
  public static final Payer REST = source(Share.REST);

  /** Takes what the data cannot put on anybody. */
  public static final Payer NOBODY = new Payer(PartyNames.UNALLOCATED, Kind.NOBODY);

  /** What a line is for. */
  public enum Kind {
    /** The party's own harmonic sources. */
    SOURCE,
    /** What the party's passive equipment adds to the sources of all. */
    AMPLIFIER,
    /** Nothing: the amount stays unallocated. */
    NOBODY
  }

  /** A party, for its sources. */
  public static Payer source(String party) {
    return new Payer(party, Kind.SOURCE);
  }

  /** An owner of capacitors; {@link Share#REST} for a switched bank that is behind no probe. */
  public static Payer amplifier(String owner) {
    return new Payer(owner, Kind.AMPLIFIER);
  }

  /** The name as it is shown. */
  public String label(PartyLabels labels) {
    return switch (kind) {
      case SOURCE -> labels.label(party);
      case AMPLIFIER ->
          party.equals(Share.REST)
              ? tr("The switched bank, for amplifying")
              : tr("{0}, for amplifying", labels.label(party));
      case NOBODY -> tr("Unallocated");
    };
  }
}
