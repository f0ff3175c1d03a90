package org.harmoshare.ui.internal.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.harmoshare.base.files.AtomicFiles;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.editing.EditedCaseFile;
import org.harmoshare.model.pcc.Case;

/** Copies of unsaved cases, so that a crash loses no work. */
public final class Recovery {
  private final Path folder;

  /** One thread, so that a late write cannot bring back a copy that was just dropped. */
  private final ExecutorService writer =
      Executors.newSingleThreadExecutor(
          BasicThreadFactory.builder().namingPattern("recovery").daemon(true).build());

  Recovery(Path folder) {
    this.folder = folder;
  }

  /** Takes over {@code copy}, and writes it soon, with the version of the file that was edited. */
  public void keep(EditedCaseFile edited, Case copy) {
    Path file = edited.path();
    writer.execute(
        () -> {
          Workspace.io(folder, () -> Files.createDirectories(folder));
          AtomicFiles.write(
              copyOf(file, CaseFiles.EXTENSION), out -> out.write(CaseFiles.bytes(copy)));
          AtomicFiles.write(
              copyOf(file, ".sha256"), out -> out.write(edited.sha256().getBytes(UTF_8)));
          AtomicFiles.write(
              copyOf(file, ".path"), out -> out.write(file.toString().getBytes(UTF_8)));
        });
  }

  public void forget(Path file) {
    for (String ending : List.of(".path", ".sha256", CaseFiles.EXTENSION)) {
      writer.execute(() -> Workspace.io(folder, () -> Files.deleteIfExists(copyOf(file, ending))));
    }
  }

  public Optional<Case> find(Path file) {
    flush();
    return Optional.of(copyOf(file, CaseFiles.EXTENSION))
        .filter(Files::exists)
        .map(CaseFiles::load);
  }

  /** The file as it was when its unsaved work began; as it is now if there is none. */
  public EditedCaseFile origin(Path file) {
    flush();
    Path hash = copyOf(file, ".sha256");
    return Files.exists(hash)
        ? new EditedCaseFile(file, Workspace.io(hash, () -> Files.readString(hash)))
        : EditedCaseFile.of(file);
  }

  /** The cases that have unsaved work. */
  public List<Path> files() {
    flush();
    return Workspace.children(folder).stream()
        .filter(file -> file.toString().endsWith(".path"))
        .map(file -> Path.of(Workspace.io(file, () -> Files.readString(file))))
        .toList();
  }

  /** Waits for what was asked so far. */
  public void flush() {
    CompletableFuture.runAsync(() -> {}, writer).join();
  }

  private Path copyOf(Path file, String ending) {
    return folder.resolve(UUID.nameUUIDFromBytes(file.toString().getBytes(UTF_8)) + ending);
  }
}
