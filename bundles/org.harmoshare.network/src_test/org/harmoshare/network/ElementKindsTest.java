package org.harmoshare.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.harmoshare.model.Cases;
import org.harmoshare.model.editing.ElementKinds;
import org.harmoshare.model.pcc.Branch;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.ImpedanceTable;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.model.pcc.Shunt;
import org.harmoshare.model.pcc.impl.ShuntImpl;
import org.harmoshare.network.internal.elements.Models;
import org.harmoshare.network.internal.elements.ShuntModel;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.network.solution.Circuit;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every kind of element in pcc.ecore must bring. A new kind is tested with no change here. */
class ElementKindsTest {
  private final Networks net = new Networks();

  static List<Named<EClass>> all() {
    return ElementKinds.all().stream().map(kind -> Named.of(kind.getName(), kind)).toList();
  }

  private Element typical(EClass kind) {
    Element element = ElementKinds.typical(kind);
    element.setName("new");
    if (element instanceof Branch branch) {
      branch.setFrom(net.pcc);
      branch.setTo(net.bus("far", 13_800));
    } else {
      ((Shunt) element).setBus(net.pcc);
    }
    return element;
  }

  @ParameterizedTest
  @MethodSource("all")
  void statesItsSymbolAndItsSignsAndHasAModel(EClass kind) {
    assertNotNull(ElementKinds.symbol(kind));
    kind.getEAllAttributes().forEach(ElementKinds::sign);
    net.study.getNetwork().getElements().add(typical(kind));
    NetworkCheck.of(net.study)
        .forEach(one -> assertFalse(one.cause().contains("no model"), one.cause()));
  }

  @Test
  void whatThePaletteAddsCanBeSolved() {
    // The workbench gives a transformer the voltages of its buses, and a table has no typical
    // points.
    List<EClass> needMore =
        List.of(PccPackage.Literals.TRANSFORMER, PccPackage.Literals.IMPEDANCE_TABLE);
    for (EClass kind : ElementKinds.palette()) {
      Element element = typical(kind);
      element.setName(kind.getName());
      if (!needMore.contains(kind)) {
        net.study.getNetwork().getElements().add(element);
      }
    }
    List<Bus> buses = net.study.getNetwork().getBuses();
    buses.removeIf(
        bus ->
            net.study.getNetwork().getElements().stream()
                .noneMatch(one -> Cases.buses(one).contains(bus)));
    buses.forEach(bus -> bus.setName("bus " + buses.indexOf(bus)));
    assertTrue(Circuit.of(net.study).impedance(5).abs() > 0);
  }

  /** Q = V²·B at the fundamental. A model that forgets its capacitors would hide a resonance. */
  @ParameterizedTest
  @MethodSource("all")
  void aShuntStatesTheCapacitivePowerThatItsAdmittanceShows(EClass kind) {
    if (typical(kind) instanceof Shunt shunt && !(shunt instanceof ImpedanceTable)) {
      ShuntModel<?> model = (ShuntModel<?>) new Models(60, bus -> 0).of(shunt);
      double shown = 13_800.0 * 13_800 * model.admittance(Tone.passive(1)).getImag(0, 0);
      assertEquals(Math.max(0, shown), model.capacitivePower(), 0.01 * Math.abs(shown));
    }
  }

  @Test
  void aKindWithNoModelIsRefused() {
    Shunt strange = new ShuntImpl() {};
    strange.setBus(net.pcc);
    strange.setName("strange");
    net.supply();
    net.study.getNetwork().getElements().add(strange);
    assertTrue(NetworkCheck.of(net.study).get(0).message().contains("no model"));
  }
}
