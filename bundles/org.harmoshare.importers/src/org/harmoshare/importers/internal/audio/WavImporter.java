package org.harmoshare.importers.internal.audio;

import static org.harmoshare.base.Texts.tr;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Importer;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Source;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.importers.internal.BinaryRows;
import org.harmoshare.importers.internal.Pieces;

/** A WAV file of whole or floating-point samples, as parts of full scale. */
public final class WavImporter implements Importer {
  @Override
  public boolean recognises(Source source) {
    return new String(source.head(), StandardCharsets.ISO_8859_1).matches("(?s)RIFF.{4}WAVE.*");
  }

  @Override
  public Recording read(Source source) throws IOException {
    ByteArrayInputStream head = new ByteArrayInputStream(source.head());
    AudioFormat format;
    long declared;
    long offset;
    try (AudioInputStream audio = AudioSystem.getAudioInputStream(head)) {
      format = audio.getFormat();
      declared = audio.getFrameLength();
      offset = source.head().length - (long) head.available();
    } catch (UnsupportedAudioFileException | IOException | RuntimeException e) {
      throw unreadable(source);
    }
    int count = format.getChannels();
    int width = (format.getSampleSizeInBits() + 7) / 8;
    boolean floating = format.getEncoding().equals(AudioFormat.Encoding.PCM_FLOAT);
    if (!format.getEncoding().toString().startsWith("PCM")
        || count < 1
        || count > 256
        || !(floating ? width == 4 || width == 8 : width >= 1 && width <= 4)) {
      throw unreadable(source);
    }
    long held = (Files.size(source.file()) - offset) / ((long) count * width);
    long length = declared > 0 ? Math.min(declared, held) : held;
    if (length != declared) {
      source.warn(
          tr(
              "it declares {0} samples, but its data hold {1}. Those {1} are used.",
              declared, length));
    }
    source.warn(
        tr(
            "a WAV file has no units, so its values are parts of full scale. Give each probe's ratio with {0}.",
            SettingName.ofCase("ratio")));
    BinaryRows.Decoder decoder =
        (rows, many, block, at) -> {
          for (int n = 0; n < many * count; n++) {
            block[n % count][at + n / count] =
                floating ? real(rows, n * width, width) : whole(rows, n * width, width);
          }
        };
    return new Waveform(
        IntStream.rangeClosed(1, count).mapToObj(c -> Channel.of("CH" + c, "")).toList(),
        List.of(
            new Segment(
                0,
                format.getSampleRate(),
                length,
                new BinaryRows(Pieces.of(source.file()), offset, count * width, decoder))));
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
