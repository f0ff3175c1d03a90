package org.harmoshare.core.extensions;

import static org.harmoshare.base.Texts.tr;

import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionPoint;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.base.translation.Language;
import org.harmoshare.base.translation.Translations;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** What the installed plug-ins contribute. A faulty declaration is left out, and named. */
public final class Extensions {
  private static final String OWN = "org.harmoshare.";

  private final IExtensionRegistry registry;
  private final List<String> problems = new ArrayList<>();

  /** Outside OSGi, each bundle's plugin.xml. */
  private final Map<String, URL> roots = new HashMap<>();

  /** Those of the running product or, outside OSGi, those on the class path. */
  public Extensions() {
    IExtensionRegistry running = RegistryFactory.getRegistry();
    registry = running != null ? running : ClassPathExtensions.read(roots);
  }

  /** Takes in the translations of every added plug-in that extends HarmoShare. */
  public void addTranslations() {
    Set<String> plugins = new TreeSet<>();
    for (IExtensionPoint point : registry.getExtensionPoints()) {
      if (point.getUniqueIdentifier().startsWith(OWN)) {
        Stream.of(point.getExtensions())
            .forEach(one -> plugins.add(one.getContributor().getName()));
      }
    }
    plugins.stream().filter(plugin -> !isOwn(plugin)).forEach(this::addTranslations);
  }

  /** The product's own contributions come first, and any that is a fallback last. */
  public <D, T> List<Contribution<D, T>> read(
      String point, Class<T> type, Function<IConfigurationElement, D> declare) {
    IConfigurationElement[] elements = registry.getConfigurationElementsFor(point);
    // The order of installation must not decide who reads a file or who keeps an id.
    Arrays.sort(
        elements,
        Comparator.comparing(Extensions::isFallback)
            .thenComparing(element -> !isOwn(element.getContributor().getName()))
            .thenComparing(element -> element.getContributor().getName()));
    Map<String, Contribution<D, T>> found = new LinkedHashMap<>();
    for (IConfigurationElement element : elements) {
      try {
        String id = required(element, "id");
        if (found.putIfAbsent(id, new Contribution<>(declare.apply(element), element, type))
            != null) {
          throw new BadInputException(tr("the id \"{0}\" is taken.", id));
        }
      } catch (BadInputException e) {
        problems.add(
            tr(
                "A contribution of the plug-in {0} to {1} is left out: {2}",
                element.getContributor().getName(),
                point.substring(point.lastIndexOf('.') + 1),
                Texts.describe(e)));
      }
    }
    return List.copyOf(found.values());
  }

  /** What was left out so far, and why. */
  public List<String> problems() {
    return List.copyOf(problems);
  }

  /** The value of an attribute that must not be blank. */
  public static String required(IConfigurationElement element, String attribute) {
    String value = Objects.requireNonNullElse(element.getAttribute(attribute), "");
    if (value.isBlank()) {
      throw new BadInputException(
          tr("<{0}> lacks the attribute \"{1}\".", element.getName(), attribute));
    }
    return value;
  }

  /** Nothing outside OSGi. */
  public static Optional<Bundle> bundle(String name) {
    return Stream.ofNullable(FrameworkUtil.getBundle(Extensions.class))
        .flatMap(core -> Stream.ofNullable(core.getBundleContext()))
        .flatMap(context -> Arrays.stream(context.getBundles()))
        .filter(bundle -> name.equals(bundle.getSymbolicName()))
        .findFirst();
  }

  private void addTranslations(String plugin) {
    URL root =
        bundle(plugin).map(bundle -> bundle.getEntry("plugin.xml")).orElse(roots.get(plugin));
    List<Integer> faulty =
        root == null ? List.of() : Translations.add(plugin, root, Language.current());
    if (!faulty.isEmpty()) {
      problems.add(
          tr(
              "In {0} of the plug-in {1}, these lines are left out: {2}. Each line must hold the English text, a tab and its translation, in UTF-8 and with the same placeholders.",
              "translations/" + Language.current().getLanguage() + ".tsv", plugin, faulty));
    }
  }

  /** Whether a plug-in is part of the product. */
  public static boolean isOwn(String plugin) {
    return plugin.startsWith(OWN);
  }

  private static boolean isFallback(IConfigurationElement element) {
    return Boolean.parseBoolean(element.getAttribute("fallback"));
  }
}
