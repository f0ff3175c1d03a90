package org.harmoshare.importers.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.compress.utils.MultiReadOnlySeekableByteChannel;
import org.apache.commons.io.IOUtils;

/** The bytes of one file, or of several that follow each other. */
public record Pieces(List<Path> files) {
  public static Pieces of(Path file) {
    return new Pieces(List.of(file));
  }

  public long size() throws IOException {
    long size = 0;
    for (Path file : files) {
      size += Files.size(file);
    }
    return size;
  }

  /** From a position to the end of the last. */
  public ReadableByteChannel open(long position) throws IOException {
    return MultiReadOnlySeekableByteChannel.forPaths(files.toArray(Path[]::new)).position(position);
  }

  /** The same as a stream. */
  public InputStream stream(long position) throws IOException {
    return Channels.newInputStream(open(position));
  }

  /** So many bytes at a position, little-endian. */
  public ByteBuffer read(long position, int count) throws IOException {
    try (InputStream in = stream(position)) {
      byte[] bytes = new byte[count];
      IOUtils.readFully(in, bytes);
      return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
  }

  @Override
  public String toString() {
    return files.get(0)
        + (files.size() > 1 ? " … " + files.get(files.size() - 1).getFileName() : "");
  }
}
