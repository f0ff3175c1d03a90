package org.harmoshare.importers.internal.simulators;

import static org.harmoshare.base.Texts.tr;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Source;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.importers.internal.BinaryRows;
import org.harmoshare.importers.internal.Encodings;
import org.harmoshare.importers.internal.Messages;
import org.harmoshare.importers.internal.Pieces;
import org.harmoshare.importers.internal.channels.ChannelImporter;
import org.harmoshare.importers.internal.header.ChannelNames;

/** ATP's binary plot file, in the single-precision form that NEWPL4=2 writes. */
public final class Pl4Importer extends ChannelImporter {
  private static final int NAMES_AT = 80;
  private static final int NAME_BYTES = 16;
  private static final int MOST_CHANNELS = 4000;

  @Override
  public boolean recognises(Source source) {
    return Pattern.compile("(?s).[ \\d]\\d-\\p{Alpha}{3}-\\d\\d +\\d\\d?[.:]\\d\\d[.:]\\d\\d")
            .matcher(new String(source.head(), StandardCharsets.ISO_8859_1))
            .lookingAt()
        && !Encodings.isText(Arrays.copyOf(source.head(), NAMES_AT));
  }

  @Override
  protected Recording readAsStated(Source source) throws IOException {
    ByteBuffer head = ByteBuffer.wrap(source.head()).order(ByteOrder.LITTLE_ENDIAN);
    if (head.limit() < NAMES_AT) {
      throw new EOFException();
    }
    double step = head.getFloat(40);
    int count = head.getInt(48) / 2;
    long offset = head.getInt(52) - 1L;
    long size = Files.size(source.file());
    if (count < 1
        || count > MOST_CHANNELS
        || offset < NAMES_AT + (long) NAME_BYTES * count
        || offset > size
        || !(step > 0)) {
      throw source.fault(
          tr("its header is damaged, or is not the one that ATP writes with NEWPL4=2."));
    }
    int rowBytes = 4 * (count + 1);
    long rows = (size - offset) / rowBytes;
    long declared = (Integer.toUnsignedLong(head.getInt(56)) - 1 - offset) / rowBytes;
    Messages.compareLengths(source, declared, rows);
    List<Channel> channels =
        IntStream.range(0, count)
            .mapToObj(c -> channel(head.array(), NAMES_AT + c * NAME_BYTES))
            .toList();
    double first = rows > 0 ? time(source, offset) : 0;
    double last = rows > 1 ? time(source, offset + (rows - 1) * rowBytes) : first;
    // The header has the solver's step, but a case may plot only every n-th.
    double stride = Math.max(1, Math.rint((last - first) / Math.max(1, rows - 1) / step));
    if (!(Math.abs(last - first - (rows - 1) * stride * step)
        <= 2 * stride * step + 1e-3 * (last - first))) {
      throw source.fault(tr("its times do not follow its step of {0} s.", step));
    }
    BinaryRows.Decoder decoder =
        (bytes, many, block, at) -> {
          for (int c = 0; c < count; c++) {
            for (int n = 0; n < many; n++) {
              float value = bytes.getFloat(n * rowBytes + 4 * (c + 1));
              block[c][at + n] = Float.isFinite(value) ? value : Double.NaN;
            }
          }
        };
    BinaryRows samples = new BinaryRows(Pieces.of(source.file()), offset, rowBytes, decoder);
    return new Waveform(channels, List.of(new Segment(first, 1 / (stride * step), rows, samples)));
  }

  private static double time(Source source, long position) throws IOException {
    return Pieces.of(source.file()).read(position, Float.BYTES).getFloat();
  }

  /** A type digit, then the names of two nodes. */
  private static Channel channel(byte[] head, int at) {
    String entry = new String(head, at, NAME_BYTES, StandardCharsets.ISO_8859_1);
    String from = entry.substring(4, 10).trim();
    String to = entry.substring(10).trim();
    String nodes = (from + "-" + to).replaceFirst("-$", "");
    return switch (entry.charAt(3)) {
      case '4', '8' -> Channel.of("v:" + nodes, "V").on(ChannelNames.between(from, to), 0);
      case '9' -> Channel.of("c:" + nodes, "A");
      default -> Channel.of("t:" + nodes, "");
    };
  }
}
