package org.harmoshare.core.internal.uncertainty;

import static org.harmoshare.base.Texts.tr;

import java.util.Locale;

/** Where a share's error comes from. docs/uncertainty.md gives each one's distribution. */
enum ErrorSource {
  NOISE,
  TRANSFORMERS,
  CAPACITOR,
  IMPEDANCES,
  ALIGNMENT,
  ROUNDING;

  /** What to do about it, when it is the largest. */
  String advice() {
    return switch (this) {
      case NOISE ->
          tr(
              "Most of its error is noise and scatter; record for longer, or cause a larger change.");
      case TRANSFORMERS ->
          tr(
              "Most of its error is that of the instrument transformers; use or state a better class.");
      case CAPACITOR -> tr("Most of its error is the bank's tolerance; measure its capacitance.");
      case IMPEDANCES ->
          tr("Most of its error is the tolerance of the given impedances; measure them.");
      case ALIGNMENT ->
          tr("Most of its error is the alignment of the captures; record them on one clock.");
      case ROUNDING ->
          tr("Most of its error is the rounding of the table; give more digits, or the waveforms.");
    };
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
