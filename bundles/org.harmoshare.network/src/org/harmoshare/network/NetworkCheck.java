package org.harmoshare.network;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.harmoshare.model.pcc.Branch;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.model.pcc.Network;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.model.pcc.Supply;
import org.harmoshare.model.pcc.WindingTransformer;
import org.harmoshare.network.internal.elements.ElementCheck;
import org.harmoshare.network.internal.elements.Model;
import org.harmoshare.network.internal.elements.Models;
import org.harmoshare.network.internal.grid.Topology;

/** Finds what would make a network's solution wrong or impossible. */
public final class NetworkCheck {

  private static final int MOST_BUSES = 50_000;

  private final List<Problem> problems = new ArrayList<>();

  private NetworkCheck() {}

  /** Nothing for a case with no network. */
  public static List<Problem> of(Case study) {
    Network network = study.getNetwork();
    if (network == null) {
      return List.of();
    }
    NetworkCheck check = new NetworkCheck();
    check.all(study, network);
    return List.copyOf(check.problems);
  }

  private void all(Case study, Network network) {
    double frequency = study.getNominalFrequency();
    on(study).require(frequency > 0, tr("a network needs the case's nominal frequency."));
    on(network)
        .require(network.getPcc() != null, tr("no bus of the network is marked as the PCC."));
    if (network.getBuses().size() > MOST_BUSES) {
      on(network).fail(tr("a network may have at most {0} buses.", MOST_BUSES));
    }
    distinct(network.getBuses());
    distinct(network.getElements());
    distinct(study.getParties());
    network
        .getBuses()
        .forEach(bus -> on(bus).number(bus, PccPackage.Literals.BUS__NOMINAL_VOLTAGE));
    network.getSpectra().forEach(one -> on(one).harmonics(one.getHarmonics(), 2));
    network.getLineTypes().forEach(type -> on(type).numbers(type));
    Models models = new Models(frequency > 0 ? frequency : 60, bus -> 0);
    List<Model> made = new ArrayList<>();
    network
        .getElements()
        .forEach(one -> ElementCheck.of(one, models, problems).ifPresent(made::add));
    supplies(network, made);
    if (network.getPcc() != null) {
      topology(network);
      if (study.getNominalVoltage() > 0) {
        on(network.getPcc()).matches(study.getNominalVoltage(), network.getPcc());
      }
    }
  }

  /**
   * A supply with no voltage of its own is in phase with the PCC, which it cannot be known to be
   * beside one that has.
   */
  private void supplies(Network network, List<Model> models) {
    List<Supply> supplies =
        network.getElements().stream()
            .filter(one -> one instanceof Supply && one.isInService())
            .map(Supply.class::cast)
            .toList();
    if (supplies.size() > 1 && !Model.hasBalancedGrid(models)) {
      String cause =
          tr(
              "in a network that is not balanced, each of several supplies needs its voltage and its angle.");
      supplies.forEach(one -> on(one).require(one.getVoltage() > 0, cause));
    }
  }

  private void distinct(List<? extends Named> parts) {
    Set<String> names = new HashSet<>();
    for (Named part : parts) {
      String name = part.getName();
      on(part).require(!name.isBlank() && names.add(name), tr("it needs a name of its own."));
    }
  }

  /**
   * A bus behind a branch that is switched out is merely dead; one that nothing could join is a
   * mistake.
   */
  private void topology(Network network) {
    // Windings shift the phases as they are connected, and no clock number tells by how much.
    if (network.getElements().stream().noneMatch(WindingTransformer.class::isInstance)) {
      for (Branch branch : new Topology(network).conflicts()) {
        on(branch).fail(tr("it closes a loop whose transformers' phase shifts do not match."));
      }
    }
    Topology all = new Topology(network, any -> true);
    for (Bus bus : network.getBuses()) {
      on(bus).require(all.reaches(bus), tr("it is on an island, with no path to the PCC."));
    }
  }

  private ElementCheck on(EObject subject) {
    return new ElementCheck(subject, problems);
  }
}
