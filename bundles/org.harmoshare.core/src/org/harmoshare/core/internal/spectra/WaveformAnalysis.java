package org.harmoshare.core.internal.spectra;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.harmoshare.core.Imported;
import org.harmoshare.core.Progress;
import org.harmoshare.core.Spectra;
import org.harmoshare.core.method.Clock;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.SampleReader;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.signal.spectral.Fundamental;
import org.harmoshare.signal.spectral.HarmonicFit;
import org.harmoshare.signal.spectral.SpectrumAverage;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a short waveform into windows of 10 or 12 cycles of its own fundamental, and averages their
 * spectra. The last window takes the whole cycles that are left over.
 */
final class WaveformAnalysis {
  private final Imported imported;
  private final Waveform waveform;
  private final int reference;
  private final int maxOrder;
  private final Progress progress;
  private final List<SpectrumAverage> averages;
  private @Nullable Clock clock;
  private double frequency;
  private double seconds;
  private double cycles;
  private int skipped;

  WaveformAnalysis(Imported imported, int reference, int maxOrder, Progress progress) {
    this.imported = imported;
    this.reference = reference;
    this.maxOrder = maxOrder;
    this.progress = progress;
    waveform = (Waveform) imported.recording();
    averages = waveform.channels().stream().map(channel -> new SpectrumAverage()).toList();
  }

  Spectra run(double nominal) throws IOException {
    frequency = MainsSearch.find(imported, reference, nominal, progress);
    int windowCycles = (int) (nominal > 0 ? nominal : Fundamental.nominal(frequency)) / 5;
    for (Segment segment : waveform.segments()) {
      if (MainsSearch.isUsable(segment)) {
        analyse(segment, windowCycles);
      }
    }
    if (clock == null) {
      throw MainsSearch.tooShort(imported);
    }
    List<String> warnings = new ArrayList<>(imported.warnings());
    if (skipped > 0) {
      warnings.add(
          tr(
              "{0}: {1} windows with missing samples or no fundamental were left out.",
              imported.source(), skipped));
    }
    if (waveform.channels().get(reference).kind() == Channel.Kind.VOLTAGE) {
      LevelStep.find(waveform, voltages(), cycles / seconds)
          .ifPresent(step -> warnings.add(step.warning(imported.source())));
    }
    List<Spectrum> spectra =
        averages.stream().map(SpectrumAverage::mean).map(all -> all.upTo(maxOrder)).toList();
    return new Spectra(cycles / seconds, waveform.channels(), spectra, true, clock, null, warnings);
  }

  private void analyse(Segment segment, int windowCycles) throws IOException {
    int capacity =
        (int)
            Math.min(
                segment.length(), (long) Math.ceil(2 * windowCycles * segment.rate() / frequency));
    double[][] buffer = new double[averages.size()][capacity];
    int held = 0;
    try (SampleReader reader = segment.samples().open(0)) {
      for (long position = 0; position < segment.length(); ) {
        progress.report(
            tr("Analysing {0}", imported.source()), (double) position / segment.length());
        int count = (int) Math.min(capacity - held, segment.length() - position - held);
        reader.read(buffer, held, count);
        held += count;
        boolean last = position + held == segment.length();
        int span = last ? held : capacity / 2;
        int used =
            window(buffer, span, segment.rate(), segment.start() + position / segment.rate());
        if (last) {
          return;
        }
        held -= used;
        position += used;
        for (double[] channel : buffer) {
          System.arraycopy(channel, used, channel, 0, held);
        }
      }
    }
  }

  /**
   * Analyses the whole cycles in the first {@code span} samples, and tells how many samples that
   * took.
   */
  private int window(double[][] buffer, int span, double rate, double start) {
    OptionalDouble locked = Fundamental.refine(buffer[reference], 0, span, rate, frequency);
    if (locked.isEmpty()
        || Arrays.stream(buffer)
            .anyMatch(channel -> Double.isNaN(Arrays.stream(channel, 0, span).sum()))) {
      skipped++;
      return span;
    }
    double perCycle = rate / locked.getAsDouble();
    if (span < Fundamental.FEWEST_CYCLES * perCycle) {
      return span;
    }
    int length = (int) Math.min(span, Math.round(Math.floor(span / perCycle + 0.1) * perCycle));
    HarmonicFit fit =
        new HarmonicFit(length, perCycle, Math.max(maxOrder, SpectralAnalysis.MAX_ORDER));
    List<Spectrum> spectra =
        IntStream.range(0, buffer.length)
            .mapToObj(
                c ->
                    fit.spectrum(buffer[c], 0)
                        .advance(
                            -2
                                * Math.PI
                                * locked.getAsDouble()
                                * waveform.channels().get(c).skew()))
            .toList();
    if (spectra.get(reference).harmonic(1).rms() < 0.1 * spectra.get(reference).remainder()
        || !spectra.get(reference).isSignificant(1)) {
      skipped++;
      return length;
    }
    double angle = spectra.get(reference).phasor(1).radians();
    for (int channel = 0; channel < buffer.length; channel++) {
      averages.get(channel).add(spectra.get(channel).advance(-angle), length / rate);
    }
    if (clock == null) {
      clock = new Clock(start + (length - 1) / (2 * rate), angle);
    }
    seconds += length / rate;
    cycles += length / perCycle;
    return length;
  }

  /**
   * An oscilloscope records a current clamp in volts too, so only the reference and named phases
   * count.
   */
  private List<Integer> voltages() {
    List<Channel> channels = waveform.channels();
    return IntStream.range(0, channels.size())
        .filter(
            c ->
                c == reference
                    || (channels.get(c).kind() == Channel.Kind.VOLTAGE
                        && !channels.get(c).name().matches("(?i)(ch|channel)? ?\\d+")))
        .boxed()
        .toList();
  }
}
