package org.harmoshare.network.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Network;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.network.internal.elements.Model;
import org.harmoshare.network.internal.elements.Models;
import org.harmoshare.network.internal.nodal.Device;
import org.harmoshare.network.internal.nodal.NodalSystem;
import org.harmoshare.network.internal.nodal.Sequence;
import org.harmoshare.network.internal.nodal.Terminal;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.network.solution.Owners;

/** The elements in service that are joined to the PCC, as one system of equations. */
public final class Grid {
  /** The PCC first. */
  public final List<Bus> buses;

  public final List<Part> parts = new ArrayList<>();
  public final NodalSystem system;

  /** Whether every element is the same on the three phases, so that phase A stands for all. */
  public final boolean balanced;

  private final boolean byClocks;
  private final Floating floating;

  /** Those of the parts, and then the anchors. */
  private final List<Device> devices = new ArrayList<>();

  /** Of a checked case, which must not change afterwards. */
  public Grid(Case study) {
    Network network = study.getNetwork();
    Topology topology = new Topology(network);
    buses = topology.reached();

    Models models = new Models(study.getNominalFrequency(), bus -> lead(topology, bus));
    Owners owners = new Owners(network);
    for (Element element : network.getElements()) {
      if (element.isInService() && topology.reaches(Cases.buses(element).get(0))) {
        String party = owners.of(element).map(Party::getName).orElse("");
        parts.add(new Part(element, party, models.of(element)));
      }
    }
    List<Model> all = parts.stream().map(Part::model).toList();
    balanced = all.stream().allMatch(Model::isBalanced);
    byClocks = Model.hasBalancedGrid(all);
    floating = new Floating(buses, parts);
    devices.addAll(all);
    devices.addAll(floating.anchors());
    system = new NodalSystem(devices);
  }

  private double lead(Topology topology, Bus bus) {
    return byClocks ? topology.lead(bus) : Double.NaN;
  }

  public Bus pcc() {
    return buses.get(0);
  }

  /** The index of a bus's phase 0, 1 or 2 among the nodes; −1 if it lacks that phase. */
  public int node(Bus bus, int phase) {
    return system.index(new Terminal(bus, phase + 1));
  }

  /** Those of a bus's phases 0, 1 and 2 that it has. */
  public List<Integer> phases(Bus bus) {
    return IntStream.range(0, 3).filter(phase -> node(bus, phase) >= 0).boxed().toList();
  }

  public boolean floats(Bus bus, Sequence sequence) {
    return floating.floats(bus, sequence);
  }

  /** The admittance of each part, and then of whatever else the equations need. */
  public List<ZMatrixRMaj> admittances(Tone tone) {
    return devices.stream()
        .map(device -> device.admittance(tone))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  public Equations at(Tone tone) {
    return new Equations(this, tone, admittances(tone));
  }

  /** The indices of a party's parts on a bus, which a meter there would measure together. */
  public List<Integer> feeder(String party, Bus bus) {
    return IntStream.range(0, parts.size())
        .filter(p -> parts.get(p).party().equals(party) && parts.get(p).isOn(bus))
        .boxed()
        .toList();
  }
}
