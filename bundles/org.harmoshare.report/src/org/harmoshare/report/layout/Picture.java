package org.harmoshare.report.layout;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.harmoshare.base.Texts.tr;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import net.coobird.thumbnailator.Thumbnails;
import net.coobird.thumbnailator.util.exif.ExifFilterUtils;
import net.coobird.thumbnailator.util.exif.ExifUtils;
import net.coobird.thumbnailator.util.exif.Orientation;
import org.harmoshare.base.BadInputException;
import org.harmoshare.charts.Drawing;
import org.jspecify.annotations.Nullable;

/**
 * An image as a report holds it: upright, no finer than print, and encoded anew from its pixels
 * alone, so that it tells nothing of its camera, its time or its place.
 */
public final class Picture implements Drawing {
  /** In points: no logo is set wider than this. */
  public static final float WIDEST_LOGO = 150;

  /** The resolution of print: 300 dots in an inch of 72 points. */
  public static final double PIXELS_PER_POINT = 300 / 72.0;

  private static final double TALLEST_LOGO = 48;
  private static final double WIDEST_PHOTOGRAPH = 480;
  private static final double TALLEST_PHOTOGRAPH = 230;

  /** In pixels, along the longer side. It is above the widest photograph's 2,000 in print. */
  private static final int LONGEST_DECODED = 3000;

  /** In bytes. The EXIF segment is among a JPEG's first, and each holds at most 64 KB. */
  private static final int HEAD = 1 << 18;

  /** Java's decoder only warns where pixels are lost, and paints them grey. */
  private static final Pattern LOST_PIXELS =
      Pattern.compile("(?i)truncated|premature end|bad huffman|instead of RST");

  private final byte[] bytes;
  private final double width;
  private final double height;

  private Picture(BufferedImage image, String format, double width, double height)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, format, stream);
    }
    bytes = out.toByteArray();
    this.width = width;
    this.height = height;
  }

  /** A drawing as a PNG, at a size in points. */
  public static Picture of(Drawing drawing, int width, int height) throws IOException {
    return new Picture(drawing.image(width, height, PIXELS_PER_POINT), "png", width, height);
  }

  /**
   * As a PNG, which keeps its edges and its transparency.
   *
   * @throws BadInputException if the file is missing, damaged or no image
   */
  public static Picture logo(Path file) {
    return read(file, WIDEST_LOGO, TALLEST_LOGO, false);
  }

  /**
   * As a JPEG.
   *
   * @throws BadInputException if the file is missing, damaged or no image
   */
  public static Picture photograph(Path file) {
    return read(file, WIDEST_PHOTOGRAPH, TALLEST_PHOTOGRAPH, true);
  }

  /** The PNG or JPEG file. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** On paper, in points. */
  public double width() {
    return width;
  }

  /** On paper, in points. */
  public double height() {
    return height;
  }

  @Override
  public void draw(Graphics2D graphics, double across, double down) {
    double scale = Math.min(across / width, down / height);
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
    try {
      graphics.drawImage(
          ImageIO.read(new ByteArrayInputStream(bytes)),
          (int) (across - scale * width) / 2,
          0,
          (int) (scale * width),
          (int) (scale * height),
          null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Picture read(Path file, double widest, double tallest, boolean jpeg) {
    byte[] head;
    try (InputStream in = Files.newInputStream(file)) {
      head = in.readNBytes(HEAD);
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
    try {
      BufferedImage upright =
          ExifFilterUtils.getFilterForOrientation(orientation(head)).apply(decoded(file));
      double scale = Math.min(widest / upright.getWidth(), tallest / upright.getHeight());
      BufferedImage small =
          Thumbnails.of(upright)
              .scale(Math.min(1, scale * PIXELS_PER_POINT))
              .imageType(BufferedImage.TYPE_INT_ARGB)
              .asBufferedImage();
      // A JPEG has no transparency, so what shows through is the paper.
      Drawing onPaper = (graphics, across, down) -> graphics.drawImage(small, 0, 0, null);
      return new Picture(
          jpeg ? onPaper.image(small.getWidth(), small.getHeight(), 1) : small,
          jpeg ? "jpeg" : "png",
          scale * upright.getWidth(),
          scale * upright.getHeight());
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(
          file.toString(),
          tr(
              "this is not a whole PNG or JPEG image in RGB or grey. Copy it again, or save it as one of those."));
    }
  }

  /** Thumbnailator's own reader would hold every pixel: 600 MB for 200 megapixels. */
  private static BufferedImage decoded(Path file) throws IOException {
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      ImageReader reader = ImageIO.getImageReaders(in).next();
      List<String> warnings = new ArrayList<>();
      reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
      reader.setInput(in, true, true);
      int step = 1 + (Math.max(reader.getWidth(0), reader.getHeight(0)) - 1) / LONGEST_DECODED;
      ImageReadParam sparse = reader.getDefaultReadParam();
      sparse.setSourceSubsampling(step, step, 0, 0);
      BufferedImage image = reader.read(0, sparse);
      reader.dispose();
      if (warnings.stream().anyMatch(LOST_PIXELS.asPredicate())) {
        throw new IOException(warnings.toString());
      }
      return image;
    }
  }

  private static @Nullable Orientation orientation(byte[] head) {
    int exif = new String(head, ISO_8859_1).indexOf("Exif\0\0");
    return exif < 0
        ? null
        : ExifUtils.getOrientationFromExif(Arrays.copyOfRange(head, exif, head.length));
  }
}
