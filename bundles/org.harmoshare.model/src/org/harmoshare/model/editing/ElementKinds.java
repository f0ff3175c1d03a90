package org.harmoshare.model.editing;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.PccPackage;

/**
 * What pcc.ecore states about each kind of network element.
 *
 * <p>A kind's annotation {@code urn:harmoshare:element} gives its {@code symbol} and its place in
 * the {@code palette}. A number's annotation {@code urn:harmoshare:quantity} may give its {@code
 * sign} and a {@code typical} value.
 */
public final class ElementKinds {
  private static final String ELEMENT = "urn:harmoshare:element";
  private static final String QUANTITY = "urn:harmoshare:quantity";

  /** How a one-line diagram draws an element. */
  public enum Symbol {
    LINE,
    TRANSFORMER,
    VOLTAGE_SOURCE,
    CURRENT_SOURCE,
    CONVERTER,
    FILTER,
    CAPACITOR,
    LOAD,
    IMPEDANCE
  }

  /** The values that a number may have. */
  public enum Sign {
    ANY,
    NOT_NEGATIVE,
    POSITIVE
  }

  private ElementKinds() {}

  /** Every kind that a network can hold. */
  public static List<EClass> all() {
    return EcoreUtil.<EClass>getObjectsByType(
            PccPackage.eINSTANCE.getEClassifiers(), EcorePackage.Literals.ECLASS)
        .stream()
        .filter(kind -> !kind.isAbstract() && PccPackage.Literals.ELEMENT.isSuperTypeOf(kind))
        .toList();
  }

  /** The kinds that the user can add from nothing. The others are imported, or copied. */
  public static List<EClass> palette() {
    return all().stream()
        .filter(kind -> !stated(kind, "palette").equals("none"))
        .sorted(Comparator.comparingInt(kind -> Integer.parseInt(stated(kind, "palette"))))
        .toList();
  }

  public static Symbol symbol(EClass kind) {
    return Symbol.valueOf(stated(kind, "symbol").toUpperCase(Locale.ROOT));
  }

  /** A number that states no sign cannot be negative. */
  public static Sign sign(EAttribute number) {
    String sign = EcoreUtil.getAnnotation(number, QUANTITY, "sign");
    return sign == null ? Sign.NOT_NEGATIVE : Sign.valueOf(sign.toUpperCase(Locale.ROOT));
  }

  /** A new element with a typical nameplate, so that it can be solved at once. */
  public static Element typical(EClass kind) {
    Element element = (Element) EcoreUtil.create(kind);
    for (EAttribute number : kind.getEAllAttributes()) {
      String typical = EcoreUtil.getAnnotation(number, QUANTITY, "typical");
      if (typical != null) {
        element.eSet(number, EcoreUtil.createFromString(number.getEAttributeType(), typical));
      }
    }
    return element;
  }

  private static String stated(EClass kind, String key) {
    return Objects.requireNonNull(
        EcoreUtil.getAnnotation(kind, ELEMENT, key),
        () -> "pcc.ecore states no " + key + " for " + kind.getName());
  }
}
