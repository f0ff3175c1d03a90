package org.harmoshare.report.layout;

import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.harmoshare.core.CaseResult;
import org.harmoshare.model.DataFiles;

/** Where the author keeps a project is no business of those who read its report. */
public final class FolderNames {
  private FolderNames() {}

  /**
   * A file under its path within the case's folder or, if it lies elsewhere, under its name alone.
   */
  public static String shown(Path file, Path folder) {
    Path within = folder.toAbsolutePath().normalize();
    Path whole = file.toAbsolutePath().normalize();
    return whole.startsWith(within)
        ? DataFiles.named(within.relativize(whole)).getPath()
        : String.valueOf(file.getFileName());
  }

  /** Takes the folders out of any text that names one of the case's files. */
  static UnaryOperator<String> removedFrom(CaseResult result) {
    Path folder = result.folder();
    // The longest first, since one folder may lie in another.
    Map<String, String> prefixes =
        new TreeMap<>(
            Comparator.comparingInt(String::length)
                .reversed()
                .thenComparing(Comparator.naturalOrder()));
    for (Path file : Provenance.namedFiles(result)) {
      Path parent = DataFiles.folderOf(file);
      String shown = shown(file, folder);
      prefixes.put(parent + File.separator, shown.substring(0, shown.lastIndexOf('/') + 1));
    }
    prefixes.put(folder + File.separator, "");
    prefixes.put(folder.toAbsolutePath().normalize() + File.separator, "");
    // A bare separator is no folder, and stands in units such as Ω/km.
    prefixes.keySet().removeIf(prefix -> prefix.length() < 2);
    if (prefixes.isEmpty()) {
      return UnaryOperator.identity();
    }
    Pattern any =
        Pattern.compile(
            prefixes.keySet().stream()
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?<![^\\s\"(])(?:", ")")));
    return text ->
        any.matcher(text)
            .replaceAll(
                found -> Matcher.quoteReplacement(prefixes.getOrDefault(found.group(), "")));
  }
}
