package org.harmoshare.network.solution;

import static org.harmoshare.base.Texts.tr;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Harmonic;
import org.harmoshare.model.pcc.Network;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.SourceSpectrum;
import org.harmoshare.network.internal.grid.Topology;
import org.harmoshare.signal.Phasor;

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

  /** By which the fundamental lags its voltage. */
  private static final double DISPLACEMENT = Math.toRadians(20);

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
    spectrum.getHarmonics().addAll(series(100, 0));
    network.getSpectra().add(spectrum);
    return spectrum;
  }

  /** What one of that many VA injects into a bus of a balanced network. */
  public List<Harmonic> harmonics(double power, Network network, Bus bus) {
    double lead = network.getPcc() == null ? 0 : new Topology(network).lead(bus);
    return series(-power / Math.sqrt(3) / bus.getNominalVoltage(), lead - DISPLACEMENT);
  }

  /** The harmonics that go with a fundamental of that size and angle. */
  private List<Harmonic> series(double fundamental, double radians) {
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
      Phasor size = Phasor.polar(part * fundamental, order * radians);
      Harmonic harmonic = PccFactory.eINSTANCE.createHarmonic();
      harmonic.setOrder(order);
      harmonic.setMagnitude(new BigDecimal(size.abs(), new MathContext(4)).doubleValue());
      harmonic.setAngle((double) Math.round(size.degrees()));
      harmonics.add(harmonic);
    }
    return harmonics;
  }
}
