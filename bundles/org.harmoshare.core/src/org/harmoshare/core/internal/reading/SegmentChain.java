package org.harmoshare.core.internal.reading;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.SampleReader;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.recording.Waveform;

/** Joins consecutive files, so that windows run on across the seams where no sample is missing. */
final class SegmentChain {
  /** Files that tell no time are put so many seconds apart. */
  private static final double PAUSE = 10;

  /** The voltages of one capture keep their correlation to within this. */
  private static final double LOCKED = 0.05;

  private SegmentChain() {}

  /**
   * The files in the order of their times, if they are waveforms of the same channels that were
   * taken one after another. Separate records keep the order in which they were given.
   */
  static Optional<List<Imported>> inTurn(List<Imported> parts) {
    Imported first = parts.get(0);
    if (parts.size() == 1
        || !parts.stream()
            .allMatch(
                part -> part.recording() instanceof Waveform && names(part).equals(names(first)))) {
      return Optional.empty();
    }
    List<Imported> sorted =
        parts.stream().sorted(Comparator.comparingDouble(SegmentChain::start)).toList();
    if (!areSeparateRecords(sorted)) {
      long starts = sorted.stream().mapToDouble(SegmentChain::start).distinct().count();
      return starts == sorted.size() ? Optional.of(sorted) : Optional.empty();
    }
    List<Imported> spaced = new ArrayList<>();
    double next = start(first);
    for (Imported part : parts) {
      spaced.add(part.with(waveform(part).later(next - start(part))));
      next += Math.ceil(waveform(part).span()) + PAUSE;
    }
    return Optional.of(spaced);
  }

  /**
   * The supply's frequency wanders, so two records of it that were taken at different times drift
   * against each other.
   */
  private static boolean areLocked(Waveform one, Waveform other, int voltage) {
    if (one.length() != other.length()) {
      return false;
    }
    DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
    for (double part : List.of(0.0, 0.5, 1.0)) {
      double from = part * Math.max(0, one.span() - 0.2);
      seen.accept(
          correlation(
              one.slice(from, from + 0.2).read()[voltage],
              other.slice(from, from + 0.2).read()[voltage]));
    }
    return !(seen.getMax() - seen.getMin() > LOCKED);
  }

  private static double correlation(double[] one, double[] other) {
    return one.length == other.length && one.length > 1
        ? new PearsonsCorrelation().correlation(one, other)
        : Double.NaN;
  }

  private static Waveform waveform(Imported part) {
    return (Waveform) part.recording();
  }

  private static List<String> names(Imported part) {
    return part.channels().stream().map(Channel::name).toList();
  }

  private static List<Channel.Kind> kinds(Imported part) {
    return part.channels().stream().map(Channel::kind).toList();
  }

  private static double start(Imported part) {
    return waveform(part).segments().get(0).start();
  }

  /** The parts are waveforms, in the order of their starts. */
  static List<Segment> of(List<Imported> parts) {
    List<List<Segment>> runs = new ArrayList<>();
    Segment previous = null;
    for (Imported part : parts) {
      for (Segment segment : waveform(part).segments()) {
        double missing =
            previous == null
                ? 1
                : (segment.start() - previous.start() - previous.duration()) * segment.rate();
        if (missing < -1.5) {
          throw new BadInputException(
              part.source(), tr("it starts before the file before it has ended."));
        }
        if (previous == null
            || Math.abs(missing) > 0.5
            || Math.abs(segment.rate() / previous.rate() - 1) > 1e-6) {
          runs.add(new ArrayList<>());
        }
        runs.get(runs.size() - 1).add(segment);
        previous = segment;
      }
    }
    return runs.stream().map(SegmentChain::joined).toList();
  }

  private static Segment joined(List<Segment> run) {
    long length = run.stream().mapToLong(Segment::length).sum();
    return new Segment(
        run.get(0).start(), run.get(0).rate(), length, first -> new Reader(run, first));
  }

  private static final class Reader implements SampleReader {
    private final Iterator<Segment> remaining;
    private long toSkip;
    private long left;
    private SampleReader current = (block, offset, count) -> {};

    Reader(List<Segment> run, long first) {
      remaining = run.iterator();
      toSkip = first;
    }

    @Override
    public void read(double[][] block, int offset, int count) throws IOException {
      for (int done = 0; done < count; ) {
        while (left == 0) {
          Segment next = remaining.next();
          left = Math.max(0, next.length() - toSkip);
          if (left > 0) {
            current.close();
            current = next.samples().open(toSkip);
          }
          toSkip = Math.max(0, toSkip - next.length());
        }
        int part = (int) Math.min(left, count - done);
        current.read(block, offset + done, part);
        left -= part;
        done += part;
      }
    }

    @Override
    public void close() throws IOException {
      current.close();
    }
  }

  /**
   * Whether each file has a clock of its own, and the bus's voltage and a current as they were at
   * another time.
   */
  private static boolean areSeparateRecords(List<Imported> sorted) {
    Imported first = sorted.get(0);
    int voltage = kinds(first).indexOf(Channel.Kind.VOLTAGE);
    return !Trend.isDated(start(first))
        && start(sorted.get(1)) - start(first) < waveform(first).span() / 2
        && voltage >= 0
        && kinds(first).contains(Channel.Kind.CURRENT)
        && !sorted.stream()
            .skip(1)
            .allMatch(part -> areLocked(waveform(first), waveform(part), voltage));
  }
}
