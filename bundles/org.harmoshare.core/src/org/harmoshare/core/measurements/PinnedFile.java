package org.harmoshare.core.measurements;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.Optional;
import org.harmoshare.core.results.FailedCheck;

/**
 * What became of a file that a case names with its hash.
 *
 * @param found where it is now; {@code named} unless it has moved
 * @param change the failed check, if the file is there but is not the one that was added to the
 *     case
 */
public record PinnedFile(Path named, Path found, Optional<FailedCheck> change) {
  /** What the user is told of a file that has changed or moved. */
  public Optional<String> warning() {
    return found.equals(named)
        ? change.map(FailedCheck::message)
        : Optional.of(
            tr("{0}: the file has moved. {1} has the same content, and is used.", named, found));
  }
}
