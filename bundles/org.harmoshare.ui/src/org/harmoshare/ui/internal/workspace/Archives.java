package org.harmoshare.ui.internal.workspace;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.harmoshare.base.AtomicFiles;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Progress;
import org.harmoshare.model.Cases;
import org.harmoshare.model.DataFiles;

/** A project as one ZIP file. */
public final class Archives {
  private Archives() {}

  /** Writes the archive, and returns the recordings that its cases use from outside the project. */
  public static List<Path> export(Path project, Path archive, Progress progress) {
    List<Path> files =
        Workspace.files(project).stream().filter(file -> !file.equals(archive)).toList();
    AtomicFiles.write(
        archive,
        out -> {
          try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Path file : files) {
              progress.report(Workspace.name(file), (double) files.indexOf(file) / files.size());
              zip.putNextEntry(new ZipEntry(DataFiles.named(project.relativize(file)).getPath()));
              Files.copy(file, zip);
            }
          }
        });
    return files.stream()
        .filter(Workspace::isCase)
        .flatMap(
            file ->
                Workspace.readable(file).map(Cases::files).orElse(List.of()).stream()
                    .map(entry -> DataFiles.resolve(entry, DataFiles.folderOf(file)).normalize()))
        .filter(recording -> !recording.startsWith(project))
        .distinct()
        .toList();
  }

  /** Unpacks an archive as a new project named after it. It appears whole or not at all. */
  public static Path unpack(Path archive, Workspace workspace, Progress progress) {
    return Workspace.io(
        archive,
        () -> {
          Path staging =
              Files.createTempDirectory(Files.createDirectories(workspace.root()), ".import");
          try (ZipFile zip = new ZipFile(archive.toFile())) {
            List<? extends ZipEntry> entries =
                zip.stream().filter(entry -> !entry.isDirectory()).toList();
            if (entries.stream().mapToDouble(ZipEntry::getSize).sum()
                > Files.getFileStore(staging).getUsableSpace()) {
              throw new BadInputException(
                  archive.toString(), tr("there is not enough room on the disk to unpack it."));
            }
            Path content = Files.createDirectory(staging.resolve("project"));
            for (ZipEntry entry : entries) {
              progress.report(entry.getName(), (double) entries.indexOf(entry) / entries.size());
              unpack(zip, entry, content, archive);
            }
            return Files.move(
                content, Workspace.free(workspace.root().resolve(Workspace.stem(archive))));
          } finally {
            try (Stream<Path> left = Files.walk(staging)) {
              left.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
            }
          }
        });
  }

  private static void unpack(ZipFile zip, ZipEntry entry, Path folder, Path archive)
      throws IOException {
    Path target = folder.resolve(entry.getName()).normalize();
    if (!target.startsWith(folder)) {
      throw new BadInputException(
          archive.toString(),
          tr("its entry \"{0}\" would lie outside the project.", entry.getName()));
    }
    Files.createDirectories(DataFiles.folderOf(target));
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
        FileChannel out =
            FileChannel.open(target, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      out.transferFrom(Channels.newChannel(in), 0, entry.getSize());
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw new BadInputException(
            archive.toString(), tr("its entry \"{0}\" is damaged.", entry.getName()));
      }
    }
  }
}
