package org.harmoshare.core.internal.reading;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.harmoshare.core.Parameter;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.Progress;
import org.harmoshare.core.internal.plugins.Dialect;
import org.harmoshare.core.recording.FilePart;
import org.harmoshare.core.recording.Source;

/** A file as it is offered to one importer. */
final class FileSource implements Source {
  private final Path file;
  private final byte[] head;
  private Parameters options;
  private List<Parameter> declared = List.of();
  private List<Dialect> dialects = List.of();
  private final List<String> warnings;
  private final Set<FilePart> parts;
  private final Progress progress;
  private DiskCache cache = DiskCache.NONE;
  private Supplier<?> origin = List::of;

  FileSource(
      Path file,
      byte[] head,
      Parameters options,
      List<String> warnings,
      Set<FilePart> parts,
      Progress progress) {
    this.parts = parts;
    this.file = file;
    this.head = head;
    this.options = options;
    this.warnings = warnings;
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

  /** {@code importersOptions} are those that a dialect may set. */
  void offer(List<Dialect> installed, List<Parameter> importersOptions) {
    dialects = installed;
    declared = importersOptions;
  }

  @Override
  public String dialect(List<String> headers) {
    Dialect dialect = chosenDialect(headers).orElse(null);
    if (dialect == null) {
      return "";
    }
    Map<String, String> all = new LinkedHashMap<>(dialect.options());
    String columns = Objects.requireNonNullElse(all.remove("columns"), "");
    all.keySet().retainAll(declared.stream().map(Parameter::name).toList());
    all.putAll(options.asMap());
    options = new Parameters(declared, all);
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
