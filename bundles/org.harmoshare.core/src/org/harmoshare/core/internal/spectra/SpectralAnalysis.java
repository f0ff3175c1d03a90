package org.harmoshare.core.internal.spectra;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.harmoshare.core.Progress;
import org.harmoshare.core.measurements.DataQuality;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.Spectra;
import org.harmoshare.core.method.Clock;
import org.harmoshare.core.recording.PhasorTable;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.signal.spectral.CycleFit;
import org.harmoshare.signal.stream.Campaign;
import org.harmoshare.signal.stream.Setup;

/** The spectra of a recording of any kind. */
public final class SpectralAnalysis {
  /** The highest order analysed unless another is asked for. */
  public static final int MAX_ORDER = 50;

  /** Does the long work on one recording, unless it has been done with that set-up. */
  @FunctionalInterface
  public interface Kept {
    Campaign get(Setup setup, Supplier<Campaign> work);
  }

  private SpectralAnalysis() {}

  /**
   * The angles refer to the first channel of the first group of {@code references} that has a
   * fundamental. The long work goes through {@code cached}.
   */
  public static Spectra of(
      Imported imported,
      Kept cached,
      List<List<Integer>> references,
      double nominal,
      int maxOrder,
      Progress progress) {
    if (imported.recording() instanceof PhasorTable table) {
      double angle = table.spectra().get(references.get(0).get(0)).phasor(1).radians();
      List<Spectrum> spectra =
          table.spectra().stream().map(all -> all.upTo(maxOrder).advance(-angle)).toList();
      PhasorTable referred = new PhasorTable(table.channels(), spectra);
      return Spectra.of(referred, true, new Clock(0, angle), imported.warnings());
    }
    if (imported.recording() instanceof Trend trend) {
      List<Spectrum> means =
          IntStream.range(0, trend.channels().size())
              .mapToObj(c -> trend.mean(c).upTo(maxOrder))
              .toList();
      List<String> warnings = new ArrayList<>(imported.warnings());
      DataQuality quality = LogQuality.of(trend, imported.source(), warnings);
      return new Spectra(
          null, trend.channels(), means, false, new Clock(0, 0), null, warnings, quality);
    }
    Setup setup = MainsSearch.find(imported, references, nominal, maxOrder, progress);
    if (StreamAnalysis.suits((Waveform) imported.recording())) {

      return StreamAnalysis.spectra(
          imported,
          cached.get(setup, () -> StreamAnalysis.process(imported, setup, progress)),
          maxOrder);
    }
    return SteadyPart.of(imported, setup, maxOrder, progress);
  }

  /**
   * The whole cycles of some channels between two times, in seconds from the start of the record.
   * Their angles refer to the first channel.
   */
  public static List<CycleFit.Cycle> cycles(
      Waveform waveform, List<Integer> channels, double frequency, double from, double to) {
    Map<Integer, Double> skews = new HashMap<>();
    channels.forEach(c -> skews.put(c, waveform.channels().get(c).skew()));
    CycleFit fit = new CycleFit(skews, channels.get(0), frequency, MAX_ORDER);
    List<CycleFit.Cycle> cycles = new ArrayList<>();
    for (Segment segment : MainsSearch.usable(waveform.slice(from, to))) {
      double[][] samples = new Waveform(waveform.channels(), List.of(segment)).read();
      cycles.addAll(
          fit.cycles(
              samples, segment.rate(), segment.start() - waveform.segments().get(0).start()));
    }
    return cycles;
  }
}
