package org.harmoshare.core;

import static org.harmoshare.base.Texts.tr;

import java.io.File;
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
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.internal.BundleJars;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;

/**
 * The plug-ins that are added to the product: those that the user has installed, and those in the
 * product's {@code dropins} folder. Changes hold from the next start.
 */
public final class Plugins {
  /**
   * One added bundle.
   *
   * @param fault why it cannot be used; empty if it can
   */
  public record Plugin(String id, String version, Path file, String fault) {}

  private static final String BY_REFERENCE = "reference:file:";
  private static volatile List<Plugin> loaded = List.of();

  private Plugins() {}

  /**
   * Where {@link #install} puts plug-ins: {@code HARMOSHARE_PLUGINS}, or else under the user's
   * home, so that they outlast an upgrade.
   */
  public static Path folder() {
    String chosen = System.getenv("HARMOSHARE_PLUGINS");
    return chosen == null || chosen.isEmpty()
        ? Path.of(System.getProperty("user.home"), ".harmoshare", "plugins")
        : Path.of(chosen).toAbsolutePath();
  }

  /**
   * Adds them all to the running product. An application calls this once, before it makes an {@link
   * Engine}.
   */
  public static synchronized void load() {
    Map<Path, Plugin> found = new LinkedHashMap<>();
    Map<Path, Bundle> bundles = new LinkedHashMap<>();
    Stream<Path> dropins =
        Stream.ofNullable(System.getProperty("osgi.install.area"))
            .map(url -> new File(url.substring("file:".length()), "dropins").toPath());
    for (Path jar :
        Stream.concat(Stream.of(folder()), dropins)
            .flatMap(folder -> BundleJars.under(folder).stream())
            .toList()) {
      Plugin plugin = BundleJars.describe(jar);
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
  public static List<Plugin> list() {
    return loaded;
  }

  /**
   * Installs a bundle's jar, or every bundle of an update site's folder or zip, in place of any
   * earlier version.
   *
   * @throws BadInputException if there is no plug-in in it, or one needs what is not there; nothing
   *     is then installed
   */
  public static synchronized List<Plugin> install(Path source) {
    return BundleJars.read(
        source,
        offered -> {
          List<Plugin> fresh = offered.stream().filter(plugin -> !isBuiltIn(plugin.id())).toList();
          if (fresh.isEmpty()) {
            throw new BadInputException(
                source.toString(), tr("it holds no plug-in that HarmoShare lacks."));
          }
          tryOut(source, fresh);
          List<Plugin> installed =
              fresh.stream()
                  .map(
                      plugin ->
                          new Plugin(
                              plugin.id(), plugin.version(), BundleJars.copy(plugin, folder()), ""))
                  .toList();
          loaded =
              Stream.concat(
                      loaded.stream()
                          .filter(
                              old ->
                                  installed.stream()
                                      .noneMatch(plugin -> plugin.file().equals(old.file()))),
                      installed.stream())
                  .toList();
          return installed;
        });
  }

  /**
   * Deletes a plug-in's file.
   *
   * @throws BadInputException if there is none with that id
   */
  public static synchronized void remove(String id) {
    List<Plugin> named = loaded.stream().filter(plugin -> plugin.id().equals(id)).toList();
    if (named.isEmpty()) {
      throw new BadInputException(tr("no added plug-in is called \"{0}\".", id));
    }
    unload(id);
    for (Plugin plugin : named) {
      try {
        Files.deleteIfExists(plugin.file());
      } catch (IOException e) {
        throw BadInputException.of(plugin.file(), e);
      }
    }
    loaded = loaded.stream().filter(plugin -> !named.contains(plugin)).toList();
  }

  /** Resolves the newcomers beside the product, then takes them out again. */
  private static void tryOut(Path source, List<Plugin> fresh) {
    fresh.forEach(plugin -> unload(plugin.id()));
    List<Bundle> trial = new ArrayList<>();
    try {
      for (Plugin plugin : fresh) {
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

  private static Bundle add(Plugin plugin) throws BundleException {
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
      if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
        bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
      }
      return "";
    } catch (BundleException e) {
      return String.valueOf(e.getMessage()).replaceAll("\\s+", " ").strip();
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

  private static Plugin faulty(Plugin plugin, String fault) {
    return new Plugin(plugin.id(), plugin.version(), plugin.file(), fault);
  }

  private static BundleContext context() {
    return Optional.ofNullable(FrameworkUtil.getBundle(Plugins.class))
        .map(Bundle::getBundleContext)
        .orElseThrow(
            () -> new IllegalStateException("Outside OSGi, plug-ins go on the class path"));
  }
}
