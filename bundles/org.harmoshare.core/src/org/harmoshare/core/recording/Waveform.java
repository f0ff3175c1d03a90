package org.harmoshare.core.recording;

import java.util.List;

/**
 * Sampled channels. The samples stay in the file, and are read in blocks when they are needed.
 *
 * @param segments in time order; a change of rate or a gap starts a new one
 */
public record Waveform(List<Channel> channels, List<Segment> segments) implements Recording {
  /** Copies the lists. */
  public Waveform {
    channels = List.copyOf(channels);
    segments = List.copyOf(segments);
  }

  @Override
  public long length() {
    return segments.stream().mapToLong(Segment::length).sum();
  }

  /** The time that the samples cover, in seconds and without the gaps. */
  public double duration() {
    return segments.stream().mapToDouble(Segment::duration).sum();
  }
}
