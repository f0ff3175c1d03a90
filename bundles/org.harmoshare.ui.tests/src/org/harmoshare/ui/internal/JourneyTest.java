package org.harmoshare.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.pcc.Network;
import org.harmoshare.model.pcc.Transformer;
import org.harmoshare.ui.internal.editor.CaseEditor;
import org.harmoshare.ui.widgets.Widgets;
import org.junit.jupiter.api.Test;

/** A consultant's work on the pages. */
class JourneyTest extends WorkbenchTest {
  private static final Path EXAMPLE = EXAMPLES.resolve("four-industries");

  @Test
  void aWholeStudy() {
    robot.inDialog(
        () -> robot.menu("New project…"),
        () -> {
          robot.find(Text.class, "the name", text -> true).setText("Vale Verde");
          robot.click("OK");
        });
    robot.inDialog(
        () -> robot.menu("Import a recording…"),
        () -> {
          robot.type("File", EXAMPLE.resolve("before.csv").toString());
          robot.chart("Currents");
          robot.find(
              Combo.class,
              "the supply",
              combo ->
                  "I_utility role".equals(combo.getData(Widgets.NAME))
                      && combo.getText().equals("Supply"));
          robot.type("I_ind1 party", "Industry 1");
          robot.click("Import");
        });
    robot.inDialog(
        () -> Services.requests().drop(List.of(EXAMPLE.resolve("after.csv"))),
        () -> {
          robot.find(
              Combo.class,
              "the party of the earlier file",
              combo -> combo.getText().equals("Industry 1"));
          robot.click("Import");
        });
    robot.tab("Analyses");
    robot.click("Add");
    assertEquals("Passive fit", robot.field(Combo.class, "Method").getText());
    robot.choose("Method", "Capacitor switching");
    robot.find(
        Label.class,
        "a problem",
        label -> label.getText().contains("the field \"Capacitor bank\""));
    robot.type("Capacitor bank", "300 kvar");
    robot.find(
        Label.class, "a problem", label -> label.getText().contains("lacks its rated voltage"));
    robot.type("Its rated voltage", "13.8 kV");
    robot.choose("Probe that includes the bank", "(none)");
    assertEquals(34.43, fifth());

    robot.tab("Analyses");
    robot.type("Capacitor bank", "600");
    assertEquals(34.43 / 2, fifth(), 0.01);
    robot.menu("Undo");
    assertEquals(34.43, fifth());

    CaseEditor editor = CaseEditor.active().orElseThrow();
    assertTrue(editor.isDirty());
    assertTrue(Services.workspace().recovery().find(editor.session().file()).isPresent());
    robot.menu("Save");
    assertFalse(editor.isDirty());
    assertEquals(List.of(), Services.workspace().recovery().files());
    robot.menu("Close");
    CaseEditor.open(editor.session().file());
    assertEquals(34.43, fifth());

    robot.menu("All cases");
    assertEquals(List.of("h11", "I_ind3"), robot.row("Vale Verde").subList(3, 5));
  }

  @Test
  void everyViewerShowsItsData() {
    robot.click("Four industries");
    assertTrue(robot.chart("Share of the PCC voltage").table().contains("Industry 1\th5\t34.43"));
    robot.row("Industry 2");
    robot.row("Phasors");
    assertTrue(robot.chart("at order 5").table().contains("Industry 2 24.9 %"));
    robot.row("Waveform");
    assertTrue(robot.chart("Waveform of I_ind2").table().contains("after\t"));
    robot.row("Spectrum");
    robot.choose("Channel", "V_pcc");
    assertTrue(robot.chart("Harmonics of V_pcc").table().contains("before: THD 9.60 %"));
    robot.row("Impedance scan");
    assertTrue(robot.chart("Impedance seen").table().contains("\t15.7"));
    robot.row("Compliance");
    robot.row("DTT95%");
    robot.menu("Welcome");
    robot.click("Distorted load");
    robot.row("Components");
    assertTrue(robot.chart("over time").table().contains("\t48.2"));
  }

  @Test
  void aPassiveFitShowsItsCurvesBesideTheMeasuredPoints() {
    robot.click("Rectifiers");
    robot.row("Fitted impedances");
    assertTrue(robot.chart("Impedance of the bus").table().contains("Measured at one order\t5\t"));
    robot.choose("Chart", "Impedance of Mill");
    assertTrue(
        robot.chart("Impedance of Mill").table().contains("Fitted, with its 95 % band\t5.5\t"));
  }

  @Test
  void aMetersColumnsAreMappedInTheWizard() throws IOException {
    Path log = Files.createTempDirectory("export").resolve("meter.csv");
    Files.writeString(
        log,
        "Stamp,K1_1,K1_3,K1_5\n2026-03-02 00:00,200,6,8\n2026-03-02 00:10,200,6,8\n2026-03-02 00:20,200,6,8\n");
    robot.click("Distorted load");
    robot.inDialog(
        () -> Services.requests().drop(List.of(log)),
        () -> {
          robot.type("Column K1_#", "V1 H# (V)");
          robot.find(
              Label.class,
              "the new meaning",
              label -> label.getText().equals("V1 (voltage) h1: magnitude in V"));
          robot.click("Import");
        });
    robot.await(
        "the measurement",
        () -> CaseEditor.active().orElseThrow().session().study().getMeasurements().size() == 2);
    assertEquals(
        "K1_#=V1 H# (V)",
        CaseEditor.active()
            .orElseThrow()
            .session()
            .study()
            .getMeasurements()
            .get(1)
            .getOptions()
            .get(0)
            .getValue());
    robot.menu("Save");
  }

  @Test
  void aLongRecordHasATrendAndASpectrogram() throws IOException {
    Path file =
        Services.workspace().createCase(Services.workspace().root().resolve("Long"), "long");
    Path recording =
        Files.writeString(
            file.resolveSibling("long.csv"),
            IntStream.range(0, 6000)
                .mapToObj(
                    n ->
                        n / 2000.0
                            + ","
                            + (100 * Math.cos(n * Math.PI / 20) + 3 * Math.cos(n * Math.PI / 4)))
                .collect(Collectors.joining("\n", "t,V\n", "")));
    CaseEditor.open(file);
    Services.requests().drop(List.of(recording));
    robot.tab("Results");
    robot.row("Trend");
    assertTrue(robot.chart("Trend of V").table().matches("(?s).*THD\t0[.\\d]*\t(3|2\\.9999).*"));
    robot.choose("Chart", "Heat map");
    assertTrue(robot.chart("Spectrogram of V").table().contains("\t5\t"));
  }

  @Test
  void theNetworkIsEditedCheckedAndUndone() {
    robot.click("Tuned filter");
    CaseEditor editor = CaseEditor.active().orElseThrow();
    Network network = editor.session().study().getNetwork();
    editor.reveal(network.getElements().get(1));
    assertEquals("Neighbour", robot.field(Combo.class, "To").getText());
    assertEquals("3 MVA", robot.field(Text.class, "Rated power").getText());
    robot.type("Rated power", "-3 MVA");
    robot.label("\"T1\": Rated power cannot be -3 MVA.");
    editor.reveal(network.getBuses().get(1));
    robot.click("Remove");
    assertEquals(5, network.getElements().size());
    robot.menu("Undo");
    robot.menu("Undo");
    assertTrue(EcoreUtil.equals(CaseFiles.load(editor.session().file()), editor.session().study()));
    assertFalse(editor.isDirty());
    robot.menu("Redo");
    assertEquals(-3e6, ((Transformer) network.getElements().get(1)).getRatedPower());
  }

  private double fifth() {
    robot.tab("Results");
    return Double.parseDouble(robot.row("Industry 1").get(1).split(" ")[0]);
  }
}
