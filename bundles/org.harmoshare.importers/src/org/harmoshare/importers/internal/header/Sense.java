package org.harmoshare.importers.internal.header;

import java.util.List;
import java.util.regex.Pattern;

/** What a word of a header means. The spellings are in lower case and without accents. */
enum Sense {
  /** Named channels and the like, which would otherwise pass for a phase and a mark of order. */
  OTHER("ch|pq"),
  VOLTAGE(
      "[uv](?:pcc|pac|in|out|bus|grid|mag|ac|res)?|volts?|voltages?|tensao|tensoes|tensions?|tensiones|voltajes?|spannung(?:en|s)?"),
  CURRENT(
      "i(?:pcc|pac|out|load|grid|mag|ac|res)?|amps?|amperes?|currents?|correntes?|corrientes?|courants?|strom|stro[e]?me|intensidad|intensite"),
  HARMONIC(
      "h|hd|hg|hsg|har|harm|hrm|harmonics?|harmonic[ao]s?|armonic[ao]s?|arm|harmoniques?|harmonische[nr]?|oberschwingung(?:en|s)?|oberwellen?|os|order|ordem|orden|ordre|rang|ordnung|dit|dii|dhi"),
  THD("thd|thdf|dht|dtht|dtt|dti|tdh|klirrfaktor"),
  FUNDAMENTAL("fund|fundamental|fondamentale?|grundschwingung|grundwelle"),
  PHASE(
      "[abcnrst]|[abc][ng]|[rst]n|ab|bc|ca|rs|st|tr|ne|ng|npe|pe|neutral|neutro|neutre|neutralleiter"),
  LINE("l"),
  PHASE_WORD("phase|fase|ph"),
  ANGLE(
      "angles?|ang|angulo|winkel|phasenwinkel|phasenlage|phaseangle|phi|φ|arg|dephasage|defasagem|desfase"),
  AVERAGE(
      "avg|ave|average|mean|med|medi[ao]|moy|moyenn?e?|mittel|mittelwert|mw|prom|promedio|rms|eff"),
  EXTREME(
      "min|max|minimum|maximum|minim[oa]|maxim[oa]|mini|maxi|maximalwert|minimalwert|peak|pico|std|stdev|percentile?"),
  SNAPSHOT("inst|instant|instantaneous|instantane[oa]?|momentan"),
  FILLER(
      "of|de|da|do|du|del|der|des|von|la|no|nr|ef|mag|magnitude|magnitud|modulo|amplitude|amplitud|betrag|values?|valor|valeur|wert|messwert|level|lvl|nivel|group|subgroup|grupo|subgrupo|distortion|distorcao|distorsion|individual"),
  POWER("[pq]|power|potencia|puissance|leistung|wirkleistung|blindleistung|(?:re)?ac?tiv[ae]"),
  /** What is logged by order, and is no harmonic of a voltage or a current. */
  FOREIGN(
      "interh?arm\\p{L}*|zwischenharm\\p{L}*|limits?|limite|grenzwert|pf|fp|dpf|cos|cosphi|impedance|impedancia|impedanz|dc|thdr|tdd|tid"),
  ORDINAL("th|nd|rd|e|eme|ieme|er|ere|te|ten|ª|º"),
  NUMBER("\\d{1,9}");

  private static final List<Sense> ALL = List.of(values());

  private final Pattern spellings;

  Sense(String spellings) {
    this.spellings = Pattern.compile(spellings);
  }

  static Sense of(String word) {
    return ALL.stream()
        .filter(sense -> sense.spellings.matcher(word).matches())
        .findFirst()
        .orElse(OTHER);
  }

  boolean isQuantity() {
    return this == VOLTAGE || this == CURRENT;
  }
}
