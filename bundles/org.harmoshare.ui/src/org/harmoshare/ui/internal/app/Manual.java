package org.harmoshare.ui.internal.app;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.program.Program;
import org.harmoshare.base.installation.Installation;
import org.harmoshare.base.translation.Language;
import org.harmoshare.ui.internal.Dialogs;

/** Opens the manual, which the build made into HTML, in the user's browser. */
public final class Manual {
  static final String CONTENTS = "README.md";

  private Manual() {}

  /** The link is written as in the manual's Markdown, such as {@code remedies.md#designs}. */
  static void open(String link) {
    Path file = file(link);
    if (!Program.launch(file.toString())) {
      Dialogs.tell(
          tr(
              "No web browser could be started. To read the manual, open this file in one: {0}",
              file));
    }
  }

  /**
   * The file that shows a link's page, in the user's language if the page has been translated. A
   * heading has a file of its own, which forwards to it. A numbered heading goes by its number.
   */
  public static Path file(String link) {
    String name = link.replace(CONTENTS, "index").replace(".md", "").replace('#', '/') + ".html";
    Path translated =
        Installation.home().resolve("docs/html/" + Language.current().getLanguage() + "/" + name);
    return Files.exists(translated) ? translated : Installation.file("docs/html/" + name);
  }
}
