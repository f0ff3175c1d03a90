package org.harmoshare.signal.stream;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.signal.spectral.Clipping;
import org.harmoshare.signal.spectral.Fundamental;
import org.harmoshare.signal.spectral.HarmonicFit;
import org.harmoshare.signal.spectral.SpectrumAverage;

/**
 * Cuts a record that is too short for the {@link Pipeline} into windows of 10 or 12 cycles of its
 * own fundamental, and averages their {@link HarmonicFit}s. The last window takes the whole cycles
 * that are left over.
 */
public final class ShortRecord implements StretchAnalysis {
  private final Setup setup;
  private final List<SpectrumAverage> averages;
  private final Map<Condition, Integer> conditions = new EnumMap<>(Condition.class);
  private final int[] clipped;
  private double firstMiddle;
  private double firstAngle;
  private double seconds;
  private double cycles;

  public ShortRecord(Setup setup) {
    this.setup = setup;
    averages = Stream.generate(SpectrumAverage::new).limit(setup.channels()).toList();
    clipped = new int[setup.channels()];
  }

  /** The mean of the sound windows, if there was any. */
  public Optional<MeanSpectra> mean() {
    List<Spectrum> spectra = averages.stream().map(SpectrumAverage::mean).toList();
    List<Integer> cut = Arrays.stream(clipped).boxed().toList();
    return seconds == 0
        ? Optional.empty()
        : Optional.of(
            new MeanSpectra(cycles / seconds, firstMiddle, firstAngle, spectra, conditions, cut));
  }

  @Override
  public void add(Feed feed, long length, double rate, double time, LongConsumer progress)
      throws IOException {
    int capacity =
        (int) Math.min(length, (long) Math.ceil(2 * setup.cycles() * rate / setup.frequency()));
    double[][] buffer = new double[setup.channels()][capacity];
    int held = 0;
    for (long position = 0; position + held < length; ) {
      progress.accept(position);
      int count = (int) Math.min(capacity - held, length - position - held);
      feed.read(buffer, held, count);
      held += count;
      int span = position + held == length ? held : capacity / 2;
      int used = window(buffer, span, rate, time + position / rate);
      held -= used;
      position += used;
      for (double[] channel : buffer) {
        System.arraycopy(channel, used, channel, 0, held);
      }
    }
  }

  /**
   * Analyses the whole cycles in the first {@code span} samples, and tells how many samples that
   * took.
   */
  private int window(double[][] buffer, int span, double rate, double start) {
    OptionalDouble locked =
        Fundamental.refine(buffer[setup.reference()], 0, span, rate, setup.frequency());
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
    HarmonicFit fit = new HarmonicFit(length, perCycle, setup.maxOrder());
    double omega = 2 * Math.PI * locked.getAsDouble();
    List<Spectrum> spectra =
        IntStream.range(0, buffer.length)
            .mapToObj(c -> fit.spectrum(buffer[c], 0).advance(-omega * setup.skews().get(c)))
            .toList();
    Spectrum reference = spectra.get(setup.reference());
    if (reference.harmonic(1).rms() < 0.1 * reference.remainder() || !reference.isSignificant(1)) {
      conditions.merge(Condition.DISTURBED, 1, Integer::sum);
      return length;
    }
    conditions.merge(Condition.SOUND, 1, Integer::sum);
    double angle = reference.phasor(1).radians();
    for (int channel = 0; channel < buffer.length; channel++) {
      averages.get(channel).add(spectra.get(channel).advance(-angle), length / rate);
      clipped[channel] += Clipping.isIn(buffer[channel], 0, length, perCycle) ? 1 : 0;
    }
    if (seconds == 0) {
      firstMiddle = start + (length - 1) / (2 * rate);
      firstAngle = angle;
    }
    seconds += length / rate;
    cycles += length / perCycle;
    return length;
  }
}
