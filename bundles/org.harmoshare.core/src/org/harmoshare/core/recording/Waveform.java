package org.harmoshare.core.recording;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Progress;

/**
 * Sampled channels. The samples stay in the file, and are read in blocks when they are needed.
 *
 * @param segments in time order; a change of rate or a gap starts a new one
 * @param statuses the channels that are only on or off
 */
public record Waveform(List<Channel> channels, List<Segment> segments, List<Status> statuses)
    implements Recording {
  private static final int BLOCK = 8192;

  /** Copies the lists. */
  public Waveform {
    channels = List.copyOf(channels);
    segments = List.copyOf(segments);
    statuses = List.copyOf(statuses);
  }

  /** With no status channel. */
  public Waveform(List<Channel> channels, List<Segment> segments) {
    this(channels, segments, List.of());
  }

  @Override
  public long length() {
    return segments.stream().mapToLong(Segment::length).sum();
  }

  /** The time that the samples cover, in seconds and without the gaps. */
  public double duration() {
    return segments.stream().mapToDouble(Segment::duration).sum();
  }

  /** From the first sample to the end of the last, in seconds. */
  public double span() {
    Segment last = segments.get(segments.size() - 1);
    return last.start() - segments.get(0).start() + last.duration();
  }

  /** The part between two times, in seconds from the first sample. It may have no segment. */
  public Waveform slice(double from, double to) {
    List<Segment> parts = new ArrayList<>();
    for (Segment segment : segments) {
      double offset = segment.start() - segments.get(0).start();
      long first = Math.max(0, Math.round((from - offset) * segment.rate()));
      long end = Math.min(segment.length(), Math.round((to - offset) * segment.rate()));
      if (first < end) {
        parts.add(
            new Segment(
                segment.start() + first / segment.rate(),
                segment.rate(),
                end - first,
                skip -> segment.samples().open(first + skip)));
      }
    }
    return new Waveform(channels, parts, statuses);
  }

  /** This, on a clock that reads {@code seconds} more. */
  public Waveform later(double seconds) {
    return new Waveform(
        channels,
        segments.stream()
            .map(
                part ->
                    new Segment(part.start() + seconds, part.rate(), part.length(), part.samples()))
            .toList(),
        statuses.stream().map(status -> status.later(seconds)).toList());
  }

  /**
   * Other channels, each a weighted sum of these.
   *
   * @param weights for each of the others, the factor of each of these channels
   */
  public Waveform mixed(List<Channel> others, double[][] weights) {
    return new Waveform(
        others,
        segments.stream()
            .map(part -> part.with(first -> new MixedReader(part.samples().open(first), weights)))
            .toList(),
        statuses);
  }

  /** Hands all the samples over in turn, as {@code block[channel]} and the count in each. */
  public void scan(String source, Progress progress, ObjIntConsumer<double[][]> each) {
    double[][] block = new double[channels.size()][BLOCK];
    for (Segment segment : segments) {
      try (SampleReader reader = segment.samples().open(0)) {
        for (long done = 0; done < segment.length(); done += BLOCK) {
          progress.report(tr("Reading {0}", source), (double) done / segment.length());
          int count = (int) Math.min(BLOCK, segment.length() - done);
          reader.read(block, 0, count);
          each.accept(block, count);
        }
      } catch (IOException e) {
        throw new BadInputException(source, Texts.describe(e));
      }
    }
  }

  /** All the samples of a short waveform, as {@code samples[channel][index]}. */
  public double[][] read() {
    double[][] samples = new double[channels.size()][Math.toIntExact(length())];
    int offset = 0;
    for (Segment segment : segments) {
      try (SampleReader reader = segment.samples().open(0)) {
        reader.read(samples, offset, (int) segment.length());
        offset += (int) segment.length();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return samples;
  }
}
