package org.harmoshare.ui.internal.terms;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.eclipse.emf.ecore.EReference;
import org.harmoshare.base.files.AtomicFiles;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.DataFile;
import org.harmoshare.model.pcc.Letterhead;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.workspace.Workspace;

/**
 * Remembers the user's consultancy, name, logo and template, for every case that has no letterhead
 * of its own.
 */
final class Letterheads {
  private static final List<EReference> FILES =
      List.of(PccPackage.Literals.LETTERHEAD__LOGO, PccPackage.Literals.LETTERHEAD__TEMPLATE);

  private Letterheads() {}

  /** The case's own, or else a new one from the user's. */
  static Letterhead of(Case study, Path folder) {
    if (study.getLetterhead() != null) {
      return study.getLetterhead();
    }
    Properties kept = Workspace.preferences(file());
    Letterhead head = PccFactory.eINSTANCE.createLetterhead();
    head.setConsultancy(kept.getProperty("consultancy", ""));
    head.setAuthor(kept.getProperty("author", ""));
    head.setRegistration(kept.getProperty("registration", ""));
    for (EReference which : FILES) {
      Path file = Path.of(kept.getProperty(which.getName(), ""));
      if (Files.isRegularFile(file)) {
        head.eSet(which, DataFiles.named(Path.of(DataFiles.pathFrom(folder, file))));
      }
    }
    return head;
  }

  /** Keeps the parts of a letterhead that are the consultant's own. */
  static void remember(Letterhead head, Path folder) {
    Properties kept = new Properties();
    kept.setProperty("consultancy", head.getConsultancy());
    kept.setProperty("author", head.getAuthor());
    kept.setProperty("registration", head.getRegistration());
    for (EReference which : FILES) {
      if (head.eGet(which) instanceof DataFile entry) {
        kept.setProperty(
            which.getName(),
            DataFiles.resolve(entry, folder).toAbsolutePath().normalize().toString());
      }
    }
    AtomicFiles.write(file(), out -> kept.store(out, null));
  }

  private static Path file() {
    return Services.workspace().root().resolve(".metadata/letterhead.properties");
  }
}
