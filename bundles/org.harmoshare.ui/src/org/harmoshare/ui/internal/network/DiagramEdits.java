package org.harmoshare.ui.internal.network;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Branch;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.model.pcc.Network;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.model.pcc.Shunt;
import org.harmoshare.model.pcc.Transformer;
import org.harmoshare.ui.internal.forms.Parts;
import org.harmoshare.ui.internal.session.CaseSession;

/** What the user can do to the parts of a network. Each is one step that can be undone. */
record DiagramEdits(CaseSession session) {
  /** One for all cases, so that an element can be taken from one to another. */
  private static final List<Element> COPIED = new ArrayList<>();

  Optional<Named> selection() {
    return session
        .selection()
        .part()
        .filter(part -> part instanceof Bus || part instanceof Element)
        .map(Named.class::cast);
  }

  /** The selected bus, or the far bus of the selected element, or else the PCC. */
  Bus place() {
    Named part = selection().orElse(null);
    if (part instanceof Bus bus) {
      return bus;
    }
    List<Bus> buses = part instanceof Element element ? Cases.buses(element) : List.of();
    return !buses.isEmpty()
        ? buses.get(buses.size() - 1)
        : Stream.concat(Stream.ofNullable(network().getPcc()), network().getBuses().stream())
            .findFirst()
            .orElseGet(PccFactory.eINSTANCE::createBus);
  }

  void add(EClass kind) {
    Supplier<Named> part =
        () ->
            kind.equals(PccPackage.Literals.BUS)
                ? Parts.addBus(network(), place().getNominalVoltage())
                : Parts.addElement(network(), kind, place());
    session.apply(tr("Add"), () -> session.selection().select(part.get()));
  }

  void remove() {
    selection().ifPresent(part -> session.apply(tr("Remove"), () -> delete(part)));
  }

  private void delete(Named part) {
    Parts.delete(part);
    if (network().getBuses().isEmpty()) {
      session.study().setNetwork(null);
    }
  }

  /** Copies the selected element, or all the shunts on the selected bus. */
  void copy() {
    Named part = selection().orElse(null);
    if (part != null) {
      Predicate<Element> chosen =
          one -> part.equals(one) || (one instanceof Shunt shunt && part.equals(shunt.getBus()));
      COPIED.clear();
      COPIED.addAll(EcoreUtil.copyAll(network().getElements().stream().filter(chosen).toList()));
    }
  }

  boolean canPaste() {
    return !COPIED.isEmpty();
  }

  void paste() {
    Bus bus = place();
    if (canPaste()) {
      session.apply(
          tr("Paste"),
          () ->
              EcoreUtil.copyAll(COPIED)
                  .forEach(
                      element -> session.selection().select(Parts.paste(network(), element, bus))));
    }
  }

  void toggle(Element element) {
    session.change(element.getName(), () -> element.setInService(!element.isInService()));
  }

  void makePcc(Bus bus) {
    session.change(
        tr("PCC"),
        () -> {
          network().setPcc(bus);
          session.study().setNominalVoltage(bus.getNominalVoltage());
        });
  }

  /** Moves a part by so many points. An element only slides along its bus. */
  void move(Named part, double right, double down) {
    session.apply(
        tr("Move"),
        () -> {
          if (part instanceof Bus bus) {
            bus.setShiftRight(bus.getShiftRight() + right);
            bus.setShiftDown(bus.getShiftDown() + down);
          } else if (part instanceof Element element) {
            element.setShiftRight(element.getShiftRight() + right);
          }
        });
  }

  void layOut() {
    session.apply(
        tr("Lay it out again"),
        () -> {
          for (Bus bus : network().getBuses()) {
            bus.setShiftRight(0);
            bus.setShiftDown(0);
          }
          network().getElements().forEach(element -> element.setShiftRight(0));
        });
  }

  /**
   * A bus that is dropped on another gets a branch to it, and an element is moved there. Returns
   * whether there was anything to do.
   */
  boolean connect(Named part, Bus bus) {
    if (part instanceof Bus from && !from.equals(bus)) {
      session.apply(tr("Connect"), () -> session.selection().select(join(from, bus)));
      return true;
    }
    if (part instanceof Element element && !Cases.buses(element).contains(bus)) {
      session.apply(tr("Connect"), () -> Parts.moveTo(element, bus));
      return true;
    }
    return false;
  }

  private Branch join(Bus from, Bus to) {
    boolean level = from.getNominalVoltage() == to.getNominalVoltage();
    EClass kind = level ? PccPackage.Literals.LINE : PccPackage.Literals.TRANSFORMER;
    Branch branch = (Branch) Parts.addElement(network(), kind, from);
    EcoreUtil.remove(branch.getTo());
    branch.setTo(to);
    if (branch instanceof Transformer transformer) {
      transformer.setSecondaryVoltage(to.getNominalVoltage());
    }
    return branch;
  }

  private Network network() {
    return session.study().getNetwork();
  }
}
