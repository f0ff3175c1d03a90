package org.harmoshare.core.internal.spectra;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.base.Texts;
import org.harmoshare.core.DataQuality;
import org.harmoshare.core.Imported;
import org.harmoshare.core.Progress;
import org.harmoshare.core.Spectra;
import org.harmoshare.core.method.Clock;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.SampleReader;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.signal.spectral.Clipping;
import org.harmoshare.signal.spectral.Fundamental;
import org.harmoshare.signal.spectral.HarmonicFit;
import org.harmoshare.signal.spectral.SpectrumAverage;
import org.harmoshare.signal.stream.Condition;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a short waveform into windows of 10 or 12 cycles of its own fundamental, and averages their
 * spectra. The last window takes the whole cycles that are left over.
 */
final class WaveformAnalysis {
  private final Imported imported;
  private final Waveform waveform;
  private final int reference;
  private final double frequency;
  private final int windowCycles;
  private final int maxOrder;
  private final Progress progress;
  private final List<SpectrumAverage> averages;
  private @Nullable Clock clock;

  private double seconds;
  private double cycles;
  private final Map<Condition, Integer> conditions = new EnumMap<>(Condition.class);
  private final int[] clipped;

  private WaveformAnalysis(
      Imported imported, MainsSearch.Mains mains, int maxOrder, Progress progress) {
    this.imported = imported;
    reference = mains.channel();
    frequency = mains.frequency();
    windowCycles = mains.cycles();
    this.maxOrder = maxOrder;
    this.progress = progress;
    waveform = (Waveform) imported.recording();
    averages = waveform.channels().stream().map(channel -> new SpectrumAverage()).toList();
    clipped = new int[averages.size()];
  }

  /**
   * Of the first steady stretch in which the supply is on, such as the cycles before a fault. A
   * mean over two levels would be the spectrum of neither.
   */
  static Spectra of(Imported imported, MainsSearch.Mains mains, int maxOrder, Progress progress)
      throws IOException {
    Waveform whole = (Waveform) imported.recording();
    List<Integer> voltages =
        whole.channels().get(mains.channel()).kind() == Channel.Kind.VOLTAGE
            ? LevelStep.supplyVoltages(whole.channels(), mains.channel())
            : List.of();
    Spectra mean = new WaveformAnalysis(imported, mains, maxOrder, progress).run();
    double frequency = Objects.requireNonNull(mean.frequency());
    Optional<LevelStep> first = LevelStep.find(whole, voltages, frequency);
    if (first.isEmpty()) {
      return mean;
    }
    // A step shows in the RMS of a cycle up to one cycle after it begins.
    double cycle = 1 / frequency;
    double from = 0;
    Optional<LevelStep> next = first;
    while (next.isPresent() && next.get().isEnergising()) {
      from += next.get().time() + cycle;
      next = LevelStep.find(whole.slice(from, whole.span()), voltages, frequency);
    }
    double to = next.isPresent() ? from + next.get().time() - cycle : whole.span();
    if (to - from < Fundamental.FEWEST_CYCLES * cycle) {
      // The voltage never settles once it is on, so only what came before is steady.
      from = 0;
      to = first.get().time() - cycle;
    }
    if (to < Fundamental.FEWEST_CYCLES * cycle) {
      throw new BadInputException(
          imported.source(),
          first.get().sentence()
              + " "
              + tr(
                  "The supply is not steady for two cycles before it is disturbed. Choose a steady part with {0}.",
                  SettingName.ofCase("interval")));
    }
    Spectra steady =
        new WaveformAnalysis(imported.within(from, to), mains, maxOrder, progress).run();
    List<String> warnings = new ArrayList<>(steady.warnings());
    warnings.add(
        imported.source()
            + ": "
            + first.get().sentence()
            + " "
            + tr(
                "The figures are those of the steady part from {0} to {1} s. Choose another with {2}.",
                Texts.fixed(from, 2), Texts.fixed(to, 2), SettingName.ofCase("interval")));
    double kept = (to - from) / whole.span();
    List<DataQuality.Finding> findings = new ArrayList<>();
    steady
        .quality()
        .findings()
        .forEach(
            one ->
                findings.add(
                    new DataQuality.Finding(
                        one.kind(), one.count(), kept * one.percent(), one.channels())));
    findings.add(
        new DataQuality.Finding(DataQuality.Kind.DISTURBED, 1, 100 * (1 - kept), List.of()));
    return new Spectra(
        steady.frequency(),
        steady.channels(),
        steady.spectra(),
        true,
        steady.clock(),
        null,
        warnings,
        new DataQuality(kept * steady.quality().usablePercent(), findings));
  }

  private Spectra run() throws IOException {
    for (Segment segment : waveform.segments()) {
      if (MainsSearch.isUsable(segment)) {
        analyse(segment);
      }
    }
    if (clock == null) {
      throw MainsSearch.tooShort(imported);
    }
    List<String> warnings = new ArrayList<>(imported.warnings());
    DataQuality quality =
        WaveformQuality.of(imported, conditions, Arrays.stream(clipped).boxed().toList(), warnings);

    List<Spectrum> spectra =
        averages.stream().map(SpectrumAverage::mean).map(all -> all.upTo(maxOrder)).toList();
    return new Spectra(
        cycles / seconds, waveform.channels(), spectra, true, clock, null, warnings, quality);
  }

  private void analyse(Segment segment) throws IOException {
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
    boolean incomplete =
        Arrays.stream(buffer)
            .anyMatch(channel -> Double.isNaN(Arrays.stream(channel, 0, span).sum()));
    if (incomplete || locked.isEmpty()) {
      conditions.merge(incomplete ? Condition.INCOMPLETE : Condition.DISTURBED, 1, Integer::sum);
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
      conditions.merge(Condition.DISTURBED, 1, Integer::sum);
      return length;
    }
    conditions.merge(Condition.SOUND, 1, Integer::sum);
    double angle = spectra.get(reference).phasor(1).radians();
    for (int channel = 0; channel < buffer.length; channel++) {
      averages.get(channel).add(spectra.get(channel).advance(-angle), length / rate);
      clipped[channel] += Clipping.isIn(buffer[channel], 0, length, perCycle) ? 1 : 0;
    }
    if (clock == null) {
      clock = new Clock(start + (length - 1) / (2 * rate), angle);
    }
    seconds += length / rate;
    cycles += length / perCycle;
    return length;
  }
}
