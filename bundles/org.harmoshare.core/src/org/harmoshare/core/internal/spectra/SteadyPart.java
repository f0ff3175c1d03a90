package org.harmoshare.core.internal.spectra;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Progress;
import org.harmoshare.core.measurements.DataQuality;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.Spectra;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.signal.spectral.Fundamental;
import org.harmoshare.signal.stream.MeanSpectra;
import org.harmoshare.signal.stream.Setup;
import org.harmoshare.signal.stream.ShortRecord;

/**
 * The spectra of a short waveform. They are those of its first steady stretch in which the supply
 * is on, such as the cycles before a fault. A mean over two levels would be the spectrum of
 * neither.
 */
final class SteadyPart {
  private SteadyPart() {}

  static Spectra of(Imported imported, Setup setup, int maxOrder, Progress progress) {
    Waveform whole = (Waveform) imported.recording();
    List<Integer> voltages =
        setup.voltages().contains(setup.reference()) ? List.copyOf(setup.voltages()) : List.of();
    MeanSpectra mean = mean(imported, setup, progress);
    double frequency = mean.frequency();
    Optional<LevelStep> first = LevelStep.find(whole, voltages, frequency);
    if (first.isEmpty()) {
      return WaveformQuality.spectra(imported, mean, null, maxOrder);
    }
    // A step shows in the RMS of a cycle up to one cycle after it begins.
    double cycle = 1 / frequency;
    double from = 0;
    Optional<LevelStep> next = first;
    while (next.isPresent() && next.get().isEnergising()) {
      from += next.get().time() + cycle;
      next = LevelStep.find(whole.slice(from, whole.span()), voltages, frequency);
    }
    double to = next.isPresent() ? from + next.get().time() - cycle : whole.span();
    if (to - from < Fundamental.FEWEST_CYCLES * cycle) {
      // The voltage never settles once it is on, so only what came before is steady.
      from = 0;
      to = first.get().time() - cycle;
    }
    if (to < Fundamental.FEWEST_CYCLES * cycle) {
      String advice =
          tr(
              "The supply is not steady for two cycles before it is disturbed. Choose a steady part with {0}.",
              SettingName.ofCase("interval"));
      throw new BadInputException(imported.source(), first.get().sentence() + " " + advice);
    }
    Imported part = imported.within(from, to);
    Spectra steady = WaveformQuality.spectra(part, mean(part, setup, progress), null, maxOrder);
    List<String> warnings = new ArrayList<>(steady.warnings());
    String choice =
        tr(
            "The figures are those of the steady part from {0} to {1} s. Choose another with {2}.",
            Texts.fixed(from, 2), Texts.fixed(to, 2), SettingName.ofCase("interval"));
    warnings.add(imported.source() + ": " + first.get().sentence() + " " + choice);
    double kept = (to - from) / whole.span();
    List<DataQuality.Finding> findings = new ArrayList<>();
    for (DataQuality.Finding one : steady.quality().findings()) {
      findings.add(
          new DataQuality.Finding(one.kind(), one.count(), kept * one.percent(), one.channels()));
    }
    findings.add(
        new DataQuality.Finding(DataQuality.Kind.DISTURBED, 1, 100 * (1 - kept), List.of()));
    return new Spectra(
        steady.frequency(),
        steady.channels(),
        steady.spectra(),
        true,
        steady.clock(),
        null,
        warnings,
        DataQuality.of(findings));
  }

  private static MeanSpectra mean(Imported imported, Setup setup, Progress progress) {
    ShortRecord record = new ShortRecord(setup);
    List<Segment> segments = MainsSearch.usable((Waveform) imported.recording());
    StreamAnalysis.feed(imported, segments, record, progress);
    return record.mean().orElseThrow(() -> MainsSearch.tooShort(imported));
  }
}
