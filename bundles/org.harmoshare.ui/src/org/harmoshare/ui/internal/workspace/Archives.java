package org.harmoshare.ui.internal.workspace;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.FileUtils;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.files.UserFile;
import org.harmoshare.core.Progress;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.Cases;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Assessment;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.DataFile;

/** A project as one ZIP file. */
public final class Archives {
  /** Tells an earlier export from any other archive. */
  private static final String COMMENT = "HarmoShare project";

  private Archives() {}

  /**
   * Writes the archive. Files that its cases use from elsewhere go into a folder of their own, and
   * the archived cases name them there. Returns those files, with any that could not be found.
   */
  public static List<Path> export(
      Path project, Path archive, Workspace workspace, Progress progress) {
    UserFile output = UserFile.of(archive, Archives::isExport, List.of());
    // By its place in the project, where each file is read from.
    Map<Path, Path> files = new LinkedHashMap<>();
    Workspace.files(project).stream()
        .filter(file -> !file.equals(archive))
        .forEach(file -> files.put(file, file));
    Path linkedFolder = Workspace.free(project.resolve("linked"));
    Map<Path, Path> linked = new LinkedHashMap<>();
    UnaryOperator<Path> place =
        file ->
            files.containsKey(file) || (file.startsWith(project) && !Files.exists(file))
                ? file
                : linked.computeIfAbsent(
                    file,
                    unused -> linkedFolder.resolve(linked.size() + 1 + "/" + Workspace.name(file)));
    Map<Path, Case> relinked = new HashMap<>();
    for (Path file : files.keySet()) {
      Optional.of(file)
          .filter(Workspace::isCase)
          .flatMap(Workspace::readable)
          .filter(study -> relink(study, DataFiles.folderOf(file), place))
          .ifPresent(study -> relinked.put(file, study));
    }
    linked.forEach(
        (file, to) ->
            workspace.withCompanions(file).stream()
                .filter(Files::isRegularFile)
                .forEach(part -> files.put(to.resolveSibling(Workspace.name(part)), part)));
    List<Path> places = List.copyOf(files.keySet());
    output.write(
        out -> {
          try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setComment(COMMENT);
            for (int i = 0; i < places.size(); i++) {
              Path file = places.get(i);
              progress.report(Workspace.name(file), (double) i / places.size());
              zip.putNextEntry(new ZipEntry(DataFiles.named(project.relativize(file)).getPath()));
              if (relinked.containsKey(file)) {
                zip.write(CaseFiles.bytes(relinked.get(file)));
              } else {
                Files.copy(files.get(file), zip);
              }
            }
          }
        });
    return List.copyOf(linked.keySet());
  }

  /** Makes a case name each of its files at the place given. Returns whether any name changed. */
  private static boolean relink(Case study, Path folder, UnaryOperator<Path> place) {
    Case before = EcoreUtil.copy(study);
    UnaryOperator<Path> relative = file -> folder.relativize(place.apply(file.normalize()));
    for (DataFile entry : Cases.files(study)) {
      entry.setPath(DataFiles.named(relative.apply(DataFiles.resolve(entry, folder))).getPath());
    }
    Assessment limits = study.getAssessment();
    if (limits != null && Files.isRegularFile(folder.resolve(limits.getLimitSet()))) {
      limits.setLimitSet(
          DataFiles.named(relative.apply(folder.resolve(limits.getLimitSet()))).getPath());
    }
    return !EcoreUtil.equals(before, study);
  }

  private static boolean isExport(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return COMMENT.equals(zip.getComment());
    } catch (ZipException e) {
      return false;
    }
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
            for (int i = 0; i < entries.size(); i++) {
              progress.report(entries.get(i).getName(), (double) i / entries.size());
              unpack(zip, entries.get(i), content, archive);
            }
            return Files.move(
                content, Workspace.free(workspace.root().resolve(Workspace.stem(archive))));
          } finally {
            FileUtils.deleteQuietly(staging.toFile());
          }
        });
  }

  /** Writes no more than the size that the entry states, for which the room was checked. */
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
