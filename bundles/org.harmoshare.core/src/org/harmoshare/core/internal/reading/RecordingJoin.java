package org.harmoshare.core.internal.reading;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Convention;
import org.harmoshare.core.recording.PhasorTable;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.SampleReader;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Status;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.recording.Waveform;

/**
 * Makes one recording from the files of one capture or from consecutive ones, with a distinct name
 * for each channel.
 */
final class RecordingJoin {
  private RecordingJoin() {}

  static Imported of(List<Imported> parts) {
    Imported first = parts.get(0);
    Optional<List<Imported>> inTurn = SegmentChain.inTurn(parts);
    List<Channel> channels = distinct(inTurn.isPresent() ? List.of(first) : parts);
    List<String> warnings = new ArrayList<>();
    parts.forEach(part -> warnings.addAll(part.warnings()));
    Recording joined;
    if (parts.stream().allMatch(part -> part.recording() instanceof Trend)) {
      Trend trend = TrendJoin.of(parts, sources(parts), warnings);
      warnings.addAll(OwnThd.check(trend, sources(parts)));
      joined = trend;
    } else if (inTurn.isPresent()) {
      joined = new Waveform(channels, SegmentChain.of(inTurn.get()), statuses(inTurn.get()));
    } else if (parts.stream().allMatch(part -> part.recording() instanceof Waveform)) {
      joined = new Waveform(channels, sideBySide(parts), statuses(parts));
    } else if (parts.stream().allMatch(part -> part.recording() instanceof PhasorTable)) {
      Stream<PhasorTable> tables = parts.stream().map(part -> (PhasorTable) part.recording());
      joined = new PhasorTable(channels, tables.flatMap(one -> one.spectra().stream()).toList());
    } else if (parts.size() == 1) {
      joined = first.recording();
    } else {
      throw new BadInputException(
          sources(parts), tr("files of different kinds cannot form one recording."));
    }
    return new Imported(
        sources(parts),
        first.format(),
        joined,
        warnings,
        parts.stream().flatMap(part -> part.parts().stream()).distinct().toList(),
        parts.stream().map(Imported::convention).reduce(Convention::and).orElseThrow());
  }

  private static String sources(List<Imported> parts) {
    return parts.size() > 3
        ? parts.get(0).source() + " … " + parts.get(parts.size() - 1).source()
        : parts.stream().map(Imported::source).collect(Collectors.joining(" + "));
  }

  /** Statuses of one name become one. */
  private static List<Status> statuses(List<Imported> parts) {
    Map<String, Status> byName = new LinkedHashMap<>();
    for (Imported part : parts) {
      for (Status status : ((Waveform) part.recording()).statuses()) {
        byName.merge(status.name(), status, RecordingJoin::both);
      }
    }
    return List.copyOf(byName.values());
  }

  private static Status both(Status one, Status other) {
    return new Status(
        one.name(),
        () ->
            Stream.concat(one.changes().get().stream(), other.changes().get().stream())
                .sorted()
                .toList());
  }

  private static List<Channel> distinct(List<Imported> parts) {
    Set<String> taken = new HashSet<>();
    List<Channel> channels = new ArrayList<>();
    for (Imported part : parts) {
      for (Channel channel : part.channels()) {
        String plain = printable(channel.name());
        String name = plain;
        for (int copy = 2; !taken.add(name); copy++) {
          name = plain + " #" + copy;
        }
        channels.add(channel.named(name));
      }
    }
    return channels;
  }

  /** A case is XML, which cannot hold control characters. */
  private static String printable(String name) {
    return name.replaceAll("[\\p{Cc}\\uFFFE\\uFFFF]", " ");
  }

  private static List<Segment> sideBySide(List<Imported> parts) {
    List<Waveform> waveforms = parts.stream().map(part -> (Waveform) part.recording()).toList();
    List<Segment> segments = waveforms.get(0).segments();
    if (parts.size() == 1) {
      return segments;
    }
    for (int i = 1; i < parts.size(); i++) {
      List<Segment> others = waveforms.get(i).segments();
      if (others.size() != segments.size()
          || !IntStream.range(0, others.size())
              .allMatch(s -> coincide(segments.get(s), others.get(s)))) {
        throw new BadInputException(
            parts.get(i).source(),
            tr(
                "its start, rate or length differs from that of {0}, so the two are not one capture.",
                parts.get(0).source()));
      }
    }
    return IntStream.range(0, segments.size())
        .mapToObj(s -> segments.get(s).with(first -> open(waveforms, s, first)))
        .toList();
  }

  private static boolean coincide(Segment one, Segment other) {
    return one.length() == other.length()
        && Math.abs(one.start() - other.start()) * one.rate() < 0.05
        && Math.abs(one.duration() - other.duration()) * one.rate() < 0.05;
  }

  private static SampleReader open(List<Waveform> waveforms, int segment, long first) {
    List<SampleReader> readers = new ArrayList<>();
    return new SampleReader() {
      @Override
      public void read(double[][] block, int offset, int count) throws IOException {
        int channel = 0;
        for (int i = 0; i < waveforms.size(); i++) {
          Waveform part = waveforms.get(i);
          if (i == readers.size()) {
            readers.add(part.segments().get(segment).samples().open(first));
          }
          double[][] own = Arrays.copyOfRange(block, channel, channel + part.channels().size());
          readers.get(i).read(own, offset, count);
          channel += part.channels().size();
        }
      }

      @Override
      public void close() throws IOException {
        for (SampleReader reader : readers) {
          reader.close();
        }
      }
    };
  }
}
