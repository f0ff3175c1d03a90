package org.harmoshare.model;

import static org.harmoshare.base.Texts.tr;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Objects;
import org.harmoshare.base.BadInputException;
import org.harmoshare.model.pcc.DataFile;
import org.harmoshare.model.pcc.PccFactory;

/** How a case names its recordings: by a path from its own folder, and by their content's hash. */
public final class DataFiles {
  private DataFiles() {}

  /** An entry for {@code file} as its path is written, with no hash taken. */
  public static DataFile named(Path file) {
    DataFile entry = PccFactory.eINSTANCE.createDataFile();
    entry.setPath(portable(file));
    return entry;
  }

  /** An entry for {@code file} in a case that is kept in {@code folder}. Reads the whole file. */
  public static DataFile pinned(Path file, Path folder) {
    DataFile entry = PccFactory.eINSTANCE.createDataFile();
    entry.setSha256(sha256(file));
    entry.setPath(pathFrom(folder, file));
    return entry;
  }

  /** The path that a case in {@code folder} keeps for a file. */
  public static String pathFrom(Path folder, Path file) {
    Path from = real(folder);
    Path to = real(folderOf(file)).resolve(String.valueOf(file.getFileName()));
    return portable(Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to);
  }

  /** Where the file is, for a case that is kept in {@code folder}. */
  public static Path resolve(DataFile entry, Path folder) {
    try {
      return folder.resolve(entry.getPath());
    } catch (InvalidPathException e) {
      throw new BadInputException(entry.getPath(), tr("this is not a valid file name here."));
    }
  }

  /** The folder that holds a file; the empty path for a bare name. */
  public static Path folderOf(Path file) {
    Path parent = file.getParent();
    return parent == null ? Path.of("") : parent;
  }

  /** The SHA-256 of a file, in hexadecimal. */
  public static String sha256(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      MessageDigest digest = newDigest();
      in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }

  public static String sha256(byte[] content) {
    return HexFormat.of().formatHex(newDigest().digest(content));
  }

  private static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }

  /** Links are followed, since ".." leads out of a link's target and not out of the link. */
  private static Path real(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      return folder.toAbsolutePath().normalize();
    }
  }

  private static String portable(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }
}
