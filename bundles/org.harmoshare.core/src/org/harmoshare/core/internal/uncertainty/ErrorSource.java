package org.harmoshare.core.internal.uncertainty;

import static org.harmoshare.base.Texts.tr;

import java.util.Locale;
import org.harmoshare.base.SettingName;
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
  NETWORK,
  RESONANCE,
  SCATTER;

  static ErrorSource of(ModelError error) {
    return valueOf(error.name());
  }

  /**
   * Whether it is allowed for whatever the data show, as the converters' answer to the voltage and
   * the instruments' errors are. Any other is what the data, and the stated values, leave open.
   */
  boolean isAllowance() {
    return switch (this) {
      case CONVERTERS, VARIATION, TRANSFORMERS, RESPONSE, RESONANCE, DELAY, INSTRUMENT -> true;
      case NOISE,
          ROUNDING,
          ALIGNMENT,
          MOVEMENT,
          CIRCUIT,
          NEIGHBOURS,
          SEQUENCE,
          AVERAGING,
          SCATTER,
          TEST,
          CAPACITOR,
          IMPEDANCES,
          NETWORK ->
          false;
    };
  }

  /** What to do about it, when it is the largest. */
  String advice() {
    return switch (this) {
      case NOISE ->
          tr(
              "The main source of uncertainty is measurement noise. Record for longer, or switch a larger load or bank.");
      case TRANSFORMERS ->
          tr(
              "The main source of uncertainty is the accuracy of the instrument transformers. Use transformers of a better class, or state their class if it is better than the default.");
      case CAPACITOR ->
          tr(
              "The main source of uncertainty is the tolerance of the bank. Measure its capacitance, or meter its current.");
      case IMPEDANCES ->
          tr(
              "The main source of uncertainty is the tolerance of the given impedances. Measure them.");
      case ALIGNMENT ->
          tr(
              "The main source of uncertainty is the alignment of the two captures. Record them on one clock.");
      case ROUNDING ->
          tr(
              "The main source of uncertainty is the rounding of the table. Give more digits, or the waveforms.");
      case DELAY ->
          tr(
              "The main source of uncertainty is the delay between the recorder's channels. Measure it, or use a recorder that samples them simultaneously.");
      case RESPONSE ->
          tr(
              "The main source of uncertainty is the frequency response of the instrument transformers. Calibrate them, or use voltage dividers.");
      case RESONANCE ->
          tr(
              "The main source of uncertainty is the frequency response of the voltage transformers. If they were calibrated, or if voltage dividers were used, give {0}.",
              SettingName.parameter(Tolerances.VOLTAGE_RESPONSE).written("PERCENT"));
      case CONVERTERS ->
          tr(
              "The main source of uncertainty is that converter currents change with the voltage. A switching test with the passive fit allows for that.");
      case MOVEMENT ->
          tr(
              "The main source of uncertainty is that the harmonic sources changed during the test. Switch several times in one recording, while the loads are steady.");
      case CIRCUIT ->
          tr(
              "The main source of uncertainty is that many different circuits fit the measurements. State the plants' capacitors, or record to a higher order.");
      case NEIGHBOURS ->
          tr(
              "The main source of uncertainty is that the capacitors and loads on the bus are not known. State them, or measure the impedance with a switching test.");
      case SEQUENCE ->
          tr(
              "The main source of uncertainty is that the impedance is not known in every sequence. Give the zero-sequence impedance too, or switch a bank in earthed star.");
      case VARIATION ->
          tr(
              "The main source of uncertainty is the allowance for what a log cannot show, such as impedances that change with the load. A longer log will not narrow it.");
      case SCATTER ->
          tr(
              "The main source of uncertainty is the scatter of the log. Log for longer or at a shorter interval, or meter the neighbours too.");
      case AVERAGING ->
          tr(
              "The main source of uncertainty is that the harmonics change within each reading. Log at a shorter interval, or log the harmonic powers.");
      case INSTRUMENT ->
          tr(
              "The main source of uncertainty is the harmonics that the instruments themselves may produce. Measure them on a clean supply, and state them.");
      case NETWORK ->
          tr(
              "The main source of uncertainty is the tolerance of the network's data. Confirm them, above all the short-circuit power and the capacitors, and state a smaller tolerance.");
      case TEST ->
          tr(
              "The main source of uncertainty is the test that measured the impedances. Repeat it with more switchings.");
    };
  }

  /** Names it in the JSON and in its seeds. */
  String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
