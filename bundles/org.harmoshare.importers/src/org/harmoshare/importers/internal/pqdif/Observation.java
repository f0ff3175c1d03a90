package org.harmoshare.importers.internal.pqdif;

import static org.harmoshare.base.Texts.tr;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Source;
import org.harmoshare.importers.internal.Encodings;
import org.jspecify.annotations.Nullable;

/**
 * One observation record: its channels, each with series that are scaled, expanded and unshared on
 * request.
 */
final class Observation {
  private static final Map<Integer, Channel.Kind> KINDS =
      Map.of(1, Channel.Kind.VOLTAGE, 2, Channel.Kind.CURRENT);
  private static final Map<Integer, String> UNITS =
      Map.of(6, "V", 7, "A", 15, "Hz", 17, "°", 19, "%", 20, "pu");

  /** The kinds of series that may give a magnitude: a mean over the period before a snapshot. */
  private static final List<Integer> MAGNITUDES =
      List.of(Tag.QUADRATIC_MEAN, Tag.AVERAGE, Tag.VALUE, Tag.INSTANT);

  private static final List<Integer> ANGLES = List.of(Tag.AVERAGE_ANGLE, Tag.ANGLE);
  private static final int STATUS_MEASURED = 17;
  private static final Pattern HARMONIC_NAME =
      Pattern.compile("(?i)h(?:arm(?:onic)?)?\\.? ?(\\d{1,2}) (?:of )?(.+)");
  private static final int SCALED = 2;
  private static final int INCREMENTS = 4;
  private static final int TIMESTAMPS = 1;
  private static final int CYCLES = 3;

  private final Source source;
  private final Node root;
  private final List<Node> definitions;
  private final @Nullable Node settings;
  private final List<Node> instances;

  Observation(Source source, Node root, List<Node> definitions, @Nullable Node settings) {
    this.source = source;
    this.root = root;
    this.definitions = definitions;
    this.settings = settings;
    instances = root.list(Tag.CHANNEL_INSTANCES);
  }

  String name() {
    return text(root, Tag.OBSERVATION_NAME);
  }

  double start() {
    return root.number(Tag.TIME_START, 0);
  }

  /** 0 if the file does not say. */
  double nominalFrequency() {
    return settings == null ? 0 : settings.number(Tag.NOMINAL_FREQUENCY, 0);
  }

  /** The channels that have a magnitude. */
  List<Track> tracks() {
    return all().filter(track -> track.magnitude >= 0).toList();
  }

  /** The channels that have a status. */
  List<Track> statuses() {
    return all().filter(track -> track.status() >= 0).toList();
  }

  /** Of the channels that name their order by a frequency. */
  Fundamental fundamental() {
    DoubleStream named =
        instances.stream().mapToDouble(instance -> instance.number(Tag.CHANNEL_FREQUENCY, 0));
    return Fundamental.of(named.filter(hertz -> hertz > 0).toArray(), nominalFrequency());
  }

  private Stream<Track> all() {
    return IntStream.range(0, instances.size()).mapToObj(Track::new);
  }

  private String text(Node node, int tag) {
    return node.text(tag, bytes -> Encodings.of(source, bytes));
  }

  /**
   * The residual, the net, the zero sequence and the ground are no phases, and count as a neutral
   * does.
   */
  private static String phase(int code) {
    return switch (code) {
      case 1 -> "A";
      case 2 -> "B";
      case 3 -> "C";
      case 5 -> "AB";
      case 6 -> "BC";
      case 7 -> "CA";
      case 4, 8, 9, 12, 40 -> "N";
      default -> "";
    };
  }

  private static boolean isFlagging(Node series) {
    return series.id(Tag.CHARACTERISTIC) == Tag.FLAGGING
        || series.id(Tag.CHARACTERISTIC) == Tag.FLAGGING_BY_IEC;
  }

  private static <T> T at(List<T> list, double index) {
    if (!(index >= 0 && index < list.size())) {
      throw new Node.Damaged(tr("it refers to a channel or a series that does not exist"));
    }
    return list.get((int) index);
  }

  /** One channel instance. */
  final class Track {
    private final Node instance;
    private final Node definition;
    private final List<Node> series;
    private final int magnitude;

    private Track(int index) {
      instance = instances.get(index);
      definition = at(definitions, instance.number(Tag.DEFINITION_INDEX, -1));
      series = definition.list(Tag.SERIES_DEFINITIONS);
      magnitude = findBest(MAGNITUDES, unit -> !unit.matches("Hz|°"));
    }

    String name() {
      return text(definition, Tag.CHANNEL_NAME);
    }

    /** Whether this is the meter's own THD, in percent of the fundamental. */
    boolean isThd() {
      return series.get(magnitude).id(Tag.CHARACTERISTIC) == Tag.TOTAL_THD
          && unit(series.get(magnitude)).equals("%");
    }

    /**
     * Whether its status marks readings: by its characteristic, by its channel's name, or by
     * standing beside a measurement.
     */
    boolean isFlag() {
      return isFlagging(series.get(status()))
          || (magnitude >= 0 && magnitude != status())
          || name().matches("(?i).*(flag|invalid|marked).*");
    }

    double[] statusValues() {
      return values(status());
    }

    private int status() {
      int own =
          find(
              node ->
                  node.id(Tag.VALUE_TYPE) == Tag.STATUS
                      || (isFlagging(node) && node.id(Tag.VALUE_TYPE) != Tag.TIME));
      return own < 0 && definition.number(Tag.QUANTITY_MEASURED, 0) == STATUS_MEASURED
          ? magnitude
          : own;
    }

    /** Of a series in per unit; 0 if the file does not state it. */
    private double base() {
      List<Node> stored = instance.list(Tag.SERIES_INSTANCES);
      double own =
          magnitude < stored.size() ? stored.get(magnitude).number(Tag.BASE_QUANTITY, 0) : 0;
      double base = own > 0 ? own : series.get(magnitude).number(Tag.NOMINAL_QUANTITY, 0);
      return base > 0 && Double.isFinite(base) ? base : 0;
    }

    int type() {
      return definition.id(Tag.QUANTITY_TYPE);
    }

    Channel channel() {
      String phase = phase((int) definition.number(Tag.PHASE, 0));
      int measured = (int) definition.number(Tag.QUANTITY_MEASURED, 0);
      Channel.Kind kind = KINDS.getOrDefault(measured, Channel.Kind.OTHER);
      String unnamed = (kind == Channel.Kind.CURRENT ? "I" : "V") + phase;
      String name = StringUtils.defaultIfEmpty(name(), unnamed);
      Matcher numbered = HARMONIC_NAME.matcher(name);
      String unit = unit(series.get(magnitude));
      if (unit.equals("pu")) {
        unit = base() == 0 ? "%" : Map.of(1, "V", 2, "A").getOrDefault(measured, "");
      }
      return new Channel(numbered.matches() ? numbered.group(2) : name, unit, kind, phase, 0);
    }

    /** The harmonic order that the whole channel stands for; 0 if it is no harmonic. */
    int order(Fundamental fundamental) {
      int characteristic = series.get(magnitude).id(Tag.CHARACTERISTIC);
      if ((characteristic != Tag.SPECTRUM && characteristic != Tag.HARMONIC_GROUP)
          || name().matches("(?i).*(\\bIHD?\\b|interharm).*")) {
        return 0;
      }
      Matcher numbered = HARMONIC_NAME.matcher(name());
      double frequency = instance.number(Tag.CHANNEL_FREQUENCY, 0);
      if (frequency > 0 && fundamental.isKnown()) {
        return fundamental.order(frequency);
      }
      double order =
          instance.number(
              Tag.CHANNEL_GROUP, numbered.matches() ? Integer.parseInt(numbered.group(1)) : 0);
      return order > 0 && order <= 200 && Math.abs(order - Math.rint(order)) < 0.01
          ? (int) Math.rint(order)
          : 0;
    }

    /** Primary values. */
    double[] magnitudes() {
      double factor = factor();
      return Arrays.stream(values(magnitude))
          .map(value -> Math.abs(value) < 1e30 ? factor * value : Double.NaN)
          .toArray();
    }

    private double factor() {
      String unit = unit(series.get(magnitude));
      double base = unit.equals("pu") ? base() : 1;
      if (settings == null
          || settings.number(Tag.USE_TRANSDUCER, 0) == 0
          || !unit.matches("[VA]")) {
        return base == 0 ? 100 : base;
      }
      double index = instance.number(Tag.DEFINITION_INDEX, -2);
      return settings.list(Tag.CHANNEL_SETTINGS).stream()
          .filter(setting -> setting.number(Tag.DEFINITION_INDEX, -1) == index)
          .mapToDouble(
              one -> one.number(Tag.SYSTEM_SIDE_RATIO, 1) / one.number(Tag.MONITOR_SIDE_RATIO, 1))
          .filter(stated -> stated > 0 && Double.isFinite(stated))
          .findFirst()
          .orElse(1);
    }

    /** In seconds from the observation's start. */
    double[] times() {
      int index = find(node -> node.id(Tag.VALUE_TYPE) == Tag.TIME);
      double unit = index < 0 ? 0 : series.get(index).number(Tag.UNITS, 0);
      double origin = unit == TIMESTAMPS ? start() : 0;
      double perUnit = unit == CYCLES ? 1 / nominalFrequency() : 1;
      return Arrays.stream(values(index)).map(time -> (time - origin) * perUnit).toArray();
    }

    /** In degrees; none if the channel has no angles. */
    double[] angles() {
      return values(findBest(ANGLES, unit -> unit.equals("°")));
    }

    /** Those of a spectrum that is stored against frequency. */
    double[] frequencies() {
      return values(find(node -> unit(node).equals("Hz")));
    }

    /** A series in such a unit, of the first of those types that has one. */
    private int findBest(List<Integer> types, Predicate<String> units) {
      return types.stream()
          .mapToInt(type -> find(node -> node.id(Tag.VALUE_TYPE) == type && units.test(unit(node))))
          .filter(found -> found >= 0)
          .findFirst()
          .orElse(-1);
    }

    private int find(Predicate<Node> test) {
      return IntStream.range(0, series.size())
          .filter(i -> test.test(series.get(i)))
          .findFirst()
          .orElse(-1);
    }

    private String unit(Node seriesDefinition) {
      return UNITS.getOrDefault((int) seriesDefinition.number(Tag.UNITS, 0), "");
    }

    private double[] values(int index) {
      List<Node> stored = instance.list(Tag.SERIES_INSTANCES);
      if (index < 0 || index >= stored.size()) {
        return new double[0];
      }
      Node own = stored.get(index);
      Node holder = own;
      int method = (int) series.get(index).number(Tag.STORAGE_METHOD, 0);
      for (int hops = 0; holder.has(Tag.SHARED_CHANNEL) && !holder.has(Tag.VALUES); hops++) {
        Node other = at(instances, hops < 8 ? holder.number(Tag.SHARED_CHANNEL, -1) : -1);
        holder = at(other.list(Tag.SERIES_INSTANCES), holder.number(Tag.SHARED_SERIES, index));
      }
      double[] values =
          (method & INCREMENTS) != 0
              ? expand(holder.numbers(Tag.VALUES))
              : holder.numbers(Tag.VALUES);
      Node scaling = own.has(Tag.SCALE) ? own : holder;
      double scale = (method & SCALED) != 0 ? scaling.number(Tag.SCALE, 1) : 1;
      double offset = (method & SCALED) != 0 ? scaling.number(Tag.OFFSET, 0) : 0;
      return Arrays.stream(values).map(value -> value * scale + offset).toArray();
    }

    /**
     * A count of runs, then the length and the step of each. The runs cannot outnumber the
     * channel's stored values.
     */
    private double[] expand(double[] runs) {
      long room =
          instance.list(Tag.SERIES_INSTANCES).stream()
              .mapToInt(node -> node.numbers(Tag.VALUES).length)
              .max()
              .orElse(0);
      DoubleStream.Builder values = DoubleStream.builder();
      double start = 0;
      for (int run = 1; run + 1 < runs.length && run < 2 * runs[0]; run += 2) {
        for (int n = 0; n < runs[run] && room > 0; n++, room--) {
          values.add(start + n * runs[run + 1]);
        }
        start += runs[run] * runs[run + 1];
      }
      return values.build().toArray();
    }
  }
}
