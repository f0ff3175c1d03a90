package org.harmoshare.core.measurements;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.signal.stream.Campaign;
import org.harmoshare.signal.stream.Interval;

/** How a long waveform's harmonics went over time. */
public final class History {
  private final List<Channel> channels;
  private final Campaign campaign;

  public History(List<Channel> channels, Campaign campaign) {
    this.channels = List.copyOf(channels);
    this.campaign = campaign;
  }

  /** The RMS of an order's harmonic subgroup over the whole record. */
  public double subgroup(int channel, int order) {
    return campaign.whole().subgroup(channel, order);
  }

  /** The RMS of the centred interharmonic subgroup below an order, over the whole record. */
  public double interharmonic(int channel, int order) {
    return campaign.whole().interharmonic(channel, order);
  }

  /**
   * The harmonic subgroups of each window, each 3 s or each 10 minutes, as the length of the record
   * allows.
   */
  public Trend timeline() {
    List<Interval> steps = campaign.timeline();
    return trend(
        steps.size(),
        steps.get(steps.size() / 2).duration(),
        i -> steps.get(i).start(),
        i -> steps.get(i).flagged() > 0 || steps.get(i).windows() == 0,
        (i, c, h) -> steps.get(i).subgroup(c, h));
  }

  /** The complete 10-minute values of the harmonic subgroups; NaN where flagged. */
  public Trend tenMinutes() {
    List<Campaign.TenMinutes> readings = campaign.readings();
    return trend(
        readings.size(),
        600,
        i -> readings.get(i).start(),
        i -> readings.get(i).flagged(),
        (i, c, h) -> readings.get(i).subgroups()[c][h]);
  }

  /**
   * The 99th percentile of the 3 s values, for each complete day or else for the part of one. Order
   * 0 stands for all harmonics together. Voltages are in percent of their fundamental, and currents
   * are RMS.
   */
  public double[] dailyPercentiles(int channel, int order) {
    boolean anyComplete = campaign.days().stream().anyMatch(Campaign.Day::complete);
    return campaign.days().stream()
        .filter(day -> day.complete() == anyComplete && order <= campaign.whole().orders())
        .mapToDouble(day -> day.percentiles()[channel][order])
        .toArray();
  }

  /** The steps of the timeline that hold any window that is not flagged, each with its phasors. */
  public List<Interval> steps() {
    return campaign.timeline().stream().filter(step -> step.windows() > 0).toList();
  }

  private interface Value {
    double at(int index, int channel, int order);
  }

  private Trend trend(
      int count, double period, IntToDoubleFunction time, IntPredicate flagged, Value value) {
    List<SortedMap<Integer, float[]>> magnitudes = new ArrayList<>();
    for (int c = 0; c < channels.size(); c++) {
      magnitudes.add(new TreeMap<>());
      for (int h = 1; h <= campaign.whole().orders(); h++) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
          values[i] = flagged.test(i) ? Float.NaN : (float) value.at(i, c, h);
        }
        magnitudes.get(c).put(h, values);
      }
    }
    return new Trend(
        channels, period, IntStream.range(0, count).mapToDouble(time).toArray(), magnitudes);
  }
}
