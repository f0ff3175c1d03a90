package org.harmoshare.methods.internal;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.harmoshare.core.Engine;
import org.harmoshare.core.method.Measure;
import org.harmoshare.core.method.Series;
import org.harmoshare.core.recording.SampleReader;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.signal.Spectrum;

/**
 * The power theory sample by sample, on a sliding DFT: the factors over time, and the parts'
 * waveforms.
 */
final class SlidingSplit {
  private static final int MOST_FACTOR_POINTS = 2000;
  private static final int MOST_WAVEFORM_POINTS = 4096;
  private static final int BLOCK = 4096;

  /** Below this part of the fundamental, distortion is the interpolation's own. */
  private static final double FLOOR = 2e-4;

  private final double threshold;
  private final Set<Integer> tracked;
  private final List<Series.Point> generation = new ArrayList<>();
  private final List<List<Series.Point>> parts =
      Arrays.stream(CurrentSplit.Term.values())
          .<List<Series.Point>>map(part -> new ArrayList<>())
          .toList();

  SlidingSplit(double threshold, Set<Integer> tracked) {
    this.threshold = threshold;
    this.tracked = tracked;
  }

  static Measure consumption() {
    return new Measure("consumption-factor", tr("Utility's share, F_CH"), "%");
  }

  List<Series> run(Waveform waveform, double frequency) {
    long every = Math.max(1, waveform.length() / MOST_FACTOR_POINTS);
    for (Segment segment : waveform.segments()) {
      try (SampleReader reader = segment.samples().open(0)) {
        double offset = segment.start() - waveform.segments().get(0).start();
        slide(reader, segment, offset, frequency, every);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    List<Series.Point> rest =
        generation.stream().map(at -> new Series.Point(at.time(), 100 - at.value())).toList();
    List<Series> series = new ArrayList<>();
    series.add(
        new Series(new Measure("generation-factor", tr("Party's share, F_GH"), "%"), generation));
    series.add(new Series(consumption(), rest));
    for (CurrentSplit.Term part : CurrentSplit.Term.values()) {
      series.add(new Series(part.measure(), parts.get(part.ordinal())));
    }
    return series;
  }

  private void slide(
      SampleReader reader, Segment segment, double offset, double frequency, long every)
      throws IOException {
    SlidingDft voltage = new SlidingDft(segment.rate() / frequency, Engine.MAX_ORDER);
    SlidingDft current = new SlidingDft(segment.rate() / frequency, Engine.MAX_ORDER);
    long origin = 0;
    double[][] block = new double[2][BLOCK];
    for (long n = 0; n < segment.length(); n++) {
      int i = (int) (n % BLOCK);
      if (i == 0) {
        reader.read(block, 0, (int) Math.min(BLOCK, segment.length() - n));
      }
      if (Double.isNaN(block[0][i] + block[1][i])) {
        // A missing sample would stay in the recursion for ever.
        voltage = new SlidingDft(segment.rate() / frequency, Engine.MAX_ORDER);
        current = new SlidingDft(segment.rate() / frequency, Engine.MAX_ORDER);
        origin = n + 1;
        continue;
      }
      voltage.add(block[0][i]);
      boolean drawing = parts.get(0).size() < MOST_WAVEFORM_POINTS;
      if (current.add(block[1][i]) && (drawing || n % every == 0)) {
        double time = offset + (origin + current.position()) / segment.rate();
        record(voltage, current, time, n % every == 0, drawing);
      }
    }
  }

  private void record(
      SlidingDft voltage, SlidingDft current, double time, boolean factors, boolean waveforms) {
    Spectrum spectrum = current.spectrum();
    CurrentSplit split = new CurrentSplit(voltage.spectrum(), spectrum, threshold, tracked);
    if (factors) {
      boolean distorted = split.distortionRms() > FLOOR * spectrum.harmonic(1).rms();
      generation.add(new Series.Point(time, distorted ? split.generationPercent() : Double.NaN));
    }
    if (waveforms) {
      for (CurrentSplit.Term part : CurrentSplit.Term.values()) {
        double amperes = split.instant(part, current.value() - spectrum.dc());
        parts.get(part.ordinal()).add(new Series.Point(time, amperes));
      }
    }
  }
}
