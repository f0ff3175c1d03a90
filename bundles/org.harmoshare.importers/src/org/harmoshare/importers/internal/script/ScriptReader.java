package org.harmoshare.importers.internal.script;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Progress;

/**
 * Follows a script's commands as far as they define a network. It solves nothing, writes nothing
 * and runs nothing.
 */
public final class ScriptReader {
  private static final int MOST_DEPTH = 20;
  private static final int LONGEST_LINE = 1 << 20;
  private static final Vocabulary COMMANDS = Vocabulary.of("commands").orElseThrow();
  private static final Vocabulary OPTIONS = Vocabulary.of("options").orElseThrow();

  /** OpenDSS would give the digits after such a comma to the next property. */
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("=\\s?[-+]?\\d{1,20},\\d{1,20}(\\s|$)");

  private final Script script;
  private final ScriptFiles files;
  private final Editor editor;
  private final Progress progress;
  private final Map<String, String> variables = new HashMap<>();
  private final Deque<Path> reading = new ArrayDeque<>();

  private ScriptReader(Path file, Progress progress) throws IOException {
    script = new Script(file);
    files = new ScriptFiles(file);
    editor = new Editor(script, files);
    this.progress = progress;
  }

  public static Script read(Path file, Progress progress) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInputException(file.toString(), tr("this is not an ordinary file."));
    }
    ScriptReader reader = new ScriptReader(file, progress);
    reader.follow(file, new Place(file, 1));
    return reader.script;
  }

  private void follow(Path file, Place from) throws IOException {
    if (reading.contains(file.toRealPath()) || reading.size() >= MOST_DEPTH) {
      throw from.fault(
          tr("the redirects go round in a circle, or more than {0} deep.", MOST_DEPTH));
    }
    progress.report(tr("Reading {0}", file), 0);
    reading.push(file.toRealPath());
    List<String> lines = files.lines(file, from);
    boolean inComment = false;
    for (int n = 0; n < lines.size(); n++) {
      String line = lines.get(n).stripLeading();
      inComment |= line.startsWith("/*");
      if (!inComment) {
        command(line, new Place(file, n + 1));
      }
      inComment &= !line.contains("*/");
    }
    reading.pop();
  }

  private void command(String line, Place place) throws IOException {
    if (line.length() > LONGEST_LINE) {
      throw place.fault(tr("the line is longer than any command."));
    }
    List<Words.Word> words =
        Words.of(line.startsWith("~") ? "~ " + line.substring(1) : line).stream()
            .map(this::substituted)
            .toList();
    if (words.isEmpty()) {
      return;
    }
    if (DECIMAL_COMMA.matcher(line.split("!|//", 2)[0]).find()) {
      throw place.fault(
          tr("a number has a decimal comma, which OpenDSS reads as two values. Write a point."));
    }
    if (!words.get(0).name().isEmpty()) {
      editor.change(words, place);
      return;
    }
    String name = first(words);
    int index = name.isEmpty() ? -1 : COMMANDS.index(name.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw place.fault(tr("\"{0}\" is not a command of OpenDSS.", Texts.excerpt(name)));
    }
    command(COMMANDS.name(index), words.subList(1, words.size()), place);
  }

  private Words.Word substituted(Words.Word word) {
    String variable = word.value().toLowerCase(Locale.ROOT);
    return new Words.Word(word.name(), variables.getOrDefault(variable, word.value()));
  }

  private void command(String name, List<Words.Word> words, Place place) throws IOException {
    switch (name) {
      case "new" -> editor.create(words, place);
      case "edit" -> editor.edit(words, place);
      case "more", "m", "~" -> editor.more(words, place);
      case "select" -> editor.select(words, place);
      case "batchedit" -> editor.batchEdit(words, place);
      case "enable", "disable" -> editor.enable(words, name.equals("enable"), place);
      case "open", "close" -> editor.open(words, name.equals("open"), place);
      case "set" -> set(words, place);
      case "solve" -> {
        set(words, place);
        script.solved();
      }
      case "redirect", "compile" -> follow(files.require(first(words), place), place);
      case "clear", "clearall" -> {
        script.clear();
        editor.forget();
      }
      case "var" ->
          words.stream()
              .filter(word -> word.name().startsWith("@"))
              .forEach(word -> variables.put(word.name(), word.value()));
      case "buscoords", "latlongcoords" ->
          coordinates(first(words), name.equals("latlongcoords"), place);
      case "setbusxy" -> place(words, false);
      case "calcvoltagebases" -> {}
      case "doscmd" ->
          throw place.fault(
              tr(
                  "doscmd would run a command on this computer, which HarmoShare never does. Remove the line."));
      default -> skip(name, place);
    }
  }

  private void skip(String command, Place place) {
    if (COMMANDS.matters(command)) {
      throw place.fault(
          tr(
              "the command {0} changes the network in a way that HarmoShare cannot follow. Run it in OpenDSS, and import what \"save circuit\" then writes.",
              command));
    }
    script.remarks.add(
        place, tr("The command {0} does not change the network, and is skipped.", command));
  }

  private void set(List<Words.Word> words, Place place) {
    int index = -1;
    for (Words.Word word : words) {
      index = word.name().isEmpty() ? index + 1 : OPTIONS.index(word.name());
      if (index < 0 || index >= OPTIONS.count()) {
        throw place.fault(tr("\"{0}\" is not an option of OpenDSS.", Texts.excerpt(word.name())));
      }
      String name = OPTIONS.name(index);
      if (name.equals("allocationfactors") || name.equals("cfactors")) {
        script
            .all("load")
            .forEach(load -> script.give(load, "(" + name + ")", word.value(), place));
      } else if (OPTIONS.matters(name)) {
        script.set(name, word.value(), place);
      }
    }
  }

  /** They only draw the map, so a row that cannot be read is passed over. */
  private void coordinates(String name, boolean northFirst, Place place) throws IOException {
    Optional<Path> file =
        name.matches("([/\\\\]|[A-Za-z]:).*") ? Optional.empty() : files.find(name, place);
    if (file.isEmpty()) {
      script.remarks.add(
          place, tr("The file of coordinates was not found, so the map is laid out without it."));
      return;
    }
    files.lines(file.get(), place).forEach(line -> place(Words.of(line), northFirst));
  }

  private void place(List<Words.Word> row, boolean northFirst) {
    double east =
        row.size() < 3 ? Double.NaN : Arithmetic.value(row.get(northFirst ? 2 : 1).value());
    double north =
        row.size() < 3 ? Double.NaN : Arithmetic.value(row.get(northFirst ? 1 : 2).value());
    if (Math.hypot(east, north) < 1e12) {
      script.coordinates.put(
          row.get(0).value().toLowerCase(Locale.ROOT), new double[] {east, north});
    }
  }

  private static String first(List<Words.Word> words) {
    return words.isEmpty() ? "" : words.get(0).value();
  }
}
