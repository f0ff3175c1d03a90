package org.harmoshare.core.internal.uncertainty;

import static org.harmoshare.base.Texts.tr;

import java.util.Locale;
import org.harmoshare.core.method.ModelError;

/** Where a share's error comes from. docs/uncertainty.md gives each one's distribution. */
enum ErrorSource {
  NOISE,
  TRANSFORMERS,
  CAPACITOR,
  IMPEDANCES,
  ALIGNMENT,
  ROUNDING,
  DELAY,
  RESPONSE,
  CONVERTERS,
  MOVEMENT,
  CIRCUIT,
  NEIGHBOURS,
  SEQUENCE,
  VARIATION,
  AVERAGING,
  TEST,
  INSTRUMENT,
  NETWORK;

  static ErrorSource of(ModelError error) {
    return valueOf(error.name());
  }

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
      case DELAY ->
          tr(
              "Most of its error is the delay between the recorder's channels; measure it, or sample them together.");
      case RESPONSE ->
          tr(
              "Most of its error is the transformers' response at harmonics; calibrate them, or use dividers.");
      case CONVERTERS ->
          tr(
              "Most of its error is that sources answer to a change of the voltage, as converters do; a switching test with the passive fit allows for that.");
      case MOVEMENT ->
          tr(
              "Most of its error is that sources moved during the test; switch several times in one recording, while the loads are steady.");
      case CIRCUIT ->
          tr(
              "Most of its error is the spread of the circuits that fit; state the plants' capacitors, or record to a higher order.");
      case NEIGHBOURS ->
          tr(
              "Most of its error is that of the capacitors and loads that the bus may have; state them, or measure its impedance by a switching test.");
      case SEQUENCE ->
          tr(
              "Most of its error is that the impedance is not known in every sequence; give Z0 as well, or switch a bank in earthed star.");
      case VARIATION ->
          tr(
              "Most of its error is that other sources and loads changed too; log for longer or with shorter readings, or share out a steadier period.");
      case AVERAGING ->
          tr(
              "Most of its error is that harmonics change within a reading; log shorter readings, or the harmonic powers.");
      case INSTRUMENT ->
          tr(
              "Most of its error is the harmonics that the instruments themselves may make; measure them on a clean supply, and state them.");
      case NETWORK ->
          tr(
              "Most of its error is the tolerance of the network's data. Confirm them, above all the short-circuit power and the capacitors, and state a smaller one.");
      case TEST ->
          tr(
              "Most of its error is that of the test which measured the impedances; repeat it with more switchings.");
    };
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
