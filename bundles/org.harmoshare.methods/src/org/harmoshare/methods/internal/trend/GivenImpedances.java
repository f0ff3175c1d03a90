package org.harmoshare.methods.internal.trend;

import static org.harmoshare.base.Texts.tr;

import org.harmoshare.base.Quantities;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.TrendFindings;

/** What is said and assumed of impedances from a table, the network or a test. */
final class GivenImpedances {
  private GivenImpedances() {}

  static void explain(Readings readings, TrendFindings findings) {
    if (readings.kind() == Readings.Kind.POWERS && readings.phases().size() > 1) {
      findings.note(
          tr(
              "Harmonic powers do not tell the sequences apart, so each order is taken to be balanced."));
    }
  }

  /** How far a given impedance may be off, as a part of itself. */
  static double tolerance(Evidence evidence) {
    return Quantities.parse(evidence.parameters().text("impedance-tolerance"), "%").orElse(0) / 100;
  }
}
