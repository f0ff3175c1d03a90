package org.harmoshare.product;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.harmoshare.fixtures.Output;
import org.harmoshare.fixtures.TestFiles;

/**
 * The built product, started by its launcher. It has the plug-ins and the cache in a folder, and
 * never those of whoever runs the tests.
 */
public record Product(Path folder) {
  /** A test's command ends before the optimising compiler would pay. */
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  private static final String ENGLISH = "-Duser.language=en";

  /** The folder of the product for this system. */
  public static Path home() {
    return TestFiles.ROOT
        .resolve("releng/product/target/products/harmoshare")
        .resolve(
            System.getProperty("os.name").startsWith("Mac")
                ? "macosx/cocoa/aarch64/HarmoShare.app/Contents/Eclipse"
                : "linux/gtk/x86_64/harmoshare");
  }

  /** Where the added plug-ins are kept. */
  Path plugins() {
    return folder.resolve("added plug-ins");
  }

  Output run(Object... arguments) {
    List<String> command = new ArrayList<>(List.of(home().resolve("harmoshare").toString()));
    command.addAll(Output.words(arguments));
    return start(command);
  }

  /** Runs a program in plain Java, with its own classes and the product's jars as its library. */
  Output runProgram(Path classes, String main, Path argument) {
    return start(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            QUICK_START,
            ENGLISH,
            "-cp",
            classes + File.pathSeparator + home().resolve("plugins") + File.separator + "*",
            main,
            argument.toString()));
  }

  /** Runs any command in the folder. */
  public Output start(List<String> command) {
    try {
      Path err = Files.createTempFile("harmoshare", ".err");
      ProcessBuilder builder = new ProcessBuilder(command);
      builder.environment().put("HARMOSHARE_PLUGINS", plugins().toString());
      builder.environment().put("HARMOSHARE_CACHE", folder.resolve("cache").toString());
      builder.environment().put("HARMOSHARE_OPTS", QUICK_START + " " + ENGLISH);
      Process process = builder.directory(folder.toFile()).redirectError(err.toFile()).start();
      String out = new String(process.getInputStream().readAllBytes(), UTF_8);
      Output output = new Output(process.waitFor(), out, Files.readString(err));
      Files.delete(err);
      return output;
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
