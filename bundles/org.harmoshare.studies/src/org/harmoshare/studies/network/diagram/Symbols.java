package org.harmoshare.studies.network.diagram;

import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.stream.IntStream;
import org.harmoshare.model.editing.ElementKinds;
import org.harmoshare.model.pcc.Element;

/**
 * One-line symbols. Each hangs from the origin, along the positive y axis, and is at most {@link
 * #LENGTH} long.
 */
final class Symbols {
  static final double LENGTH = 66;

  private Symbols() {}

  /** A branch's conductor runs on to {@code reach}. */
  static Shape of(Element element, double reach) {
    Path2D path = new Path2D.Double();
    switch (ElementKinds.symbol(element.eClass())) {
      case TRANSFORMER -> {
        line(path, 0, 0, 0, 26);
        circle(path, 38, 12);
        circle(path, 52, 12);
        line(path, 0, 64, 0, reach);
      }
      case LINE -> {
        line(path, 0, 0, 0, reach);
        IntStream.of(36, 42, 48).forEach(y -> line(path, -6, y + 3, 6, y - 3));
      }
      case VOLTAGE_SOURCE -> {
        line(path, 0, 0, 0, 26);
        circle(path, 42, 16);
        wave(path, 0, 42, 9);
      }
      case CONVERTER -> {
        line(path, 0, 0, 0, 28);
        path.append(new Rectangle2D.Double(-16, 28, 32, 32), false);
        line(path, -16, 60, 16, 28);
        wave(path, -6, 37, 6);
        line(path, 2, 51, 12, 51);
        line(path, 2, 55, 12, 55);
      }
      case CURRENT_SOURCE -> {
        line(path, 0, 0, 0, 26);
        circle(path, 40, 14);
        line(path, 0, 49, 0, 31, -4, 37, 0, 31, 4, 37);
        earth(path, 54);
      }
      case FILTER -> filter(path);
      case CAPACITOR -> {
        line(path, 0, 0, 0, 36);
        plates(path, 36);
        earth(path, 41);
      }
      case LOAD -> line(path, 0, 0, 0, 42, -9, 42, 0, 62, 9, 42, 0, 42);
      case IMPEDANCE -> {
        line(path, 0, 0, 0, 26);
        path.append(new Rectangle2D.Double(-7, 26, 14, 27), false);
        earth(path, 53);
      }
    }
    return path;
  }

  private static void filter(Path2D path) {
    line(path, 0, 0, 0, 24);
    plates(path, 24);
    line(path, 0, 29, 0, 34);
    for (int turn = 0; turn < 3; turn++) {
      path.append(new Arc2D.Double(-5, 34 + 7.0 * turn, 10, 7, 90, -180, Arc2D.OPEN), false);
    }
    earth(path, 55);
  }

  private static void plates(Path2D path, double y) {
    line(path, -11, y, 11, y);
    line(path, -11, y + 5, 11, y + 5);
  }

  private static void earth(Path2D path, double from) {
    line(path, 0, from, 0, 60);
    IntStream.range(0, 3)
        .forEach(bar -> line(path, -8 + 3.0 * bar, 60 + 3.0 * bar, 8 - 3.0 * bar, 60 + 3.0 * bar));
  }

  private static void circle(Path2D path, double y, double radius) {
    path.append(new Ellipse2D.Double(-radius, y - radius, 2 * radius, 2 * radius), false);
  }

  private static void wave(Path2D path, double x, double y, double size) {
    path.append(
        new CubicCurve2D.Double(
            x - size, y, x - size / 4, y - 1.8 * size, x + size / 4, y + 1.8 * size, x + size, y),
        false);
  }

  private static void line(Path2D path, double... points) {
    path.moveTo(points[0], points[1]);
    for (int i = 2; i < points.length; i += 2) {
      path.lineTo(points[i], points[i + 1]);
    }
  }
}
