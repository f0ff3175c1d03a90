package org.harmoshare.cli.internal.commands;

import static org.harmoshare.base.Texts.tr;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.files.UserFile;
import org.harmoshare.base.installation.Installation;
import org.harmoshare.cli.internal.options.PrintingCommand;
import org.harmoshare.cli.internal.printouts.Printout;
import org.harmoshare.cli.internal.printouts.Saved;
import org.harmoshare.core.Engine;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code harmoshare package}. */
@Command(
    name = "package",
    header = "Make a copy of HarmoShare that needs no Java installed.",
    description =
        "It holds this installation and a Java runtime for this system, which the JDK's jlink makes. Zip the folder to pass it on.",
    footer = {"Example:", "  harmoshare package HarmoShare-portable"})
public final class PackageCommand extends PrintingCommand {
  /**
   * The platform, the character sets and languages of users' files, and what the libraries ask for
   * by name.
   */
  private static final String MODULES =
      "java.se,jdk.charsets,jdk.localedata,jdk.management,jdk.unsupported,jdk.xml.dom,jdk.zipfs";

  private static final String RUNTIME = "runtime";

  @CommandLine.Parameters(
      paramLabel = "FOLDER",
      description = "Where to make it. It must not exist yet.")
  Path folder = Path.of("");

  @Override
  protected Printout run(Engine engine) {
    Path jlink =
        Path.of(
            System.getProperty("java.home"),
            "bin",
            File.separatorChar == '/' ? "jlink" : "jlink.exe");
    if (!Files.isExecutable(jlink)) {
      throw new BadInputException(
          jlink.toString(),
          tr("this Java has no jlink. Run the command with a JDK, which JAVA_HOME may name."));
    }
    UserFile.requireNewFolder(folder);
    if (folder
        .toAbsolutePath()
        .normalize()
        .toString()
        .equalsIgnoreCase(Path.of(System.getProperty("user.home"), "HarmoShare").toString())) {
      throw new BadInputException(
          folder.toString(), tr("the workbench keeps its projects in this folder. Name another."));
    }
    try {
      link(jlink);
      copy(Installation.home());
    } catch (IOException e) {
      throw BadInputException.of(folder, e);
    }
    return new Saved(folder);
  }

  private void link(Path jlink) throws IOException {
    Process process =
        new ProcessBuilder(
                jlink.toString(),
                "--add-modules",
                MODULES,
                "--no-header-files",
                "--no-man-pages",
                "--output",
                folder.resolve(RUNTIME).toString())
            .redirectErrorStream(true)
            .start();
    String said = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException("jlink: " + said);
    }
  }

  /**
   * Whether a file is copied. The platform's caches are not, since they name this installation's
   * folder, and nor is any copy that was made inside it.
   */
  private static boolean isOwn(Path home, Path name) {
    return !Files.isDirectory(home.resolve(name.getName(0)).resolve(RUNTIME))
        && !name.toString()
            .replace(File.separatorChar, '/')
            .matches(
                RUNTIME
                    + "/.*|configuration/(org\\.eclipse\\.(osgi|core\\.runtime|equinox\\.app|e4[^/]*)/.*|.*\\.(log|jsa))");
  }

  private void copy(Path home) throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path name = home.relativize(file);
        if (isOwn(home, name) && !file.startsWith(folder.toAbsolutePath().normalize())) {
          UserFile.install(file, folder.resolve(name));
        }
      }
    }
  }
}
