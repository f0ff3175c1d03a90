package org.harmoshare.studies.network;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.plots.ImpedanceCharts;
import org.harmoshare.model.Cases;
import org.harmoshare.model.editing.Features;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.model.pcc.Network;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.Supply;
import org.harmoshare.network.solution.ImpedanceScan;
import org.harmoshare.network.solution.Owners;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.results.Cells;

/** The data of a modelled network, and its resonances. */
public final class ModelTables {
  /** A page lists so many elements, those of parties first. A workbook has them all. */
  private static final int MOST_ELEMENTS = 80;

  private ModelTables() {}

  /** Every element, with whatever differs from a blank one. */
  public static List<Block> elements(Network network) {
    Table.Builder table =
        Table.named(tr("Elements"), tr("The elements of the network"))
            .labels(tr("Element"), tr("Kind"), tr("Buses"), tr("Party"), tr("Data"));
    Owners owners = new Owners(network);
    List<Element> all = new ArrayList<>(network.getElements());
    all.sort(
        Comparator.comparing(
            one -> one instanceof Supply ? 0 : owners.of(one).isPresent() ? 1 : 2));
    for (int i = 0; i < all.size(); i++) {
      Element element = all.get(i);
      table.row(
          Cells.shownIf(i < MOST_ELEMENTS),
          Cell.of(element.getName()),
          Cell.of(Features.label(element.eClass())),
          Cell.of(
              Cases.buses(element).stream().map(Bus::getName).collect(Collectors.joining(", "))),
          Cell.of(owners.of(element).map(Party::getName).orElse("")),
          Cell.of(data(element)));
    }
    return List.of(
        table.build(),
        Note.small(
            all.size() > MOST_ELEMENTS
                ? tr(
                    "These are {0} of its {1} elements. The report as a workbook lists them all.",
                    MOST_ELEMENTS, all.size())
                : ""));
  }

  private static String data(EObject part) {
    List<String> facts = new ArrayList<>();
    for (EStructuralFeature feature : part.eClass().getEAllStructuralFeatures()) {
      if (part.eIsSet(feature)
          && !feature.getName().matches("id|name|party|bus|from|to|shiftRight")) {
        facts.add(Features.label(feature) + " " + words(feature, part.eGet(feature)));
      }
    }
    return String.join("; ", facts);
  }

  private static String words(EStructuralFeature feature, Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(item -> words(feature, item)).collect(Collectors.joining(", "));
    }
    if (value instanceof org.harmoshare.model.pcc.Harmonic one) {
      return "h"
          + Texts.number(one.getOrder() + one.getFraction())
          + " "
          + Texts.number(one.getMagnitude(), 4)
          + "∠"
          + Texts.fixed(one.getAngle(), 0)
          + "°";
    }
    if (value instanceof Double number) {
      return Quantities.format(number, Features.unit(feature), 4);
    }
    if (value instanceof Boolean yes) {
      return yes ? tr("yes") : tr("no");
    }
    if (value instanceof Enumerator literal && feature.getEType() instanceof EEnum type) {
      return Features.label(type.getEEnumLiteral(literal.getValue()));
    }
    return value instanceof Named named
        ? named.getName()
        : value instanceof EObject held ? "(" + data(held) + ")" : String.valueOf(value);
  }

  /** The spectra and the line types that its elements name. */
  public static Table shared(Network network) {
    Table.Builder table =
        Table.named(tr("Spectra and line types"), tr("Spectra and line types"))
            .labels(tr("Name"), tr("Data"));
    List<Named> all =
        Stream.<Named>concat(network.getSpectra().stream(), network.getLineTypes().stream())
            .toList();
    for (int i = 0; i < all.size(); i++) {
      Named one = all.get(i);
      table.row(Cells.shownIf(i < MOST_ELEMENTS / 4), Cell.of(one.getName()), Cell.of(data(one)));
    }
    return table.build();
  }

  /** A table of those at the PCC, or a sentence if there is none. */
  public static Block resonances(NetworkResult solved) {
    Table.Builder table =
        Table.named(tr("Resonances at the PCC"), tr("Resonances at the PCC"))
            .labels(tr("Kind"))
            .values(tr("Frequency"), tr("Order"), tr("Impedance"));
    for (ImpedanceScan.Resonance resonance : solved.scan().resonances()) {
      double order = resonance.at().order();
      double hertz = order * solved.circuit().nominalFrequency();
      table.row(
          Cell.of(resonance.parallel() ? tr("parallel") : tr("series")),
          Cell.of(hertz, Texts.fixed(hertz, 0) + " Hz"),
          Cell.of(order, "h" + Texts.fixed(order, 2)),
          Cell.quantity(resonance.at().impedance().abs(), "Ω", 3));
    }
    return solved.scan().resonances().isEmpty()
        ? Note.paragraph(tr("No resonance at the PCC to order 50."))
        : table.build();
  }

  /** The impedance at the PCC against frequency, with its resonances named. */
  public static Chart scan(NetworkResult network) {
    return ImpedanceCharts.scans(
        tr("Impedance seen from the PCC"),
        Map.of("|Z|", network.scan()),
        network.circuit().nominalFrequency(),
        network.circuit().sourceOrders());
  }
}
