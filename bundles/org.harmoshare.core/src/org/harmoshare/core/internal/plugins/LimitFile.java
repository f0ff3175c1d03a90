package org.harmoshare.core.internal.plugins;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.TextEncoding;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.method.Quantity;

/** Reads a limit set from lines of fields parted by bars. docs/limits.md gives the format. */
public final class LimitFile {
  private static final int LARGEST = 1 << 20;
  private static final Pattern CONDITION =
      Pattern.compile("(kV|ratio) *(<=|>=|<|>) *(\\d+(?:\\.\\d+)?)");
  private static final Pattern FORMULA =
      Pattern.compile("(\\d+(?:\\.\\d+)?)(?: */ *h *(?:([-+]) *(\\d+(?:\\.\\d+)?))?)?");
  private static final Map<String, IntPredicate> FILTERS =
      Map.of(
          "odd",
          h -> h % 2 == 1,
          "even",
          h -> h % 2 == 0,
          "triplen",
          h -> h % 3 == 0,
          "not-triplen",
          h -> h % 3 != 0);
  private static final Map<String, LimitSet.Values> VALUES =
      Map.of(
          "week",
          LimitSet.Values.WEEK,
          "1008 readings",
          LimitSet.Values.READINGS,
          "day",
          LimitSet.Values.DAY,
          "day of 3 s",
          LimitSet.Values.DAY_OF_3S);

  private final Map<String, String> headers = new HashMap<>();
  private final List<String> notes = new ArrayList<>();
  private final List<LimitSet.Rule> rules = new ArrayList<>();
  private final List<LimitSet.Band> bands = new ArrayList<>();
  private List<String> fields = List.of();
  private double lineToLineAbove = Double.POSITIVE_INFINITY;

  private LimitFile() {}

  public static LimitSet read(String id, String source, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(LARGEST + 1);
    if (bytes.length > LARGEST) {
      throw new BadInputException(source, tr("a file of limits holds at most 1 MB."));
    }
    List<String> lines = TextEncoding.decode(bytes).lines().toList();
    LimitFile file = new LimitFile();
    for (int i = 0; i < lines.size(); i++) {
      try {
        file.line(lines.get(i).strip());
      } catch (BadInputException e) {
        throw new BadInputException(tr("{0}, line {1}", source, i + 1), Texts.describe(e));
      }
    }
    if (file.rules.isEmpty() || file.bands.isEmpty()) {
      throw new BadInputException(source, tr("a file of limits needs a rule and a band."));
    }
    return new LimitSet(
        id,
        file.headers.getOrDefault("name", id),
        file.headers.getOrDefault("edition", ""),
        file.notes,
        file.rules,
        file.bands,
        file.lineToLineAbove);
  }

  private void line(String line) {
    if (line.isEmpty() || line.startsWith("#")) {
      return;
    }
    String[] parts = line.split(":", 2);
    String rest = parts.length > 1 ? parts[1].strip() : "";
    fields = Arrays.stream(rest.split("\\|")).map(String::strip).toList();
    switch (parts[0].strip()) {
      case "name", "edition" -> headers.put(parts[0].strip(), rest);
      case "note" -> notes.add(tr(rest));
      case "line-to-line above" -> lineToLineAbove = Quantities.positive(rest, "V", parts[0]);
      case "rule" -> rule();
      case "band" -> band();
      case "line-to-line" -> betweenLines();
      case "total" -> total();
      case "each" -> each();
      default ->
          throw unknown(
              parts[0],
              List.of(
                  "name",
                  "edition",
                  "note",
                  "line-to-line above",
                  "rule",
                  "band",
                  "total",
                  "each",
                  "line-to-line"));
    }
  }

  private void band() {
    Quantity quantity = quantity();
    List<LimitSet.Condition> conditions =
        fields.stream().skip(1).map(LimitFile::condition).toList();
    bands.add(new LimitSet.Band(quantity, conditions, new ArrayList<>(), new ArrayList<>()));
  }

  private void total() {
    limits()
        .add(new LimitSet.Limit(field(0), true, orders(field(1)), percent(field(2), 1), field(3)));
  }

  private void each() {
    for (int order : orders(field(0))) {
      // The first line that names an order decides its limit.
      if (limits().stream().noneMatch(limit -> !limit.total() && limit.orders().contains(order))) {
        SortedSet<Integer> one = new TreeSet<>(Set.of(order));
        limits()
            .add(new LimitSet.Limit("h" + order, false, one, percent(field(1), order), field(2)));
      }
    }
    limits().sort(Comparator.comparing(limit -> limit.total() ? 0 : limit.orders().first()));
  }

  private void betweenLines() {
    List<String> names = limits().stream().map(LimitSet.Limit::name).toList();
    if (!names.contains(field(0))) {
      throw unknown(field(0), names);
    }
    LimitSet.Limit usual = limits().get(names.indexOf(field(0)));
    double percent = percent(field(1), usual.orders().first());
    List<LimitSet.Limit> special = bands.get(bands.size() - 1).betweenLines();
    special.add(new LimitSet.Limit(usual.name(), usual.total(), usual.orders(), percent, field(2)));
  }

  private void rule() {
    LimitSet.Values values = VALUES.get(field(1));
    double percentile = Quantities.positive(field(2), "%", tr("Percentile"));
    if (values == null) {
      throw unknown(field(1), new TreeSet<>(VALUES.keySet()));
    }
    if (percentile > 100 || (values == LimitSet.Values.DAY_OF_3S && percentile != 99)) {
      throw new BadInputException(
          tr("a percentile is at most 100, and that of 3 s values must be 99."));
    }
    Quantity quantity = quantity();
    double factor = Quantities.positive(field(3), "", tr("Factor"));
    rules.add(new LimitSet.Rule(quantity, values, percentile, factor, field(5), field(4)));
  }

  private List<LimitSet.Limit> limits() {
    if (bands.isEmpty()) {
      throw new BadInputException(tr("a file of limits needs a rule and a band."));
    }
    return bands.get(bands.size() - 1).limits();
  }

  private Quantity quantity() {
    if (!field(0).matches("voltage|current")) {
      throw unknown(field(0), List.of("voltage", "current"));
    }
    return field(0).equals("voltage") ? Quantity.VOLTAGE : Quantity.CURRENT;
  }

  private String field(int index) {
    return index < fields.size() ? fields.get(index) : "";
  }

  private static LimitSet.Condition condition(String text) {
    Matcher parts = CONDITION.matcher(text);
    if (!parts.matches()) {
      throw unknown(text, List.of("kV <= 69", "ratio < 20"));
    }
    return new LimitSet.Condition(
        parts.group(1), parts.group(2), Double.parseDouble(parts.group(3)));
  }

  private static SortedSet<Integer> orders(String text) {
    List<String> words = List.of(text.split("\\s+"));
    List<String> numbers = words.stream().filter(word -> !FILTERS.containsKey(word)).toList();
    SortedSet<Integer> orders = Parameters.parseOrders(String.join(" ", numbers), tr("Order"));
    FILTERS.forEach(
        (word, keeps) -> orders.removeIf(order -> words.contains(word) && !keeps.test(order)));
    return orders;
  }

  private static double percent(String text, int order) {
    Matcher parts = FORMULA.matcher(text);
    if (!parts.matches()) {
      throw unknown(text, List.of("1.5", "32.3/h - 0.2"));
    }
    return Double.parseDouble(parts.group(1)) / (text.contains("h") ? order : 1)
        + (parts.group(2) == null ? 0 : Double.parseDouble(parts.group(2) + parts.group(3)));
  }

  private static BadInputException unknown(String text, Collection<String> known) {
    return new BadInputException(tr("\"{0}\" is not one of {1}.", Texts.excerpt(text), known));
  }
}
