package org.harmoshare.core;

import java.util.List;
import java.util.Optional;
import org.harmoshare.model.pcc.Analysis;

/**
 * An installed allocation method, as its plug-in describes it.
 *
 * @param plugin the contributing bundle's name and version
 * @param caveat what must be said beside every result; may be empty
 * @param triedUnasked whether a comparison may try it on any measurement
 * @param trends whether it shares out an analyser's trend
 */
public record MethodDeclaration(
    String id,
    String name,
    String description,
    String plugin,
    List<Role> roles,
    List<Parameter> parameters,
    List<String> assumptions,
    String caveat,
    List<String> literature,
    boolean triedUnasked,
    Trends trends) {
  /**
   * Whether a method takes trends. One that does is a {@link
   * org.harmoshare.core.method.TrendMethod}.
   */
  public enum Trends {
    /** It takes waveforms and phasors. */
    NO,
    /** It takes trends too. */
    ALSO,
    /** It takes nothing else. */
    ONLY
  }

  /** A method that takes no trends. */
  public MethodDeclaration(
      String id,
      String name,
      String description,
      String plugin,
      List<Role> roles,
      List<Parameter> parameters,
      List<String> assumptions,
      String caveat,
      List<String> literature,
      boolean triedUnasked) {
    this(
        id,
        name,
        description,
        plugin,
        roles,
        parameters,
        assumptions,
        caveat,
        literature,
        triedUnasked,
        Trends.NO);
  }

  /** One of a method's inputs. */
  public record Role(String name, String description, Kind kind, boolean required) {}

  /** What an input holds. */
  public enum Kind {
    /** The PCC voltage and the parties' currents, as waveforms or as phasors. */
    MEASUREMENT,
    /** A table of impedances by order. */
    IMPEDANCES
  }

  /** Copies the lists. */
  public MethodDeclaration {
    roles = List.copyOf(roles);
    parameters = List.copyOf(parameters);
    assumptions = List.copyOf(assumptions);
    literature = List.copyOf(literature);
  }

  /** The role of that name. */
  public Optional<Role> role(String name) {
    return roles.stream().filter(role -> role.name().equals(name)).findFirst();
  }

  /** Makes an analysis use this method, and remember where it came from. */
  public void assignTo(Analysis analysis) {
    analysis.setMethod(id);
    analysis.setPlugin(plugin.split(" ", -1)[0]);
  }
}
