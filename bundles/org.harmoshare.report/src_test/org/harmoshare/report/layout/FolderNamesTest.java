package org.harmoshare.report.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.PccFactory;
import org.junit.jupiter.api.Test;

class FolderNamesTest {
  private static UnaryOperator<String> filter(Path folder, String... files) {
    Case study = PccFactory.eINSTANCE.createCase();
    study.getMeasurements().add(PccFactory.eINSTANCE.createMeasurement());
    Stream.of(files)
        .forEach(
            file -> study.getMeasurements().get(0).getFiles().add(DataFiles.named(Path.of(file))));
    return FolderNames.removedFrom(CaseResult.of(Engine.create(), study, folder, Progress.NONE));
  }

  @Test
  void onlyWhatLiesWithinTheCasesFolderIsShown() {
    UnaryOperator<String> filter =
        filter(Path.of("/home/a/mill"), "data/on.csv", "/mnt/private/off.csv", "../other/z.csv");
    assertEquals(
        "data/on.csv, off.csv and z.csv: 2 Ω/km",
        filter.apply(
            "/home/a/mill/data/on.csv, /mnt/private/off.csv and /home/a/mill/../other/z.csv: 2 Ω/km"));
  }

  @Test
  void aShortFolderEatsNoWord() {
    assertEquals("on.csv: 60 kvar/s", filter(Path.of("r"), "on.csv").apply("r/on.csv: 60 kvar/s"));
    assertEquals("a / b", filter(Path.of(""), "on.csv").apply("a / b"));
  }
}
