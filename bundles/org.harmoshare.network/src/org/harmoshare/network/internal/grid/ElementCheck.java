package org.harmoshare.network.internal.grid;

import static org.harmoshare.base.Texts.tr;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.model.Cases;
import org.harmoshare.model.Features;
import org.harmoshare.model.pcc.Branch;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.CapacitorBank;
import org.harmoshare.model.pcc.ConductorLine;
import org.harmoshare.model.pcc.ConverterLoad;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.FeederLoad;
import org.harmoshare.model.pcc.Filter;
import org.harmoshare.model.pcc.ImpedanceTable;
import org.harmoshare.model.pcc.Line;
import org.harmoshare.model.pcc.LineType;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.model.pcc.PowerLoad;
import org.harmoshare.model.pcc.Regulator;
import org.harmoshare.model.pcc.RlcLoad;
import org.harmoshare.model.pcc.Shunt;
import org.harmoshare.model.pcc.SpectrumSource;
import org.harmoshare.model.pcc.Supply;
import org.harmoshare.model.pcc.Transformer;
import org.harmoshare.model.pcc.Winding;
import org.harmoshare.model.pcc.WindingTransformer;
import org.harmoshare.network.Problem;
import org.harmoshare.network.internal.elements.Models;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.network.internal.nodal.VectorGroup;

/** Finds what is wrong with the data of each part of a network. */
public final class ElementCheck {
  /** Taps and utilisation voltages differ from nominal by less than this. */
  private static final double MISMATCH = 0.15;

  private static final int HIGHEST_ORDER = 200;

  private static final Set<String> SIGNED =
      Set.of(
          "angle",
          "offset",
          "powerFactor",
          "compensationResistance",
          "compensationReactance",
          "shiftRight");

  private final List<Problem> problems;
  private final Models models;

  /** It adds to those problems. */
  public ElementCheck(List<Problem> problems, double nominalFrequency) {
    this.problems = problems;
    models = new Models(nominalFrequency > 0 ? nominalFrequency : 60, bus -> 0);
  }

  public void element(Element element) {
    int before = problems.size();
    values(element, element);
    boolean connected =
        element instanceof Branch branch
            ? branch.getFrom() != null
                && branch.getTo() != null
                && (!branch.getFrom().equals(branch.getTo()) || !Models.isBalanced(branch))
            : !Cases.buses(element).isEmpty();
    require(
        connected,
        element,
        () ->
            element instanceof Branch
                ? tr("it must join two different buses.")
                : tr("it is on no bus."));
    if (element instanceof Branch branch && connected) {
      branch(branch);
    } else if (element instanceof Shunt shunt && connected) {
      shunt(shunt);
    }
    harmonics(element, Models.harmonics(element), element instanceof Supply ? 2 : 1);
    if (problems.size() == before
        && Cases.buses(element).stream().allMatch(bus -> bus.getNominalVoltage() > 0)) {
      model(element);
    }
  }

  /** Whatever else is wrong shows in its admittance. */
  private void model(Element element) {
    try {
      require(
          Arrays.stream(models.of(element).admittance(Tone.passive(2)).data)
              .allMatch(Double::isFinite),
          element,
          () -> tr("it has no impedance."));
    } catch (BadInputException e) {
      problems.add(new Problem(element, Texts.describe(e)));
    }
  }

  /** Every number of a part, and of what it holds, but for its harmonics and its points. */
  public void values(Named subject, EObject part) {
    for (EAttribute attribute : part.eClass().getEAllAttributes()) {
      if (part.eGet(attribute) instanceof Double value) {
        require(
            Double.isFinite(value) && (value >= 0 || isSigned(part, attribute.getName())),
            subject,
            () ->
                tr(
                    "{0} cannot be {1}.",
                    Features.label(attribute), Quantities.format(value, Features.unit(attribute))));
      }
    }
    if (part instanceof WindingTransformer || part instanceof Winding || part instanceof LineType) {
      part.eContents().forEach(held -> values(subject, held));
    }
  }

  private static boolean isSigned(EObject part, String name) {
    boolean eitherWay =
        part instanceof PowerLoad
            ? name.equals("reactivePower")
            : part instanceof SpectrumSource && name.matches("(re)?activePower");
    return eitherWay || SIGNED.contains(name);
  }

  public void harmonics(
      Named element, List<org.harmoshare.model.pcc.Harmonic> harmonics, int lowest) {
    Set<Double> orders = new HashSet<>();
    for (org.harmoshare.model.pcc.Harmonic harmonic : harmonics) {
      require(
          (harmonic.getOrder() >= lowest || harmonic.getFraction() > 0)
              && harmonic.getOrder() >= 0
              && harmonic.getOrder() <= HIGHEST_ORDER
              && harmonic.getFraction() >= 0
              && harmonic.getFraction() < 1
              && orders.add(harmonic.getOrder() + harmonic.getFraction()),
          element,
          () ->
              tr(
                  "order {0} is repeated, or is not between {1} and {2}.",
                  harmonic.getOrder(), lowest, HIGHEST_ORDER));
      require(
          harmonic.getMagnitude() >= 0
              && Double.isFinite(harmonic.getMagnitude() + harmonic.getAngle()),
          element,
          () ->
              tr(
                  "the magnitude at order {0} cannot be {1}.",
                  harmonic.getOrder(), harmonic.getMagnitude()));
    }
  }

  private void branch(Branch branch) {
    if (branch instanceof Transformer transformer) {
      positive(transformer, PccPackage.Literals.TRANSFORMER__RATED_POWER);
      some(transformer, transformer.getResistancePercent(), transformer.getReactancePercent());
      require(
          VectorGroup.parse(transformer.getVectorGroup()).isPresent(),
          transformer,
          () ->
              tr(
                  "\"{0}\" is not a vector group such as Dyn11 or YNyn0.",
                  transformer.getVectorGroup()));
      matches(transformer, transformer.getPrimaryVoltage(), transformer.getFrom());
      matches(transformer, transformer.getSecondaryVoltage(), transformer.getTo());
    } else if (branch instanceof Line line) {
      positive(line, PccPackage.Literals.LINE__LENGTH);
      positive(line, PccPackage.Literals.LINE__ZERO_SEQUENCE_RATIO);
      some(line, line.getResistancePerKm(), line.getInductancePerKm());
      matches(line, line.getFrom().getNominalVoltage(), line.getTo());
    } else if (branch instanceof ConductorLine line) {
      positive(line, PccPackage.Literals.CONDUCTOR_LINE__LENGTH);
      matches(line, line.getFrom().getNominalVoltage(), line.getTo());
    } else if (branch instanceof WindingTransformer transformer) {
      positive(transformer, PccPackage.Literals.WINDING_TRANSFORMER__RATED_POWER);
      for (Winding winding : transformer.getWindings()) {
        Regulator relay = winding.getRegulator();
        require(
            relay == null
                || (relay.getSteps() > 0
                    && relay.getHighestTap() > relay.getLowestTap()
                    && relay.getLowestTap() > 0),
            transformer,
            () -> tr("its regulator has no range of taps."));
      }
    }
  }

  private void shunt(Shunt shunt) {
    if (shunt instanceof Supply supply) {
      positive(supply, PccPackage.Literals.SUPPLY__ZERO_SEQUENCE_RATIO);
      boolean byPower = supply.getShortCircuitPower() != 0;
      require(
          byPower != (supply.getResistance() != 0 || supply.getInductance() != 0),
          supply,
          () -> tr("give either its short-circuit power, or its resistance and inductance."));
      require(
          supply.getShortCircuitAngle() <= 90,
          supply,
          () -> tr("its short-circuit angle cannot exceed 90°."));
    } else if (shunt instanceof PowerLoad load) {
      require(
          load.getActivePower() != 0 || load.getReactivePower() != 0,
          load,
          () -> tr("it draws no power."));
    } else if (shunt instanceof RlcLoad load) {
      some(load, load.getResistance(), load.getInductance(), load.getCapacitance());
    } else if (shunt instanceof CapacitorBank bank) {
      positive(bank, PccPackage.Literals.CAPACITOR_BANK__REACTIVE_POWER);
      // A bank is often rated well above its bus, but never far below.
      if (bank.getRatedVoltage() > 0
          && bank.getConnection().isBlank()
          && (bank.getRatedVoltage() < bank.getBus().getNominalVoltage()
              || bank.getRatedVoltage() > 1.5 * bank.getBus().getNominalVoltage())) {
        matches(bank, bank.getRatedVoltage(), bank.getBus());
      }
    } else if (shunt instanceof ConverterLoad converter) {
      positive(converter, PccPackage.Literals.CONVERTER_LOAD__RATED_POWER);
      require(
          Math.abs(converter.getPowerFactor()) <= 1,
          converter,
          () -> tr("its power factor cannot exceed 1."));
    } else if (shunt instanceof FeederLoad load) {
      require(
          load.getSeriesPercent() <= 100, load, () -> tr("its series part cannot exceed 100 %."));
    } else if (shunt instanceof Filter filter) {
      positive(filter, PccPackage.Literals.FILTER__REACTIVE_POWER);
      positive(filter, PccPackage.Literals.FILTER__QUALITY_FACTOR);
      require(filter.getTuningOrder() > 1, filter, () -> tr("it must be tuned above order 1."));
    } else if (shunt instanceof ImpedanceTable table) {
      Set<Double> orders = new HashSet<>();
      require(
          !table.getPoints().isEmpty()
              && table.getPoints().stream()
                  .allMatch(
                      point ->
                          point.getOrder() > 0
                              && orders.add(point.getOrder())
                              && point.getResistance() >= 0
                              && Double.isFinite(point.getResistance() + point.getReactance())),
          table,
          () -> tr("it needs points at distinct orders above zero, with no negative resistance."));
    }
  }

  public void matches(Named part, double volts, Bus bus) {
    require(
        bus.getNominalVoltage() <= 0 || Math.abs(volts / bus.getNominalVoltage() - 1) <= MISMATCH,
        part,
        () ->
            tr(
                "its {0} does not match the {1} of bus \"{2}\".",
                Quantities.format(volts, "V"),
                Quantities.format(bus.getNominalVoltage(), "V"),
                bus.getName()));
  }

  public void positive(Named part, EAttribute attribute) {
    double value = (Double) part.eGet(attribute);
    // An element's negative values have been reported already.
    require(
        value > 0 || (part instanceof Element && value < 0),
        part,
        () -> tr("{0} must be above zero.", Features.label(attribute)));
  }

  private void some(Element element, double... values) {
    require(
        Arrays.stream(values).anyMatch(value -> value != 0),
        element,
        () -> tr("it has no impedance."));
  }

  private void require(boolean condition, EObject subject, Supplier<String> cause) {
    if (!condition) {
      problems.add(new Problem(subject, cause.get()));
    }
  }
}
