package org.harmoshare.cli.internal.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.harmoshare.base.Texts.tr;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.files.UserFile;
import org.harmoshare.base.installation.Installation;

/** The sample plug-in under a name of the user's, set up to build against this installation. */
public final class PluginProject {
  private static final String SAMPLE = "com.example.direction";

  /** Beside this class: what only a project outside the installation needs, with its name there. */
  private static final Map<String, String> TEMPLATES =
      Map.of(
          "target.xml",
          "harmoshare.target",
          "project.xml",
          ".project",
          "classpath.xml",
          ".classpath",
          "launch.xml",
          "Workbench.launch");

  private final Path folder;
  private final String id;
  private final String javaPackage;

  /**
   * @param folder whose own name becomes the plug-in's id
   */
  public PluginProject(Path folder) {
    this.folder = folder;
    id = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    if (!id.matches("[A-Za-z][\\w-]*(\\.[A-Za-z][\\w-]*)*")
        || id.startsWith("org.harmoshare")
        || id.startsWith("java.")) {
      throw new BadInputException(
          folder.toString(),
          tr(
              "a plug-in needs an id of your own, such as com.acme.harmonics. Each part starts with a letter, and holds only letters, digits and hyphens."));
    }
    javaPackage =
        Stream.of(id.toLowerCase(Locale.ROOT).replace("-", "").split("\\."))
            .map(part -> SourceVersion.isKeyword(part) ? part + "_" : part)
            .collect(Collectors.joining("."));
  }

  /** The id of the sample's method in this project. */
  public String methodId() {
    return prefix() + "direction";
  }

  /** The name of the jar that the build writes. */
  public String jar() {
    return id + "-1.0.0.jar";
  }

  public void write() {
    UserFile.requireNewFolder(folder);
    try {
      copySample(Installation.file("examples/plugin"));
      for (Map.Entry<String, String> template : TEMPLATES.entrySet()) {
        try (InputStream in =
            requireNonNull(PluginProject.class.getResourceAsStream(template.getKey()))) {
          write(template.getValue(), new String(in.readAllBytes(), UTF_8));
        }
      }
      UserFile.install(Installation.file("mvnw"), folder.resolve("mvnw"));
    } catch (IOException e) {
      throw BadInputException.of(folder, e);
    }
  }

  private void copySample(Path sample) throws IOException {
    try (Stream<Path> files = Files.walk(sample)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = sample.relativize(file).toString().replace(File.separatorChar, '/');
        // What a build or an IDE may have left in the sample.
        if (!name.matches("(target/|bin/|\\.).*")) {
          write(
              name.replace(SAMPLE.replace('.', '/'), javaPackage.replace('.', '/')),
              Files.readString(file));
        }
      }
    }
  }

  /**
   * Each contribution gets an id of its own, so that two new plug-ins can be installed together.
   */
  private void write(String name, String text) {
    String renamed =
        text.replace("\"power-direction\"", '"' + methodId() + '"')
            .replaceAll("\"(snapshot|in-house|harmonic-power)\"", '"' + prefix() + "$1\"")
            .replace("package " + SAMPLE + ";", "package " + javaPackage + ";")
            .replace("class=\"" + SAMPLE + ".", "class=\"" + javaPackage + ".")
            .replace("@HOME@", xml(Installation.home().toString().replace(File.separatorChar, '/')))
            .replaceAll(Pattern.quote(SAMPLE) + "(?=[<;])", id);
    UserFile.fresh(folder.resolve(name)).write(out -> out.write(renamed.getBytes(UTF_8)));
  }

  private String prefix() {
    return id.substring(id.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT).replace('_', '-') + "-";
  }

  private static String xml(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
