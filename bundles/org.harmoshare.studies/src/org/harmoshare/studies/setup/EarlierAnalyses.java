package org.harmoshare.studies.setup;

import java.util.function.Predicate;
import org.harmoshare.core.Engine;
import org.harmoshare.core.extensions.Parameter;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.settings.Settings;

/** Saves the user from stating again what another analysis of the case already does. */
public final class EarlierAnalyses {
  private EarlierAnalyses() {}

  /**
   * Gives an analysis that lacks a parameter the value of the first other one whose method has a
   * parameter of the same name and type. Orders mean something else to each method.
   */
  public static void lend(Parameter wanted, Analysis analysis, Engine engine) {
    Predicate<Parameter> same =
        one -> one.name().equals(wanted.name()) && one.type() == wanted.type();
    boolean anyMethod = wanted.type() != Parameter.Type.ORDERS;
    Predicate<Analysis> alike =
        other ->
            engine.method(other.getMethod()).stream()
                .filter(method -> anyMethod || method.id().equals(analysis.getMethod()))
                .anyMatch(method -> method.parameters().stream().anyMatch(same));
    if (!Settings.states(analysis, wanted.name())) {
      Cases.owner(analysis).getAnalyses().stream()
          .filter(other -> Settings.states(other, wanted.name()))
          .filter(alike)
          .findFirst()
          .ifPresent(other -> Settings.copy(other, analysis, wanted.name()));
    }
  }
}
