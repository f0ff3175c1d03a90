package org.harmoshare.network;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.harmoshare.base.Quantities;
import org.harmoshare.model.Cases;
import org.harmoshare.model.Features;
import org.harmoshare.model.pcc.Branch;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.CapacitorBank;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Filter;
import org.harmoshare.model.pcc.ImpedanceTable;
import org.harmoshare.model.pcc.Line;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.model.pcc.Network;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.model.pcc.PowerLoad;
import org.harmoshare.model.pcc.RlcLoad;
import org.harmoshare.model.pcc.Shunt;
import org.harmoshare.model.pcc.Supply;
import org.harmoshare.model.pcc.Transformer;
import org.harmoshare.network.internal.elements.Models;
import org.harmoshare.network.internal.elements.VectorGroup;
import org.harmoshare.network.internal.grid.Topology;

/** Finds what would make a network's solution wrong or impossible. */
public final class NetworkCheck {
  /** Taps and utilisation voltages differ from nominal by less than this. */
  private static final double MISMATCH = 0.15;

  private static final int HIGHEST_ORDER = 200;
  private static final int MOST_BUSES = 5000;

  private final List<Problem> problems = new ArrayList<>();

  private NetworkCheck() {}

  /** Nothing for a case with no network. */
  public static List<Problem> of(Case study) {
    NetworkCheck check = new NetworkCheck();
    Network network = study.getNetwork();
    if (network == null) {
      return List.of();
    }
    check.require(
        study.getNominalFrequency() > 0,
        study,
        tr("a network needs the case's nominal frequency."));
    check.require(
        network.getPcc() != null, network, tr("no bus of the network is marked as the PCC."));
    check.require(
        network.getBuses().size() <= MOST_BUSES,
        network,
        tr("a network may have at most {0} buses.", MOST_BUSES));
    check.distinct(network.getBuses());
    check.distinct(network.getElements());
    check.distinct(study.getParties());
    network
        .getBuses()
        .forEach(bus -> check.positive(bus, PccPackage.Literals.BUS__NOMINAL_VOLTAGE));
    network.getElements().forEach(check::element);
    if (network.getPcc() != null) {
      check.topology(network);
      if (study.getNominalVoltage() > 0) {
        check.matches(network.getPcc(), study.getNominalVoltage(), network.getPcc());
      }
    }
    return List.copyOf(check.problems);
  }

  private void distinct(List<? extends Named> parts) {
    Set<String> names = new HashSet<>();
    parts.forEach(
        part ->
            require(
                !part.getName().isBlank() && names.add(part.getName()),
                part,
                tr("it needs a name of its own.")));
  }

  private void element(Element element) {
    for (EAttribute attribute : element.eClass().getEAllAttributes()) {
      if (element.eGet(attribute) instanceof Double value) {
        boolean signed = attribute.equals(PccPackage.Literals.POWER_LOAD__REACTIVE_POWER);
        require(
            Double.isFinite(value) && (signed || value >= 0),
            element,
            tr(
                "{0} cannot be {1}.",
                Features.label(attribute), Quantities.format(value, Features.unit(attribute))));
      }
    }
    boolean connected =
        Cases.buses(element).stream().distinct().count() == (element instanceof Branch ? 2 : 1);
    require(
        connected,
        element,
        element instanceof Branch
            ? tr("it must join two different buses.")
            : tr("it is on no bus."));
    if (element instanceof Branch branch && connected) {
      branch(branch);
    } else if (element instanceof Shunt shunt && connected) {
      shunt(shunt);
    }
    Set<Integer> orders = new HashSet<>();
    for (org.harmoshare.model.pcc.Harmonic harmonic : Models.harmonics(element)) {
      int lowest = element instanceof Supply ? 2 : 1;
      require(
          harmonic.getOrder() >= lowest
              && harmonic.getOrder() <= HIGHEST_ORDER
              && orders.add(harmonic.getOrder()),
          element,
          tr(
              "order {0} is repeated, or is not between {1} and {2}.",
              harmonic.getOrder(), lowest, HIGHEST_ORDER));
      require(
          harmonic.getMagnitude() >= 0
              && Double.isFinite(harmonic.getMagnitude() + harmonic.getAngle()),
          element,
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
    }
  }

  private void shunt(Shunt shunt) {
    if (shunt instanceof Supply supply) {
      positive(supply, PccPackage.Literals.SUPPLY__ZERO_SEQUENCE_RATIO);
      boolean byPower = supply.getShortCircuitPower() != 0;
      require(
          byPower != (supply.getResistance() != 0 || supply.getInductance() != 0),
          supply,
          tr("give either its short-circuit power, or its resistance and inductance."));
      require(
          supply.getShortCircuitAngle() <= 90,
          supply,
          tr("its short-circuit angle cannot exceed 90°."));
    } else if (shunt instanceof PowerLoad load) {
      require(
          load.getActivePower() != 0 || load.getReactivePower() != 0,
          load,
          tr("it draws no power."));
    } else if (shunt instanceof RlcLoad load) {
      some(load, load.getResistance(), load.getInductance(), load.getCapacitance());
    } else if (shunt instanceof CapacitorBank bank) {
      positive(bank, PccPackage.Literals.CAPACITOR_BANK__REACTIVE_POWER);
      // A bank is often rated well above its bus, but never far below.
      if (bank.getRatedVoltage() > 0
          && (bank.getRatedVoltage() < bank.getBus().getNominalVoltage()
              || bank.getRatedVoltage() > 1.5 * bank.getBus().getNominalVoltage())) {
        matches(bank, bank.getRatedVoltage(), bank.getBus());
      }
    } else if (shunt instanceof Filter filter) {
      positive(filter, PccPackage.Literals.FILTER__REACTIVE_POWER);
      positive(filter, PccPackage.Literals.FILTER__QUALITY_FACTOR);
      require(filter.getTuningOrder() > 1, filter, tr("it must be tuned above order 1."));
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
          tr("it needs points at distinct orders above zero, with no negative resistance."));
    }
  }

  /**
   * A bus behind a branch that is switched out is merely dead; one that nothing could join is a
   * mistake.
   */
  private void topology(Network network) {
    new Topology(network)
        .conflicts()
        .forEach(
            branch ->
                require(
                    false,
                    branch,
                    tr("it closes a loop whose transformers' phase shifts do not match.")));
    Topology all = new Topology(network, any -> true);
    for (Bus bus : network.getBuses()) {
      require(all.reaches(bus), bus, tr("it is on an island, with no path to the PCC."));
    }
  }

  private void matches(Named part, double volts, Bus bus) {
    require(
        bus.getNominalVoltage() <= 0 || Math.abs(volts / bus.getNominalVoltage() - 1) <= MISMATCH,
        part,
        tr(
            "its {0} does not match the {1} of bus \"{2}\".",
            Quantities.format(volts, "V"),
            Quantities.format(bus.getNominalVoltage(), "V"),
            bus.getName()));
  }

  private void positive(Named part, EAttribute attribute) {
    double value = (Double) part.eGet(attribute);
    // An element's negative values have been reported already.
    require(
        value > 0 || (part instanceof Element && value < 0),
        part,
        tr("{0} must be above zero.", Features.label(attribute)));
  }

  private void some(Element element, double... values) {
    require(
        Arrays.stream(values).anyMatch(value -> value != 0), element, tr("it has no impedance."));
  }

  private void require(boolean condition, EObject subject, String cause) {
    if (!condition) {
      problems.add(new Problem(subject, cause));
    }
  }
}
