package org.harmoshare.importers.internal.script;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.network.NamePattern;
import org.jspecify.annotations.Nullable;

/** Carries out the commands that make and change objects. */
final class Editor {
  /** The classes that only measure, protect or vary in time. */
  private static final Set<String> IDLE =
      Set.of(
          "monitor",
          "energymeter",
          "sensor",
          "fuse",
          "relay",
          "recloser",
          "growthshape",
          "tshape",
          "priceshape",
          "tcc_curve",
          "cndata",
          "tsdata");

  private static final int MOST_ROWS = 1000;

  private final Script script;
  private final ScriptFiles files;
  private @Nullable ScriptObject active;

  Editor(Script script, ScriptFiles files) {
    this.script = script;
    this.files = files;
  }

  void forget() {
    active = null;
  }

  /** Each of these takes a command's words, from the name of its object on. */
  void create(List<Words.Word> words, Place place) throws IOException {
    String[] name = name(words, place);
    boolean circuit = name[0].equals("circuit");
    if (circuit && script.find("vsource", "source").isPresent()) {
      throw place.fault(tr("a second circuit starts here, with no clear before it."));
    }
    String type = circuit ? "vsource" : name[0];
    String own = circuit ? "source" : name[1];
    active = script.find(type, own).orElse(null);
    if (IDLE.contains(type)) {
      script.remarks.add(
          place, tr("The class {0} has no bearing on the harmonics, and is skipped.", type));
      active = new ScriptObject(type, own, place);
      return;
    }
    if (active == null) {
      active = script.create(type, own, place);
      if (type.equals("line")) {
        script.give(active, "earthmodel", script.options.get("earthmodel", "deri").text(), place);
      }
    } else if (!type.equals("spectrum")) {
      script.remarks.add(
          place, tr("An object is defined again, which is read as a change to the first."));
    }
    more(words.subList(1, words.size()), place);
  }

  void edit(List<Words.Word> words, Place place) throws IOException {
    select(words, place);
    more(words.subList(1, words.size()), place);
  }

  void select(List<Words.Word> words, Place place) {
    String[] name = name(words, place);
    active = existing(name[0], name[1], place);
  }

  void more(List<Words.Word> words, Place place) throws IOException {
    if (active == null) {
      throw place.fault(tr("this line goes on with an object, but none comes before it."));
    }
    assign(active, words, place);
  }

  /** A line such as {@code line.l1.length=2}. */
  void change(List<Words.Word> words, Place place) throws IOException {
    String path = words.get(0).name();
    int first = path.indexOf('.');
    int last = path.lastIndexOf('.');
    if (first < last) {
      active = existing(path.substring(0, first), path.substring(first + 1, last), place);
    } else if (first > 0 && active != null) {
      active = existing(active.type, path.substring(0, first), place);
    }
    List<Words.Word> all = new ArrayList<>(words);
    all.set(0, new Words.Word(path.substring(last + 1), words.get(0).value()));
    more(all, place);
  }

  void batchEdit(List<Words.Word> words, Place place) throws IOException {
    String type = name(words, place)[0];
    String expression = words.get(0).value().substring(words.get(0).value().indexOf('.') + 1);
    for (ScriptObject object : matching(type, expression, place)) {
      assign(object, words.subList(1, words.size()), place);
    }
  }

  void enable(List<Words.Word> words, boolean enabled, Place place) {
    String[] name = name(words, place);
    for (ScriptObject object :
        name[1].equals("*") ? script.all(name[0]) : List.of(existing(name[0], name[1], place))) {
      script.give(object, "enabled", String.valueOf(enabled), place);
    }
  }

  /** Notes a terminal and a conductor, or 0 for all of them, as the property {@code (open)}. */
  void open(List<Words.Word> words, boolean open, Place place) {
    select(words, place);
    String terminal = words.size() > 1 ? words.get(1).value() : "1";
    String conductor = words.size() > 2 ? words.get(2).value() : "0";
    script.give(
        Objects.requireNonNull(active), "(open)", open + " " + terminal + " " + conductor, place);
  }

  private List<ScriptObject> matching(String type, String expression, Place place) {
    List<ScriptObject> found = new ArrayList<>();
    NamePattern pattern = at(place, () -> new NamePattern(expression));
    for (ScriptObject object : script.all(type)) {
      long before = pattern.steps();
      if (at(place, () -> pattern.isIn(object.name))) {
        found.add(object);
      }
      script.spend(pattern.steps() - before + 100, place);
    }
    return found;
  }

  private static <T> T at(Place place, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw place.fault(Texts.describe(e));
    }
  }

  /** A value with no name goes to the property after the last. */
  private void assign(ScriptObject object, List<Words.Word> words, Place place) throws IOException {
    Vocabulary names = Vocabulary.of(object.type).orElse(null);
    script.spend(10L * words.size(), place);
    if (names == null) {
      words.stream()
          .filter(word -> word.name().equals("enabled"))
          .forEach(word -> script.give(object, "enabled", word.value(), place));
      return;
    }
    int index = -1;
    for (Words.Word word : words) {
      index = word.name().isEmpty() ? index + 1 : names.index(word.name());
      if (index < 0 || index >= names.count()) {
        throw place.fault(
            tr(
                "the class {0} has no property for \"{1}\".",
                object.type, Texts.excerpt(word.name().isEmpty() ? word.value() : word.name())));
      }
      String name = names.name(index);
      if (name.equals("like")) {
        script.copy(object, script.property(name, word.value(), place));
      } else if (name.equals("csvfile") && object.type.equals("spectrum")) {
        readSpectrum(object, word.value(), place);
      } else if (names.matters(name)) {
        script.give(object, name, word.value(), place);
      }
    }
    script.give(object, "", "", place);
  }

  private void readSpectrum(ScriptObject spectrum, String name, Place place) throws IOException {
    Path file = files.require(name, place);
    List<String> lines = files.lines(file, place);
    List<StringJoiner> columns = Stream.generate(() -> new StringJoiner(" ")).limit(3).toList();
    for (int n = 0; n < Math.min(lines.size(), MOST_ROWS); n++) {
      List<Words.Word> row = Words.of(lines.get(n));
      Property cell = script.property("csvfile", lines.get(n), new Place(file, n + 1));
      cell.require(
          row.isEmpty() || row.size() == 3,
          () -> tr("rows of an order, a percentage and an angle"));
      for (int c = 0; c < row.size(); c++) {
        columns.get(c).add(String.valueOf(cell.with(row.get(c).value()).number()));
      }
    }
    List<String> names = List.of("harmonic", "%mag", "angle");
    for (int c = 0; c < names.size(); c++) {
      script.give(spectrum, names.get(c), columns.get(c).toString(), place);
    }
  }

  private ScriptObject existing(String type, String name, Place place) {
    return IDLE.contains(type)
        ? new ScriptObject(type, name, place)
        : script.named(type, script.property("", name, place));
  }

  /** The class and the name. */
  private static String[] name(List<Words.Word> words, Place place) {
    String[] name =
        words.isEmpty()
            ? new String[0]
            : words.get(0).value().toLowerCase(Locale.ROOT).split("\\.", 2);
    if (name.length < 2
        || name[0].isBlank()
        || name[1].isBlank()
        || words.get(0).value().chars().anyMatch(Character::isISOControl)) {
      throw place.fault(tr("this command needs a class and a name, such as line.l1."));
    }
    return name;
  }
}
