package org.harmoshare.core.extensions;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.settings.Settings;

/**
 * An installed allocation method, as its plug-in describes it.
 *
 * @param plugin the contributing bundle's name and version
 * @param caveat what must be said beside every result; may be empty
 * @param triedUnasked whether a comparison may try it on any measurement
 * @param trends whether it shares out an analyser's trend
 * @param uses the data for which it is proposed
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
    Trends trends,
    List<Use> uses) {
  /**
   * Data that a method suits.
   *
   * @param rank of all that suit a case's data, the lowest is proposed first
   * @param impedances whether the case must have impedances too, in a table or a network
   * @param roles which the measurements take, in turn
   * @param asks the parameters that a guided study asks for
   */
  public record Use(
      Data data,
      int rank,
      boolean impedances,
      List<String> roles,
      List<String> asks,
      String reason) {}

  /** What a case's measurements may be. */
  public enum Data {
    /** A waveform, or a table of phasors. */
    CAPTURE,
    /** Two of those, with the same parties. */
    CAPTURE_PAIR,
    /** A waveform of two seconds or more. */
    RECORDING,
    /** A waveform of a minute or more. */
    LONG_RECORDING,
    /** Any trend. */
    TREND,
    /** A trend with angles. */
    TREND_WITH_ANGLES,
    /** A trend whose harmonics have neither angles nor powers. */
    TREND_OF_MAGNITUDES,
    /** A recording whose meters are on different buses of the network. It is none of the others. */
    REMOTE_METERS
  }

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

  /** One of a method's inputs. */
  public record Role(String name, String description, Kind kind, boolean required) {}

  /** What an input holds. */
  public enum Kind {
    /** The PCC voltage and the parties' currents, as waveforms or as phasors. */
    MEASUREMENT,
    /** A table of impedances by order. */
    IMPEDANCES
  }

  /** The role of that name. */
  public Optional<Role> role(String name) {
    return roles.stream().filter(role -> role.name().equals(name)).findFirst();
  }

  /**
   * Makes an analysis use this method, and remember where it came from. It keeps only the
   * parameters and the facts that this method takes.
   */
  public void assignTo(Analysis analysis) {
    analysis.setMethod(id);
    analysis.setPlugin(plugin.split(" ", -1)[0]);
    List<String> names = parameters.stream().map(Parameter::name).toList();
    analysis.getParameters().removeIf(setting -> !names.contains(setting.getName()));
    List<EStructuralFeature> facts =
        parameters.stream().flatMap(one -> one.fact().stream()).toList();
    Settings.of(analysis.eClass()).stream()
        .filter(fact -> !facts.contains(fact))
        .forEach(analysis::eUnset);
  }
}
