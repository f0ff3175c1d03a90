package org.harmoshare.core.method;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.recording.Status;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.signal.Spectrum;

/**
 * One phase of one measurement. Current is positive from the PCC into its party, and angles refer
 * to the fundamental of the first voltage. HarmoShare implements this, and may add methods to it.
 */
public interface Capture {
  /** Its files, for messages. */
  String source();

  /** The measured fundamental in hertz; nothing for a table of phasors. */
  OptionalDouble frequency();

  /** The PCC voltage, from phase to neutral. */
  Spectrum voltage();

  /**
   * The voltage at a party's meter. Away from the PCC, its angles and those of the party's current
   * refer to the first phase of that meter's own fundamental.
   */
  Spectrum voltage(String party);

  /** The current into one of {@link Evidence#parties}. */
  Spectrum current(String party);

  /**
   * The current into the switched bank, if that is metered: see the parameter {@code bank-current}.
   */
  Optional<Spectrum> bankCurrent();

  /** What ties the angles to the recorder's clock. */
  Clock clock();

  /** The samples of the voltage and of a party's current, in that order; nothing for a table. */
  Optional<Waveform> waveform(String party);

  /** In seconds from the start of the record; 0 for the whole of it. */
  double start();

  /** In seconds; 0 for a table. */
  double duration();

  /**
   * The steps of the whole record, without their errors; none unless it is a waveform of a second
   * or more.
   */
  List<Capture> steps();

  /**
   * The mean of the steps between two times, in seconds from the start of the record; of its
   * cycles, where few steps lie between them.
   *
   * @throws BadInputException if there is no cycle between them
   */
  Capture part(double from, double to);

  /**
   * The whole cycles of the fundamental between two such times, without their errors; none unless
   * it is a waveform. Each call reads the samples again, and holds them in memory, so ask for
   * seconds and not for minutes.
   */
  List<Capture> cycles(double from, double to);

  /** The recording's status channels, with their times in seconds from the start of the record. */
  List<Status> statuses();
}
