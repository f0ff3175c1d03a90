package org.harmoshare.core.internal.reading;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.Progress;
import org.harmoshare.core.extensions.Parameter;
import org.harmoshare.core.internal.plugins.Dialect;
import org.harmoshare.core.recording.FilePart;
import org.harmoshare.core.recording.Source;

/** A file as it is offered to each importer in turn. */
final class FileSource implements Source {
  final List<String> warnings = new ArrayList<>();
  final Set<FilePart> parts = new LinkedHashSet<>();
  private final Path file;
  private final byte[] head;
  private final List<Dialect> dialects;
  private final Progress progress;
  private List<Parameter> declared = List.of();
  private Parameters options = new Parameters(declared, Map.of());
  private DiskCache cache = DiskCache.NONE;
  private Supplier<?> origin = List::of;

  FileSource(Path file, byte[] head, List<Dialect> dialects, Progress progress) {
    this.file = file;
    this.head = head;
    this.dialects = dialects;
    this.progress = progress;
  }

  @Override
  public Path file() {
    return file;
  }

  @Override
  public byte[] head() {
    return head.clone();
  }

  @Override
  public Parameters options() {
    return options;
  }

  @Override
  public void warn(String message) {
    if (!warnings.contains(file + ": " + message)) {
      warnings.add(file + ": " + message);
    }
  }

  @Override
  public void describe(FilePart part) {
    parts.add(part);
  }

  @Override
  public void progress(double fraction) {
    progress.report(tr("Reading {0}", file), fraction);
  }

  /** Takes on an importer's options, with those of the given values that it declares. */
  void offer(List<Parameter> importersOptions, Map<String, String> given) {
    Map<String, String> own = new LinkedHashMap<>(given);
    own.keySet().retainAll(importersOptions.stream().map(Parameter::name).toList());
    declared = importersOptions;
    options = new Parameters(declared, own);
  }

  @Override
  public String dialect(List<String> headers) {
    Dialect dialect = chosenDialect(headers).orElse(null);
    if (dialect == null) {
      return "";
    }
    Map<String, String> all = new LinkedHashMap<>(dialect.options());
    String columns = Objects.requireNonNullElse(all.remove("columns"), "");

    all.putAll(options.asMap());
    offer(declared, all);
    if (!dialect.tried()) {
      warn(
          tr(
              "it is read as an export of {0}, by rules that were never tried on a real one. Check what was made of its columns.",
              dialect.name()));
    }
    return columns;
  }

  /** An added plug-in's comes before the product's own, which it may be meant to correct. */
  private Optional<Dialect> chosenDialect(List<String> headers) {
    String wanted = options.text("dialect");
    if (wanted.equals("none")) {
      return Optional.empty();
    }
    Optional<Dialect> found =
        dialects.stream()
            .filter(one -> wanted.isEmpty() ? one.fits(headers) : one.id().equals(wanted))
            .reduce((earlier, later) -> later);
    if (found.isEmpty() && !wanted.isEmpty()) {
      throw fault(
          tr(
              "\"{0}\" is not one of {1}.",
              wanted,
              Stream.concat(Stream.of("none"), dialects.stream().map(Dialect::id)).toList()));
    }
    return found;
  }

  /** {@code identity} is equal, as text, whenever the files and the options are. */
  void keepIn(DiskCache kept, Supplier<?> identity) {
    cache = kept;
    origin = identity;
  }

  @Override
  public <T extends Serializable> T kept(String what, Class<T> type, Scan<T> scan)
      throws IOException {
    try {
      return cache.get(List.of(origin.get(), type.getName(), what), type, () -> run(scan));
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  private static <T> T run(Scan<T> scan) {
    try {
      return scan.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
