package org.harmoshare.core.internal.plugins;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IConfigurationElement;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.installation.AddedPlugins;
import org.harmoshare.core.extensions.Contribution;
import org.harmoshare.core.extensions.Extensions;
import org.harmoshare.core.extensions.ImporterDeclaration;
import org.harmoshare.core.extensions.MethodDeclaration;
import org.harmoshare.core.extensions.NetworkFormat;
import org.harmoshare.core.limits.LimitSet;
import org.harmoshare.core.method.AllocationMethod;
import org.harmoshare.core.network.NetworkImporter;
import org.harmoshare.core.recording.Importer;
import org.harmoshare.model.pcc.Analysis;
import org.jspecify.annotations.Nullable;

/** The one reader of the core's extension points. */
public final class Registry {
  private static final String POINTS = "org.harmoshare.core.";

  /** What a calculation declares: the name of its result's class, and when it is run. */
  public record Calculated(String result, boolean onDemand) {}

  private final List<String> problems = new ArrayList<>();
  private final List<Contribution<MethodDeclaration, AllocationMethod>> methods;
  private final List<Contribution<ImporterDeclaration, Importer>> importers;

  private final List<Contribution<NetworkFormat, NetworkImporter>> networkFormats;
  private final List<Contribution<Calculated, Object>> calculations;
  private final List<Dialect> dialects;
  private final List<Supplier<LimitSet>> limitFiles;
  private @Nullable List<LimitSet> limitSets;

  private Registry(Extensions extensions) {
    extensions.addTranslations();
    List<SharedParameters> shared = declared(extensions, "sharedParameters", Declarations::group);
    methods =
        extensions.read(
            POINTS + "allocationMethods",
            AllocationMethod.class,
            element -> Declarations.method(element, shared));
    importers = extensions.read(POINTS + "importers", Importer.class, Declarations::importer);
    limitFiles = declared(extensions, "limitSets", Declarations::limitSet);
    dialects = declared(extensions, "dialects", Declarations::dialect);
    networkFormats =
        extensions.read(
            POINTS + "networkFormats", NetworkImporter.class, Declarations::networkFormat);
    calculations =
        extensions.read(POINTS + "calculations", Object.class, Declarations::calculation);
    problems.addAll(extensions.problems());
    AddedPlugins.list().stream()
        .filter(plugin -> !plugin.fault().isEmpty())
        .map(plugin -> tr("The plug-in {0} cannot be used: {1}", plugin.id(), plugin.fault()))
        .forEach(problems::add);
  }

  /** Of a point whose contributions have no class. */
  private static <D> List<D> declared(
      Extensions extensions, String point, Function<IConfigurationElement, D> declare) {
    return extensions.read(POINTS + point, Object.class, declare).stream()
        .map(Contribution::declaration)
        .toList();
  }

  public static Registry installed() {
    return new Registry(new Extensions());
  }

  public List<Contribution<MethodDeclaration, AllocationMethod>> methods() {
    return methods;
  }

  public List<Contribution<ImporterDeclaration, Importer>> importers() {
    return importers;
  }

  public List<Contribution<NetworkFormat, NetworkImporter>> networkFormats() {
    return networkFormats;
  }

  public List<Contribution<Calculated, Object>> calculations() {
    return calculations;
  }

  public List<Dialect> dialects() {
    return dialects;
  }

  public synchronized List<LimitSet> limitSets() {
    if (limitSets == null) {
      limitSets = limitFiles.stream().map(Supplier::get).toList();
    }
    return limitSets;
  }

  /** An installed set, or else a file of limits beside the case. */
  public LimitSet limitSet(String id, Path folder) {
    List<String> ids = limitSets().stream().map(LimitSet::id).toList();
    if (ids.contains(id)) {
      return limitSets().get(ids.indexOf(id));
    }
    Path file = folder.resolve(id);
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(tr("\"{0}\" is neither a file nor one of {1}.", id, ids));
    }
    try (InputStream in = Files.newInputStream(file)) {
      return LimitFile.read(id, file.toString(), in);
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }

  public List<String> problems() {
    return List.copyOf(problems);
  }

  public Contribution<MethodDeclaration, AllocationMethod> method(Analysis analysis) {
    String id = analysis.getMethod();
    List<String> ids = methods.stream().map(method -> method.declaration().id()).toList();
    if (ids.contains(id)) {
      return methods.get(ids.indexOf(id));
    }
    String plugin = analysis.getPlugin();
    throw new BadInputException(
        plugin.isEmpty()
            ? tr("no installed plug-in has the method \"{0}\". The methods are: {1}.", id, ids)
            : tr(
                "the method \"{0}\" comes from the plug-in {1}, which is not installed.",
                id, plugin));
  }
}
