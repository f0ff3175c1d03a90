package org.harmoshare.core;

import java.nio.file.Path;
import java.util.List;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.internal.plugins.AddedPlugins;
import org.harmoshare.core.internal.plugins.PluginJar;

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

  private Plugins() {}

  /**
   * Where {@link #install} puts plug-ins: {@code HARMOSHARE_PLUGINS}, or else under the user's
   * home, so that they outlast an upgrade.
   */
  public static Path folder() {
    return AddedPlugins.folder();
  }

  /**
   * Adds them all to the running product. An application calls this once, before it makes an {@link
   * Engine}.
   */
  public static void load() {
    AddedPlugins.load();
  }

  /** As they will be at the next start. */
  public static List<Plugin> list() {
    return described(AddedPlugins.list());
  }

  /**
   * Installs a bundle's jar, or every bundle of an update site's folder or zip, in place of any
   * earlier version.
   *
   * @throws BadInputException if there is no plug-in in it, or one needs what is not there; nothing
   *     is then installed
   */
  public static List<Plugin> install(Path source) {
    return described(AddedPlugins.install(source));
  }

  /**
   * Deletes a plug-in's file.
   *
   * @throws BadInputException if there is none with that id
   */
  public static void remove(String id) {
    AddedPlugins.remove(id);
  }

  private static List<Plugin> described(List<PluginJar> jars) {
    return jars.stream()
        .map(jar -> new Plugin(jar.id(), jar.version(), jar.file(), jar.fault()))
        .toList();
  }
}
