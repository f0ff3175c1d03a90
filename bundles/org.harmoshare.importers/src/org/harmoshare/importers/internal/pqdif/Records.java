package org.harmoshare.importers.internal.pqdif;

import static org.harmoshare.base.Texts.tr;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.zip.InflaterInputStream;
import org.harmoshare.core.recording.Source;
import org.harmoshare.importers.internal.Pieces;
import org.jspecify.annotations.Nullable;

/** Walks the chain of a file's records, holding one observation at a time. */
final class Records {
  /** The most bytes of one record, inflated. */
  private static final int LARGEST = 48 << 20;

  private static final int HEADER = 48;
  private static final int BY_RECORD = 2;
  private static final int ZLIB = 1;

  private final Source source;
  private final Pieces file;
  private final long length;
  private long next;
  private int number;
  private boolean compressed;
  private List<Node> definitions = List.of();
  private @Nullable Node settings;

  Records(Source source) throws IOException {
    this.source = source;
    file = Pieces.of(source.file());
    length = file.size();
  }

  /** Of the record being read, from 1. */
  int number() {
    return number;
  }

  /** The next observation, with the definitions and settings that precede it; null at the end. */
  @Nullable Observation next() throws IOException {
    while (number == 0 || next != 0) {
      source.progress((double) next / length);
      long at = next;
      number++;
      ByteBuffer header = read(at, HEADER);
      long bodyAt = header == null ? 0 : at + Integer.toUnsignedLong(header.getInt(32));
      ByteBuffer body =
          header == null ? null : read(bodyAt, Integer.toUnsignedLong(header.getInt(36)));
      if (header == null || body == null) {
        source.warn(tr("the file ends inside record {0}, and what follows is lost.", number));
        return null;
      }
      next = Integer.toUnsignedLong(header.getInt(40));
      if (header.getInt(0) != Tag.RECORD || (next != 0 && next <= at)) {
        throw new Node.Damaged(tr("its header is not that of a record"));
      }
      Node root = new Node(compressed ? inflate(body) : body, 0);
      int type = header.getInt(16);
      if (number == 1) {
        double style = root.number(Tag.COMPRESSION_STYLE, 0);
        compressed = style != 0;
        if (compressed
            && (style != BY_RECORD || root.number(Tag.COMPRESSION_ALGORITHM, ZLIB) != ZLIB)) {
          throw source.fault(
              tr(
                  "it is compressed as a whole, or by something other than zlib, and cannot be read."));
        }
      } else if (type == Tag.DATA_SOURCE) {
        definitions = root.list(Tag.CHANNEL_DEFINITIONS);
      } else if (type == Tag.MONITOR_SETTINGS) {
        settings = root;
      } else if (type == Tag.OBSERVATION) {
        return new Observation(source, root, definitions, settings);
      }
    }
    return null;
  }

  private @Nullable ByteBuffer read(long at, long size) throws IOException {
    if (at + size > length) {
      return null;
    }
    requireRoom(size);
    return file.read(at, (int) size);
  }

  private ByteBuffer inflate(ByteBuffer packed) {
    try (InputStream in =
        new InflaterInputStream(
            new ByteArrayInputStream(packed.array(), packed.arrayOffset(), packed.limit()))) {
      byte[] bytes = in.readNBytes(LARGEST + 1);
      requireRoom(bytes.length);
      return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    } catch (IOException e) {
      throw new Node.Damaged(tr("it cannot be inflated"));
    }
  }

  private void requireRoom(long size) {
    if (size > LARGEST) {
      throw source.fault(
          tr("record {0} is larger than the {1} MB that one may be.", number, LARGEST >> 20));
    }
  }
}
