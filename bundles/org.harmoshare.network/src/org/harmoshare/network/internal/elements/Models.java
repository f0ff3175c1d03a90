package org.harmoshare.network.internal.elements;

import static org.harmoshare.base.Texts.tr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.harmoshare.base.BadInputException;
import org.harmoshare.model.pcc.Branch;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.ConductorLine;
import org.harmoshare.model.pcc.ConverterLoad;
import org.harmoshare.model.pcc.CurrentSource;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.FeederLoad;
import org.harmoshare.model.pcc.Generator;
import org.harmoshare.model.pcc.InverterPlant;
import org.harmoshare.model.pcc.Line;
import org.harmoshare.model.pcc.LineType;
import org.harmoshare.model.pcc.Rotation;
import org.harmoshare.model.pcc.SeriesImpedance;
import org.harmoshare.model.pcc.Shunt;
import org.harmoshare.model.pcc.Supply;
import org.harmoshare.model.pcc.Transformer;
import org.harmoshare.model.pcc.WindingTransformer;

/** Makes the model of each element of one network. */
public final class Models {
  private final double frequency;
  private final ToDoubleFunction<Bus> lead;
  private final Map<LineType, LineConstants> lineTypes = new HashMap<>();

  /**
   * {@code lead} gives the angle of a bus's no-load voltage; NaN where only the load flow tells it.
   */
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
    double omega = 2 * Math.PI * frequency;
    if (element instanceof FeederLoad load) {
      return new LoadShunt(load);
    }
    if (element instanceof ConverterLoad converter) {
      return new LoadShunt(converter);
    }
    if (element instanceof Generator generator) {
      return new GeneratorShunt(generator);
    }
    if (element instanceof WindingTransformer transformer) {
      return new Coils(transformer);
    }
    if (element instanceof SeriesImpedance series) {
      return Conductors.of(series);
    }
    if (element instanceof ConductorLine line) {
      if (line.getLineType() == null) {
        throw new BadInputException(tr("it has no line type."));
      }
      return Conductors.of(
          line,
          lineTypes.computeIfAbsent(
              line.getLineType(), type -> new LineConstants(type, frequency)));
    }

    if (element instanceof Shunt shunt) {
      return new LinearShunt(shunt, omega, lead.applyAsDouble(shunt.getBus()));
    }
    if (element instanceof Line || element instanceof Transformer) {
      return new BalancedBranch((Branch) element, omega);
    }
    throw unknown(element);
  }

  /** Whether an element is the same on the three phases. */
  public static boolean isBalanced(Element element) {
    if (element instanceof Supply supply
        && (supply.getVoltage() > 0 || supply.getRotation() != Rotation.NATURAL)) {
      return false;
    }
    if (element instanceof CurrentSource source && source.getRotation() != Rotation.NATURAL) {
      return false;
    }
    return element instanceof Shunt shunt
        ? shunt.getConnection().isBlank()
        : element instanceof Line || element instanceof Transformer;
  }

  /** The harmonics that an element lists, in volts or amperes. */
  public static List<org.harmoshare.model.pcc.Harmonic> harmonics(Element element) {
    if (element instanceof Supply supply) {
      return supply.getBackground();
    }
    if (element instanceof InverterPlant plant) {
      return plant.getHarmonics();
    }
    return element instanceof CurrentSource source ? source.getHarmonics() : List.of();
  }

  static BadInputException unknown(Element element) {
    return new BadInputException(
        tr("the solver has no model for an element of the kind {0}.", element.eClass().getName()));
  }
}
