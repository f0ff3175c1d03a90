package org.harmoshare.model;

import static org.harmoshare.base.Texts.tr;

import java.util.Locale;
import java.util.Objects;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** How the model's features are named and measured for people. */
public final class Features {
  private Features() {}

  /** The name of a class, a feature or a literal in words: "Rated power" for ratedPower. */
  public static String label(ENamedElement element) {
    String words =
        element.getName().replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    words =
        words
            .replace(" percent", "")
            .replace("pcc", "PCC")
            .replace("rlc", "RLC")
            .replace("c type", "C-type")
            .replace("short circuit", "short-circuit");
    return tr(Character.toUpperCase(words.charAt(0)) + words.substring(1));
  }

  /** The unit in which a number is stored; empty if it has none. */
  public static String unit(EStructuralFeature feature) {
    return Objects.requireNonNullElse(
        EcoreUtil.getAnnotation(feature, "urn:harmoshare:quantity", "unit"), "");
  }

  /** The model's own note on a feature; empty if it has none. */
  public static String help(EStructuralFeature feature) {
    return tr(Objects.requireNonNullElse(EcoreUtil.getDocumentation(feature), ""));
  }
}
