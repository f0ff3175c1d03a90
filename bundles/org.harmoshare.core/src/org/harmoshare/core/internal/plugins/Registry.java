package org.harmoshare.core.internal.plugins;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.ImporterDeclaration;
import org.harmoshare.core.MethodDeclaration;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.method.AllocationMethod;
import org.harmoshare.core.recording.Importer;
import org.harmoshare.model.pcc.Analysis;

/** The one reader of the core's extension points. */
public final class Registry {
  private final List<String> problems = new ArrayList<>();
  private final List<Contribution<MethodDeclaration, AllocationMethod>> methods;
  private final List<Contribution<ImporterDeclaration, Importer>> importers;

  private final List<LimitSet> limitSets;

  private Registry(IExtensionRegistry extensions, UnaryOperator<MethodDeclaration> completed) {
    methods =
        read(
            extensions,
            "allocationMethods",
            AllocationMethod.class,
            element -> completed.apply(Declarations.method(element)));
    importers = read(extensions, "importers", Importer.class, Declarations::importer);
    limitSets =
        read(extensions, "limitSets", Object.class, Declarations::limitSet).stream()
            .map(Contribution::declaration)
            .toList();
    AddedPlugins.list().stream()
        .filter(plugin -> !plugin.fault().isEmpty())
        .forEach(
            plugin ->
                problems.add(
                    tr("The plug-in {0} cannot be used: {1}", plugin.id(), plugin.fault())));
  }

  /** {@code completed} adds to a method's declaration what the engine gives every method. */
  public static Registry installed(UnaryOperator<MethodDeclaration> completed) {
    IExtensionRegistry running = RegistryFactory.getRegistry();
    return new Registry(running != null ? running : ClassPathExtensions.read(), completed);
  }

  public List<Contribution<MethodDeclaration, AllocationMethod>> methods() {
    return methods;
  }

  public List<Contribution<ImporterDeclaration, Importer>> importers() {
    return importers;
  }

  public List<LimitSet> limitSets() {
    return limitSets;
  }

  /** An installed set, or else a file of limits beside the case. */
  public LimitSet limitSet(String id, Path folder) {
    return limitSets.stream()
        .filter(set -> set.id().equals(id))
        .findFirst()
        .orElseGet(
            () -> {
              Path file = folder.resolve(id);
              if (!Files.isRegularFile(file)) {
                throw new BadInputException(
                    tr(
                        "\"{0}\" is neither a file nor one of {1}.",
                        id, limitSets.stream().map(LimitSet::id).toList()));
              }
              try (InputStream in = Files.newInputStream(file)) {
                return LimitFile.read(id, file.toString(), in);
              } catch (IOException e) {
                throw BadInputException.of(file, e);
              }
            });
  }

  public List<String> problems() {
    return List.copyOf(problems);
  }

  public Contribution<MethodDeclaration, AllocationMethod> method(Analysis analysis) {
    String id = analysis.getMethod();
    return methods.stream()
        .filter(method -> method.declaration().id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    !analysis.getPlugin().isEmpty()
                        ? tr(
                            "the method \"{0}\" comes from the plug-in {1}, which is not installed.",
                            id, analysis.getPlugin())
                        : tr(
                            "no installed plug-in has the method \"{0}\". The methods are: {1}.",
                            id,
                            methods.stream().map(method -> method.declaration().id()).toList())));
  }

  private <D, T> List<Contribution<D, T>> read(
      IExtensionRegistry extensions,
      String point,
      Class<T> type,
      Function<IConfigurationElement, D> declare) {
    IConfigurationElement[] elements =
        extensions.getConfigurationElementsFor("org.harmoshare.core." + point);
    // The order of installation must not decide who reads a file or who keeps an id.
    Arrays.sort(
        elements,
        Comparator.comparing(Declarations::isFallback)
            .thenComparing(
                element -> !element.getContributor().getName().startsWith("org.harmoshare."))
            .thenComparing(element -> element.getContributor().getName()));
    Map<String, Contribution<D, T>> found = new LinkedHashMap<>();
    for (IConfigurationElement element : elements) {
      try {
        String id = Declarations.required(element, "id");
        if (found.putIfAbsent(id, new Contribution<>(declare.apply(element), element, type))
            != null) {
          throw new BadInputException(tr("the id \"{0}\" is taken.", id));
        }
      } catch (BadInputException e) {
        problems.add(
            tr(
                "A contribution of the plug-in {0} to {1} is left out: {2}",
                element.getContributor().getName(), point, Texts.describe(e)));
      }
    }
    return List.copyOf(found.values());
  }
}
