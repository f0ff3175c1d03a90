package org.harmoshare.core.internal.spectra;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.SettingName;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Progress;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.SampleReader;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.signal.spectral.Fundamental;
import org.harmoshare.signal.stream.Setup;

/**
 * Finds the mains frequency of a waveform roughly, or says why there is none. It is the strongest
 * line in the band that has enough of a channel's power; how much is enough is our own judgement.
 */
final class MainsSearch {
  /** Twelve cycles at a higher rate would not fit in a modest heap. */
  private static final double HIGHEST_RATE = 2.5e6;

  private static final double LOWEST_RATE = 200;
  private static final double BLOCK_SECONDS = 0.5;

  /**
   * IEC 61000-4-30 tests meters to 15 % either side of nominal; a little more allows for the
   * search.
   */
  private static final double BAND = 0.17;

  private final Imported imported;
  private final Waveform waveform;
  private final int preferred;
  private final double nominal;
  private final Progress progress;
  private final double low;
  private final double high;
  private final List<Segment> usable;

  /** The strongest line of the preferred channel, for a refusal to name. */
  private Fundamental.Line other = new Fundamental.Line(0, 0);

  private MainsSearch(Imported imported, int preferred, double nominal, Progress progress) {
    this.imported = imported;
    this.preferred = preferred;
    this.nominal = nominal;
    this.progress = progress;
    waveform = (Waveform) imported.recording();
    low = nominal > 0 ? nominal * (1 - BAND) : Fundamental.LOWEST;
    high = nominal > 0 ? nominal * (1 + BAND) : Fundamental.HIGHEST;
    usable = usable(imported, waveform, high);
  }

  /**
   * A later group of channels is searched only if no channel of the earlier ones ever has a
   * fundamental.
   */
  static Setup find(
      Imported imported,
      List<List<Integer>> references,
      double nominal,
      int maxOrder,
      Progress progress) {
    MainsSearch search = new MainsSearch(imported, references.get(0).get(0), nominal, progress);
    try {
      for (List<Integer> group : references) {
        for (Segment segment : search.usable) {
          Optional<Setup> mains = search.in(segment, group, maxOrder);
          if (mains.isPresent()) {
            return mains.get();
          }
        }
      }
    } catch (IOException e) {
      throw new BadInputException(imported.source(), Texts.describe(e));
    }
    throw search.refusal();
  }

  private Optional<Setup> in(Segment segment, List<Integer> channels, int maxOrder)
      throws IOException {
    int length = (int) Math.min(segment.length(), (long) Math.ceil(BLOCK_SECONDS * segment.rate()));
    double[][] block = new double[waveform.channels().size()][length];
    try (SampleReader reader = segment.samples().open(0)) {
      for (long read = length; read <= segment.length(); read += length) {
        progress.report(tr("Analysing {0}", imported.source()), 0);
        reader.read(block, 0, length);
        boolean allTaken = read >= 4L * length;
        for (int c : channels) {
          double[] samples = Arrays.stream(block[c]).map(x -> Double.isNaN(x) ? 0 : x).toArray();
          Fundamental.Line line = Fundamental.strongest(samples, length, segment.rate(), low, high);
          if (line.weight() >= enough(c, length)
              && line.frequency() >= low
              && line.frequency() <= high) {
            return Optional.of(setup(c, line.frequency(), maxOrder));
          }
          Fundamental.Line strongest =
              Fundamental.strongest(samples, length, segment.rate(), 0, segment.rate() / 2);
          other = c == preferred ? strongest : other;
          allTaken &= strongest.weight() > 0.5;
        }
        // A steady tone at another frequency means a wrong rate, and no dead start.
        if (allTaken) {
          break;
        }
      }
    }
    return Optional.empty();
  }

  /** A window is 10 cycles at 50 Hz, and 12 at 60 Hz. */
  private Setup setup(int reference, double frequency, int maxOrder) {
    return new Setup(
        waveform.channels().stream().map(Channel::skew).toList(),
        new TreeSet<>(LevelStep.supplyVoltages(waveform.channels(), reference)),
        reference,
        (int) (nominal > 0 ? nominal : Fundamental.nominal(frequency)) / 5,
        frequency,
        Math.max(maxOrder, SpectralAnalysis.MAX_ORDER));
  }

  /**
   * A current's harmonics may outweigh its fundamental; a voltage's never do. Noise has the higher
   * peaks the fewer its samples are, and the more channels are tried.
   */
  private double enough(int channel, int length) {
    if (channel != preferred) {
      return 0.6;
    }
    return waveform.channels().get(channel).kind() == Channel.Kind.VOLTAGE
        ? 0.25
        : Math.max(0.02, Math.min(0.1, 30.0 / length));
  }

  private BadInputException refusal() {
    if (waveform.duration() * low < Fundamental.FEWEST_CYCLES && other.frequency() < high) {
      return tooShort(imported);
    }
    String cause =
        tr(
            "channel \"{0}\" has no fundamental between {1} and {2} Hz.",
            waveform.channels().get(preferred).name(), low, high);
    if (other.weight() > 0.25) {
      cause +=
          " "
              + tr(
                  "At {0} samples a second its strongest component is at {1} Hz. If the time column or its unit is wrong, state the true rate with {2}.",
                  usable.get(0).rate(),
                  Texts.number(other.frequency(), 3),
                  SettingName.option("sample-rate"));
    }
    return new BadInputException(imported.source(), cause);
  }

  static BadInputException tooShort(Imported imported) {
    double longest =
        ((Waveform) imported.recording())
            .segments().stream().mapToDouble(Segment::duration).max().orElse(0);
    return new BadInputException(
        imported.source(),
        tr(
            "the record is too short: it runs for {0}, and two cycles of the fundamental are needed.",
            Quantities.format(longest, "s", 3)));
  }

  private static boolean isUsable(Segment segment) {
    return segment.rate() >= LOWEST_RATE && segment.rate() <= HIGHEST_RATE;
  }

  static List<Segment> usable(Waveform waveform) {
    return waveform.segments().stream().filter(MainsSearch::isUsable).toList();
  }

  private static List<Segment> usable(Imported imported, Waveform waveform, double high) {
    List<Segment> longEnough =
        waveform.segments().stream()
            .filter(segment -> segment.duration() * high >= Fundamental.FEWEST_CYCLES)
            .toList();
    if (longEnough.isEmpty()) {
      throw tooShort(imported);
    }
    List<Segment> usable = longEnough.stream().filter(MainsSearch::isUsable).toList();
    if (usable.isEmpty()) {
      throw new BadInputException(
          imported.source(),
          tr(
              "harmonics need {0} to {1} samples a second, and this has {2}. If the time column or its unit is wrong, state the true rate with {3}.",
              LOWEST_RATE,
              HIGHEST_RATE,
              longEnough.get(0).rate(),
              SettingName.option("sample-rate")));
    }
    return usable;
  }
}
