package org.harmoshare.core.internal;

import java.util.List;
import org.harmoshare.core.Imported;
import org.harmoshare.core.Spectra;

/** A measurement that has been read, wired and analysed. */
record Metered(Imported imported, Wiring wiring, Spectra spectra) {
  List<String> phases() {
    return List.copyOf(wiring.voltages().keySet());
  }

  List<String> parties() {
    return List.copyOf(wiring.currents().keySet());
  }

  PhaseCapture capture(String phase) {
    return new PhaseRecord(this, phase).whole();
  }
}
