package org.harmoshare.studies.network.diagram;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.harmoshare.charts.Drawing;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.studies.network.NetworkResult;
import org.jspecify.annotations.Nullable;

/**
 * A network's one-line diagram, with each party's equipment in its colour. A large network is drawn
 * as a map, coloured by its distortion.
 */
public final class OneLineDiagram implements Drawing {
  private static final int MOST_BUSES_WITH_SYMBOLS = 60;

  private final Case study;
  private final Predicate<EObject> selected;
  private final Predicate<EObject> faulty;
  private @Nullable NetworkResult solved;
  private @Nullable NetworkView view;

  /** Of a case that has a network, marking the parts that are selected or faulty. */
  public OneLineDiagram(Case study, Predicate<EObject> selected, Predicate<EObject> faulty) {
    this.study = study;
    this.selected = selected;
    this.faulty = faulty;
  }

  /**
   * Writes each bus's voltage and distortion, and each element's current, if the network was
   * solved.
   */
  public OneLineDiagram with(@Nullable NetworkResult result) {
    solved = result;
    view = null;
    return this;
  }

  /** Whether it is drawn as a map, on which a shunt element is where its bus is. */
  public boolean isMap() {
    return study.getNetwork().getBuses().size() > MOST_BUSES_WITH_SYMBOLS;
  }

  /** At its natural size, in points. */
  public double width() {
    return view().width();
  }

  /** At its natural size, in points. */
  public double height() {
    return view().height();
  }

  /** Where each bus and element is, at the natural size. */
  public Map<Named, Rectangle2D> bounds() {
    return view().bounds();
  }

  /** The part at a point of the natural size, when the diagram is shown at that scale. */
  public Optional<Named> partAt(double x, double y, double scale) {
    return view().partAt(x, y, scale);
  }

  /** Scaled to fit, from the top left. */
  @Override
  public void draw(Graphics2D graphics, double width, double height) {
    view().draw(graphics, width, height);
  }

  private NetworkView view() {
    if (view == null) {
      view =
          isMap()
              ? new FeederMap(study, selected, faulty, solved)
              : new Schematic(study, selected, faulty, solved);
    }
    return view;
  }
}
