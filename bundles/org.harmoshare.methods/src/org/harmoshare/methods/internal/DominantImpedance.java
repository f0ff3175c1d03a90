package org.harmoshare.methods.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedSet;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.base.Texts;
import org.harmoshare.core.method.AllocationMethod;
import org.harmoshare.core.method.Capture;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Findings;
import org.harmoshare.core.method.Measure;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.method.Side;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;

/**
 * With a tuned filter on the bus, each branch's current into the bus stands for its Norton source.
 */
public final class DominantImpedance implements AllocationMethod {
  /** The shares' error is of the order of one over the dominance. */
  private static final double DOMINANT = 10;

  private static final double EXACT_ENOUGH = 30;

  /** A sum below this part of the currents is their error, not a filter's current. */
  private static final double SMALLEST_SUM = 0.01;

  @Override
  public void allocate(Evidence evidence, Findings findings) {
    Capture capture = evidence.capture("measurement");
    if (evidence.parties().size() < 2) {
      throw new BadInputException(
          capture.source(),
          tr(
              "this method needs the current of every branch but the filter, the supply included, and only one is given."));
    }
    SortedSet<Integer> tuned = evidence.parameters().orders("orders");
    if (tuned.isEmpty() && evidence.orders().size() > 1) {
      findings.warn(
          tr(
              "The shares hold only at the orders to which a filter is tuned. Name those with {0}.",
              SettingName.parameter("orders")));
    }
    for (int order : tuned.isEmpty() ? evidence.orders() : tuned) {
      List<Harmonic> currents =
          evidence.parties().stream().map(party -> capture.current(party).harmonic(order)).toList();
      Phasor filter = currents.stream().map(Harmonic::phasor).reduce(Phasor.ZERO, Phasor::minus);
      double noise =
          Math.sqrt(
              currents.stream().mapToDouble(current -> current.noise() * current.noise()).sum());
      double size = currents.stream().mapToDouble(Harmonic::rms).sum();
      if (!evidence.orders().contains(order)
          || filter.abs() <= Math.max(Spectrum.NOISE_MARGIN * noise, SMALLEST_SUM * size)) {
        String reason = tr("No current flows into a filter at this order.");
        evidence
            .parties()
            .forEach(party -> findings.undetermined(Quantity.VOLTAGE, order, party, reason));
        continue;
      }
      Phasor voltage = capture.voltage().phasor(order);
      Phasor impedance = voltage.over(filter);
      for (String party : evidence.parties()) {
        Phasor source = capture.current(party).phasor(order).negate();
        if (voltage.abs() > 0) {
          findings.share(Quantity.VOLTAGE, order, party, source.times(impedance), voltage);
        } else {
          findings.share(Quantity.VOLTAGE, order, party, source.percentOf(filter));
        }
      }
      describeFilter(evidence, order, impedance, findings);
    }
  }

  private static void describeFilter(
      Evidence evidence, int order, Phasor filter, Findings findings) {
    findings.figure(
        new Measure("filter-impedance", tr("Impedance of the filter"), "Ω"),
        "",
        order,
        filter.abs());
    if (filter.re() < -0.1 * filter.abs()) {
      findings.warn(
          tr(
              "At order {0} the filter seems to have a negative resistance. Check that every current is positive from the PCC into its party.",
              order));
    }
    OptionalDouble smallest =
        evidence.parties().stream()
            .filter(party -> evidence.knowsImpedance(party, Side.PARTY))
            .flatMap(party -> evidence.impedance(party, Side.PARTY, order).stream())
            .mapToDouble(Phasor::abs)
            .min();
    if (evidence.parameters().has("supply-impedance")) {
      smallest =
          OptionalDouble.of(
              Math.min(
                  evidence.parameters().quantity("supply-impedance"),
                  smallest.orElse(Double.MAX_VALUE)));
    }
    if (!(smallest.orElse(0) >= EXACT_ENOUGH * filter.abs())) {
      String reason =
          smallest.isEmpty()
              ? tr("How dominant the filter is, is not known.")
              : tr(
                  "The filter is less than 30 times smaller than a branch, which adds an error that the interval leaves out.");
      evidence.parties().forEach(party -> findings.doubt(order, party, reason));
    }
    if (smallest.isPresent()) {
      double dominance = smallest.getAsDouble() / filter.abs();
      findings.figure(
          new Measure("dominance", tr("Smallest branch impedance over the filter's"), ""),
          "",
          order,
          dominance);
      if (dominance < DOMINANT) {
        findings.warn(
            tr(
                "At order {0} the smallest branch impedance is only {1} times the filter's, so the filter is not dominant.",
                order, Texts.number(dominance, 2)));
      }
    }
  }
}
