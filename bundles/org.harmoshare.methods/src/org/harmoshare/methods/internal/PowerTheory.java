package org.harmoshare.methods.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.Set;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.method.AllocationMethod;
import org.harmoshare.core.method.Capture;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Findings;
import org.harmoshare.core.method.Measure;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.signal.Spectrum;

/**
 * Gives a customer the part of its distorted current that lies at frequencies absent from the
 * voltage.
 */
public final class PowerTheory implements AllocationMethod {
  private static final double LOW_THRESHOLD = 0.05;
  private static final double HIGH_THRESHOLD = 0.5;

  /** With no harmonic at all, a remainder below this part of the fundamental is taken for noise. */
  private static final double NOISE = 0.02;

  @Override
  public void allocate(Evidence evidence, Findings findings) {
    Capture capture = evidence.capture("measurement");
    Spectrum voltage = capture.voltage();
    if (!voltage.isSignificant(1)) {
      throw new BadInputException(
          capture.source(), tr("this method needs the fundamental (order 1) of the voltage."));
    }
    double threshold = evidence.parameters().quantity("voltage-threshold");
    Set<Integer> tracked = evidence.parameters().orders("orders");
    double floor = threshold / 100 * voltage.harmonic(1).rms();
    if (voltage.harmonics().values().stream()
        .anyMatch(harmonic -> harmonic.rms() >= floor && harmonic.rms() < 2 * harmonic.noise())) {
      findings.warn(
          tr(
              "{0}: the noise of the voltage reaches the threshold, so orders may count as present by chance.",
              capture.source()));
    }
    for (String party : evidence.parties()) {
      Spectrum current = capture.current(party);
      CurrentSplit split = new CurrentSplit(voltage, current, threshold, tracked);
      findings.figure(
          new Measure("total-current", tr("Current, I"), "A"), party, null, split.totalRms());
      for (CurrentSplit.Part part : CurrentSplit.Part.values()) {
        findings.figure(part.measure(), party, null, split.rms(part));
      }
      findings.figure(
          new Measure("distortion-current", tr("Distortion current, I_DH"), "A"),
          party,
          null,
          split.distortionRms());
      if (current.harmonics().tailMap(2).keySet().stream().anyMatch(current::isSignificant)
          || (current.isSignificant(1)
              && current.remainder() > NOISE * current.harmonic(1).rms())) {
        findings.share(Quantity.CURRENT, null, party, split.generationPercent());
        if (split.generationPercent() < 95) {
          findings.doubt(
              null,
              party,
              tr(
                  "The party may itself cause the orders of the voltage that this method gives to the utility."));
        }
        findings.figure(SlidingSplit.consumption(), party, null, 100 - split.generationPercent());
        findings.figure(
            new Measure("share-at-low-threshold", tr("Party's share at the 0.05 % threshold"), "%"),
            party,
            null,
            new CurrentSplit(voltage, current, LOW_THRESHOLD, tracked).generationPercent());
        findings.figure(
            new Measure("share-at-high-threshold", tr("Party's share at the 0.5 % threshold"), "%"),
            party,
            null,
            new CurrentSplit(voltage, current, HIGH_THRESHOLD, tracked).generationPercent());
      } else {
        findings.undetermined(
            Quantity.CURRENT, null, party, tr("The current has no distortion to share."));
      }
      capture
          .waveform(party)
          .ifPresent(
              waveform ->
                  findings.series(
                      party,
                      () ->
                          new SlidingSplit(threshold, tracked)
                              .run(waveform, capture.frequency().orElseThrow())));
    }
  }
}
