package org.harmoshare.charts.plots;

import java.awt.Color;
import java.util.Comparator;
import java.util.Objects;
import org.harmoshare.charts.Palette;
import org.harmoshare.charts.Trace;
import org.harmoshare.core.Progress;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.signal.spectral.Envelope;

/**
 * One channel of a waveform, read once, from which any stretch can be drawn at once and with its
 * peaks.
 */
public final class WaveformLines {

  private final Waveform waveform;
  private final Envelope envelope;

  /** Reads the whole channel, multiplied by {@code gain}. */
  public WaveformLines(Waveform waveform, int channel, double gain, Progress progress) {
    this.waveform = waveform;
    envelope = new Envelope(waveform.length());
    waveform.scan(
        waveform.channels().get(channel).name(),
        progress,
        (block, count) -> {
          for (int n = 0; n < count; n++) {
            envelope.add(gain * block[channel][n]);
          }
        });
  }

  /** Reads a channel of a reading that holds a waveform, through its probe. */
  public static WaveformLines of(OpenedMeasurement opened, String channel, Progress progress) {
    return new WaveformLines(
        opened.waveform().orElseThrow(),
        Objects.requireNonNull(opened.imported()).channel(channel),
        opened.gain(channel),
        progress);
  }

  /** The end, in seconds from the first sample, gaps included. */
  public double end() {
    return waveform.span();
  }

  /** The lowest and the highest value of all. */
  public double[] extremes() {
    return envelope.range(0, waveform.length());
  }

  /** The value nearest to a time; NaN outside the recording. */
  public double at(double time) {
    return trace("", Palette.INK, time, time, 1).points().stream()
        .filter(point -> !Double.isNaN(point[1]))
        .min(Comparator.comparingDouble(point -> Math.abs(point[0] - time)))
        .map(point -> point[1])
        .orElse(Double.NaN);
  }

  /**
   * The samples between two times or, where they outnumber the columns, each column's lowest and
   * highest.
   */
  public Trace trace(String name, Color colour, double from, double to, int columns) {
    Trace trace = new Trace(name, colour, Trace.Style.LINE);
    long before = 0;
    for (Segment segment : waveform.segments()) {
      double start = segment.start() - waveform.segments().get(0).start();
      long first = Math.max(0, (long) Math.floor((from - start) * segment.rate()));
      long end = Math.min(segment.length(), (long) Math.ceil((to - start) * segment.rate()) + 1);
      long stride = Math.max(1, (long) ((to - from) * segment.rate() / columns));
      // Columns start on multiples of the stride, so that the picture does not shimmer as it pans.
      for (long n = first - first % stride; first < end && n < end; n += stride) {
        double[] range =
            envelope.range(before + n, before + Math.min(segment.length(), n + stride));
        boolean rising =
            trace.points().isEmpty()
                || trace.points().get(trace.points().size() - 1)[1] < (range[0] + range[1]) / 2;
        trace.add(start + n / segment.rate(), range[rising ? 0 : 1]);
        if (stride > 1) {
          trace.add(start + n / segment.rate(), range[rising ? 1 : 0]);
        }
      }
      if (first < end) {
        trace.add(start + end / segment.rate(), Double.NaN);
      }
      before += segment.length();
    }
    return trace;
  }
}
