package org.harmoshare.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.model.editing.EditedCaseFile;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.CostPolicy;
import org.harmoshare.model.pcc.FilterKind;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PccPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A case as each release saved it. These files never change. */
class ReleasedFormatsTest {
  @TempDir Path folder;

  private static final Path SAVED = Path.of(System.getProperty("test.root"), "releng/api");

  @Test
  void formatOneOpensWhole() {
    Case study = CaseFiles.load(SAVED.resolve("format-1.pcc"));
    assertEquals(
        "Industry 1", study.getMeasurements().get(0).getFeeders().get(1).getParty().getName());
    assertEquals(480_000.5, study.getRemedy().getCost());
    assertEquals("in.house", study.getRemedy().getAnalysis().getPlugin());
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-1.pcc", "format-1-28ad3f9.pcc"})
  void theFirstSaveKeepsTheEarlierFormatBesideTheCase(String name) throws IOException {
    Path file = Files.copy(SAVED.resolve(name), folder.resolve("a.pcc"));
    Case study = CaseFiles.load(file);
    assertEquals(-1, Files.mismatch(file, SAVED.resolve(name)));
    assertTrue(EditedCaseFile.of(file).save(study).orElseThrow().contains("a.pcc.1.bak"));
    assertEquals(-1, Files.mismatch(folder.resolve("a.pcc.1.bak"), SAVED.resolve(name)));
    assertTrue(EcoreUtil.equals(study, CaseFiles.load(file)));
    study.setName("Renamed");
    assertEquals(Optional.empty(), EditedCaseFile.of(file).save(study));
  }

  @Test
  void theCurrentFormatSavesUnchanged() throws IOException {
    Path file = SAVED.resolve("format-" + PccPackage.eNS_URI.replaceAll(".*:", "") + ".pcc");
    assertEquals(Files.readString(file), new String(CaseFiles.bytes(CaseFiles.load(file)), UTF_8));
  }

  @Test
  void whatTheSecondReleaseAddedOpensWhole() {
    Path file = SAVED.resolve("format-1-28ad3f9.pcc");
    Case study = CaseFiles.load(file);
    Party party = study.getParties().get(1);
    assertEquals(
        List.of(3e6, 120.0, 7000.0),
        List.of(party.getAgreedPower(), party.getDemandCurrent(), party.getShortCircuitCurrent()));
    assertEquals(FilterKind.CTYPE, study.getRemedy().getFilters().get(1).getKind());
    assertEquals(CostPolicy.EXCESS_OVER_ALLOWANCE, study.getRemedy().getPolicy());
  }

  @Test
  void aReleasedPartyKeepsItsFirstNameAsItsAlias() {
    Case study = CaseFiles.load(SAVED.resolve("format-1-28ad3f9.pcc"));
    study.getParties().get(1).setName("Mill");
    Cases.party(study, "Industry 1");
    CaseFiles.save(study, folder.resolve("renamed.pcc"));
    Case again = CaseFiles.load(folder.resolve("renamed.pcc"));
    assertEquals("Industry 1", again.getParties().get(1).getAlias());
    assertEquals("Industry 1 2", again.getParties().get(5).getAlias());
  }
}
