package org.harmoshare.ui.internal.network;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.eclipse.swt.graphics.Point;
import org.harmoshare.studies.network.diagram.OneLineDiagram;

/** Which part of a diagram is on the screen. It fits the whole until the user zooms or pans. */
final class Viewport {
  private static final double LEAST = 0.05;
  private static final double MOST = 200;

  /** Symbols are not fitted larger than this, nor smaller than can be read. */
  private static final double LARGEST_FIT = 1.35;

  private static final double SMALLEST_FIT = 0.6;

  double scale = 1;

  /** Where the diagram's origin is, in pixels. */
  double left;

  double top;
  private boolean fitting = true;

  /** After a change of the diagram, or of the room for it. */
  void follow(OneLineDiagram diagram, Point room) {
    if (fitting) {
      scale =
          Math.max(
              diagram.isMap() ? LEAST : SMALLEST_FIT,
              Math.min(LARGEST_FIT, Math.min(room.x / diagram.width(), room.y / diagram.height())));
      left = Math.max(0, (room.x - scale * diagram.width()) / 2);
      top = 0;
    }
  }

  void fit() {
    fitting = true;
  }

  void pan(double right, double down) {
    left += right;
    top += down;
    fitting = false;
  }

  /** What is under that pixel stays there. */
  void zoom(double factor, double x, double y) {
    Point2D anchor = onDiagram(x, y);
    scale = Math.max(LEAST, Math.min(MOST, scale * factor));
    pan(x - left - anchor.getX() * scale, y - top - anchor.getY() * scale);
  }

  void centre(Rectangle2D part, Point room) {
    pan(
        room.x / 2.0 - left - part.getCenterX() * scale,
        room.y / 2.0 - top - part.getCenterY() * scale);
  }

  Point2D onDiagram(double x, double y) {
    return new Point2D.Double((x - left) / scale, (y - top) / scale);
  }
}
