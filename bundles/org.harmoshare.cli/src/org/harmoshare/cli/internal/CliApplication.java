package org.harmoshare.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.harmoshare.base.installation.AddedPlugins;
import org.jspecify.annotations.Nullable;

/** Runs the command line as an Eclipse application, with no workspace and no display. */
public final class CliApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    AddedPlugins.load();
    int exit =
        Cli.run(
            Objects.requireNonNullElse(arguments, new String[0]),
            // Given the stream itself, the writer also reports the errors that the stream swallows.
            new PrintWriter(System.out, false, UTF_8),
            new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true),
            cache());
    if (exit != 0) {
      // Returned, the code would make Equinox add a report of its own to standard output.
      System.exit(exit);
    }
    return EXIT_OK;
  }

  @Override
  public void stop() {}

  private static @Nullable Path cache() {
    String chosen = Objects.requireNonNullElse(System.getenv("HARMOSHARE_CACHE"), "");
    if (chosen.isEmpty()) {
      return Path.of(System.getProperty("user.home"), ".harmoshare", "cache");
    }
    return chosen.equals("off") ? null : Path.of(chosen);
  }
}
