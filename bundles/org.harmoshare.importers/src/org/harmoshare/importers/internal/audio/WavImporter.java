package org.harmoshare.importers.internal.audio;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Source;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.importers.internal.BinaryRows;
import org.harmoshare.importers.internal.Messages;
import org.harmoshare.importers.internal.Pieces;
import org.harmoshare.importers.internal.channels.ChannelImporter;

/** A WAV file of whole or floating-point samples, as parts of full scale. */
public final class WavImporter extends ChannelImporter {
  @Override
  public boolean recognises(Source source) {
    return new String(source.head(), StandardCharsets.ISO_8859_1)
        .matches("(?s)(RIFF|RF64|BW64).{4}WAVE.*");
  }

  @Override
  protected Recording readAsStated(Source source) throws IOException {
    WavLayout layout;
    int used;
    try (FileChannel file = FileChannel.open(source.file())) {
      layout = WavLayout.of(file).orElseThrow(() -> unreadable(source));
      used = usedBytes(file, layout);
    }
    int count = layout.channels();
    int width = layout.width();
    long declared = layout.declared() / layout.rowBytes();
    long length = layout.held() / layout.rowBytes();
    Messages.compareLengths(source, declared, length);
    source.warn(
        tr(
            "a WAV file has no units, so its values are parts of full scale. Give each probe's ratio with {0}.",
            SettingName.ofCase("ratio")));
    BinaryRows.Decoder decoder =
        (rows, many, block, at) -> {
          for (int n = 0; n < many * count; n++) {
            block[n % count][at + n / count] =
                layout.floating() ? real(rows, n * width, width) : whole(rows, n * width, used);
          }
        };
    BinaryRows samples =
        new BinaryRows(Pieces.of(source.file()), layout.offset(), layout.rowBytes(), decoder);
    return new Waveform(
        IntStream.rangeClosed(1, count).mapToObj(c -> Channel.of("CH" + c, "")).toList(),
        List.of(new Segment(0, layout.rate(), length, samples)));
  }

  /**
   * The format pads a sample below, with zeros. Some recorders pad it above, and then only its
   * lower bytes count.
   */
  private static int usedBytes(FileChannel file, WavLayout layout) throws IOException {
    int needed = (layout.bits() + 7) / 8;
    ByteBuffer samples =
        WavLayout.read(file, layout.offset(), (int) Math.min(layout.held(), 1 << 20));
    for (int at = 0; at < samples.limit() && needed < layout.width(); at += layout.width()) {
      if (samples.get(at) != 0) {
        return needed;
      }
    }
    return layout.width();
  }

  private static double real(ByteBuffer rows, int at, int width) {
    double value = width == 4 ? rows.getFloat(at) : rows.getDouble(at);
    return Math.abs(value) < 1e30 ? value : Double.NaN;
  }

  /** Eight bits are unsigned, and all wider samples signed. */
  private static double whole(ByteBuffer rows, int at, int width) {
    int value = width == 1 ? Byte.toUnsignedInt(rows.get(at)) - 128 : rows.get(at + width - 1);
    for (int i = width - 2; i >= 0; i--) {
      value = (value << 8) | Byte.toUnsignedInt(rows.get(at + i));
    }
    return Math.scalb((double) value, 1 - 8 * width);
  }

  private static BadInputException unreadable(Source source) {
    return source.fault(tr("this WAV file is damaged, or compressed. Save it as plain PCM."));
  }
}
