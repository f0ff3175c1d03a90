package org.harmoshare.importers.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.harmoshare.base.Texts.tr;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.harmoshare.core.recording.Source;

/** Tells the encoding of text from its first bytes. */
public final class Encodings {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private Encodings() {}

  /** The encoding that the option {@code encoding} names, or else the one that the bytes show. */
  public static Charset of(Source source, byte[] head) {
    String named = source.options().text("encoding");
    try {
      return named.isEmpty() ? detect(head) : Charset.forName(named);
    } catch (IllegalArgumentException e) {
      throw source.fault(
          tr(
              "\"{0}\" is not a known encoding. Try UTF-8, windows-1252, windows-1251 or GBK.",
              named));
    }
  }

  /** The text, without its byte-order mark. */
  public static String decode(byte[] bytes, Charset charset) {
    String text = new String(bytes, charset);
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }

  /** Whether the bytes are text in some encoding, rather than binary data. */
  public static boolean isText(byte[] head) {
    String text = decode(head, detect(head));
    return text.chars().filter(c -> c < ' ' && "\t\n\r\f\u001a".indexOf(c) < 0).count()
        <= text.length() / 200;
  }

  public static Charset detect(byte[] head) {
    String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return Charset.forName(start.startsWith("ff") ? "UTF-32LE" : "UTF-32BE");
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (start.startsWith("fffe") || zeros[1] > 0.4 * head.length) {
      return StandardCharsets.UTF_16LE;
    }
    if (start.startsWith("feff") || zeros[0] > 0.4 * head.length) {
      return StandardCharsets.UTF_16BE;
    }
    // Not the end of input, since the head may stop inside a character.
    CoderResult outcome =
        UTF_8.newDecoder().decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false);
    return outcome.isError() ? WINDOWS_1252 : UTF_8;
  }
}
