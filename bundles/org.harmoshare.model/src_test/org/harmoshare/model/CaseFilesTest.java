package org.harmoshare.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.base.BadInputException;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.CaseKind;
import org.harmoshare.model.pcc.DataFile;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.Phase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseFilesTest {
  @TempDir Path folder;

  private static Case study() {
    Case study = PccFactory.eINSTANCE.createCase();
    study.setDescription("two\nlines ∠ Ω");
    Measurement before = PccFactory.eINSTANCE.createMeasurement();
    before
        .getFeeders()
        .add(
            Cases.feeder(
                Cases.party(study, "<b>Usina & \"São\" =1+1"),
                List.of(Cases.probe("I", Phase.B, true))));
    study.getMeasurements().add(before);
    Analysis analysis = PccFactory.eINSTANCE.createAnalysis();
    analysis.setMethod("not-installed");
    analysis.getInputs().add(Cases.input("before", before));
    analysis.getParameters().add(Cases.setting("anything", "1,5 kV"));
    study.getAnalyses().add(analysis);
    return study;
  }

  @Test
  void savesAndLoadsWithoutLossAndWithStableBytes() throws IOException {
    Path file = folder.resolve("a.pcc");
    Case saved = study();
    CaseFiles.save(saved, file);
    String first = Files.readString(file);
    Case loaded = CaseFiles.load(file);
    assertTrue(EcoreUtil.equals(saved, loaded));
    CaseFiles.save(loaded, file);
    assertEquals(first, Files.readString(file));
    assertTrue(first.contains("\"urn:harmoshare:case:2\""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "case:2|case:99|later HarmoShare (format 99)",
        "urn:harmoshare:case:2|urn:other|not a HarmoShare case",
        "reversed=|backwards=|no \"backwards\" here",
        "alias=|seed=|no \"seed\" here",
        "phase=\"B\"|phase=\"Q\"|\"Q\" is not a valid phase",
        "party=\"party-1\"|party=\"gone\"|nothing has the id \"gone\"",
        "party=\"party-1\"|party=\"analysis-1\"|not a valid party",
        "</pcc:Case>|<|not a readable case",
        "<pcc:Case|<!DOCTYPE a [<!ENTITY e SYSTEM \"a.pcc\">]><pcc:Case|DOCTYPE"
      })
  void refusesWhatItCouldNotSaveAgain(String from, String to, String cause) throws IOException {
    Path file = folder.resolve("a.pcc");
    CaseFiles.save(study(), file);
    Files.writeString(file, Files.readString(file).replace(from, to));
    String message = assertThrows(BadInputException.class, () -> CaseFiles.load(file)).getMessage();
    assertTrue(message.startsWith(file + ", line ") && message.contains(cause), message);
  }

  @Test
  void pinsAFileByRelativePathAndHash() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "abc");
    DataFile entry = DataFiles.pinned(file, Files.createDirectory(folder.resolve("cases")));
    assertEquals("../a.csv", entry.getPath());
    // The test vector of FIPS 180-2.
    assertEquals(
        "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad", entry.getSha256());
  }

  @Test
  void theKindFollowsWhatTheCaseHolds() {
    Case study = PccFactory.eINSTANCE.createCase();
    Path file = folder.resolve("a.pcc");
    study.setNetwork(PccFactory.eINSTANCE.createNetwork());
    CaseFiles.save(study, file);
    study = CaseFiles.load(file);
    assertEquals(CaseKind.MODELLED, study.getKind());
    study.getMeasurements().add(PccFactory.eINSTANCE.createMeasurement());
    Cases.updateKind(study);
    assertEquals(CaseKind.MEASURED, study.getKind());
    study.setNetwork(null);
    Cases.updateKind(study);
    assertEquals(CaseKind.LIMITS_ONLY, study.getKind());
  }
}
