package org.harmoshare.cli.internal.commands;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.List;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.installation.AddedPlugins;
import org.harmoshare.base.installation.PluginJar;
import org.harmoshare.cli.internal.options.PrintingCommand;
import org.harmoshare.cli.internal.printouts.Printout;
import org.harmoshare.cli.internal.scaffold.PluginProject;
import org.harmoshare.cli.internal.text.Terminal;
import org.harmoshare.core.Engine;
import org.harmoshare.report.results.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code harmoshare plugins}. */
@Command(
    name = "plugins",
    header = "Install, list or remove plug-ins, or start one of your own.",
    customSynopsis = {
      "harmoshare plugins list",
      "       harmoshare plugins install JAR|SITE",
      "       harmoshare plugins remove ID",
      "       harmoshare plugins new NAME"
    },
    description = {
      "SITE is the folder or the zip of an update site. Plug-ins are kept in ~/.harmoshare/plugins, or in the folder that HARMOSHARE_PLUGINS names. Those in the product's dropins folder are used too.",
      "NAME is a new plug-in's id, such as com.acme.harmonics, and the folder in which its project is written.",
      "A plug-in runs with all your rights, so install only what you trust."
    })
public final class PluginsCommand extends PrintingCommand {
  enum Verb {
    LIST,
    INSTALL,
    REMOVE,
    NEW
  }

  @CommandLine.Parameters(index = "0", arity = "0..1", hidden = true)
  Verb verb = Verb.LIST;

  @CommandLine.Parameters(index = "1", arity = "0..1", hidden = true)
  String subject = "";

  record Entry(String id, String version, String file, @Nullable String fault) {
    static Entry of(PluginJar one) {
      return new Entry(one.id(), one.version(), one.file().toString(), Json.orNull(one.fault()));
    }
  }

  record Entries(List<Entry> plugins) {}

  private record Listing(String done, List<PluginJar> plugins) implements Printout {
    @Override
    public void print(Terminal out) {
      if (!done.isEmpty() || plugins.isEmpty()) {
        (done.isEmpty() ? tr("No plug-in has been added.") : done).lines().forEach(out::line);
        return;
      }
      plugins.forEach(
          plugin -> out.line(plugin.id() + " " + plugin.version() + "  " + plugin.file()));
    }

    @Override
    public List<List<@Nullable Object>> csv() {
      return Json.rows(json().plugins(), "id,version,file,fault");
    }

    @Override
    public Entries json() {
      return new Entries(plugins.stream().map(Entry::of).toList());
    }
  }

  @Override
  protected Printout run(Engine engine) {
    if ((verb == Verb.LIST) != subject.isEmpty()) {
      throw usage(tr("write list, install JAR, remove ID or new NAME."));
    }
    String done =
        switch (verb) {
          case LIST -> "";
          case NEW -> start(new PluginProject(Path.of(subject)));
          case INSTALL ->
              tr(
                  "Installed {0}.",
                  AddedPlugins.install(source()).stream()
                      .map(plugin -> plugin.id() + " " + plugin.version())
                      .toList());
          case REMOVE -> {
            AddedPlugins.remove(subject);
            yield tr("Removed {0}.", subject);
          }
        };
    return new Listing(done, AddedPlugins.list());
  }

  private String start(PluginProject project) {
    project.write();
    return String.join(
        System.lineSeparator(),
        tr(
            "The plug-in's project is in {0}. To build it, install it and try its method, run these commands there:",
            subject),
        "  ./mvnw package",
        "  harmoshare plugins install target/" + project.jar(),
        "  harmoshare allocate --method "
            + project.methodId()
            + " --input measurement=sample/mill.snap");
  }

  private Path source() {
    if (subject.matches("(?i)https?://.*")) {
      throw new BadInputException(subject, tr("download it first, and install the file."));
    }
    return Path.of(subject.replaceFirst("^file:(//)?", ""));
  }
}
