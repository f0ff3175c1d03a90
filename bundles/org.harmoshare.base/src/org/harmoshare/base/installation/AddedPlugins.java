package org.harmoshare.base.installation;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.startlevel.FrameworkStartLevel;

/**
 * The plug-ins that are added to the product: those that the user has installed, and those in the
 * product's {@code dropins} folder. Changes hold from the next start.
 */
public final class AddedPlugins {
  private static final String BY_REFERENCE = "reference:file:";

  /** As the product's definition has it. */
  private static final int SERVICES_LEVEL = 5;

  private static volatile List<PluginJar> loaded = List.of();

  private AddedPlugins() {}

  /**
   * Where plug-ins are installed: {@code HARMOSHARE_PLUGINS}, or else under the user's home, so
   * that they outlast an upgrade.
   */
  private static Path folder() {
    String chosen = System.getenv("HARMOSHARE_PLUGINS");
    return chosen == null || chosen.isEmpty()
        ? Path.of(System.getProperty("user.home"), ".harmoshare", "plugins")
        : Path.of(chosen).toAbsolutePath();
  }

  /**
   * Adds them all to the running product. An application calls this once, before any other work.
   */
  public static synchronized void load() {
    Map<Path, PluginJar> found = new LinkedHashMap<>();
    Map<Path, Bundle> bundles = new LinkedHashMap<>();

    for (Path jar :
        Stream.of(folder(), Installation.home().resolve("dropins"))
            .flatMap(folder -> BundleJars.under(folder).stream())
            .toList()) {
      PluginJar plugin = BundleJars.describe(jar);
      found.put(jar, plugin);
      if (plugin.fault().isEmpty()) {
        try {
          bundles.put(jar, add(plugin));
        } catch (BundleException e) {
          found.put(jar, faulty(plugin, Texts.describe(e)));
        }
      }
    }
    found.replaceAll(
        (jar, plugin) ->
            bundles.containsKey(jar) ? faulty(plugin, start(bundles.get(jar))) : plugin);
    loaded = List.copyOf(found.values());
  }

  /** As they will be at the next start. */
  public static List<PluginJar> list() {
    return loaded;
  }

  /**
   * Installs a bundle's jar, or every bundle of an update site's folder or zip, in place of any
   * earlier version.
   *
   * @throws BadInputException if there is no plug-in in it, or one needs what is not there; nothing
   *     is then installed
   */
  public static synchronized List<PluginJar> install(Path source) {
    return BundleJars.read(source, offered -> install(source, offered));
  }

  private static List<PluginJar> install(Path source, List<PluginJar> offered) {
    List<PluginJar> fresh = offered.stream().filter(plugin -> !isBuiltIn(plugin.id())).toList();
    if (fresh.isEmpty()) {
      throw new BadInputException(
          source.toString(), tr("it holds no plug-in that HarmoShare lacks."));
    }
    tryOut(source, fresh);
    List<PluginJar> installed = new ArrayList<>();
    List<PluginJar> all = new ArrayList<>(loaded);
    for (PluginJar plugin : fresh) {
      Path copy = BundleJars.copy(plugin, folder());
      all.removeIf(old -> old.file().equals(copy));
      installed.add(new PluginJar(plugin.id(), plugin.version(), copy, ""));
    }
    all.addAll(installed);
    loaded = List.copyOf(all);
    return installed;
  }

  /** Deletes a plug-in's file. */
  public static synchronized void remove(String id) {
    List<PluginJar> named = loaded.stream().filter(plugin -> plugin.id().equals(id)).toList();
    if (named.isEmpty()) {
      throw new BadInputException(tr("no added plug-in is called \"{0}\".", id));
    }
    unload(id);
    for (PluginJar plugin : named) {
      try {
        Files.deleteIfExists(plugin.file());
      } catch (IOException e) {
        throw BadInputException.of(plugin.file(), e);
      }
    }
    loaded = loaded.stream().filter(plugin -> !named.contains(plugin)).toList();
  }

  /** Resolves the newcomers beside the product, then takes them out again. */
  private static void tryOut(Path source, List<PluginJar> fresh) {
    fresh.forEach(plugin -> unload(plugin.id()));
    List<Bundle> trial = new ArrayList<>();
    try {
      for (PluginJar plugin : fresh) {
        try (InputStream in = Files.newInputStream(plugin.file())) {
          trial.add(context().installBundle("trial:" + plugin.id(), in));
        }
      }
      for (Bundle bundle : trial) {
        String fault = start(bundle);
        if (!fault.isEmpty()) {
          throw new BadInputException(
              source.toString(),
              tr("The plug-in {0} cannot be used: {1}", bundle.getSymbolicName(), fault));
        }
      }
    } catch (IOException | BundleException e) {
      throw new BadInputException(source.toString(), Texts.describe(e));
    } finally {
      trial.forEach(bundle -> unload(bundle.getSymbolicName()));
    }
  }

  private static Bundle add(PluginJar plugin) throws BundleException {
    if (Arrays.stream(context().getBundles())
        .anyMatch(bundle -> plugin.id().equals(bundle.getSymbolicName()))) {
      throw new BundleException(tr("another copy of it is already in use."));
    }
    // The framework forgets these at each start, since its own list of bundles does not name them.
    return context().installBundle(BY_REFERENCE + plugin.file().toAbsolutePath());
  }

  /** Returns why it failed, or nothing. */
  private static String start(Bundle bundle) {
    try {
      if (bundle.getHeaders().get("Service-Component") != null) {
        startServices();
      }
      if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
        bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
      }
      return "";
    } catch (BundleException e) {
      return String.valueOf(e.getMessage()).replaceAll("\\s+", " ").strip();
    }
  }

  /**
   * The command line starts below the level of Declarative Services, which saves it a third of a
   * second.
   */
  private static void startServices() {
    FrameworkStartLevel levels = context().getBundle(0).adapt(FrameworkStartLevel.class);
    if (levels.getStartLevel() < SERVICES_LEVEL) {
      CompletableFuture<FrameworkEvent> reached = new CompletableFuture<>();
      levels.setStartLevel(SERVICES_LEVEL, reached::complete);
      reached.join();
    }
  }

  private static void unload(String id) {
    for (Bundle bundle : context().getBundles()) {
      if (id.equals(bundle.getSymbolicName()) && isAdded(bundle)) {
        try {
          bundle.uninstall();
        } catch (BundleException e) {
          throw new BadInputException(id, Texts.describe(e));
        }
      }
    }
  }

  private static boolean isBuiltIn(String id) {
    return Arrays.stream(context().getBundles())
        .anyMatch(bundle -> id.equals(bundle.getSymbolicName()) && !isAdded(bundle));
  }

  private static boolean isAdded(Bundle bundle) {
    return bundle.getLocation().startsWith("trial:")
        || loaded.stream()
            .anyMatch(
                plugin ->
                    bundle.getLocation().equals(BY_REFERENCE + plugin.file().toAbsolutePath()));
  }

  private static PluginJar faulty(PluginJar plugin, String fault) {
    return new PluginJar(plugin.id(), plugin.version(), plugin.file(), fault);
  }

  private static BundleContext context() {
    return Optional.ofNullable(FrameworkUtil.getBundle(AddedPlugins.class))
        .map(Bundle::getBundleContext)
        .orElseThrow(
            () -> new IllegalStateException("Outside OSGi, plug-ins go on the class path"));
  }
}
