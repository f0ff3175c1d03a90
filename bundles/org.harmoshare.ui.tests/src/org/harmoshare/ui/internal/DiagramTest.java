package org.harmoshare.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.pcc.FeederLoad;
import org.harmoshare.model.pcc.Network;
import org.harmoshare.studies.setup.NetworkSetUp;
import org.harmoshare.studies.shares.CaseShares;
import org.junit.jupiter.api.Test;

/** Importing a network, and editing it in its diagram. */
class DiagramTest extends WorkbenchTest {
  private Network imported() {
    robot.inDialog(
        () -> Services.requests().drop(List.of(EXAMPLES.resolve("feeder/feeder.dss"))),
        () -> robot.click("OK"));
    robot.label("PCC voltage: THD");
    return session().study().getNetwork();
  }

  private void find(String name) {
    Text search = robot.field(Text.class, "Find");
    search.setText(name);
    Event enter = new Event();
    enter.detail = SWT.TRAVERSE_RETURN;
    search.notifyListeners(SWT.Traverse, enter);
    robot.settle();
  }

  private void key(int code, int mask) {
    Event key = new Event();
    key.keyCode = code;
    key.stateMask = mask;
    robot.field(Canvas.class, "One-line diagram").notifyListeners(SWT.KeyDown, key);
    robot.settle();
  }

  @Test
  void aScriptBecomesElementsThatCanBeFoundCopiedMovedAndSaved() {
    Network network = imported();
    find("sawmill_drives");
    assertEquals("270 kW", robot.field(Text.class, "Active power").getText());
    key('c', SWT.MOD1);
    find("south");
    key('v', SWT.MOD1);
    FeederLoad copy = (FeederLoad) session().selection().part().orElseThrow();
    assertEquals("south", copy.getBus().getName());
    assertEquals(13_800 / Math.sqrt(3), copy.getRatedVoltage(), 0.01);
    find("north");
    key(SWT.ARROW_DOWN, 0);
    robot.menu("Save");
    Network saved = CaseFiles.load(session().file()).getNetwork();
    assertEquals(network.getElements().size(), saved.getElements().size());
    assertTrue(NetworkSetUp.bus(saved, "north").getShiftDown() > 0);
    assertEquals(List.of(), session().computation().problems());
  }

  @Test
  void aConverterDrawsItsRatingAndAGroupChangesAtOnce() {
    Network network = imported();
    robot.type("Group", "load._drives");
    robot.click("Give the group that spectrum");
    assertTrue(
        network.getElements().stream()
            .noneMatch(one -> one instanceof FeederLoad load && load.getSpectrum() != null));
    robot.click("Converter load");
    robot.type("Rated power", "800");
    // 800 kVA at 13.8 kV, less the drop in the supply.
    robot.label("Its current: 33.");
    robot.inDialog(
        () -> robot.choose("Party", "New party…"),
        () -> {
          robot.find(Text.class, "the name", any -> true).setText("Mine");
          robot.click("OK");
        });
    robot.await("the result", session().computation()::isCurrent);
    assertEquals(
        100, CaseShares.headline(session().result().orElseThrow()).orElseThrow().orNaN(), 1e-6);
    assertEquals(
        "Mine", CaseShares.headline(session().result().orElseThrow()).orElseThrow().key().party());
  }
}
