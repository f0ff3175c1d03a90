package org.harmoshare.core;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.TextEncoding;
import org.harmoshare.base.Texts;
import org.harmoshare.base.files.UserFile;

/**
 * The options that a meter's files need, kept for its next file: a line of NAME = VALUE for each.
 */
public final class ImportProfiles {
  /** Of a profile's file. */
  public static final String EXTENSION = ".profile";

  private static final int LARGEST = 1 << 20;

  private static final String HEADER = "# HarmoShare import profile\n";

  private ImportProfiles() {}

  /**
   * The options by name. Lines of one name are joined by semicolons.
   *
   * @throws BadInputException naming the file, the line and the cause
   */
  public static Map<String, String> load(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString());
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }

  /** The same from a stream, which {@code file} names in messages. */
  public static Map<String, String> read(InputStream in, String file) throws IOException {
    byte[] bytes = in.readNBytes(LARGEST + 1);
    if (bytes.length > LARGEST) {
      throw new BadInputException(file, tr("a profile holds at most 1 MB."));
    }
    List<String> lines = TextEncoding.decode(bytes).lines().map(String::strip).toList();
    Map<String, String> options = new LinkedHashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      String[] parts = lines.get(i).split("\\s*=\\s*", 2);
      if (parts.length == 2 && parts[0].matches("[\\w-]+")) {
        options.merge(parts[0], parts[1], (earlier, later) -> earlier + "; " + later);
      } else if (!lines.get(i).isEmpty() && !lines.get(i).startsWith("#")) {
        throw new BadInputException(
            tr("{0}, line {1}", file, i + 1),
            tr("\"{0}\" is not of the form NAME = VALUE.", Texts.excerpt(lines.get(i))));
      }
    }
    return options;
  }

  /**
   * What a header of a column map or of a dialect matches, in any letter case. Each # is a group
   * for a number, and each * one for any text.
   */
  public static Pattern headerPattern(String header) {
    // What lies between two stars takes its first place and keeps it, so no choice is tried twice.
    String[] pieces = header.strip().split("\\*", -1);
    StringBuilder pattern = new StringBuilder();
    for (int i = 0; i < pieces.length; i++) {
      String piece =
          (i == 0 ? "" : "(.{0,80}?)")
              + Arrays.stream(pieces[i].split("#", -1))
                  .map(Pattern::quote)
                  .collect(Collectors.joining("(\\d++|#)"));
      pattern.append(i == pieces.length - 1 ? piece : "(?>" + piece + ")");
    }
    return Pattern.compile(pattern.toString(), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }

  /**
   * A file in which a profile may be saved.
   *
   * @throws BadInputException if it is one of {@code inUse}, or holds anything but a saved profile,
   *     such as the user's own comments
   */
  public static UserFile output(Path file, Collection<Path> inUse) {
    return UserFile.of(file, UserFile.Kind.startingWith(HEADER + "([^#\\s].* = .*\n)*+\\z"), inUse);
  }

  /** An earlier profile is replaced only by a whole new one. */
  public static void save(Map<String, String> options, UserFile file) {
    StringBuilder text = new StringBuilder(HEADER);
    options.forEach(
        (name, value) ->
            text.append(name).append(" = ").append(value.replaceAll("\\R", " ")).append('\n'));
    file.write(out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
  }
}
