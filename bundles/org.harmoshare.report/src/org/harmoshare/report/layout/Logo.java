package org.harmoshare.report.layout;

import static org.harmoshare.base.Texts.tr;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.harmoshare.base.BadInputException;

/** A consultancy's logo, at the size in points that it has on paper. */
public record Logo(BufferedImage image, double width, double height) {
  /** No logo is set wider than this. */
  public static final float WIDEST = 150;

  private static final float TALLEST = 48;
  private static final long MOST_PIXELS = 16_000_000;

  /**
   * From its file.
   *
   * @throws BadInputException if that is no image, or too large a one
   */
  public static Logo read(Path file) {
    try (InputStream in = Files.newInputStream(file);
        javax.imageio.stream.ImageInputStream stream =
            new javax.imageio.stream.MemoryCacheImageInputStream(in)) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
      if (readers.hasNext()) {
        ImageReader reader = readers.next();
        reader.setInput(stream);
        if ((long) reader.getWidth(0) * reader.getHeight(0) <= MOST_PIXELS) {
          BufferedImage image = reader.read(0);
          double scale = Math.min(WIDEST / image.getWidth(), TALLEST / image.getHeight());
          return new Logo(image, scale * image.getWidth(), scale * image.getHeight());
        }
      }
      throw new BadInputException(
          file.toString(),
          tr("a logo or a photograph is a PNG or JPEG image of at most 16 megapixels."));
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }
}
