package org.harmoshare.report.layout;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.harmoshare.base.BadInputException;
import org.harmoshare.report.SampleDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PictureTest {
  @TempDir Path folder;

  private static BufferedImage pixels(Picture picture) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(picture.bytes()));
  }

  /** Where EXIF's tag 0x0112 puts the first stored pixel. From 5 on, rows become columns. */
  @ParameterizedTest
  @CsvSource({"1,0,0", "2,1,0", "3,1,1", "4,0,1", "5,0,0", "6,1,0", "7,1,1", "8,0,1"})
  void aPhotographIsUprightAndTellsNothingOfItsCamera(int orientation, int right, int down)
      throws IOException {
    Path file =
        Files.write(folder.resolve("p.jpg"), SampleDocument.photograph(120, 80, orientation));
    Picture picture = Picture.photograph(file);
    BufferedImage image = pixels(picture);
    assertEquals(orientation < 5 ? 1.5 : 1 / 1.5, picture.width() / picture.height(), 1e-9);
    int corner =
        image.getRGB(5 + right * (image.getWidth() - 10), 5 + down * (image.getHeight() - 10));
    assertTrue(new Color(corner).getBlue() > 200);
    String bytes = new String(picture.bytes(), ISO_8859_1);
    assertTrue(bytes.startsWith("\u00ff\u00d8"));
    assertFalse(bytes.contains("SECRET") || bytes.contains("Exif"));
  }

  @Test
  void aLargePhotographGetsTheResolutionOfPrint() throws IOException {
    Path file = Files.write(folder.resolve("p.jpg"), SampleDocument.photograph(6000, 4000, 1));
    assertEquals(300 * 230 / 72.0, pixels(Picture.photograph(file)).getHeight(), 1);
  }

  @Test
  void whatIsTransparentStaysSoInALogoAndIsWhiteInAPhotograph() throws IOException {
    Path file = folder.resolve("clear.png");
    ImageIO.write(new BufferedImage(30, 10, BufferedImage.TYPE_INT_ARGB), "png", file.toFile());
    assertEquals(0, pixels(Picture.logo(file)).getRGB(5, 5) >>> 24);
    assertEquals(Color.WHITE.getRGB(), pixels(Picture.photograph(file)).getRGB(5, 5));
  }

  @Test
  void whatIsNoWholeImageIsRefusedByName() throws IOException {
    byte[] whole = SampleDocument.photograph(600, 400, 1);
    for (Path file :
        List.of(
            Files.write(folder.resolve("cut.jpg"), Arrays.copyOf(whole, whole.length - 1000)),
            Files.writeString(folder.resolve("text.jpg"), "text"),
            Files.createFile(folder.resolve("empty.jpg")),
            folder.resolve("absent.jpg"),
            folder)) {
      assertTrue(
          assertThrows(BadInputException.class, () -> Picture.photograph(file))
              .getMessage()
              .startsWith(file + ": "));
    }
  }
}
