import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Manifest;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * Writes the Javadoc of the packages that are exported to plug-ins. Arguments: the folder of the
 * bundles, the folder to write, and the class path.
 */
public final class GenerateJavadoc {
  /**
   * Not exported to plug-ins, but a documented member names a type inside one of their records.
   * Java 17's tool fails on such a name unless it documents that package too.
   */
  private static final List<String> NAMED =
      List.of("org.harmoshare.core.results", "org.harmoshare.core.extensions");

  private GenerateJavadoc() {}

  public static void main(String[] args) throws IOException {
    List<String> sources = new ArrayList<>();
    List<String> packages = new ArrayList<>();
    try (Stream<Path> bundles = Files.list(Path.of(args[0]))) {
      for (Path bundle : bundles.filter(one -> Files.isDirectory(one.resolve("src"))).toList()) {
        sources.add(bundle.resolve("src").toString());
        sources.add(bundle.resolve("src-gen").toString());
        packages.addAll(exported(bundle));
      }
    }
    List<String> options =
        new ArrayList<>(
            List.of("-quiet", "-notimestamp", "-Xdoclint:reference", "-encoding", "UTF-8"));
    options.addAll(List.of("-windowtitle", "HarmoShare", "-doctitle", "HarmoShare"));
    // EMF marks what it has generated with these two tags.
    options.addAll(List.of("-tag", "model:X", "-tag", "generated:X"));
    options.addAll(List.of("-d", args[1], "-classpath", args[2]));
    options.addAll(List.of("-sourcepath", String.join(File.pathSeparator, sources)));
    options.addAll(packages);
    options.addAll(NAMED);
    System.exit(
        ToolProvider.findFirst("javadoc")
            .orElseThrow()
            .run(System.out, System.err, options.toArray(String[]::new)));
  }

  private static List<String> exported(Path bundle) throws IOException {
    try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
      return Stream.ofNullable(new Manifest(in).getMainAttributes().getValue("Export-Package"))
          .flatMap(header -> Stream.of(header.replaceAll("\"[^\"]*\"", "").split(",")))
          .filter(clause -> !clause.contains(";x-"))
          .map(clause -> clause.split(";")[0].strip())
          .toList();
    }
  }
}
