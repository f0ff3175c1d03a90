package org.harmoshare.core.internal.allocation;

import static org.harmoshare.base.Texts.tr;
import static org.harmoshare.signal.estimation.Statistics.rootSumSquare;

import java.util.ArrayList;
import java.util.List;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.internal.metering.PhaseSpectra;
import org.harmoshare.core.internal.uncertainty.Tolerances;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.signal.Spectrum;

/**
 * Where every branch of the bus is metered, currents must add up to nothing and voltage shares to
 * 100.
 */
final class SumChecks {
  /** The tolerance of a bank alone can put the sum this many points off. */
  private static final double SLACK = 7;

  private SumChecks() {}

  static void apply(PhaseEvidence evidence, PhaseFindings findings) {
    PhaseCapture first = evidence.first();
    // In a recording of a test, a bank that is not metered draws current while it is on.
    PhaseSpectra capture =
        findings.remarks.stream()
            .filter(Allocation.Remark::isStretch)
            .findFirst()
            .map(off -> first.record().part(off.from(), off.to()))
            .orElse(first)
            .spectra();
    boolean fundamental = capture.voltage().has(1);
    if (evidence.parties().size() < 2
        || !capture.isBalanced(fundamental ? List.of(1) : evidence.orders())) {
      return;
    }
    List<Integer> leaking = new ArrayList<>();
    List<Integer> incomplete = new ArrayList<>();
    for (int order : evidence.orders()) {
      double sum =
          evidence.parties().stream()
              .mapToDouble(party -> findings.percent(Quantity.VOLTAGE, order, party))
              .sum();
      double noise = rootSumSquare(capture.currents().values(), one -> one.harmonic(order).noise());
      double slack =
          SLACK + Math.abs(sum) * Tolerances.voltageResponse(evidence.parameters(), order);
      // Shares that make 100 by construction come from a method that expects an unmetered filter.
      if (!capture.isBalanced(List.of(order))
          && capture.sum(order).abs() > Spectrum.NOISE_MARGIN * noise
          && !(Math.abs(sum - 100) < 1e-9)) {
        leaking.add(order);
        findings.doubtEach(
            order,
            evidence.parties(),
            tr(
                "The metered currents do not add up at this order. Look for a capacitor or a filter that has no probe."));
      } else if (Math.abs(sum - 100) > slack && findings.basis != Allocation.Basis.EMISSION) {
        incomplete.add(order);
        findings.doubtEach(
            order,
            evidence.parties(),
            tr(
                "Every branch is metered, yet the voltage shares do not add up to 100. Check the bank's size, the impedances and the probes."));
      }
    }
    if (!leaking.isEmpty()) {
      findings.warn(
          tr(
              "{0}: the currents add up at the fundamental, but not at orders {1}. A capacitor or a filter may be unmetered.",
              first.source(), leaking));
    }
    if (!incomplete.isEmpty()) {
      findings.warn(
          tr(
              "Every branch is metered, yet the voltage shares of orders {0} do not add up to 100. Check the bank's size, the impedances and the probes' ratios.",
              incomplete));
    }
  }
}
