package org.harmoshare.core.extensions;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryStrategy;

/** The extensions in each plugin.xml on the class path, for a program that runs without OSGi. */
final class ClassPathExtensions {
  private static final Pattern SYMBOLIC_NAME = Pattern.compile("Bundle-SymbolicName: *([^;\\s]+)");

  private ClassPathExtensions() {}

  /** {@code roots} is given the plugin.xml of each bundle, by its name. */
  static IExtensionRegistry read(Map<String, URL> roots) {
    Object key = new Object();
    IExtensionRegistry registry =
        RegistryFactory.createRegistry(new RegistryStrategy(null, null), key, null);
    try {
      for (URL xml :
          Collections.list(ClassPathExtensions.class.getClassLoader().getResources("plugin.xml"))) {
        try (InputStream manifest = new URL(xml, "META-INF/MANIFEST.MF").openStream();
            InputStream extensions = xml.openStream()) {
          Matcher name = SYMBOLIC_NAME.matcher(new String(manifest.readAllBytes(), UTF_8));
          if (name.find()) {
            roots.put(name.group(1), xml);
            registry.addContribution(
                extensions,
                ContributorFactorySimple.createContributor(name.group(1)),
                false,
                name.group(1),
                null,
                key);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return registry;
  }
}
