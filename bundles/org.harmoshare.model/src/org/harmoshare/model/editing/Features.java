package org.harmoshare.model.editing;

import static org.harmoshare.base.Texts.tr;

import java.util.Locale;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;

/** How the model's features are named and measured for people. */
public final class Features {
  /** The annotation that gives a {@code label}, and a {@code setting}'s name for {@code --set}. */
  public static final String NAMES = "urn:harmoshare:names";

  private static final String QUANTITY = "urn:harmoshare:quantity";

  private Features() {}

  /** The label that the model states, or else the name in words: "Rated power" for ratedPower. */
  public static String label(ENamedElement element) {
    String stated = EcoreUtil.getAnnotation(element, NAMES, "label");
    if (stated != null) {
      return tr(stated);
    }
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
    return Objects.requireNonNullElse(EcoreUtil.getAnnotation(feature, QUANTITY, "unit"), "");
  }

  /** The model's own note on a feature; empty if it has none. */
  public static String help(EStructuralFeature feature) {
    return tr(Objects.requireNonNullElse(EcoreUtil.getDocumentation(feature), ""));
  }

  /** Whether a number is a sum of money, in the currency of the case's remedy. */
  public static boolean isMoney(EStructuralFeature feature) {
    return EcoreUtil.getAnnotation(feature, QUANTITY, "money") != null;
  }

  /**
   * Holds a number against the {@code sign} and the {@code most} that the model states for it.
   *
   * @param written the number as the user wrote it
   * @throws BadInputException if it is outside them or is NaN
   */
  public static double inRange(EAttribute number, double value, String written) {
    String most = EcoreUtil.getAnnotation(number, QUANTITY, "most");
    if (ElementKinds.sign(number) == ElementKinds.Sign.POSITIVE && !(value > 0)) {
      throw new BadInputException(
          tr("\"{0}\" is not a value above zero in {1}.", written, unit(number)));
    }
    if (most != null && !(value >= 0 && value <= Double.parseDouble(most))) {
      throw new BadInputException(
          tr("\"{0}\" is not a value from 0 to {1} {2}.", written, most, unit(number)));
    }
    if (!(value >= 0 && value < Quantities.MOST_MONEY)) {
      throw new BadInputException(tr("\"{0}\" is not a number of 0 or more.", written));
    }
    return value;
  }
}
