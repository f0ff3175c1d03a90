package org.harmoshare.base;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextEncodingTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Data/Hora;Tensão Harmônica 5 (%);Ângulo (°)",
        "Zeit (µs);Größe;Außenleiter 1 (V)",
        "Ordem;V (V);V (°)",
        "Time (µs),V (V),I (A)",
        "Time (s),V (V),I (A)"
      })
  void aHeaderAboveNumbersKeepsItsLetters(String header) {
    String text = header + "\r\n" + "0,5;230,25;-12,1\r\n".repeat(100);
    for (String name : List.of("windows-1252", "UTF-8", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16")) {
      assertEquals(text, TextEncoding.decode(text.getBytes(Charset.forName(name))), name);
    }
    assertEquals(text, TextEncoding.decode(("\ufeff" + text).getBytes(StandardCharsets.UTF_8)));
  }
}
