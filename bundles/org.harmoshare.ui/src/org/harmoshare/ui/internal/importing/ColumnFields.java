package org.harmoshare.ui.internal.importing;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.harmoshare.core.ImportProfiles;
import org.harmoshare.core.recording.FilePart;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Setting;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.forms.Edits;
import org.harmoshare.ui.internal.forms.Form;

/** Shows what was made of each column, lets the user say otherwise, and keeps that as a profile. */
record ColumnFields(Form form, Edits edits, List<Setting> options) {
  private static final String OPTION = "columns";

  /** Headers that differ only in one number take one row, so this is many. */
  private static final int MOST_ROWS = 60;

  /** The columns by their headers, with # for the number that tells most of them apart. */
  static Map<String, FilePart> patterns(List<FilePart> parts) {
    List<FilePart> columns =
        parts.stream()
            .filter(
                part ->
                    part.kind() == FilePart.Kind.COLUMN
                        && !part.name().isEmpty()
                        && !part.name().contains(";"))
            .toList();
    Map<String, Long> counts =
        columns.stream()
            .flatMap(part -> generalised(part.name()).stream())
            .collect(Collectors.groupingBy(pattern -> pattern, Collectors.counting()));
    Map<String, FilePart> patterns = new LinkedHashMap<>();
    for (FilePart column : columns) {
      String pattern =
          generalised(column.name()).stream()
              .filter(one -> counts.getOrDefault(one, 0L) > 1)
              .max(Comparator.comparingLong(one -> counts.getOrDefault(one, 0L)))
              .orElse(column.name());
      if (patterns.size() < MOST_ROWS) {
        patterns.putIfAbsent(pattern, column);
      }
    }
    return patterns;
  }

  /** {@code shown} gives the columns as they are now understood. */
  void grid(Supplier<Map<String, FilePart>> shown) {
    form.heading(tr("Columns"));
    form.note(
        tr(
            "Where a column is misread, write what it holds: V1 H# (%), I1 H# (A), time, flag, status or ignore. # stands for the number in the header."));
    form.grid(
        List.of(tr("Header"), tr("Holds"), tr("Understood as")),
        () -> {
          for (String pattern : shown.get().keySet()) {
            form.cell(pattern);
            form.text(
                tr("Column {0}", pattern),
                () -> map().getOrDefault(pattern, ""),
                typed -> set(pattern, typed));
            form.cell(
                () ->
                    Optional.ofNullable(shown.get().get(pattern))
                        .map(
                            part ->
                                part.used() ? part.meaning() : tr("left out: {0}", part.meaning()))
                        .orElse(""));
          }
        });
  }

  void profileLinks() {
    form.link(
        tr("Use a saved profile…"),
        () ->
            Dialogs.openFiles(SWT.SINGLE, ImportProfiles.EXTENSION.substring(1))
                .forEach(this::load));
    form.link(tr("Save these options as a profile…"), this::save);
  }

  private void load(Path file) {
    Map<String, String> saved = ImportProfiles.load(file);
    edits.apply(
        tr("Use a saved profile…"),
        () -> saved.forEach((name, value) -> Cases.set(options, name, value)));
  }

  private void save() {
    Form.commitTyping();
    Dialogs.saveFile(tr("meter") + ImportProfiles.EXTENSION)
        .ifPresent(
            file ->
                ImportProfiles.save(Cases.values(options), ImportProfiles.output(file, List.of())));
  }

  private Map<String, String> map() {
    Map<String, String> map = new LinkedHashMap<>();
    for (String entry : Cases.values(options).getOrDefault(OPTION, "").split(";", -1)) {
      int at = entry.lastIndexOf('=');
      if (at > 0) {
        map.put(entry.substring(0, at).strip(), entry.substring(at + 1).strip());
      }
    }
    return map;
  }

  private void set(String pattern, String meaning) {
    Map<String, String> map = map();
    map.put(pattern, meaning.replaceAll("[;=]", " ").strip());
    map.values().removeIf(String::isEmpty);
    String text =
        map.entrySet().stream()
            .map(entry -> entry.getKey() + "=" + entry.getValue())
            .collect(Collectors.joining("; "));
    edits.change(tr("Columns"), () -> Cases.set(options, OPTION, text));
  }

  /** The last number first, since that is the order where two would do. */
  private static List<String> generalised(String header) {
    List<String> patterns = new ArrayList<>();
    Matcher number = Pattern.compile("\\d+").matcher(header);
    while (number.find()) {
      patterns.add(0, header.substring(0, number.start()) + "#" + header.substring(number.end()));
    }
    return patterns;
  }
}
