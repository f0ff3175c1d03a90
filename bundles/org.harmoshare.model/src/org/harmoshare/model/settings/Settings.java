package org.harmoshare.model.settings;

import static org.harmoshare.base.Texts.tr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.base.BadInputException;
import org.harmoshare.model.Cases;
import org.harmoshare.model.editing.Features;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.model.pcc.Setting;
import org.jspecify.annotations.Nullable;

/**
 * The typed features of an analysis or a remedy, under the names that {@code --set} takes. Each
 * states its name in pcc.ecore.
 *
 * <p>A text that cannot be typed, because it is faulty or names a party that the case does not
 * list, stays among the part's texts. It counts in place of the feature until that is set.
 */
public final class Settings {
  private Settings() {}

  /** The features of a class that are settings, in the model's order. */
  public static List<EStructuralFeature> of(EClass type) {
    return type.getEAllStructuralFeatures().stream().filter(one -> !name(one).isEmpty()).toList();
  }

  /** Empty for a feature that is no setting. */
  public static String name(EStructuralFeature feature) {
    return Objects.requireNonNullElse(
        EcoreUtil.getAnnotation(feature, Features.NAMES, "setting"), "");
  }

  public static Optional<EStructuralFeature> named(EClass type, String name) {
    return of(type).stream().filter(one -> name(one).equals(name)).findFirst();
  }

  /** How a setting that names an owner spells the rest of the network. */
  public static String rest(EStructuralFeature feature) {
    return Objects.requireNonNullElse(
        EcoreUtil.getAnnotation(feature, Features.NAMES, "rest"), BankText.REST);
  }

  /** A feature's value, or its default, as {@code --set} spells it. */
  public static String text(EObject part, EStructuralFeature feature) {
    return new Spelling(part, feature).text();
  }

  /** The typed settings that a part states, by name. */
  public static Map<String, String> typed(EObject part) {
    Map<String, String> values = new LinkedHashMap<>();
    of(part.eClass()).stream()
        .filter(part::eIsSet)
        .forEach(one -> values.put(name(one), text(part, one)));
    values.values().removeIf(String::isEmpty);
    return values;
  }

  /** Whether a part states a setting, typed or as text. */
  public static boolean states(EObject part, String name) {
    return named(part.eClass(), name)
            .filter(one -> part.eIsSet(one) && !text(part, one).isEmpty())
            .isPresent()
        || Cases.values(texts(part)).containsKey(name);
  }

  /** Gives a feature a value, or its default for null, in place of any text of its name. */
  public static void put(EObject part, EStructuralFeature feature, @Nullable Object value) {
    if (value == null) {
      part.eUnset(feature);
    } else {
      part.eSet(feature, value);
    }
    if (!name(feature).isEmpty()) {
      Cases.set(texts(part), name(feature), "");
    }
  }

  /**
   * Does what {@code --set} does. An empty text restores the default.
   *
   * @throws BadInputException if there is no such setting, or the text is no value of it
   */
  public static void set(EObject part, String name, String text) {
    EStructuralFeature feature =
        named(part.eClass(), name)
            .orElseThrow(
                () ->
                    new BadInputException(
                        tr(
                            "there is no parameter \"{0}\". There are: {1}.",
                            name, of(part.eClass()).stream().map(Settings::name).toList())));
    put(part, feature, text.isBlank() ? null : new Spelling(part, feature).value(text.strip()));
  }

  /** Gives one analysis what another states under that name, typed or as text. */
  public static void copy(Analysis from, Analysis to, String name) {
    Analysis copy = EcoreUtil.copy(from);
    named(from.eClass(), name).ifPresent(fact -> to.eSet(fact, copy.eGet(fact)));
    Cases.set(to.getParameters(), name, Cases.values(from.getParameters()).getOrDefault(name, ""));
  }

  /** Types the part's text of that name, if it has one that can be read. */
  public static void type(EObject part, String name) {
    String text = Cases.values(texts(part)).get(name);
    try {
      if (text != null) {
        set(part, name, text);
      }
    } catch (BadInputException e) {
      // The text stays, and whatever uses it reports the fault.
    }
  }

  private static List<Setting> texts(EObject part) {
    return part instanceof Analysis analysis
        ? analysis.getParameters()
        : ((Remedy) part).getUnread();
  }
}
