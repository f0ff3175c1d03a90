package org.harmoshare.base;

import static org.harmoshare.base.Texts.tr;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * A fault that the user can mend. Its message names the file, the place and the cause, and is shown
 * as it is, with no stack trace.
 */
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A fault whose message is complete. */
  public BadInputException(String message) {
    super(message);
  }

  /** A fault at {@code place}: a file, with its line or sheet where that is known. */
  public BadInputException(String place, String cause) {
    super(place + ": " + cause);
  }

  /** A file that could not be read or written. */
  public static BadInputException of(Path file, IOException failure) {
    String cause;
    if (Files.isDirectory(file)) {
      cause = tr("this is a folder, not a file.");
    } else if (failure instanceof NoSuchFileException) {
      cause = tr("no such file or folder.");
    } else if (failure instanceof AccessDeniedException) {
      cause = tr("permission denied.");
    } else if (failure instanceof EOFException) {
      cause = tr("the file ends too early.");
    } else if (failure instanceof FileSystemException system && system.getReason() != null) {
      cause = system.getReason();
    } else {
      cause = Texts.describe(failure);
    }
    BadInputException fault = new BadInputException(file.toString(), cause);
    fault.initCause(failure);
    return fault;
  }
}
