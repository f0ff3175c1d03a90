package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.harmoshare.fixtures.Output;

/** The outcome of one command, run in this process. */
final class Run extends Output {
  Run(int exit, String out, String err) {
    super(exit, out, err);
  }

  static Run of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Cli.run(
            words(arguments).toArray(String[]::new), new PrintWriter(out), new PrintWriter(err));
    // A crash ends as bad input does, and no test may take it for a refusal.
    assertFalse(err.toString().contains("an internal error"), err::toString);
    return new Run(exit, out.toString(), err.toString());
  }
}
