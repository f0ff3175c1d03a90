package org.harmoshare.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.harmoshare.fixtures.Output;
import org.harmoshare.fixtures.TestFiles;

/** The outcome of one command, run in this process or as the built product. */
public final class Run extends Output {
  private static final Path ROOT = TestFiles.ROOT;

  /** The product's, in place of that of whoever runs the tests. */
  private static final Path CACHE = ROOT.resolve("releng/product/target/test-cache");

  /** For the product's Java. A test's command ends before the optimising compiler would pay. */
  public static final String OPTIONS = "-XX:TieredStopAtLevel=1 -Duser.language=en";

  Run(int exit, String out, String err) {
    super(exit, out, err);
  }

  public static Run of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Cli.run(
            words(arguments).toArray(String[]::new), new PrintWriter(out), new PrintWriter(err));
    // A crash ends as bad input does, and no test may take it for a refusal.
    assertFalse(err.toString().contains("an internal error"), err::toString);
    return new Run(exit, out.toString(), err.toString());
  }

  /** Through the launcher of the materialised product, from another folder. */
  static Run product(Object... arguments) {
    return productWith(ROOT.resolve("releng/product/target/no-plugins"), arguments);
  }

  /** The folder of the product for this system. */
  public static Path home() {
    return ROOT.resolve("releng/product/target/products/harmoshare")
        .resolve(
            System.getProperty("os.name").startsWith("Mac")
                ? "macosx/cocoa/aarch64/HarmoShare.app/Contents/Eclipse"
                : "linux/gtk/x86_64/harmoshare");
  }

  /** With the plug-ins in a folder, and never those of whoever runs the tests. */
  public static Run productWith(Path plugins, Object... arguments) {
    try {
      List<String> command = new ArrayList<>(List.of(home().resolve("harmoshare").toString()));
      command.addAll(words(arguments));
      Path err = Files.createTempFile("harmoshare", ".err");
      ProcessBuilder builder = new ProcessBuilder(command);
      builder.environment().put("HARMOSHARE_PLUGINS", plugins.toString());
      builder.environment().put("HARMOSHARE_CACHE", CACHE.toString());
      builder.environment().put("HARMOSHARE_OPTS", OPTIONS);
      Process process =
          builder.directory(err.getParent().toFile()).redirectError(err.toFile()).start();
      String out = new String(process.getInputStream().readAllBytes(), UTF_8);
      Run run = new Run(process.waitFor(), out, Files.readString(err));
      Files.delete(err);
      return run;
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
