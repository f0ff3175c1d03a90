package org.harmoshare.model.editing;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.files.UserFile;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Case;

/**
 * The file of a case that is being edited, so that saving loses no change made to it meanwhile.
 *
 * @param sha256 of the file when it was read; empty if there was none
 */
public record EditedCaseFile(Path path, String sha256) {
  /** Call this before the case is loaded, so that a change between the two is noticed too. */
  public static EditedCaseFile of(Path path) {
    return new EditedCaseFile(path, Files.isRegularFile(path) ? DataFiles.sha256(path) : "");
  }

  /** The file as it is once that case has been saved in it. */
  public EditedCaseFile holding(Case study) {
    return new EditedCaseFile(path, DataFiles.sha256(CaseFiles.bytes(study)));
  }

  /** Whether the file now holds something else. One that is gone can be written with no loss. */
  public boolean hasChanged() {
    return Files.isRegularFile(path) && !equals(of(path));
  }

  /**
   * Saves the case.
   *
   * @return if the file was of an earlier format, the message that says where that version is kept
   * @throws BadInputException if the file has changed. Both versions are then kept.
   */
  public Optional<String> save(Case study) {
    if (!hasChanged() && CaseFiles.isEarlierFormat(path)) {
      return CaseFiles.save(study, UserFile.of(path, unused -> !hasChanged(), List.of()));
    }
    Optional<Path> aside =
        UserFile.writeBack(path, unused -> !hasChanged(), CaseFiles.content(study, path));
    if (aside.isPresent()) {
      throw new BadInputException(
          path.toString(),
          tr(
              "the case has changed on disk since it was read, so it is left as it is. Your version is kept as {0}. Repeat your change on the case as it now is.",
              aside.get()));
    }
    return Optional.empty();
  }
}
