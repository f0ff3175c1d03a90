package org.harmoshare.core.recording;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.signal.Percentiles;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a meter's readings, which may come in any order. A channel is told by its name, kind and
 * phase. Its magnitudes may be in volts or amperes, in {@code %} of the fundamental, or with no
 * unit, which is then worked out from their values. Frozen and out-of-range readings are set aside.
 */
public final class TrendBuilder {
  /** Four weeks of 3 s values of six channels to order 50. */
  private static final long MOST_VALUES = 250_000_000;

  /** Values may take this part of the heap, which is less than its part for what lives long. */
  private static final double OF_THE_HEAP = 0.65;

  /** A series grows by pages, so that it is never copied and has no spare room to speak of. */
  private static final int PAGE = 256;

  /** Stamps that differ by less than this many seconds are those of one reading. */
  private static final double SAME_TIME = 0.001;

  private record Key(Channel channel, Trend.Part part, int order) {}

  private final String source;
  private final Consumer<String> assumed;
  private final Map<Double, Integer> slots = new HashMap<>();
  private final BitSet readings = new BitSet();
  private final Map<Key, Series> series = new LinkedHashMap<>();
  private final List<Double> flags = new ArrayList<>();
  private final Map<String, NavigableMap<Double, Float>> states = new LinkedHashMap<>();
  private final Map<Channel, Map<Double, Trend.Rejection>> rejected = new HashMap<>();
  private final long fitting =
      (long) (OF_THE_HEAP * Runtime.getRuntime().maxMemory() / Float.BYTES);
  private long allocated;
  private double latest = Double.NaN;
  private int latestSlot;

  /** The file whose importer declares the option for the unit. */
  private @Nullable Source asked;

  /**
   * Starts empty.
   *
   * @param source the file, for faults
   * @param assumed is told of each unit that had to be assumed
   */
  public TrendBuilder(String source, Consumer<String> assumed) {
    this.source = source;
    this.assumed = assumed;
  }

  /**
   * For an importer that declares the option {@code unit}, with the choices percent, absolute and
   * mixed. Where magnitudes with no unit fit several, {@link #build} throws a {@link Question}.
   */
  public TrendBuilder(Source source) {
    this(
        source.file().toString(),
        assumed ->
            source.warn(
                assumed
                    + " "
                    + tr("If that is wrong, say so with {0}.", SettingName.option(Question.UNIT))));
    asked = source;
  }

  /** One part of one order of a channel, over time. */
  public final class Series {
    private final boolean magnitude;
    private float[][] pages = new float[0][];
    private int length;

    private Series(boolean magnitude) {
      this.magnitude = magnitude;
    }

    /**
     * The time is in seconds from 1970. NaN is a missing value, and a magnitude loses its sign.
     *
     * @return whether this took the place of another value
     */
    public boolean put(double time, double value) {
      int slot = slot(time);
      while (slot >= length) {
        grow();
      }
      if (magnitude) {
        readings.set(slot);
      }
      float[] page = pages[slot / PAGE];
      float earlier = page[slot % PAGE];
      page[slot % PAGE] =
          Double.isNaN(value) ? earlier : (float) (magnitude ? Math.abs(value) : value);
      return Math.abs(page[slot % PAGE] - earlier) > 1e-3 * Math.abs(earlier);
    }

    private void grow() {
      requireRoom(allocated += PAGE);
      int next = length / PAGE;
      pages = next < pages.length ? pages : Arrays.copyOf(pages, 2 * next + 1);
      pages[next] = new float[PAGE];
      Arrays.fill(pages[next], Float.NaN);
      length += PAGE;
    }

    /** Leaves this empty, so that the values are not held twice. */
    private float[] take(int[] order) {
      float[] sorted = new float[order.length];
      for (int i = 0; i < order.length; i++) {
        sorted[i] = order[i] < length ? pages[order[i] / PAGE][order[i] % PAGE] : Float.NaN;
      }
      pages = new float[0][];
      length = 0;
      return sorted;
    }
  }

  /**
   * Any part but a magnitude goes to the channel of that name or, failing that, to the only one of
   * its kind and phase.
   */
  public Series series(Channel channel, Trend.Part part, int order) {
    return series.computeIfAbsent(
        new Key(channel, part, order), key -> new Series(part == Trend.Part.MAGNITUDE));
  }

  /**
   * Takes over all that another trend has of one channel, as the channel {@code as}, and at the
   * time given for each reading.
   */
  public void add(Trend other, int channel, Channel as, IntToDoubleFunction times) {
    for (Trend.Part part : Trend.Part.values()) {
      for (int order : other.orders(part, channel)) {
        Series values = series(as, part, order);
        for (int i = 0; i < other.length(); i++) {
          values.put(times.applyAsDouble(i), other.value(part, channel, order, i));
        }
      }
    }
    Map<Double, Trend.Rejection> own = rejected.computeIfAbsent(as, unused -> new HashMap<>());
    other.rejections(channel).forEach((reading, why) -> own.put(times.applyAsDouble(reading), why));
  }

  /** Takes over another trend's flags, and its statuses with {@code suffix} after their names. */
  public void addMarks(Trend other, String suffix, IntToDoubleFunction times) {
    for (int i = 0; i < other.length(); i++) {
      if (other.isFlagged(i)) {
        flag(times.applyAsDouble(i));
      }
      for (String name : other.states()) {
        state(name + suffix, times.applyAsDouble(i), other.state(name, i));
      }
    }
  }

  /** Marks the reading that holds this time as flagged. */
  public void flag(double time) {
    flags.add(time);
  }

  /** Gives a status its value from this time on. */
  public void state(String name, double time, double value) {
    states.computeIfAbsent(name, unused -> new TreeMap<>()).put(time, (float) value);
  }

  /** How many values it holds so far, missing ones included. */
  public long size() {
    return (long) series.size() * slots.size();
  }

  /** Whether there is no magnitude yet. */
  public boolean isEmpty() {
    return readings.isEmpty();
  }

  /** The trend. This can be called once. */
  public Trend build() {
    double[] times =
        slots.entrySet().stream()
            .filter(slot -> readings.get(slot.getValue()))
            .mapToDouble(Map.Entry::getKey)
            .sorted()
            .toArray();
    int[] order = Arrays.stream(times).mapToInt(time -> slots.getOrDefault(time, 0)).toArray();
    requireRoom((long) series.size() * times.length);
    IntStream later = IntStream.range(1, times.length);
    double[] steps = later.mapToDouble(i -> times[i] - times[i - 1]).toArray();
    double period = steps.length == 0 ? 0 : Percentiles.of(steps, 50);
    BitSet flagged = flagged(times, period);
    List<LoggedChannel> logged = channels(order);
    List<NavigableMap<Integer, Trend.Rejection>> rejections =
        logged.stream().map(channel -> screen(channel, times)).toList();
    logged.forEach(LoggedChannel::dropEmpty);
    BareOrders.settle(
        logged.stream().flatMap(channel -> channel.bareOrders().stream()).toList(), asked, assumed);
    logged.forEach(LoggedChannel::merge);
    Map<Trend.Part, List<SortedMap<Integer, float[]>>> parts = new EnumMap<>(Trend.Part.class);
    for (Trend.Part part : Trend.Part.values()) {
      parts.put(part, logged.stream().map(channel -> channel.part(part)).toList());
    }
    for (LoggedChannel channel : logged) {
      for (float[] values : channel.part(Trend.Part.MAGNITUDE).values()) {
        flagged.stream().forEach(i -> values[i] = Float.NaN);
      }
    }
    Map<String, float[]> held = new LinkedHashMap<>();
    states.forEach((name, changes) -> held.put(name, held(changes, times)));
    return new Trend(
        logged.stream().map(channel -> channel.among(logged)).toList(),
        period,
        times,
        parts,
        flagged,
        held,
        rejections);
  }

  private List<LoggedChannel> channels(int[] order) {
    List<LoggedChannel> logged = new ArrayList<>();
    for (Key key : series.keySet()) {
      if (key.part() == Trend.Part.MAGNITUDE
          && logged.stream().noneMatch(known -> known.is(key.channel()))) {
        logged.add(new LoggedChannel(key.channel()));
      }
    }
    for (Map.Entry<Key, Series> one : series.entrySet()) {
      Key key = one.getKey();
      LoggedChannel.owner(logged, key.channel())
          .ifPresent(
              to -> to.add(key.channel(), key.part(), key.order(), one.getValue().take(order)));
    }
    return logged;
  }

  private NavigableMap<Integer, Trend.Rejection> screen(LoggedChannel logged, double[] times) {
    NavigableMap<Integer, Trend.Rejection> found = logged.faults().find();
    rejected.forEach(
        (channel, stated) -> {
          if (logged.is(channel)) {
            stated.forEach((time, why) -> found.put(Trend.firstFrom(times, time), why));
          }
        });
    found.remove(times.length);
    logged.blank(found.keySet());
    return found;
  }

  private BitSet flagged(double[] times, double period) {
    BitSet flagged = new BitSet();
    double slack = 0.01 * period + SAME_TIME;
    for (double time : flags) {
      int found = Arrays.binarySearch(times, time + slack);
      int reading = found >= 0 ? found : -found - 2;
      if (reading >= 0 && time - times[reading] < Math.max(period - slack, slack)) {
        flagged.set(reading);
      }
    }
    return flagged;
  }

  private static float[] held(NavigableMap<Double, Float> changes, double[] times) {
    float[] values = new float[times.length];
    for (int i = 0; i < times.length; i++) {
      Map.Entry<Double, Float> last = changes.floorEntry(times[i] + SAME_TIME);
      values[i] = last == null ? Float.NaN : last.getValue();
    }
    return values;
  }

  private int slot(double time) {
    if (time != latest) {
      latest = time;
      latestSlot =
          slots.computeIfAbsent(
              Math.rint(time / SAME_TIME) / (1 / SAME_TIME), unused -> slots.size());
    }
    return latestSlot;
  }

  /**
   * Lets an importer that can foresee its count of values refuse the file before it reads them.
   *
   * @throws BadInputException if they are more than a trend may have, or than fit in memory
   */
  public void requireRoom(long values) {
    if (values > MOST_VALUES) {
      throw new BadInputException(source, tr("a trend may have at most {0} values.", MOST_VALUES));
    }
    if (values > fitting) {
      throw new BadInputException(
          source,
          tr(
              "this trend has more values than the {0} million that fit in the memory that Java was given. Give it more, as with HARMOSHARE_OPTS=-Xmx2g.",
              fitting / 1_000_000));
    }
  }
}
