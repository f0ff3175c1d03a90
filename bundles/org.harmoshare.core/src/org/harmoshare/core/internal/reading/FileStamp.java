package org.harmoshare.core.internal.reading;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.zip.CRC32C;
import org.harmoshare.base.BadInputException;

/**
 * What changes whenever a file does, however the file is named.
 *
 * @param changed the time of its last change of any kind, which no program can set back; where the
 *     system has none, that of its creation
 * @param sample a checksum of pieces from all over it, for systems whose times are coarse
 */
public record FileStamp(Path file, long size, FileTime modified, Object changed, long sample) {
  private static final int PIECES = 16;
  private static final int PIECE_BYTES = 4096;

  public static FileStamp of(Path file) {
    try {
      BasicFileAttributes known = Files.readAttributes(file, BasicFileAttributes.class);
      boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
      return new FileStamp(
          known.isRegularFile() ? file.toRealPath() : file,
          known.size(),
          known.lastModifiedTime(),
          unix ? Files.getAttribute(file, "unix:ctime") : known.creationTime(),
          known.isRegularFile() ? sample(file, known.size()) : 0);
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }

  private static long sample(Path file, long size) throws IOException {
    CRC32C sum = new CRC32C();
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      for (int piece = 0; piece < PIECES; piece++) {
        channel.position(Math.max(0, size - PIECE_BYTES) * piece / (PIECES - 1));
        sum.update(Channels.newInputStream(channel).readNBytes(PIECE_BYTES));
      }
    }
    return sum.getValue();
  }
}
