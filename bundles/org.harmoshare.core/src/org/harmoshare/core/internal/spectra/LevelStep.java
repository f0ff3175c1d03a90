package org.harmoshare.core.internal.spectra;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.SampleReader;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Waveform;

/**
 * A dip or a swell in a short record, which is found from its cycles, since it has too few windows
 * to flag. The RMS of a cycle is taken every half cycle, and held against the first one.
 *
 * @param time in seconds from the start of the record
 * @param from with {@code to}, the RMS of a cycle, in the channel's unit
 */
public record LevelStep(Channel channel, double time, double from, double to) {
  /** The usual threshold of a dip and of a swell. */
  private static final double STEP = 0.1;

  /** A voltage below this part of the highest is a neutral's. */
  private static final double LIVE = 0.3;

  /**
   * No swell reaches this many times the level before it, not even that of an earth fault, which is
   * √3.
   */
  private static final double ENERGISED = 2;

  /** With fewer in a cycle, one sample more or less would pass for a step. */
  private static final int FEWEST_SAMPLES = 16;

  /**
   * The earliest on a live one of the given channels; nothing for a record whose windows are
   * flagged instead.
   */
  public static Optional<LevelStep> find(
      Waveform waveform, List<Integer> voltages, double frequency) {
    if (voltages.isEmpty() || StreamAnalysis.suits(waveform)) {
      return Optional.empty();
    }
    List<Segment> segments =
        MainsSearch.usable(waveform).stream()
            .filter(one -> one.rate() >= FEWEST_SAMPLES * frequency)
            .toList();
    List<double[][]> levels =
        segments.stream()
            .map(one -> cycleLevels(one, waveform.channels().size(), frequency))
            .toList();
    IntFunction<DoubleStream> all =
        c -> levels.stream().flatMapToDouble(own -> Arrays.stream(own[c])).filter(Double::isFinite);
    double live = LIVE * voltages.stream().flatMapToDouble(all::apply).max().orElse(0);
    List<LevelStep> steps = new ArrayList<>();
    for (int c : voltages) {
      Channel channel = waveform.channels().get(c);
      double first = all.apply(c).findFirst().orElse(0);
      for (int s = 0; s < segments.size(); s++) {
        double[] own = levels.get(s)[c];
        int i = firstStep(own, first, live);
        if (i < own.length) {
          // The cycle that shows it first holds both levels, so the new one is read a cycle later.
          double settled = own[Math.min(own.length - 1, i + 2)];
          double reached = Math.abs(settled - first) > Math.abs(own[i] - first) ? settled : own[i];
          double offset = segments.get(s).start() - waveform.segments().get(0).start();
          steps.add(new LevelStep(channel, offset + (i + 1) / (2 * frequency), first, reached));
        }
      }
    }
    return steps.stream().min(Comparator.comparingDouble(LevelStep::time));
  }

  /** Whether the supply comes on here, so that its usual level is the later one. */
  boolean isEnergising() {
    return to > ENERGISED * from;
  }

  /**
   * The channels whose level is the supply's. An oscilloscope records a current clamp in volts too,
   * so of its numbered channels only the reference counts.
   */
  static List<Integer> supplyVoltages(List<Channel> channels, int reference) {
    return IntStream.range(0, channels.size())
        .filter(c -> channels.get(c).kind() == Channel.Kind.VOLTAGE)
        .filter(c -> c == reference || !channels.get(c).name().matches("(?i)(ch|channel)? ?\\d+"))
        .boxed()
        .toList();
  }

  /** Describes the step to the user. */
  String sentence() {
    String before = Quantities.format(from, channel.unit(), 3);
    String after = Quantities.format(to, channel.unit(), 3);
    String when = Texts.fixed(time, 2);
    return to < from
        ? tr(
            "the level of {0} falls from {1} to {2} at {3} s.", channel.name(), before, after, when)
        : tr(
            "the level of {0} rises from {1} to {2} at {3} s.",
            channel.name(), before, after, when);
  }

  /**
   * The index of the first level that is off, or else their count. Below {@code live}, noise is no
   * step.
   */
  private static int firstStep(double[] levels, double first, double live) {
    for (int i = 0; i < levels.length; i++) {
      double higher = Math.max(first, levels[i]);
      if (Math.abs(levels[i] - first) > STEP * higher && higher > live) {
        return i;
      }
    }
    return levels.length;
  }

  /** The RMS of each channel over one cycle, every half cycle. */
  private static double[][] cycleLevels(Segment segment, int channels, double frequency) {
    double half = segment.rate() / frequency / 2;
    int halves = (int) (segment.length() / half);
    double[][] levels = new double[channels][Math.max(0, halves - 1)];
    double[][] block = new double[channels][(int) half + 2];
    double[] earlier = new double[channels];
    try (SampleReader reader = segment.samples().open(0)) {
      for (int i = 0; i < halves; i++) {
        int count = (int) ((long) ((i + 1) * half) - (long) (i * half));
        reader.read(block, 0, count);
        for (int c = 0; c < channels; c++) {
          double squares = Arrays.stream(block[c], 0, count).map(x -> x * x).sum();
          if (i > 0) {
            levels[c][i - 1] = Math.sqrt((earlier[c] + squares) / (2 * half));
          }
          earlier[c] = squares;
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return levels;
  }
}
