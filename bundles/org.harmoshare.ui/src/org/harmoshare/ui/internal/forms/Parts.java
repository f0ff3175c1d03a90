package org.harmoshare.ui.internal.forms;

import static org.harmoshare.base.Texts.tr;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.model.Cases;
import org.harmoshare.model.editing.ElementKinds;
import org.harmoshare.model.editing.Features;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Assessment;
import org.harmoshare.model.pcc.Branch;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.ConductorBranch;
import org.harmoshare.model.pcc.ConductorLine;
import org.harmoshare.model.pcc.ConverterLoad;
import org.harmoshare.model.pcc.CurrentSource;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Feeder;
import org.harmoshare.model.pcc.Harmonic;
import org.harmoshare.model.pcc.ImpedancePoint;
import org.harmoshare.model.pcc.Input;
import org.harmoshare.model.pcc.Line;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.model.pcc.Network;
import org.harmoshare.model.pcc.Owner;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.PccPackage.Literals;
import org.harmoshare.model.pcc.PlantBank;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.model.pcc.Shunt;
import org.harmoshare.model.pcc.SpectrumSource;
import org.harmoshare.model.pcc.Supply;
import org.harmoshare.model.pcc.Transformer;
import org.harmoshare.model.pcc.Winding;
import org.harmoshare.model.pcc.WindingTransformer;
import org.harmoshare.network.solution.Converter;
import org.harmoshare.ui.internal.Dialogs;

/** Makes and removes the parts of a case so that it stays whole. */
public final class Parts {
  private Parts() {}

  /** What can be added from nothing. */
  public static List<EClass> kinds() {
    return Stream.concat(Stream.of(Literals.BUS), ElementKinds.palette().stream()).toList();
  }

  /**
   * Puts a shunt, or a branch's from end, on a bus. A source in amperes keeps its power, and a
   * rating follows the voltage.
   */
  public static void moveTo(Element element, Bus bus) {
    double ratio =
        Cases.buses(element).isEmpty()
            ? 1
            : bus.getNominalVoltage() / Cases.buses(element).get(0).getNominalVoltage();
    element.eSet(element instanceof Shunt ? Literals.SHUNT__BUS : Literals.BRANCH__FROM, bus);
    element.setShiftRight(0);
    if (element instanceof Shunt && ratio > 0 && Double.isFinite(ratio)) {
      EStructuralFeature rating = element.eClass().getEStructuralFeature("ratedVoltage");
      if (rating != null) {
        element.eSet(rating, ratio * (Double) element.eGet(rating));
      }
      for (EObject held : element.eContents()) {
        if (held instanceof Harmonic one) {
          one.setMagnitude(one.getMagnitude() * (element instanceof Supply ? ratio : 1 / ratio));
        }
      }
    }
  }

  /**
   * Adds the copy of an element, which may come from another case. A branch brings a new bus for
   * its far end.
   */
  public static Element paste(Network network, Element copy, Bus bus) {
    Case study = Cases.owner(network);
    copy.setId(null);
    copy.setName(Cases.freeName(copy.getName(), network.getElements()));
    moveTo(copy, bus);
    copy.setParty(copy.getParty() == null ? null : Cases.party(study, copy.getParty().getName()));
    if (copy instanceof Branch branch) {
      branch.setTo(
          addBus(
              network,
              branch.getTo() == null || branch instanceof Line || branch instanceof ConductorBranch
                  ? bus.getNominalVoltage()
                  : branch.getTo().getNominalVoltage()));
    }
    if (copy instanceof WindingTransformer transformer) {
      transformer.getWindings().stream()
          .filter(one -> one.getBus() != null)
          .forEach(one -> one.setBus(addBus(network, one.getBus().getNominalVoltage())));
    }
    if (copy instanceof SpectrumSource source && source.getSpectrum() != null) {
      source.setSpectrum(within(network.getSpectra(), source.getSpectrum()));
    }
    if (copy instanceof ConductorLine line && line.getLineType() != null) {
      line.setLineType(within(network.getLineTypes(), line.getLineType()));
    }
    network.getElements().add(copy);
    return copy;
  }

  /** That part, or a copy of it that is added to those. */
  private static <T extends Named> T within(List<T> parts, T wanted) {
    if (parts.contains(wanted)) {
      return wanted;
    }
    T copy = EcoreUtil.copy(wanted);
    copy.setId(null);
    copy.setName(Cases.freeName(copy.getName(), parts));
    parts.add(copy);
    return copy;
  }

  /** Gives a case a PCC with its supply. */
  public static void startNetwork(Case study) {
    study.setNetwork(PccFactory.eINSTANCE.createNetwork());
    study.setNominalFrequency(study.getNominalFrequency() > 0 ? study.getNominalFrequency() : 60);
    Bus pcc =
        addBus(
            study.getNetwork(), study.getNominalVoltage() > 0 ? study.getNominalVoltage() : 13_800);
    pcc.setName(tr("PCC"));
    study.getNetwork().setPcc(pcc);
    addElement(study.getNetwork(), Literals.SUPPLY, pcc);
  }

  public static Bus addBus(Network network, double volts) {
    Bus bus = PccFactory.eINSTANCE.createBus();
    bus.setName(Cases.freeName(tr("Bus"), network.getBuses()));
    bus.setNominalVoltage(volts);
    network.getBuses().add(bus);
    return bus;
  }

  /**
   * A branch brings a new bus for its far end. Whoever owns the feeder of the bus owns the new
   * element too.
   */
  public static Element addElement(Network network, EClass kind, Bus bus) {
    Element element = ElementKinds.typical(kind);
    element.setName(
        Cases.freeName(
            element instanceof Transformer ? "T" : Features.label(kind), network.getElements()));
    network.getElements().stream()
        .filter(
            other ->
                other instanceof Branch feeder
                    && bus.equals(feeder.getTo())
                    && !bus.equals(network.getPcc()))
        .findFirst()
        .ifPresent(feeder -> element.setParty(feeder.getParty()));
    if (element instanceof Branch branch) {
      branch.setFrom(bus);
      branch.setTo(addBus(network, element instanceof Transformer ? 380 : bus.getNominalVoltage()));
    } else {
      ((Shunt) element).setBus(bus);
    }
    if (element instanceof Transformer transformer) {
      transformer.setPrimaryVoltage(bus.getNominalVoltage());
      transformer.setSecondaryVoltage(transformer.getTo().getNominalVoltage());
    } else if (element instanceof ConverterLoad converter) {
      converter.setSpectrum(Converter.SIX_PULSE.spectrumIn(network));
    } else if (element instanceof CurrentSource source) {
      source.getHarmonics().add((Harmonic) newRow(Literals.HARMONIC, List.of()));
    }
    network.getElements().add(element);
    return element;
  }

  /**
   * A row to follow the others: the next characteristic order, or a party with a name of its own.
   */
  static EObject newRow(EClass type, List<EObject> rows) {
    EObject row = EcoreUtil.create(type);
    EStructuralFeature order = type.getEStructuralFeature("order");
    if (order != null) {
      int last = rows.isEmpty() ? 1 : ((Number) rows.get(rows.size() - 1).eGet(order)).intValue();
      int next = last + 1;
      while (next % 6 != 1 && next % 6 != 5) {
        next++;
      }
      row.eSet(order, row instanceof ImpedancePoint ? (Object) (double) next : (Object) next);
    } else if (row instanceof Named named) {
      named.setName(
          Cases.freeName(Features.label(type), rows.stream().map(Named.class::cast).toList()));
    }
    return row;
  }

  /** Deletes a part as one step, having asked if a figure rests on it. */
  public static void remove(EObject part, Edits edits) {
    List<String> users = users(part);
    if (users.isEmpty()
        || Dialogs.confirm(
            tr(
                "\"{0}\" is used by: {1}. Removing it changes their results.",
                ((Named) part).getName(), users),
            tr("Remove it"))) {
      edits.apply(tr("Remove"), () -> delete(part));
    }
  }

  /** The limits and the cost may use a part by default, without naming it. */
  private static List<String> users(EObject part) {
    Case study = Cases.owner(part);
    Set<String> users = new LinkedHashSet<>();
    Assessment limits = study.getAssessment();
    if (limits != null && part.equals(Cases.assessed(limits).orElse(null))) {
      users.add(tr("the limits"));
    }
    Remedy remedy = study.getRemedy();
    if (remedy != null
        && part instanceof Analysis
        && (remedy.getAnalysis() == null || remedy.getAnalysis().equals(part))) {
      users.add(tr("the cost split"));
    }
    for (EStructuralFeature.Setting use : EcoreUtil.UsageCrossReferencer.find(part, study)) {
      EObject user = use.getEObject();
      if (user instanceof Input || user instanceof Feeder || isBank(user)) {
        users.add(
            user.eContainer() instanceof Named named ? named.getName() : tr("the cost split"));
      }
    }
    return List.copyOf(users);
  }

  /**
   * Removes a part, with what cannot be without it: a bus's elements, a party's probes and banks, a
   * measurement's uses.
   */
  public static void delete(EObject part) {
    for (EStructuralFeature.Setting use :
        EcoreUtil.UsageCrossReferencer.find(part, EcoreUtil.getRootContainer(part))) {
      EObject user = use.getEObject();
      if ((user instanceof Feeder && part instanceof Party)
          || user instanceof Input
          || isBank(user)
          || (user instanceof Element && part instanceof Bus)) {
        delete(user);
      } else if (user instanceof Winding) {
        delete(user.eContainer());
      } else {
        use.unset();
      }
    }
    EcoreUtil.remove(part);
  }

  /** Whether a part says whose a bank is. Without its party, it would mean the rest's. */
  static boolean isBank(EObject part) {
    return part instanceof Owner || part instanceof PlantBank;
  }
}
