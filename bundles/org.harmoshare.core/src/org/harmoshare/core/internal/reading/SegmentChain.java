package org.harmoshare.core.internal.reading;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Imported;
import org.harmoshare.core.recording.SampleReader;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Waveform;

/** Joins consecutive files, so that windows run on across the seams where no sample is missing. */
final class SegmentChain {
  private SegmentChain() {}

  /** The parts are waveforms, in the order of their starts. */
  static List<Segment> of(List<Imported> parts) {
    List<List<Segment>> runs = new ArrayList<>();
    Segment previous = null;
    for (Imported part : parts) {
      for (Segment segment : ((Waveform) part.recording()).segments()) {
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
    return runs.stream()
        .map(
            run ->
                new Segment(
                    run.get(0).start(),
                    run.get(0).rate(),
                    run.stream().mapToLong(Segment::length).sum(),
                    first -> new Reader(run, first)))
        .toList();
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
}
