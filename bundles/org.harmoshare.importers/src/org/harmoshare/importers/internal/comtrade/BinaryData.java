package org.harmoshare.importers.internal.comtrade;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.importers.internal.BinaryRows;
import org.harmoshare.importers.internal.Pieces;

/** A DAT section of 16-bit, 32-bit or floating-point rows. */
final class BinaryData implements Data {
  private static final int HEADER = 8;
  private static final VarHandle SHORTS =
      MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.LITTLE_ENDIAN);

  private final Configuration configuration;
  private final Pieces file;
  private final long offset;
  private final int width;
  private final int rowBytes;
  private final long length;

  BinaryData(Configuration configuration, Pieces file, long offset, long bytes) throws IOException {
    this.configuration = configuration;
    this.file = file;
    this.offset = offset;
    width = configuration.encoding() == Configuration.Encoding.BINARY ? 2 : 4;
    rowBytes =
        HEADER
            + width * configuration.analogues().size()
            + 2 * ((configuration.statuses().size() + 15) / 16);
    long rows = bytes / rowBytes;
    // Padding of 0x1A may fill whole rows.
    while (rows > 0
        && file.read(offset + (rows - 1) * rowBytes, HEADER).getLong() == 0x1a1a1a1a1a1a1a1aL) {
      rows--;
    }
    if (rows > 2) {
      requireCounting();
    }
    length = rows;
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public Segment.Samples samples() {
    return decoded(this::decode);
  }

  @Override
  public Segment.Samples stamps() {
    return decoded(
        (rows, count, block, at) -> {
          for (int n = 0; n < count; n++) {
            int stamp = rows.getInt(n * rowBytes + 4);
            block[0][at + n] = stamp == -1 ? Double.NaN : (double) Integer.toUnsignedLong(stamp);
          }
        });
  }

  /**
   * Rows of another size than the CFG implies would be read as noise, so their numbers are checked.
   */
  private void requireCounting() throws IOException {
    int[] numbers = new int[3];
    for (int row = 0; row < numbers.length; row++) {
      numbers[row] = file.read(offset + (long) row * rowBytes, HEADER).getInt();
    }
    int step = numbers[1] - numbers[0];
    if (step < 0 || step > 1 || numbers[2] - numbers[1] != step) {
      throw new BadInputException(
          file.toString(),
          tr(
              "its samples are not numbered in turn, so they do not have the channels and the type that the CFG declares."));
    }
  }

  private Segment.Samples decoded(BinaryRows.Decoder decoder) {
    return new BinaryRows(file, offset, rowBytes, decoder);
  }

  private void decode(ByteBuffer rows, int count, double[][] block, int at) {
    for (int c = 0; c < configuration.analogues().size(); c++) {
      double gain = configuration.analogues().get(c).gain();
      double bias = configuration.analogues().get(c).offset();
      double[] samples = block[c];
      int position = HEADER + c * width;
      if (width == 2) {
        decodeShorts(
            rows.array(), rows.arrayOffset() + position, gain, bias, samples, at, at + count);
      } else {
        boolean floating = configuration.encoding() == Configuration.Encoding.FLOAT32;
        for (int n = 0; n < count; n++) {
          int bits = rows.getInt(position + n * rowBytes);
          double whole = bits == Integer.MIN_VALUE ? Double.NaN : bits;
          double raw = floating ? Float.intBitsToFloat(bits) : whole;
          samples[at + n] = Math.abs(raw) < 1e37 ? gain * raw + bias : Double.NaN;
        }
      }
    }
  }

  /** The usual case, straight from the array, since a buffer's checks cost as much as the rest. */
  private void decodeShorts(
      byte[] rows, int position, double gain, double bias, double[] samples, int from, int to) {
    int step = rowBytes;
    int at = position;
    for (int n = from; n < to; n++) {
      short raw = (short) SHORTS.get(rows, at);
      samples[n] = raw == Short.MIN_VALUE ? Double.NaN : gain * raw + bias;
      at += step;
    }
  }

  @Override
  public Segment.Samples status(int index) {
    int word = HEADER + width * configuration.analogues().size() + 2 * (index / 16);
    return decoded(
        (rows, count, block, at) -> {
          for (int n = 0; n < count; n++) {
            block[0][at + n] = (rows.getShort(n * rowBytes + word) >> (index % 16)) & 1;
          }
        });
  }
}
