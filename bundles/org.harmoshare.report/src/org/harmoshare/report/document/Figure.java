package org.harmoshare.report.document;

import java.awt.Graphics2D;
import java.util.List;
import org.harmoshare.charts.Drawing;

/**
 * Drawings side by side, across the page. A spreadsheet and the terminal leave a figure out, so any
 * result that it shows belongs in a table too.
 *
 * @param height on paper, in points
 * @param scale the size on paper of one of the drawings' own points
 */
public record Figure(String caption, List<Drawing> drawings, double height, double scale)
    implements Block, Drawing {
  /** A chart's text is sized for a screen, and is as large as a table's at this scale. */
  private static final double CHART_SCALE = 0.64;

  private static final double TALLEST = 600;

  /** Copies the list, and checks that the figure fits a page. */
  public Figure {
    drawings = List.copyOf(drawings);
    if (drawings.isEmpty() || !(height > 0 && height <= TALLEST && scale > 0)) {
      throw new IllegalArgumentException(
          "A figure needs a drawing, and a height of up to 600 points");
    }
  }

  /** One chart, or several side by side. */
  public static Figure of(String caption, double height, Drawing... charts) {
    return new Figure(caption, List.of(charts), height, CHART_SCALE);
  }

  /** Draws them side by side, at this figure's scale. */
  @Override
  public void draw(Graphics2D graphics, double width, double room) {
    double each = width / drawings.size();
    for (int i = 0; i < drawings.size(); i++) {
      Graphics2D own = (Graphics2D) graphics.create();
      try {
        own.translate(i * each, 0);
        own.scale(scale, scale);
        drawings.get(i).draw(own, each / scale, room / scale);
      } finally {
        own.dispose();
      }
    }
  }
}
