package org.harmoshare.core.internal.plugins;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.ImportProfiles;

/**
 * How one maker's files are read.
 *
 * @param tried whether it was ever tried on a real export
 * @param headers a file is in this dialect if each of them fits one of its headers
 * @param options of the importers, as a profile has them
 */
public record Dialect(
    String id, String name, boolean tried, List<Pattern> headers, Map<String, String> options) {
  private static final String WHEN = "when";

  static Dialect read(String id, String name, boolean tried, String file, InputStream in)
      throws IOException {
    Map<String, String> options = new LinkedHashMap<>(ImportProfiles.read(in, file));
    String when = Objects.requireNonNullElse(options.remove(WHEN), "");
    if (when.isBlank()) {
      throw new BadInputException(
          file, tr("it has no line \"when = HEADER\", by which its files are recognised."));
    }
    return new Dialect(
        id,
        name,
        tried,
        Stream.of(when.split(";")).map(ImportProfiles::headerPattern).toList(),
        options);
  }

  public boolean fits(List<String> found) {
    return headers.stream().allMatch(header -> found.stream().anyMatch(header.asMatchPredicate()));
  }
}
