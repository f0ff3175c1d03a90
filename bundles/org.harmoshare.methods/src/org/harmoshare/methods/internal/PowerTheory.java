package org.harmoshare.methods.internal;

import static org.harmoshare.base.Texts.tr;
import static org.harmoshare.signal.estimation.Statistics.median;

import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ObjDoubleConsumer;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.method.AllocationMethod;
import org.harmoshare.core.method.Capture;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Findings;
import org.harmoshare.core.method.Measure;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Spectrum;

/**
 * Gives a customer the part of its distorted current that lies at frequencies absent from the
 * voltage, by {@link CurrentSplit}. The constants are our own judgement.
 */
public final class PowerTheory implements AllocationMethod {
  private static final double LOW_THRESHOLD = 0.05;
  private static final double HIGH_THRESHOLD = 0.5;

  /** With no harmonic at all, a remainder below this part of the fundamental is taken for noise. */
  private static final double NOISE = 0.02;

  /** The power of the noise is known to some 10 %, so a remainder must have so many times it. */
  private static final double BEYOND_NOISE = 1.5;

  /** In seconds. An order's RMS is taken in windows of this length. */
  private static final double WINDOW = 0.2;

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
      Spectrum current = withoutNoise(capture, party);
      CurrentSplit split = new CurrentSplit(voltage, current, threshold, tracked);
      ObjDoubleConsumer<Measure> figure =
          (measure, value) -> findings.figure(measure, party, null, value);
      figure.accept(new Measure("total-current", tr("Current, I"), "A"), split.totalRms());
      for (CurrentSplit.Term part : CurrentSplit.Term.values()) {
        figure.accept(part.measure(), split.rms(part));
      }
      figure.accept(
          new Measure("distortion-current", tr("Distortion current, I_DH"), "A"),
          split.distortionRms());
      if (current.harmonics().tailMap(2).keySet().stream().anyMatch(current::isSignificant)
          || (current.isSignificant(1)
              && current.remainder() > NOISE * current.harmonic(1).rms())) {
        findings.share(Quantity.CURRENT, null, party, split.generationPercent());
        if (split.generationPercent() < 95) {
          findings.caution(
              party,
              tr(
                  "The party may itself cause the orders of the voltage that this method gives to the utility."));
        }
        figure.accept(SlidingSplit.consumption(), 100 - split.generationPercent());
        figure.accept(
            new Measure("share-at-low-threshold", tr("Party's share at the 0.05 % threshold"), "%"),
            new CurrentSplit(voltage, current, LOW_THRESHOLD, tracked).generationPercent());
        figure.accept(
            new Measure("share-at-high-threshold", tr("Party's share at the 0.5 % threshold"), "%"),
            new CurrentSplit(voltage, current, HIGH_THRESHOLD, tracked).generationPercent());
      } else {
        findings.undetermined(
            Quantity.CURRENT, null, party, tr("The current has no distortion to share."));
      }
      Optional<Waveform> waveform = capture.waveform(party);
      if (waveform.isPresent()) {
        findings.series(
            party,
            () ->
                new SlidingSplit(threshold, tracked)
                    .run(waveform.get(), capture.frequency().orElseThrow()));
      }
    }
  }

  /**
   * A party's current, less the recorder's noise, which would pass for generated current. The
   * median over the orders of a phasor's variance is the power of the noise in a band of 1/T, for a
   * record of T seconds. Interharmonics lie beside few orders, and do not move that median.
   */
  private static Spectrum withoutNoise(Capture capture, String party) {
    Spectrum current = capture.current(party);
    Optional<Waveform> waveform = capture.waveform(party);
    if (waveform.isEmpty()) {
      return current;
    }
    double density =
        capture.duration() * median(current.harmonics().values(), one -> one.noise() * one.noise());
    double inWindow = Math.sqrt(density / Math.min(WINDOW, capture.duration()));
    double floor = Spectrum.NOISE_MARGIN * inWindow;
    SortedMap<Integer, Harmonic> harmonics = new TreeMap<>(current.harmonics());
    harmonics
        .keySet()
        .removeIf(h -> !current.isSignificant(h) && current.harmonic(h).rms() < floor);
    // The remainder of a record with steps ends at its highest order.
    double hertz =
        capture.steps().isEmpty()
            ? waveform.get().segments().get(0).rate() / 2
            : capture.frequency().orElseThrow() * current.harmonics().lastKey();
    double noise = density * hertz;
    double rest = current.remainder() * current.remainder();
    return new Spectrum(
        harmonics, current.dc(), rest > BEYOND_NOISE * noise ? Math.sqrt(rest - noise) : 0);
  }
}
