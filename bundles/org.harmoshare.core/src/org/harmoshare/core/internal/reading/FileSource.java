package org.harmoshare.core.internal.reading;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.harmoshare.core.Parameters;
import org.harmoshare.core.Progress;
import org.harmoshare.core.recording.FilePart;
import org.harmoshare.core.recording.Source;

/** A file as it is offered to one importer. */
final class FileSource implements Source {
  private final Path file;
  private final byte[] head;
  private final Parameters options;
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
