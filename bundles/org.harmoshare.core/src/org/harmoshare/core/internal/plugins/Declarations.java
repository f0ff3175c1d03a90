package org.harmoshare.core.internal.plugins;

import static org.harmoshare.base.Texts.tr;
import static org.harmoshare.core.extensions.Extensions.required;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IConfigurationElement;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.base.translation.Language;
import org.harmoshare.core.extensions.Extensions;
import org.harmoshare.core.extensions.ImporterDeclaration;
import org.harmoshare.core.extensions.MethodDeclaration;
import org.harmoshare.core.extensions.NetworkFormat;
import org.harmoshare.core.extensions.Parameter;
import org.harmoshare.core.limits.LimitSet;
import org.osgi.framework.Bundle;

/** Turns the XML of a contribution into its declaration. */
final class Declarations {
  private Declarations() {}

  static MethodDeclaration method(IConfigurationElement element, List<SharedParameters> shared) {
    List<MethodDeclaration.Role> roles =
        Arrays.stream(element.getChildren("input")).map(Declarations::role).toList();
    if (roles.stream().allMatch(role -> role.kind() == MethodDeclaration.Kind.IMPEDANCES)) {
      throw new BadInputException(tr("a method needs a measurement among its inputs."));
    }
    MethodDeclaration.Trends trends =
        constant(MethodDeclaration.Trends.class, optional(element, "trends", "no"));
    Set<String> traits =
        new HashSet<>(
            switch (trends) {
              case NO -> Set.of("captures");
              case ALSO -> Set.of("captures", "trends");
              case ONLY -> Set.of("trends");
            });
    if (roles.stream().anyMatch(role -> role.kind() == MethodDeclaration.Kind.IMPEDANCES)) {
      traits.add("impedances");
    }
    return new MethodDeclaration(
        required(element, "id"),
        tr(required(element, "name")),
        String.join(" ", texts(element, "description")),
        plugin(element),
        roles,
        SharedParameters.of(element, shared, traits),
        texts(element, "assumption"),
        String.join(" ", texts(element, "caveat")),
        texts(element, "literature"),
        Boolean.parseBoolean(optional(element, "triedUnasked", "true")),
        trends,
        Arrays.stream(element.getChildren("suits")).map(suits -> use(suits, roles)).toList());
  }

  static ImporterDeclaration importer(IConfigurationElement element) {
    return new ImporterDeclaration(
        required(element, "id"),
        tr(required(element, "name")),
        String.join(" ", texts(element, "description")),
        plugin(element),
        list(element, "extensions"),
        parameters(element, "option"));
  }

  /**
   * An added plug-in's file is read at once, so that a fault in it is named. The product's own wait
   * until they are needed.
   */
  static Supplier<LimitSet> limitSet(IConfigurationElement element) {
    String id = required(element, "id");
    String file = required(element, "file");
    URL entry = entry(element, file);
    if (Extensions.isOwn(element.getContributor().getName())) {
      Locale language = Language.current();
      return () -> Language.in(language, () -> limitSet(id, file, entry));
    }
    LimitSet added = limitSet(id, file, entry);
    return () -> added;
  }

  private static LimitSet limitSet(String id, String file, URL entry) {
    try (InputStream in = entry.openStream()) {
      return LimitFile.read(id, file, in);
    } catch (IOException e) {
      throw new BadInputException(file, Texts.describe(e));
    }
  }

  static Dialect dialect(IConfigurationElement element) {
    String file = required(element, "file");
    try (InputStream in = entry(element, file).openStream()) {
      return Dialect.read(
          required(element, "id"),
          required(element, "name"),
          Boolean.parseBoolean(element.getAttribute("triedOnExports")),
          file,
          in);
    } catch (IOException e) {
      throw new BadInputException(file, Texts.describe(e));
    }
  }

  private static URL entry(IConfigurationElement element, String file) {
    URL entry =
        bundle(element)
            .map(bundle -> bundle.getEntry(file))
            .orElseGet(() -> Declarations.class.getClassLoader().getResource(file));
    if (entry == null) {
      throw new BadInputException(file, tr("no such file or folder."));
    }
    return entry;
  }

  private static MethodDeclaration.Role role(IConfigurationElement input) {
    return new MethodDeclaration.Role(
        required(input, "role"),
        text(input),
        constant(MethodDeclaration.Kind.class, optional(input, "kind", "measurement")),
        Boolean.parseBoolean(optional(input, "required", "true")));
  }

  private static MethodDeclaration.Use use(
      IConfigurationElement suits, List<MethodDeclaration.Role> roles) {
    MethodDeclaration.Data data = constant(MethodDeclaration.Data.class, required(suits, "data"));
    List<String> taken = list(suits, "roles");
    if (taken.size() != (data == MethodDeclaration.Data.CAPTURE_PAIR ? 2 : 1)
        || !roles.stream().map(MethodDeclaration.Role::name).toList().containsAll(taken)) {
      throw new BadInputException(
          tr("<suits> needs one of the method's roles for each measurement."));
    }
    return new MethodDeclaration.Use(
        data,
        (int) Quantities.positive(optional(suits, "rank", "100"), "", "rank"),
        Boolean.parseBoolean(suits.getAttribute("impedances")),
        taken,
        list(suits, "asks"),
        text(suits));
  }

  static Registry.Calculated calculation(IConfigurationElement element) {
    return new Registry.Calculated(
        element.getAttribute("id"), Boolean.parseBoolean(element.getAttribute("onDemand")));
  }

  static SharedParameters group(IConfigurationElement element) {
    return new SharedParameters(
        required(element, "id"), list(element, "for"), parameters(element, "parameter"));
  }

  private static List<Parameter> parameters(IConfigurationElement owner, String tag) {
    return Arrays.stream(owner.getChildren(tag)).map(Declarations::parameter).toList();
  }

  static Parameter parameter(IConfigurationElement element) {
    String name = required(element, "name");
    Parameter parameter =
        new Parameter(
            name,
            tr(optional(element, "label", name)),
            text(element),
            constant(Parameter.Type.class, required(element, "type")),
            optional(element, "unit", ""),
            list(element, "choices"),
            optional(element, "default", ""),
            Boolean.parseBoolean(element.getAttribute("required")));
    if (!parameter.fallback().isEmpty()) {
      parameter.check(parameter.fallback());
    }
    return parameter;
  }

  private static <E extends Enum<E>> E constant(Class<E> type, String name) {
    List<String> names =
        Arrays.stream(type.getEnumConstants())
            .map(value -> value.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();
    if (!names.contains(name)) {
      throw new BadInputException(tr("\"{0}\" is not one of {1}.", name, names));
    }
    return type.getEnumConstants()[names.indexOf(name)];
  }

  private static String plugin(IConfigurationElement element) {
    return element.getContributor().getName()
        + bundle(element).map(bundle -> " " + bundle.getVersion()).orElse("");
  }

  private static Optional<Bundle> bundle(IConfigurationElement element) {
    return Extensions.bundle(element.getContributor().getName());
  }

  private static String optional(IConfigurationElement element, String attribute, String fallback) {
    return Objects.requireNonNullElse(element.getAttribute(attribute), fallback);
  }

  private static List<String> list(IConfigurationElement element, String attribute) {
    return Arrays.stream(optional(element, attribute, "").split(","))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  private static List<String> texts(IConfigurationElement owner, String tag) {
    return Arrays.stream(owner.getChildren(tag)).map(Declarations::text).toList();
  }

  private static String text(IConfigurationElement element) {
    return tr(Objects.requireNonNullElse(element.getValue(), "").strip().replaceAll("\\s+", " "));
  }

  static NetworkFormat networkFormat(IConfigurationElement element) {
    required(element, "class");
    String id = required(element, "id");
    String name = tr(required(element, "name"));
    String endings = required(element, "extensions").toLowerCase(Locale.ROOT).strip();
    return new NetworkFormat(id, name, List.of(endings.split("\\s*,\\s*")));
  }
}
