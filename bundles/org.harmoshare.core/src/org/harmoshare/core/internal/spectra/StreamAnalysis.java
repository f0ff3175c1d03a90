package org.harmoshare.core.internal.spectra;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.function.LongConsumer;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.base.translation.Language;
import org.harmoshare.core.Progress;
import org.harmoshare.core.measurements.History;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.Spectra;
import org.harmoshare.core.recording.SampleReader;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.signal.stream.Aggregator;
import org.harmoshare.signal.stream.Campaign;
import org.harmoshare.signal.stream.FirstPassSummary;
import org.harmoshare.signal.stream.Pipeline;
import org.harmoshare.signal.stream.Setup;
import org.harmoshare.signal.stream.StretchAnalysis;

/** The spectra of a waveform that is long enough for the standards' gapless windows. */
final class StreamAnalysis {
  /** A waveform is long if a segment lasts so many seconds. */
  private static final double SHORTEST = 1;

  /** Below this many samples in a second, only the least-squares fit is exact. */
  private static final double FEWEST_PER_SECOND = 400;

  private StreamAnalysis() {}

  static boolean suits(Waveform waveform) {
    return usable(waveform).stream().anyMatch(segment -> segment.duration() >= SHORTEST);
  }

  /**
   * A record that began dead or disturbed, or is mostly clipped, is read again once that is known.
   */
  static Campaign process(Imported imported, Setup setup, Progress progress) {
    Aggregator aggregator = pass(imported, setup, FirstPassSummary.NONE, progress);
    Campaign first = aggregator.finish();
    if (aggregator.summary().equals(FirstPassSummary.NONE)) {
      return first;
    }
    Campaign second = pass(imported, setup, aggregator.summary(), progress).finish();
    return second.whole().windows() > 0 ? second : first;
  }

  private static Aggregator pass(
      Imported imported, Setup setup, FirstPassSummary known, Progress progress) {
    Waveform waveform = (Waveform) imported.recording();
    List<Segment> segments = usable(waveform);
    int orders = segments.stream().mapToInt(one -> setup.orders(one.rate())).min().orElseThrow();
    Aggregator aggregator = new Aggregator(setup, orders, waveform.duration(), known);
    int threads = Runtime.getRuntime().availableProcessors();
    feed(imported, segments, new Pipeline(setup, orders, threads, aggregator), progress);
    return aggregator;
  }

  /** Reads some of a waveform's segments into an analysis. */
  static void feed(
      Imported imported, List<Segment> segments, StretchAnalysis analysis, Progress progress) {
    String task = tr("Analysing {0}", imported.source());
    double total = (double) imported.recording().length();
    long done = 0;
    for (Segment segment : segments) {
      long before = done;
      LongConsumer report = read -> progress.report(task, (before + read) / total);
      try (SampleReader reader = segment.samples().open(0)) {
        analysis.add(
            inOwnLanguage(reader), segment.length(), segment.rate(), segment.start(), report);
      } catch (IOException | UncheckedIOException e) {
        throw new BadInputException(imported.source(), Texts.describe(e));
      }
      done += segment.length();
    }
  }

  static Spectra spectra(Imported imported, Campaign campaign, int maxOrder) {
    if (campaign.whole().windows() == 0) {
      throw new BadInputException(
          imported.source(),
          tr("every window has missing samples, a dip, a swell or no steady fundamental."));
    }
    History history = new History(imported.channels(), campaign);
    return WaveformQuality.spectra(imported, campaign.mean(), history, maxOrder);
  }

  private static List<Segment> usable(Waveform waveform) {
    return MainsSearch.usable(waveform).stream()
        .filter(one -> one.rate() >= FEWEST_PER_SECOND && one.duration() > 0.25)
        .toList();
  }

  /** Other threads read too, and their messages must be in this one's language. */
  private static StretchAnalysis.Feed inOwnLanguage(SampleReader reader) {
    Locale locale = Language.current();
    return (block, offset, count) -> Language.in(locale, () -> read(reader, block, offset, count));
  }

  private static int read(SampleReader reader, double[][] block, int offset, int count) {
    try {
      reader.read(block, offset, count);
      return count;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
