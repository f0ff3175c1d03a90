package org.harmoshare.importers.internal;

import static org.harmoshare.base.Texts.tr;

import java.nio.charset.Charset;
import org.harmoshare.base.TextEncoding;
import org.harmoshare.core.recording.Source;

/** The encoding of a file that is imported. */
public final class Encodings {

  private Encodings() {}

  /** The encoding that the option {@code encoding} names, or else the one that the bytes show. */
  public static Charset of(Source source, byte[] head) {
    String named = source.options().text("encoding");
    try {
      return named.isEmpty() ? TextEncoding.of(head) : Charset.forName(named);
    } catch (IllegalArgumentException e) {
      throw source.fault(
          tr(
              "\"{0}\" is not a known encoding. Try UTF-8, windows-1252, windows-1251 or GBK.",
              named));
    }
  }

  /** Whether the bytes are text in some encoding, rather than binary data. */
  public static boolean isText(byte[] head) {
    String text = TextEncoding.decode(head);
    return text.chars().filter(c -> c < ' ' && "\t\n\r\f\u001a".indexOf(c) < 0).count()
        <= text.length() / 200;
  }
}
