package org.harmoshare.base;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.harmoshare.base.translation.Language;
import org.harmoshare.base.translation.Translations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginTranslationsTest {
  @Test
  void aPluginAddsItsOwnWordsAndReplacesNoneOfTheProducts(@TempDir Path plugin) throws IOException {
    Path file = Files.createDirectory(plugin.resolve("translations")).resolve("pt.tsv");
    Files.writeString(
        file,
        "\ufeffA flicker of {0}\tUma cintilação de {0}\r\n\r\nParty\tFesta\r\nNo tab\r\nSag of {0}\tAfundamento de {1}\r\n");
    Files.write(
        file, "Swell\tElevação".getBytes(StandardCharsets.ISO_8859_1), StandardOpenOption.APPEND);
    assertEquals(
        List.of(4, 5, 6),
        Translations.add(
            "acme", plugin.resolve("plugin.xml").toUri().toURL(), Language.PORTUGUESE));
    assertEquals(
        List.of("Uma cintilação de 1,5", "Agente", "Sag of 2", "Swell"),
        Language.in(
            Language.PORTUGUESE,
            () ->
                List.of(
                    Texts.tr("A flicker of {0}", 1.5),
                    Texts.tr("Party"),
                    Texts.tr("Sag of {0}", 2),
                    Texts.tr("Swell"))));
  }
}
