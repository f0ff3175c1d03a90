package org.harmoshare.base;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.charset.Charset;

/** Turns the bytes of a user's file into text. */
public final class TextEncoding {
  /** ICU gives UTF-16 this confidence, out of 100, for any bytes that do not rule it out. */
  private static final int NO_EVIDENCE = 10;

  private TextEncoding() {}

  /**
   * The form of Unicode that the bytes are in, or else Windows-1252. ICU is not asked for other
   * code pages: it tells them by the letters of prose, and takes "Time (µs)" for Czech.
   */
  @SuppressWarnings("deprecation") // ICU marks the choice of candidates as internal.
  public static Charset of(byte[] bytes) {
    CharsetDetector detector = new CharsetDetector().setText(bytes);
    for (String name : CharsetDetector.getAllDetectableCharsets()) {
      detector.setDetectableCharset(name, name.startsWith("UTF-"));
    }
    CharsetMatch match = detector.detect();
    return Charset.forName(
        match == null || match.getConfidence() <= NO_EVIDENCE ? "windows-1252" : match.getName());
  }

  /** The text, without its byte-order mark. */
  public static String decode(byte[] bytes) {
    return decode(bytes, of(bytes));
  }

  /** The same where the encoding is known. */
  public static String decode(byte[] bytes, Charset charset) {
    String text = new String(bytes, charset);
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }
}
