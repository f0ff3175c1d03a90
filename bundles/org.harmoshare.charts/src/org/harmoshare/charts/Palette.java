package org.harmoshare.charts;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.harmoshare.core.Share;
import org.harmoshare.core.results.PartyLabels;
import org.harmoshare.model.pcc.Case;

/**
 * Okabe and Ito's colours, which people with any common colour blindness can tell apart, and four
 * more that are unlike them.
 */
public final class Palette {
  /** The colour of text, and of what belongs to no party. */
  public static final Color INK = new Color(0x2b2f33);

  public static final Color MUTED = new Color(0x8a9096);
  public static final Color GRID = new Color(0xe3e6e9);
  public static final Color ALERT = new Color(0xc62828);

  private static final int[] COLOURS = {
    0x0072b2, 0xe69f00, 0x009e73, 0xd55e00, 0xcc79a7, 0x56b4e9, 0xb5a800, 0x000000, 0x882255,
    0x332288, 0x8c510a, 0x99dd88
  };

  private final List<String> parties = new ArrayList<>();

  private final PartyLabels labels;

  /** Gives each of a case's parties one colour and one label, in every chart. */
  public Palette(Case study) {
    labels = PartyLabels.of(study);
    study.getParties().forEach(party -> parties.add(party.getName()));
  }

  /**
   * The colour of the n-th series of a chart that is not about parties. Beyond twelve they repeat,
   * paler.
   */
  public static Color series(int index) {
    Color colour = new Color(COLOURS[index % COLOURS.length]);
    return index / COLOURS.length % 2 == 0 ? colour : pale(colour, 0.5);
  }

  /** What a legend calls the parties. */
  public PartyLabels labels() {
    return labels;
  }

  /** The colour of a party. */
  public synchronized Color of(String party) {
    if (party.equals(Share.REST)) {
      return MUTED;
    }
    if (!parties.contains(party)) {
      parties.add(party);
    }
    return series(parties.indexOf(party));
  }

  /** The colour of a party, faded if another one is selected. */
  public Color of(String party, String selected) {
    return selected.isEmpty() || selected.equals(party) ? of(party) : pale(of(party), 0.65);
  }

  static Color pale(Color colour, double white) {
    IntUnaryOperator mix = value -> (int) (value + white * (255 - value));
    return new Color(
        mix.applyAsInt(colour.getRed()),
        mix.applyAsInt(colour.getGreen()),
        mix.applyAsInt(colour.getBlue()));
  }
}
