package org.harmoshare.charts;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import org.harmoshare.base.files.UserFile;

/** Something that draws itself at any size. */
public interface Drawing {
  /** Draws into a rectangle at the origin, in points. */
  void draw(Graphics2D graphics, double width, double height);

  /** Draws on white, with {@code scale} pixels to the point. */
  default BufferedImage image(int width, int height, double scale) {
    BufferedImage image =
        new BufferedImage(
            Math.max(1, (int) Math.round(width * scale)),
            Math.max(1, (int) Math.round(height * scale)),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.setColor(Color.WHITE);
      graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
      graphics.scale(scale, scale);
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
      draw(graphics, width, height);
    } finally {
      graphics.dispose();
    }
    return image;
  }

  /** Writes a PNG file at twice the size. It replaces no picture but an earlier one of these. */
  default void savePng(Path file, int width, int height) {
    UserFile.of(file, PngFile.KIND, List.of())
        .write(out -> PngFile.write(image(width, height, 2), out));
  }
}
