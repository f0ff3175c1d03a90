package org.harmoshare.ui.internal.terms;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.harmoshare.base.AtomicFiles;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Letterhead;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.ui.internal.Services;

/**
 * Remembers the user's consultancy, name and logo, for every case that has no letterhead of its
 * own.
 */
final class Letterheads {
  private Letterheads() {}

  /** The case's own, or else a new one from the user's. */
  static Letterhead of(Case study, Path folder) {
    if (study.getLetterhead() != null) {
      return study.getLetterhead();
    }
    Properties kept = new Properties();
    try (InputStream in = Files.newInputStream(file())) {
      kept.load(in);
    } catch (IOException | IllegalArgumentException e) {
      kept.clear();
    }
    Letterhead head = PccFactory.eINSTANCE.createLetterhead();
    head.setConsultancy(kept.getProperty("consultancy", ""));
    head.setAuthor(kept.getProperty("author", ""));
    Path logo = Path.of(kept.getProperty("logo", ""));
    if (Files.isRegularFile(logo)) {
      head.setLogo(DataFiles.named(Path.of(DataFiles.pathFrom(folder, logo))));
    }
    return head;
  }

  /** All but its client. */
  static void remember(Letterhead head, Path folder) {
    Properties kept = new Properties();
    kept.setProperty("consultancy", head.getConsultancy());
    kept.setProperty("author", head.getAuthor());
    kept.setProperty(
        "logo",
        head.getLogo() == null
            ? ""
            : DataFiles.resolve(head.getLogo(), folder).toAbsolutePath().normalize().toString());
    AtomicFiles.write(file(), out -> kept.store(out, null));
  }

  private static Path file() {
    return Services.workspace().root().resolve(".metadata/letterhead.properties");
  }
}
