package org.harmoshare.ui.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.PlatformUI;
import org.harmoshare.base.files.AtomicFiles;
import org.harmoshare.base.translation.Language;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.Services;

/** The language that the user chose for the workbench, kept in the workspace. */
final class LanguageChoice {
  private LanguageChoice() {}

  /** Applies the user's choice. Without one, the system's language stays. */
  static void apply() {
    try {
      if (Files.exists(file())) {
        Locale.setDefault(Locale.forLanguageTag(Files.readString(file()).strip()));
      }
    } catch (IOException e) {
      Platform.getLog(LanguageChoice.class).warn(e.toString(), e);
    }
  }

  static void choose(Locale locale) {
    AtomicFiles.write(file(), out -> out.write(locale.toLanguageTag().getBytes(UTF_8)));
    if (Language.in(
            locale,
            () ->
                Dialogs.ask(
                    tr("The language changes when HarmoShare starts again."),
                    tr("Restart now"),
                    tr("Later")))
        == 0) {
      PlatformUI.getWorkbench().restart();
    }
  }

  private static Path file() {
    return Services.workspace().root().resolve(".metadata/language");
  }
}
