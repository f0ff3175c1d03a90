package org.harmoshare.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.translation.Language;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.BankConnection;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.CostSource;
import org.harmoshare.model.pcc.PredictionBasis;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.model.settings.RemedyTerms;
import org.harmoshare.model.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Release bb9a892 saved this case: the example of the rectifiers with four more analyses, every
 * term of a remedy, and a party that was renamed from Mill to Paper mill.
 */
class Format1Test {
  private static final Path SAVED =
      Path.of(System.getProperty("test.root"), "releng/api/format-1-bb9a892.pcc");

  @TempDir Path folder;

  private final Case study = CaseFiles.load(SAVED);

  private Case edited(String from, String to) throws IOException {
    String text = Files.readString(SAVED);
    assertTrue(text.contains(from), from);
    return CaseFiles.load(Files.writeString(folder.resolve("a.pcc"), text.replace(from, to)));
  }

  @Test
  void eachAnalysisKeepsItsOwnBank() {
    Analysis first = study.getAnalyses().get(0);
    assertEquals(50e3, first.getBankRating().getReactivePower());
    assertEquals(480, first.getBankRating().getRatedVoltage());
    assertFalse(first.getBankRating().isSetReactorPercent(), "no reactor was stated");
    assertNull(first.getBankHolder().getParty());
    assertEquals(BankConnection.DELTA, first.getBankConnection());
    assertEquals(Map.of("capacitor-tolerance", "2%"), Cases.values(first.getParameters()));

    Analysis second = study.getAnalyses().get(1);
    assertEquals(575.6e-6, second.getBankRating().getCapacitance());
    assertTrue(second.getBankRating().isSetReactorPercent(), "a reactor of 0 % was stated");
    assertEquals(BankConnection.EARTHED_STAR, second.getBankConnection());
  }

  @Test
  void anAliasBecomesAReferenceToItsParty() {
    assertSame(study.getParties().get(0), study.getAnalyses().get(1).getBankHolder().getParty());
    assertEquals(
        "Paper mill:75kvar@7%; Plater:none; Offices:45kvar; rest:none",
        Settings.typed(study.getAnalyses().get(0)).get("capacitors"));
  }

  @Test
  void theTypedFactsAreSpelledAsTheCommandLineTakesThem() {
    assertEquals(
        Map.of(
            "capacitor",
            "575.6uF@0%",
            "probe-includes-capacitor",
            "Paper mill",
            "bank-connection",
            "earthed-star",
            "capacitors",
            "Paper mill:none; Plater:none; Offices:none; rest:none"),
        Settings.typed(study.getAnalyses().get(1)));
    assertEquals(
        Map.of("short-circuit", "12.5MVA@80deg", "capacitors", "Paper mill:50kvar+25kvar@5.67%"),
        Language.in(Language.PORTUGUESE, () -> Settings.typed(study.getAnalyses().get(4))));
  }

  @Test
  void whatCannotBeReadStaysAsItWasWritten() {
    Analysis mistyped = study.getAnalyses().get(2);
    assertEquals(
        Map.of(
            "capacitor", "50", "probe-includes-capacitor", "Bakery", "capacitors", "Plater:lots"),
        Cases.values(mistyped.getParameters()));
    assertEquals(Map.of("bank-connection", "delta"), Settings.typed(mistyped));
  }

  @Test
  void theOnlyPartyIsNotGuessedAmongSeveral() throws IOException {
    Analysis first = edited("value=\"false\"", "value=\"true\"").getAnalyses().get(0);
    assertNull(first.getBankHolder());
    assertEquals("true", Cases.values(first.getParameters()).get("probe-includes-capacitor"));
  }

  @Test
  void aMissingPluginsParametersAreLeftAlone() {
    Analysis foreign = study.getAnalyses().get(3);
    assertEquals(
        Map.of("capacitor", "50kvar@480V", "short-circuit", "strong"),
        Cases.values(foreign.getParameters()));
    assertEquals(Map.of(), Settings.typed(foreign));
  }

  @Test
  void everyTermOfTheRemedyIsTyped() {
    Remedy remedy = RemedyTerms.of(study);
    assertSame(study.getParties().get(2), remedy.getDetunedOwner().getParty());
    assertEquals(
        List.of(
            14.0,
            2,
            40.0,
            PredictionBasis.MEASURED,
            80.0,
            300e3,
            4.0,
            0.0,
            1.5,
            45.5,
            90.0,
            1200.0,
            0.0,
            300.0,
            1.5e6,
            20e6,
            13_800.0,
            0.8,
            "iec-61000-3-6",
            CostSource.AUTOMATIC,
            true),
        RemedyTerms.ALL.stream().skip(1).map(remedy::eGet).toList());
    assertTrue(remedy.isSetBranchPrice(), "a price of 0 is a price");
  }

  @Test
  void theCostToSplitAndTheOwnerOfADetunedBankAreTyped() throws IOException {
    assertEquals(
        CostSource.DESIGN,
        edited("name=\"basis\" value=\"measured\"", "name=\"cost-to-split\" value=\"Design\"")
            .getRemedy()
            .getCostSource());
    assertNull(
        edited("value=\"Offices\"", "value=\"rest\"").getRemedy().getDetunedOwner().getParty());
    assertEquals(
        "Paper mill",
        edited("value=\"Offices\"", "value=\"Mill\"")
            .getRemedy()
            .getDetunedOwner()
            .getParty()
            .getName());
  }

  @ParameterizedTest
  @CsvSource({
    "price-capacitor, 45.50, 80.000, 80000",
    "confidence, 80%, high, 95%",
    "detuned-bank, Offices, Bakery, Plater",
    "active-filter, 40A, -40A, 40A"
  })
  void aTermThatCannotBeReadIsKeptAndRefusedUntilItIsEnteredAgain(
      String name, String saved, String faulty, String again) throws IOException {
    Path file = folder.resolve("b.pcc");
    CaseFiles.save(edited("value=\"" + saved + "\"", "value=\"" + faulty + "\""), file);
    Case kept = CaseFiles.load(file);
    String message = assertThrows(BadInputException.class, () -> RemedyTerms.of(kept)).getMessage();
    assertTrue(message.startsWith(name + ": \"" + faulty + "\""), message);
    Settings.set(kept.getRemedy(), name, again);
    assertEquals(again, Settings.typed(RemedyTerms.of(kept)).get(name));
  }

  @Test
  void aConfirmedWiringAndTheDoubtsOfAnImportAreKept() throws IOException {
    Case confirmed =
        edited("<feeders party=\"party-2\"", "<feeders confirmedWiring=\"0a1b\" party=\"party-2\"");
    assertEquals(
        "0a1b", confirmed.getMeasurements().get(0).getFeeders().get(1).getConfirmedWiring());
    Case imported =
        edited(
            "<assessment",
            "<network><doubts>A control is not modelled.</doubts></network><assessment");
    assertEquals(List.of("A control is not modelled."), imported.getNetwork().getDoubts());
  }

  @Test
  void itIsTheSameCaseAfterSavingInThePresentFormat() {
    CaseFiles.save(study, folder.resolve("b.pcc"));
    assertTrue(EcoreUtil.equals(study, CaseFiles.load(folder.resolve("b.pcc"))));
  }
}
