package org.harmoshare.importers.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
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
    int first = 0;
    long skipped = position;
    while (first < files.size() - 1 && skipped >= Files.size(files.get(first))) {
      skipped -= Files.size(files.get(first++));
    }
    return new Chain(
        FileChannel.open(files.get(first)).position(skipped), files.listIterator(first + 1));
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

  private static final class Chain implements ReadableByteChannel {
    private final Iterator<Path> later;
    private FileChannel current;

    Chain(FileChannel first, Iterator<Path> later) {
      current = first;
      this.later = later;
    }

    @Override
    public int read(ByteBuffer into) throws IOException {
      int count = current.read(into);
      while (count < 0 && later.hasNext()) {
        current.close();
        current = FileChannel.open(later.next());
        count = current.read(into);
      }
      return count;
    }

    @Override
    public boolean isOpen() {
      return current.isOpen();
    }

    @Override
    public void close() throws IOException {
      current.close();
    }
  }
}
