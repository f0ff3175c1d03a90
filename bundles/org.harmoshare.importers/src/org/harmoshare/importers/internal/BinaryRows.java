package org.harmoshare.importers.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ReadableByteChannel;
import org.apache.commons.io.IOUtils;
import org.harmoshare.core.recording.SampleReader;
import org.harmoshare.core.recording.Segment;

/**
 * Samples in fixed-size rows of a file, read in blocks.
 *
 * @param offset of the first row, in bytes
 */
public record BinaryRows(Pieces file, long offset, int rowBytes, Decoder decoder)
    implements Segment.Samples {
  private static final int BLOCK_BYTES = 1 << 17;

  /** Turns whole little-endian rows into samples. */
  @FunctionalInterface
  public interface Decoder {
    void decode(ByteBuffer rows, int count, double[][] block, int offset);
  }

  @Override
  public SampleReader open(long first) throws IOException {
    ReadableByteChannel channel = file.open(offset + first * rowBytes);
    ByteBuffer buffer =
        ByteBuffer.allocate(Math.max(1, BLOCK_BYTES / rowBytes) * rowBytes)
            .order(ByteOrder.LITTLE_ENDIAN);
    return new SampleReader() {
      @Override
      public void read(double[][] block, int at, int count) throws IOException {
        for (int done = 0; done < count; ) {
          int rows = Math.min(count - done, buffer.capacity() / rowBytes);
          buffer.clear().limit(rows * rowBytes);
          IOUtils.readFully(channel, buffer);
          decoder.decode(buffer, rows, block, at + done);
          done += rows;
        }
      }

      @Override
      public void close() throws IOException {
        channel.close();
      }
    };
  }
}
