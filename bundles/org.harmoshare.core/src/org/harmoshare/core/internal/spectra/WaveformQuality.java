package org.harmoshare.core.internal.spectra;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.harmoshare.core.measurements.DataQuality;
import org.harmoshare.core.measurements.DataQuality.Finding;
import org.harmoshare.core.measurements.DataQuality.Kind;
import org.harmoshare.core.measurements.History;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.Spectra;
import org.harmoshare.core.method.Clock;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.signal.stream.Condition;
import org.harmoshare.signal.stream.MeanSpectra;
import org.jspecify.annotations.Nullable;

/** The quality of a waveform, from what became of its windows. */
final class WaveformQuality {
  /**
   * A channel that is cut flat in no more than this part of the windows, as by an inrush, is still
   * measured rightly by the others.
   */
  private static final double SELDOM = 0.01;

  private WaveformQuality() {}

  /**
   * The mean spectra, with their quality, and a warning for each fault but gaps, which the
   * importers name.
   */
  static Spectra spectra(
      Imported imported, MeanSpectra mean, @Nullable History history, int maxOrder) {
    List<String> warnings = new ArrayList<>(imported.warnings());
    DataQuality quality = of(imported, mean, warnings);
    List<Spectrum> spectra = mean.spectra().stream().map(all -> all.upTo(maxOrder)).toList();
    Clock clock = new Clock(mean.time(), mean.angle());
    return new Spectra(
        mean.frequency(), imported.channels(), spectra, true, clock, history, warnings, quality);
  }

  private static DataQuality of(Imported imported, MeanSpectra mean, List<String> warnings) {
    Map<Condition, Integer> conditions = mean.conditions();
    List<Integer> clipped = mean.clipped();
    Waveform waveform = (Waveform) imported.recording();
    int windows = conditions.values().stream().mapToInt(count -> count).sum();
    double recorded = Math.min(100, 100 * waveform.duration() / waveform.span());
    List<Finding> findings = new ArrayList<>();
    int gaps = gaps(waveform.segments());
    if (gaps > 0) {
      findings.add(new Finding(Kind.GAP, gaps, 100 - recorded, List.of()));
    }
    BiConsumer<Kind, Condition> add =
        (kind, condition) -> {
          int count = conditions.getOrDefault(condition, 0);
          if (count > 0) {
            findings.add(new Finding(kind, count, recorded * count / windows, List.of()));
          }
        };
    add.accept(Kind.MISSING, Condition.INCOMPLETE);
    add.accept(Kind.DISTURBED, Condition.DISTURBED);
    add.accept(Kind.JUMP, Condition.JUMP);
    int flagged =
        conditions.getOrDefault(Condition.INCOMPLETE, 0)
            + conditions.getOrDefault(Condition.DISTURBED, 0);
    if (flagged > 0) {
      warnings.add(
          tr(
              "{0}: {1} of {2} windows are flagged for missing samples, a dip, a swell or an interruption, and were left out.",
              imported.source(), flagged, windows));
    }
    if (conditions.containsKey(Condition.JUMP)) {
      warnings.add(
          tr(
              "{0}: {1} of {2} windows hold a jump in phase, frequency or level, and were left out.",
              imported.source(), conditions.get(Condition.JUMP), windows));
    }
    List<String> cut =
        IntStream.range(0, clipped.size())
            .filter(c -> clipped.get(c) > SELDOM * windows)
            .mapToObj(c -> waveform.channels().get(c).name())
            .toList();
    int most = Math.max(Collections.max(clipped), conditions.getOrDefault(Condition.CLIPPED, 0));
    if (most > 0) {
      findings.add(new Finding(Kind.CLIPPED, most, recorded * most / windows, cut));
    }
    if (!cut.isEmpty()) {
      warnings.add(
          tr(
              "{0}: the peaks of {1} are cut flat in {2} of {3} windows. Such clipping adds harmonics that are not there; record again on a higher range.",
              imported.source(), cut, most, windows));
    }
    return DataQuality.of(findings);
  }

  /** A change of rate alone is no gap. */
  private static int gaps(List<Segment> segments) {
    int gaps = 0;
    for (int i = 1; i < segments.size(); i++) {
      Segment before = segments.get(i - 1);
      double missing = segments.get(i).start() - before.start() - before.duration();
      gaps += missing * Math.min(before.rate(), segments.get(i).rate()) > 0.5 ? 1 : 0;
    }
    return gaps;
  }
}
