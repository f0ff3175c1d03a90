package org.harmoshare.importers.internal.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The names of a class's properties, or those of the commands or the options. */
final class Vocabulary {
  private static final Map<String, Vocabulary> ALL = load();

  private final List<String> names = new ArrayList<>();
  private final Set<String> idle = new HashSet<>();
  private final Map<String, Integer> exact = new HashMap<>();

  private Vocabulary(String list) {
    for (String marked : list.split(" ")) {
      String name = marked.replace("?", "");
      exact.put(name, names.size());
      names.add(name);
      if (marked.endsWith("?")) {
        idle.add(name);
      }
    }
  }

  /** Nothing for a class whose properties are not read. */
  static Optional<Vocabulary> of(String type) {
    return Optional.ofNullable(ALL.get(type));
  }

  /** Of the name itself, or else of the first that starts with it; −1 if there is none. */
  int index(String written) {
    Integer whole = exact.get(written);
    return whole != null
        ? whole
        : IntStream.range(0, names.size())
            .filter(i -> names.get(i).startsWith(written))
            .findFirst()
            .orElse(-1);
  }

  int count() {
    return names.size();
  }

  String name(int index) {
    return names.get(index);
  }

  boolean matters(String name) {
    return !idle.contains(name);
  }

  private static Map<String, Vocabulary> load() {
    try (InputStream in =
        Objects.requireNonNull(Vocabulary.class.getResourceAsStream("names.txt"))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split(": "))
          .collect(Collectors.toMap(pair -> pair[0], pair -> new Vocabulary(pair[1])));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
