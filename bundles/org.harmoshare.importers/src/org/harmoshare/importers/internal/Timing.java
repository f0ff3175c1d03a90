package org.harmoshare.importers.internal;

import static org.harmoshare.base.Texts.tr;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Source;
import org.harmoshare.core.recording.Waveform;

/**
 * Turns a stream of time stamps into evenly sampled runs. Rounded and repeated stamps are fitted
 * with a line; a step that rounding cannot explain ends the run.
 */
public final class Timing {
  /** A step within this part of the usual one is jitter. */
  private static final double JITTER = 0.25;

  /** More breaks than this mean that the sampling is uneven, not that it has gaps. */
  private static final int MOST_RUNS = 10_000;

  /**
   * Evenly spaced samples.
   *
   * @param first the index of the first among all samples
   * @param place whatever the caller gave with that sample, such as its line
   */
  public record Run(long first, long length, double start, double rate, long place)
      implements Serializable {}

  private final double usual;
  private final double coarsest;
  private final List<Run> runs = new ArrayList<>();
  private Line line = new Line();
  private boolean even = true;
  private long count;

  /**
   * Steps that are near the usual one, but further off than rounding explains, as a variable-step
   * solver's are.
   */
  private long odd;

  private long place;
  private double base;
  private double previous;

  /**
   * Learns the usual step from the first stamps.
   *
   * @param resolutions the size of each stamp's last digit
   */
  public Timing(double[] stamps, double[] resolutions) {
    int size = Math.max(0, stamps.length - 1);
    double[] steps = IntStream.range(0, size).mapToDouble(i -> stamps[i + 1] - stamps[i]).toArray();
    double median = size == 0 ? 0 : Arrays.stream(steps).sorted().toArray()[size / 2];
    IntPredicate regular = i -> Math.abs(steps[i] - median) <= JITTER * median;
    IntPredicate rounded =
        i -> Math.abs(steps[i] - median) <= 1.01 * Math.min(resolutions[i], resolutions[i + 1]);
    // Rounding recurs. One or two odd steps are dropped rows, and must not bend the usual step.
    boolean recurs = IntStream.range(0, size).filter(regular.negate().and(rounded)).count() > 2;
    usual =
        IntStream.range(0, size)
            .filter(recurs ? regular.or(rounded) : regular)
            .mapToDouble(i -> steps[i])
            .average()
            .orElse(0);
    coarsest = Arrays.stream(resolutions).min().orElse(0);
  }

  /** Whether the first stamps advance at all. */
  public boolean advances() {
    return usual > 0;
  }

  /** Takes the next stamp. Its resolution is asked for only if its step is odd. */
  public void add(double stamp, long where, DoubleSupplier resolution) {
    double off = Math.abs(stamp - previous - usual);
    if (off > 0.02 * usual && off <= JITTER * usual && off > 1.01 * resolution.getAsDouble()) {
      odd++;
    }
    if (count == 0 || (off > JITTER * usual && off >= 0.99 * resolution.getAsDouble())) {
      even &= count == 0 || stamp - previous > usual;
      endRun();
      base = stamp;
      place = where;
    }
    // Fitting the deviation from the usual step keeps the sums small and exact.
    line.add(stamp - base - usual * line.count);
    previous = stamp;
    count++;
  }

  /**
   * The runs as segments of {@code samples}, on a clock whose zero is {@code origin}. Any gap is
   * reported.
   */
  public static Waveform waveform(
      Source source,
      List<Channel> channels,
      List<Run> runs,
      double origin,
      Segment.Samples samples) {
    if (runs.size() > 1) {
      source.warn(
          tr(
              "the time has gaps ({0}), the first before line {1}. No analysis window spans one.",
              runs.size() - 1, runs.get(1).place()));
    }
    List<Segment> segments = new ArrayList<>();
    for (Run run : runs) {
      Segment.Samples own = first -> samples.open(run.first() + first);
      segments.add(new Segment(origin + run.start(), run.rate(), run.length(), own));
    }
    return new Waveform(channels, segments);
  }

  /** The runs, or nothing if the sampling is uneven. */
  public Optional<List<Run>> finish() {
    endRun();
    return even && runs.size() <= 3 + count / 50
        ? Optional.of(List.copyOf(runs))
        : Optional.empty();
  }

  private void endRun() {
    long length = line.count;
    even &= runs.size() < MOST_RUNS && odd <= 2 + count / 100;
    if (length > 0 && even) {
      boolean fitted = length > 2;
      double step = usual + (fitted ? line.slope() : 0);
      even =
          step > 0
              && (!fitted
                  || line.scatter() <= 0.02 * usual + 0.35 * coarsest + 1e-5 * usual * length);
      runs.add(
          new Run(count - length, length, base + (fitted ? line.intercept() : 0), 1 / step, place));
    }
    line = new Line();
  }

  /**
   * The least-squares line through values at 0, 1, 2 and so on. A library's running means would
   * cost as much as parsing the stamps.
   */
  private static final class Line {
    private long count;
    private double sum;
    private double moment;
    private double squares;

    void add(double value) {
      sum += value;
      moment += value * count++;
      squares += value * value;
    }

    double slope() {
      return (moment - sum * (count - 1) / 2) / spread();
    }

    double intercept() {
      return sum / count - slope() * (count - 1) / 2;
    }

    double scatter() {
      return Math.sqrt(
          Math.max(0, squares - sum * sum / count - slope() * slope() * spread()) / (count - 2));
    }

    private double spread() {
      return count * ((double) count * count - 1) / 12;
    }
  }
}
