package org.harmoshare.importers.internal.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/**
 * Where a WAV file's samples lie, and what they are. Java's own reader looks at 64 KiB at most, and
 * knows neither RF64 nor padded samples.
 *
 * @param width of a sample with its padding, in bytes
 * @param declared with {@code held}, in bytes: what the header gives, and what lies before the next
 *     chunk or the file's end
 */
record WavLayout(
    boolean floating,
    int channels,
    double rate,
    int width,
    int bits,
    long offset,
    long declared,
    long held) {
  private static final int PCM = 1;
  private static final int FLOAT = 3;
  private static final int EXTENSIBLE = 0xfffe;
  private static final int MOST_CHUNKS = 1000;
  private static final int MOST_CHANNELS = 256;

  /** Nothing if the file is damaged, or compressed. */
  static Optional<WavLayout> of(FileChannel file) throws IOException {
    ByteBuffer format = null;
    long longSize = 0;
    long at = 12;
    for (int chunks = 0; chunks < MOST_CHUNKS && at + 8 <= file.size(); chunks++) {
      long size = size(file, at);
      switch (id(file, at)) {
        case "fmt " -> format = read(file, at + 8, 40);
        case "ds64" -> longSize = read(file, at + 16, 8).getLong(0);
        case "data" -> {
          return format == null
              ? Optional.empty()
              : of(file, format, at + 8, size == 0xffffffffL && longSize > 0 ? longSize : size);
        }
        default -> {}
      }
      at += 8 + size + size % 2;
    }
    return Optional.empty();
  }

  int rowBytes() {
    return channels * width;
  }

  static ByteBuffer read(FileChannel file, long at, int count) throws IOException {
    byte[] bytes = Channels.newInputStream(file.position(at)).readNBytes(count);
    return ByteBuffer.wrap(Arrays.copyOf(bytes, count)).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static Optional<WavLayout> of(
      FileChannel file, ByteBuffer format, long offset, long declared) throws IOException {
    int tag = format.getChar(0) == EXTENSIBLE ? format.getChar(24) : format.getChar(0);
    int channels = format.getChar(2);
    int bits = format.getChar(14);
    int width = format.getChar(12) / Math.max(1, channels);
    boolean known =
        tag == FLOAT
            ? (width == 4 || width == 8) && bits == 8 * width
            : tag == PCM && width <= 4 && bits > 0 && bits <= 8 * width;
    if (!known
        || channels < 1
        || channels > MOST_CHANNELS
        || width * channels != format.getChar(12)) {
      return Optional.empty();
    }
    // A recorder that was stopped short leaves the length that it last wrote.
    long held =
        declared > 0 && declared <= file.size() - offset && endsInChunks(file, offset + declared)
            ? declared
            : file.size() - offset;
    double rate = (double) Integer.toUnsignedLong(format.getInt(4));
    return Optional.of(
        new WavLayout(tag == FLOAT, channels, rate, width, bits, offset, declared, held));
  }

  /**
   * Whether nothing follows, or else a chunk or a tag, with or without the byte that pads an odd
   * length.
   */
  private static boolean endsInChunks(FileChannel file, long end) throws IOException {
    for (long at : new long[] {end + end % 2, end}) {
      String id = id(file, at);
      if (at + 8 > file.size()
          || id.matches("(?s)(ID3|TAG).")
          || (id.matches("[\\w ]{4}") && at + 8 + size(file, at) <= file.size() + 1)) {
        return true;
      }
    }
    return false;
  }

  private static String id(FileChannel file, long at) throws IOException {
    return StandardCharsets.ISO_8859_1.decode(read(file, at, 4)).toString();
  }

  private static long size(FileChannel file, long at) throws IOException {
    return Integer.toUnsignedLong(read(file, at + 4, 4).getInt(0));
  }
}
