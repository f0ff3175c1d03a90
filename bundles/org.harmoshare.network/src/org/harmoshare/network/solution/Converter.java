package org.harmoshare.network.solution;

import static org.harmoshare.base.Texts.tr;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.harmoshare.model.pcc.Harmonic;
import org.harmoshare.model.pcc.Network;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.SourceSpectrum;

/**
 * The typical spectra of line-commutated converters: blocks of current whose edges take 15° to
 * commutate.
 */
public enum Converter {
  /** Orders 6k ± 1. */
  SIX_PULSE,
  /** Orders 12k ± 1, and a tenth of the others, since its two bridges are never quite alike. */
  TWELVE_PULSE;

  private static final double OVERLAP = Math.toRadians(15);

  private static final int HIGHEST = 49;

  /** The words for people. */
  public String label() {
    return this == SIX_PULSE ? tr("Six-pulse converter") : tr("Twelve-pulse converter");
  }

  /** Its name as a spectrum of a network, such as six-pulse. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The network's spectrum of that name, which is added if it has none. */
  public SourceSpectrum spectrumIn(Network network) {
    for (SourceSpectrum known : network.getSpectra()) {
      if (known.getName().equals(id())) {
        return known;
      }
    }
    SourceSpectrum spectrum = PccFactory.eINSTANCE.createSourceSpectrum();
    spectrum.setName(id());
    spectrum.getHarmonics().addAll(series());
    network.getSpectra().add(spectrum);
    return spectrum;
  }

  /** The harmonics that go with a fundamental of 100 at an angle of 0. */
  private List<Harmonic> series() {
    List<Harmonic> harmonics = new ArrayList<>();
    for (int order = 5; order <= HIGHEST; order += order % 6 == 5 ? 2 : 4) {
      double left = this == TWELVE_PULSE && order % 12 != 1 && order % 12 != 11 ? 0.1 : 1;
      // The block's series is cos θ − cos 5θ/5 + cos 7θ/7 …
      double part =
          (order % 6 == 5 ? -1 : 1)
              * left
              * Math.sin(order * OVERLAP / 2)
              / Math.sin(OVERLAP / 2)
              / order
              / order;

      Harmonic harmonic = PccFactory.eINSTANCE.createHarmonic();
      harmonic.setOrder(order);
      harmonic.setMagnitude(new BigDecimal(Math.abs(100 * part), new MathContext(4)).doubleValue());
      harmonic.setAngle(part < 0 ? -180.0 : 0.0);
      harmonics.add(harmonic);
    }
    return harmonics;
  }
}
