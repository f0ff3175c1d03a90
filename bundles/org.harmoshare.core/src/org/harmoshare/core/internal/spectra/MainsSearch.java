package org.harmoshare.core.internal.spectra;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.SettingName;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Imported;
import org.harmoshare.core.Progress;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.SampleReader;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.signal.spectral.Fundamental;

/** Finds the mains frequency of a waveform roughly, or says why there is none. */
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

  private MainsSearch() {}

  static double find(Imported imported, int reference, double nominal, Progress progress)
      throws IOException {
    Waveform waveform = (Waveform) imported.recording();
    Channel channel = waveform.channels().get(reference);
    double low = nominal > 0 ? nominal * (1 - BAND) : Fundamental.LOWEST;
    double high = nominal > 0 ? nominal * (1 + BAND) : Fundamental.HIGHEST;
    // A current's harmonics may outweigh its fundamental; a voltage's never do.
    double enough = channel.kind() == Channel.Kind.VOLTAGE ? 0.25 : 0.02;
    List<Segment> usable = usable(imported, waveform, high);
    Fundamental.Line other = new Fundamental.Line(0, 0);
    for (Segment segment : usable) {
      int length =
          (int) Math.min(segment.length(), (long) Math.ceil(BLOCK_SECONDS * segment.rate()));
      double[][] block = new double[waveform.channels().size()][length];
      try (SampleReader reader = segment.samples().open(0)) {
        for (long read = length; read <= segment.length(); read += length) {
          progress.report(tr("Analysing {0}", imported.source()), 0);
          reader.read(block, 0, length);
          double[] samples =
              Arrays.stream(block[reference]).map(x -> Double.isNaN(x) ? 0 : x).toArray();
          Fundamental.Line mains =
              Fundamental.strongest(samples, length, segment.rate(), low, high);
          if (mains.weight() >= enough && mains.frequency() >= low && mains.frequency() <= high) {
            return mains.frequency();
          }
          other = Fundamental.strongest(samples, length, segment.rate(), 0, segment.rate() / 2);
          if (other.weight() > 0.5 && read >= 4L * length) {
            break;
          }
        }
      }
    }
    if (waveform.duration() * low < Fundamental.FEWEST_CYCLES && other.frequency() < high) {
      throw tooShort(imported);
    }
    String cause =
        tr("channel \"{0}\" has no fundamental between {1} and {2} Hz.", channel.name(), low, high);
    if (other.weight() > 0.25) {
      cause +=
          " "
              + tr(
                  "At {0} samples a second its strongest component is at {1} Hz. If the time column or its unit is wrong, state the true rate with {2}.",
                  usable.get(0).rate(),
                  Texts.number(other.frequency(), 3),
                  SettingName.option("sample-rate"));
    }
    throw new BadInputException(imported.source(), cause);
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

  static boolean isUsable(Segment segment) {
    return segment.rate() >= LOWEST_RATE && segment.rate() <= HIGHEST_RATE;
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
