package org.harmoshare.studies.network.diagram;

import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.harmoshare.charts.Drawing;
import org.harmoshare.charts.Palette;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.model.pcc.Network;
import org.harmoshare.studies.network.NetworkResult;
import org.jspecify.annotations.Nullable;

/**
 * A network's one-line diagram, with each party's equipment in its colour. A large network is drawn
 * as a map, coloured by its distortion.
 */
public abstract class OneLineDiagram implements Drawing {
  private static final int MOST_BUSES_WITH_SYMBOLS = 60;

  /** Which parts are marked as selected, and which as faulty. */
  public record Marks(Predicate<EObject> selected, Predicate<EObject> faulty) {
    public static final Marks NONE = new Marks(part -> false, part -> false);
  }

  final Network network;
  final Palette palette;
  final Marks marks;

  OneLineDiagram(Case study, Marks marks) {
    network = study.getNetwork();
    palette = new Palette(study);
    this.marks = marks;
  }

  /**
   * The diagram of a case's network, with its voltages, currents and distortion if it was solved.
   */
  public static OneLineDiagram of(Case study, @Nullable NetworkResult solved, Marks marks) {
    return study.getNetwork().getBuses().size() > MOST_BUSES_WITH_SYMBOLS
        ? new FeederMap(study, solved, marks)
        : new Schematic(study, solved, marks);
  }

  /** Whether it is drawn as a map, on which a shunt element is where its bus is. */
  public final boolean isMap() {
    return this instanceof FeederMap;
  }

  /** The natural width, in points. It is drawn scaled to fit, from the top left. */
  public abstract double width();

  /** The natural height, in points. */
  public abstract double height();

  /** Where each bus and element is, at the natural size. */
  public abstract Map<Named, Rectangle2D> bounds();

  /** The part at a point of the natural size, when the diagram is shown at that scale. */
  public abstract Optional<Named> partAt(double x, double y, double scale);
}
