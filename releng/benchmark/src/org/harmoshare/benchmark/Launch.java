package org.harmoshare.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Runs the product as a user does, and discards what it prints. */
final class Launch {
  private Launch() {}

  static void run(String... command) {
    try {
      Process process =
          new ProcessBuilder(command)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(String.join(" ", command) + " failed");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
