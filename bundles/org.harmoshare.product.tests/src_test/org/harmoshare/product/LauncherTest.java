package org.harmoshare.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.harmoshare.fixtures.Exhaustive;
import org.harmoshare.fixtures.Output;
import org.harmoshare.fixtures.Sample;
import org.harmoshare.fixtures.Synthetic;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.signal.Phasor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What only the built product can show: that its launcher works, and that OSGi gives each bundle
 * its libraries. The figures are tested in process.
 */
class LauncherTest {
  @TempDir Path folder;

  private Output run(Object... arguments) {
    return new Product(folder).run(arguments);
  }

  @Test
  void exitCodesPassThroughTheLauncher() {
    run("inspect não-existe.csv").assertRefused("o-existe.csv", "no such file");
    assertEquals(2, run("allocate --nonsense").exit());
    assertTrue(run("--help").out().contains("allocate"));
  }

  @Test
  void workbooksAreRead() throws IOException {
    Path book =
        Synthetic.workbook(folder.resolve("a.xlsx"), Synthetic.simple().csv(5000, 400, 0), false);
    assertEquals(4, run("spectrum --format json", book).thd("V"), 1e-4);
  }

  @Test
  void oldWorkbooksAreRead() {
    Path book = TestFiles.sample("exports/old-workbook.xls");
    assertEquals(
        4.58, run("spectrum --format json --option unit=absolute", book).thd("V1 10m"), 0.01);
  }

  @Test
  void matFilesAreRead() {
    Path file = TestFiles.ROOT.resolve("bundles/org.harmoshare.importers/fixtures/arrays.mat");
    assertEquals(4, run("spectrum --format json", file).thd("V"), 0.01);
  }

  /** The true share is ngspice's, in truth.csv. */
  @Test
  @Exhaustive
  void theOptimiserFitsTheRectifiers() {
    Output output = run("allocate --format json", TestFiles.example("rectifiers/rectifiers.pcc"));
    JsonObject share = output.share("voltage", 5, "Mill");
    assertTrue(
        share.get("low").getAsDouble() < 36.34 && 36.34 < share.get("high").getAsDouble(),
        share.toString());
    assertEquals("superposition", share.get("basis").getAsString());
    assertEquals("", output.err());
  }

  static Stream<String> reports() {
    return Stream.of("report.pdf", "report.docx", "report.xlsx").limit(Sample.of(3, 1));
  }

  /** The example has a network to solve and charts to draw. */
  @ParameterizedTest
  @MethodSource("reports")
  void aReportWithALogoIsWritten(String name) throws IOException {
    Path logo = folder.resolve("logo.png");
    ImageIO.write(new BufferedImage(30, 10, BufferedImage.TYPE_INT_RGB), "png", logo.toFile());
    Output output =
        run("report", TestFiles.example("pv-plant/pv-plant.pcc"), "--logo", logo, "--output", name);
    assertEquals(0, output.exit(), output.err());
    assertEquals(1, output.out().lines().count(), output.out());
    assertTrue(Files.size(folder.resolve(name)) > 0);
  }

  /** Only work that takes a while is kept, so the file is long and each command starts cold. */
  @Test
  @Exhaustive
  void aChangedFileIsNeverServedFromTheCache() throws IOException {
    Synthetic wave =
        new Synthetic(50).put("V (V)", 1, new Phasor(230, 0)).put("V (V)", 5, new Phasor(4.6, 0));
    String text = wave.csv(5000, 400_000, 0);
    Path file = Synthetic.write(folder.resolve("long.csv"), text);
    assertEquals(2, run("spectrum --format json", file).thd("V"), 0.001);
    Output assessed =
        run("assess --format json --limits en-50160 --nominal-voltage 400V --frequency 50", file);
    assertEquals(2, assessed.find("indicators", "name", "THD").get("value").getAsDouble(), 0.001);

    FileTime written = Files.getLastModifiedTime(file);
    int middle = text.indexOf('\n', text.length() / 2 + 20_000) - 1;
    Files.setLastModifiedTime(
        Synthetic.write(file, text.substring(0, middle) + "x" + text.substring(middle + 1)),
        written);
    run("spectrum", file).assertRefused("long.csv, line", "column \"V\"");
    run("inspect", file).assertRefused("long.csv, line", "column \"V\"");
  }
}
