package org.harmoshare.importers.internal.comtrade;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.recording.SampleReader;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Source;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.importers.internal.StampedSamples;
import org.harmoshare.importers.internal.Timing;

/** Cuts the data into evenly sampled segments, by the stated rates or else by the stamps. */
record DataTiming(Source source, Configuration configuration, Data data) {
  private static final int BLOCK = 3000;

  Waveform waveform() throws IOException {
    if (source.options().has("sample-rate")) {
      double rate = source.options().quantity("sample-rate");
      Segment all = new Segment(configuration.start(), rate, data.length(), data.samples());
      return new Waveform(configuration.channels(), List.of(all));
    }
    return configuration.rates().isEmpty() ? byStamps() : byRates();
  }

  /**
   * Stamps may be empty or may wrap, so they are believed only where they show a gap between two
   * rates.
   */
  private Waveform byRates() throws IOException {
    List<Segment> segments = new ArrayList<>();
    long first = 0;
    double time = configuration.start();
    for (int i = 0; i < configuration.rates().size() && first < data.length(); i++) {
      Configuration.Rate rate = configuration.rates().get(i);
      long from = first;
      long end =
          i == configuration.rates().size() - 1
              ? data.length()
              : Math.min(rate.end(), data.length());
      if (from > 0) {
        double[] pair = read(data.stamps(), from - 1, 2, 1)[0];
        double step = (pair[1] - pair[0]) * configuration.tick();
        time += step > 1.5 / rate.hertz() ? step : 1 / rate.hertz();
      }
      segments.add(
          new Segment(time, rate.hertz(), end - from, skip -> data.samples().open(from + skip)));
      time += (end - from - 1) / rate.hertz();
      first = end;
    }
    if (segments.size() > 1) {
      source.warn(
          tr(
              "it has {0} stretches, each with its own rate or start. No analysis window spans two.",
              segments.size()));
    }
    return new Waveform(configuration.channels(), segments);
  }

  private Waveform byStamps() throws IOException {
    double tick = configuration.tick();
    double[][] block = read(data.stamps(), 0, (int) Math.min(BLOCK, data.length()), 1);
    Timing timing =
        new Timing(
            Arrays.stream(block[0]).map(stamp -> stamp * tick).toArray(),
            DoubleStream.generate(() -> tick).limit(block[0].length).toArray());
    if (!timing.advances()) {
      throw source.fault(
          tr(
              "it states no rate, and its stamps do not advance. State the rate with {0}.",
              SettingName.option("sample-rate")));
    }
    try (SampleReader stamps = data.stamps().open(0)) {
      for (long done = 0; done < data.length(); done += BLOCK) {
        source.progress((double) done / data.length());
        int count = (int) Math.min(BLOCK, data.length() - done);
        stamps.read(block, 0, count);
        for (int n = 0; n < count; n++) {
          timing.add(block[0][n] * tick, done + n + 1, () -> tick);
        }
      }
    }
    Optional<List<Timing.Run>> runs = timing.finish();
    if (runs.isPresent()) {
      return Timing.waveform(
          source, configuration.channels(), runs.get(), configuration.start(), data.samples());
    }
    int channels = configuration.analogues().size();
    StampedSamples.requireRoom(source, data.length() * (channels + 1.0));
    double[] times =
        Arrays.stream(read(data.stamps(), 0, (int) data.length(), 1)[0])
            .map(stamp -> stamp * tick)
            .toArray();
    double[][] values = read(data.samples(), 0, times.length, channels);
    return StampedSamples.waveform(source, configuration.channels(), times, values)
        .later(configuration.start());
  }

  private static double[][] read(Segment.Samples samples, long first, int count, int channels)
      throws IOException {
    double[][] block = new double[channels][count];
    try (SampleReader reader = samples.open(first)) {
      reader.read(block, 0, count);
    }
    return block;
  }
}
