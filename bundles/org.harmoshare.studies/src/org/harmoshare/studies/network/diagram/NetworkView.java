package org.harmoshare.studies.network.diagram;

import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.Optional;
import org.harmoshare.charts.Drawing;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.studies.network.NetworkResult;
import org.jspecify.annotations.Nullable;

/** One way to draw a network. Lengths are in points, at its natural size. */
interface NetworkView extends Drawing {
  double width();

  double height();

  /** Where each bus and element is. */
  Map<Named, Rectangle2D> bounds();

  /** What a click there means, when it is shown at that scale. */
  Optional<Named> partAt(double x, double y, double scale);

  /** Between lines: as it was solved, or else the nominal one. */
  static double voltage(Bus bus, @Nullable NetworkResult solved) {
    double volts =
        solved == null || !solved.circuit().isSupplied()
            ? 0
            : Math.sqrt(3) * solved.voltage(bus.getName()).harmonic(1).rms();
    return volts > 0 ? volts : bus.getNominalVoltage();
  }
}
