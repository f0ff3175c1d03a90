package org.harmoshare.network;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.PccPackage;

/** Builds networks for tests. */
final class Networks {
  final Case study = PccFactory.eINSTANCE.createCase();
  final Bus pcc;

  /** A 13.8 kV, 60 Hz PCC. */
  Networks() {
    study.setNominalFrequency(60);
    study.setNetwork(PccFactory.eINSTANCE.createNetwork());
    pcc = bus("pcc", 13_800);
    study.getNetwork().setPcc(pcc);
  }

  Bus bus(String name, double volts) {
    Bus bus = PccFactory.eINSTANCE.createBus();
    bus.setName(name);
    bus.setNominalVoltage(volts);
    study.getNetwork().getBuses().add(bus);
    return bus;
  }

  /** An element of the named class, with its features' names and values in turn. */
  Element add(String type, String name, Object... features) {
    Element element = (Element) set(type, features);
    element.setName(name);
    study.getNetwork().getElements().add(element);
    return element;
  }

  Element source(String name, Bus bus, int order, double amperes, double degrees) {
    return add(
        "CurrentSource",
        name,
        "bus",
        bus,
        "harmonics",
        List.of(set("Harmonic", "order", order, "magnitude", amperes, "angle", degrees)));
  }

  Element supply() {
    return add("Supply", "grid", "bus", pcc, "resistance", 0.1, "inductance", 0.003);
  }

  Element transformer(String name, Bus to, String group) {
    return add(
        "Transformer",
        name,
        "from",
        pcc,
        "to",
        to,
        "ratedPower",
        2e6,
        "primaryVoltage",
        13_800.0,
        "secondaryVoltage",
        to.getNominalVoltage(),
        "resistancePercent",
        1.0,
        "reactancePercent",
        5.0,
        "vectorGroup",
        group);
  }

  static EObject set(String type, Object... features) {
    EObject object = EcoreUtil.create((EClass) PccPackage.eINSTANCE.getEClassifier(type));
    for (int i = 0; i < features.length; i += 2) {
      object.eSet(object.eClass().getEStructuralFeature((String) features[i]), features[i + 1]);
    }
    return object;
  }
}
