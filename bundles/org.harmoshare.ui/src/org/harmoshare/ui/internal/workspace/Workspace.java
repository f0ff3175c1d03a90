package org.harmoshare.ui.internal.workspace;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.files.UserFile;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.Cases;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.editing.EditedCaseFile;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.DataFile;
import org.harmoshare.model.pcc.PccFactory;

/**
 * A folder of projects. A project is a plain folder of cases and recordings, so any other tool can
 * copy or back it up.
 */
public final class Workspace {
  /** Work on files. */
  @FunctionalInterface
  public interface FileWork<T> {
    T run() throws IOException;
  }

  private final Path root;
  private final Function<Path, List<Path>> companionsOf;
  private final Recovery recovery;
  private final OpenCases openCases;

  /** Where each deleted file was, and where it is; the latest first. */
  private final Deque<Map.Entry<Path, Path>> deleted = new ArrayDeque<>();

  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  /** {@code companionsOf} gives the other files of a recording that comes as several. */
  public Workspace(Path root, Function<Path, List<Path>> companionsOf) {
    this.companionsOf = companionsOf;
    this.root = root.toAbsolutePath().normalize();
    recovery = new Recovery(this.root.resolve(".metadata/recovery"));
    openCases = new OpenCases(this.root.resolve(".metadata/open.properties"));
  }

  public OpenCases openCases() {
    return openCases;
  }

  public Path root() {
    return root;
  }

  public Recovery recovery() {
    return recovery;
  }

  /**
   * Calls back, for as long as the widget lives, when {@link #announce} says that files have
   * changed.
   */
  public void listen(Control owner, Runnable listener) {
    listeners.add(listener);
    owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
  }

  public void announce() {
    listeners.forEach(Runnable::run);
  }

  /** What a folder holds: cases first, then folders, then the rest. Hidden files are left out. */
  public static List<Path> children(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    return io(
        folder,
        () -> {
          try (Stream<Path> files = Files.list(folder)) {
            return files
                .filter(file -> !name(file).startsWith("."))
                .sorted(
                    Comparator.comparing((Path file) -> !isCase(file))
                        .thenComparing(file -> !Files.isDirectory(file))
                        .thenComparing(Workspace::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
          }
        });
  }

  /** A file, or all the files in a folder. Links to folders are not followed. */
  public static List<Path> files(Path path) {
    return Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)
        ? children(path).stream().flatMap(child -> files(child).stream()).toList()
        : Stream.of(path).filter(Files::isRegularFile).toList();
  }

  public List<Path> cases() {
    return children(root).stream()
        .flatMap(project -> files(project).stream())
        .filter(Workspace::isCase)
        .toList();
  }

  public static boolean isCase(Path file) {
    return CaseFiles.isCase(name(file));
  }

  public static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** The name without its ending; a folder's whole name. */
  public static String stem(Path file) {
    return Files.isDirectory(file) ? name(file) : name(file).replaceFirst("\\.[^.]*$", "");
  }

  /** The end of a file's name, with its dot; empty for a folder. */
  public static String ending(Path file) {
    return name(file).substring(stem(file).length());
  }

  /** The project that holds a file. */
  public Path project(Path file) {
    return root.resolve(root.relativize(file).getName(0));
  }

  /** Why a name cannot be given to something new in a folder, on any system. */
  public static Optional<String> nameFault(Path folder, String name, String ending) {
    if (name.isEmpty()
        || name.length() > 120
        || name.matches("\\..*|.*\\.|.*[\\\\/:*?\"<>|\\p{Cntrl}].*")) {
      return Optional.of(
          tr(
              "A name cannot be empty, start or end with a dot, or hold any of {0}",
              "\\ / : * ? \" < > |"));
    }
    return Files.exists(folder.resolve(name + ending))
        ? Optional.of(tr("That name is taken."))
        : Optional.empty();
  }

  /** The path, with a number in its name if it is taken. */
  public static Path free(Path wanted) {
    String stem = stem(wanted);
    Path path = wanted;
    for (int number = 2; Files.exists(path); number++) {
      path = wanted.resolveSibling(stem + " " + number + ending(wanted));
    }
    return path;
  }

  public Path createCase(Path folder, String name) {
    Case study = PccFactory.eINSTANCE.createCase();
    study.setName(name);
    Path file = folder.resolve(name + CaseFiles.EXTENSION);
    CaseFiles.save(study, UserFile.fresh(file));
    return file;
  }

  /** Makes a copy beside the original. A copied project's cases use the copied recordings. */
  public Path duplicate(Path original) {
    Path copy = free(original);
    for (Path file : files(original)) {
      copy(file, copy.resolve(original.relativize(file)));
    }
    return Files.isDirectory(original) ? io(copy, () -> Files.createDirectories(copy)) : copy;
  }

  /** Moves or renames anything, mends every case that this would break, and returns those cases. */
  public List<Path> move(Path from, Path to) {
    if (Files.exists(to) || to.startsWith(from)) {
      throw new BadInputException(to.toString(), tr("That name is taken."));
    }
    UnaryOperator<Path> moved =
        path -> path.startsWith(from) ? to.resolve(from.relativize(path)) : path;
    Map<EditedCaseFile, Case> mended = new LinkedHashMap<>();
    for (Path file : cases()) {
      String asRead = EditedCaseFile.of(file).sha256();
      Optional<Case> study = readable(file);
      for (DataFile entry : study.map(Cases::files).orElse(List.of())) {
        Path recording =
            moved.apply(DataFiles.resolve(entry, DataFiles.folderOf(file)).normalize());
        Path folder = DataFiles.folderOf(moved.apply(file));
        if (!DataFiles.resolve(entry, folder).normalize().equals(recording)) {
          entry.setPath(DataFiles.named(folder.relativize(recording)).getPath());
          mended.put(new EditedCaseFile(moved.apply(file), asRead), study.orElseThrow());
        }
      }
    }
    List<Path> companions = Files.isRegularFile(from) ? companionsOf.apply(from) : List.of();
    io(from, () -> Files.move(from, to));
    for (Path file : companions) {
      io(file, () -> Files.move(file, to.resolveSibling(stem(to) + ending(file))));
    }
    mended.forEach(EditedCaseFile::save);
    return mended.keySet().stream().map(EditedCaseFile::path).toList();
  }

  /**
   * Moves a file or a folder into the workspace's .trash folder, from where the user can take it
   * back.
   */
  public void delete(Path path) {
    Path trash = io(path, () -> Files.createDirectories(root.resolve(".trash")));
    deleted.push(
        Map.entry(path, io(path, () -> Files.move(path, free(trash.resolve(name(path)))))));
  }

  /**
   * Copies files into the recordings beside a case, unless they are in its folder already, and
   * returns the case's entries for them.
   */
  public List<DataFile> bringIn(List<Path> files, Path caseFolder) {
    return files.stream()
        .map(
            file ->
                file.startsWith(caseFolder) ? file : copyIn(file, caseFolder.resolve("recordings")))
        .map(file -> DataFiles.pinned(file, caseFolder))
        .toList();
  }

  /**
   * Copies those of an example's cases, recordings and scripts that a folder lacks, and returns the
   * folder.
   */
  public static Path copyMissing(Path example, Path folder) {
    for (Path file : children(example)) {
      if (name(file).matches(".*\\.(pcc|csv|dss)") && !Files.exists(folder.resolve(name(file)))) {
        copy(file, folder.resolve(name(file)));
      }
    }
    return folder;
  }

  /** Copies a file and its companions, under the first name that no different file has taken. */
  private Path copyIn(Path file, Path folder) {
    List<Path> parts = withCompanions(file);
    for (int number = 1; ; number++) {
      String stem = stem(file) + (number == 1 ? "" : " " + number);
      UnaryOperator<Path> place = part -> folder.resolve(stem + ending(part));
      List<Path> missing = parts.stream().filter(part -> !isCopy(part, place.apply(part))).toList();
      if (missing.stream().map(place).noneMatch(Files::exists)) {
        missing.forEach(part -> copy(part, place.apply(part)));
        return place.apply(file);
      }
    }
  }

  private static boolean isCopy(Path file, Path other) {
    return Files.isRegularFile(other) && io(file, () -> Files.mismatch(file, other)) < 0;
  }

  List<Path> withCompanions(Path file) {
    return Stream.concat(Stream.of(file), companionsOf.apply(file).stream()).toList();
  }

  static Optional<Case> readable(Path file) {
    try {
      return Optional.of(CaseFiles.load(file));
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  private static void copy(Path from, Path to) {
    UserFile.fresh(to).write(out -> Files.copy(from, out));
  }

  /** What a file of the user's preferences holds; nothing if it is missing or damaged. */
  public static Properties preferences(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      Properties read = new Properties();
      read.load(in);
      return read;
    } catch (IOException | IllegalArgumentException e) {
      return new Properties();
    }
  }

  public static <T> T io(Path file, FileWork<T> work) {
    try {
      return work.run();
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }

  /** The cases that name that file, or any file in that folder, and do not lie in it themselves. */
  public List<Path> users(Path path) {
    return cases().stream().filter(file -> !file.startsWith(path) && names(file, path)).toList();
  }

  private static boolean names(Path study, Path path) {
    Path folder = DataFiles.folderOf(study);
    return readable(study).map(Cases::files).orElse(List.of()).stream()
        .anyMatch(entry -> DataFiles.resolve(entry, folder).normalize().startsWith(path));
  }

  /**
   * Takes what was deleted last out of the trash, and returns where it is again; nothing if all
   * have been.
   */
  public Optional<Path> restore() {
    Map.Entry<Path, Path> last = deleted.poll();
    return Optional.ofNullable(last)
        .map(entry -> io(entry.getKey(), () -> Files.move(entry.getValue(), free(entry.getKey()))));
  }

  public boolean canRestore() {
    return !deleted.isEmpty();
  }
}
