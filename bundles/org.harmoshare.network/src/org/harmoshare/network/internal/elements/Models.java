package org.harmoshare.network.internal.elements;

import static org.harmoshare.base.Texts.tr;

import java.lang.reflect.InvocationTargetException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.harmoshare.base.BadInputException;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.LineType;
import org.harmoshare.model.pcc.Shunt;

/**
 * Makes the model of each element of one network.
 *
 * <p>The model of the kind {@code X} of pcc.ecore is the class {@code XModel}, in the package
 * {@code shunts} or {@code branches}. Its one public constructor takes the element and this object.
 */
public final class Models {
  private final double frequency;
  private final ToDoubleFunction<Bus> lead;
  private final Map<LineType, LineConstants> lineTypes = new HashMap<>();

  /** No model asks for {@code lead} before the network is solved. */
  public Models(double nominalFrequency, ToDoubleFunction<Bus> lead) {
    frequency = nominalFrequency;
    this.lead = lead;
  }

  /**
   * The model of one element.
   *
   * @throws BadInputException if its data make no model, or its kind has none
   */
  public Model of(Element element) {
    String kind = element.eClass().getName();
    String folder = element instanceof Shunt ? "shunts" : "branches";
    try {
      return (Model)
          Class.forName("org.harmoshare.network.internal." + folder + "." + kind + "Model")
              .getConstructors()[0]
              .newInstance(element, this);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException own ? own : new IllegalStateException(e);
    } catch (ReflectiveOperationException e) {
      throw new BadInputException(
          tr("the solver has no model for an element of the kind {0}.", kind));
    }
  }

  /** The nominal angular frequency. */
  public double omega() {
    return 2 * Math.PI * frequency;
  }

  /** The angle of a bus's no-load voltage, in radians; NaN where only the load flow tells it. */
  public double lead(Bus bus) {
    return lead.applyAsDouble(bus);
  }

  /** The matrices that all lines of a type share. */
  public LineConstants constants(LineType type) {
    return lineTypes.computeIfAbsent(type, unused -> new LineConstants(type, frequency));
  }
}
