package org.harmoshare.core.internal.allocation;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmoshare.core.Share;
import org.harmoshare.core.internal.metering.Metered;
import org.harmoshare.core.internal.spectra.SpectralAnalysis;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Spectrum;

/**
 * Parts the orders that every capture holds into those worth sharing and those that are noise. The
 * thresholds only decide a warning, and are our own judgement.
 */
record OrderChoice(
    List<PhaseCapture> captures, SortedSet<Integer> significant, List<Integer> noise) {
  /** A harmonic whose mean phasor is below this part of its RMS has wandered during the record. */
  private static final double STEADY = 0.95;

  /** Wandering matters only for a voltage above this part of the fundamental. */
  private static final double NOTABLE = 0.003;

  static OrderChoice of(Collection<Metered> measured, List<String> warnings) {
    List<PhaseCapture> captures = new ArrayList<>();
    for (Metered metered : measured) {
      for (String phase : metered.phases()) {
        captures.add(new PhaseRecord(metered, phase).whole(measured.size() == 1));
      }
    }
    List<Spectrum> all = captures.stream().flatMap(capture -> capture.spectra().all()).toList();
    SortedSet<Integer> significant = new TreeSet<>();
    List<Integer> noise = new ArrayList<>();
    List<Integer> partial = new ArrayList<>();
    for (int order : IntStream.rangeClosed(2, SpectralAnalysis.MAX_ORDER).toArray()) {
      boolean everywhere = all.stream().allMatch(spectrum -> spectrum.has(order));
      if (all.stream().anyMatch(spectrum -> spectrum.isSignificant(order))) {
        (everywhere ? significant : partial).add(order);
      } else if (everywhere) {
        noise.add(order);
      }
    }
    if (!partial.isEmpty()) {
      warnings.add(
          tr("Orders {0} are left out, since not every capture and channel has them.", partial));
    }
    for (PhaseCapture capture : captures) {
      List<Integer> unsteady =
          significant.stream().filter(order -> wanders(capture.voltage(), order)).toList();
      if (!unsteady.isEmpty()) {
        warnings.add(
            tr(
                "{0}: orders {1} of the voltage change during the record, and their mean is what is shared.",
                capture.source(), unsteady));
      }
    }
    return new OrderChoice(captures, Collections.unmodifiableSortedSet(significant), noise);
  }

  /** An order may be real in the currents and only noise in the voltage, or the other way round. */
  List<Share> withoutNoise(List<Share> shares) {
    Set<String> determined =
        shares.stream()
            .filter(share -> share.signedPercent() != null)
            .map(OrderChoice::column)
            .collect(Collectors.toSet());
    return shares.stream()
        .filter(share -> determined.contains(column(share)) || isSignificant(share.key()))
        .toList();
  }

  private boolean isSignificant(Share.Key key) {
    Integer order = key.order();
    return order == null
        || captures.stream()
            .anyMatch(capture -> capture.spectra().isSignificant(key.quantity(), order));
  }

  private static String column(Share share) {
    return share.key().quantity() + " " + share.key().order();
  }

  private static boolean wanders(Spectrum voltage, int order) {
    Harmonic harmonic = voltage.harmonic(order);
    return harmonic.rms() > NOTABLE * voltage.harmonic(1).rms()
        && harmonic.phasor().abs() < STEADY * harmonic.rms();
  }
}
