package org.harmoshare.core.internal.plugins;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.IConfigurationElement;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.extensions.Extensions;
import org.harmoshare.core.extensions.Parameter;

/**
 * A group of parameters that several methods have, as the core's plugin.xml declares it.
 *
 * @param traits a method with any of these gets the group unasked
 */
record SharedParameters(String id, List<String> traits, List<Parameter> parameters) {
  /** Those that a method declares or asks for, then those that the engine adds. */
  static List<Parameter> of(
      IConfigurationElement method, List<SharedParameters> groups, Set<String> traits) {
    List<Parameter> all = new ArrayList<>();
    for (IConfigurationElement child : method.getChildren()) {
      if (child.getName().equals("parameter")) {
        all.add(Declarations.parameter(child));
      } else if (child.getName().equals("siteFacts")) {
        all.addAll(askedFor(Extensions.required(child, "id"), groups));
      }
    }
    Set<String> has = new HashSet<>(traits);
    if (all.stream().anyMatch(one -> one.type() == Parameter.Type.CAPACITOR)) {
      has.add("bank");
    }
    groups.stream()
        .filter(group -> !Collections.disjoint(group.traits, has))
        .forEach(group -> all.addAll(group.parameters));
    // A plug-in may have given one of these names to a parameter of its own.
    Set<String> names = new HashSet<>();
    all.removeIf(parameter -> !names.add(parameter.name()));
    return List.copyOf(all);
  }

  private static List<Parameter> askedFor(String id, List<SharedParameters> groups) {
    List<SharedParameters> offered =
        groups.stream().filter(group -> group.traits.isEmpty()).toList();
    List<String> ids = offered.stream().map(SharedParameters::id).toList();
    if (!ids.contains(id)) {
      throw new BadInputException(tr("\"{0}\" is not one of {1}.", id, ids));
    }
    return offered.get(ids.indexOf(id)).parameters;
  }
}
