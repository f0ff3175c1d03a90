package org.harmoshare.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.fixtures.Sample;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.studies.cost.CostSplit;
import org.harmoshare.studies.shares.CaseShares;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the user calls a party or an analysis changes no figure. */
class RenamingTest {
  @TempDir Path folder;

  private static JsonObject allocated(Path study) {
    return Run.of("allocate --format json", study).json();
  }

  private static Map<String, Double> amounts(Path study) {
    Map<String, Double> amounts = new HashMap<>();
    for (JsonObject payment : Run.objects(allocated(study).getAsJsonObject("costs"), "payments")) {
      amounts.put(payment.get("party").getAsString(), payment.get("amount").getAsDouble());
    }
    return amounts;
  }

  /** Every number of the output, in its place. */
  private static List<String> numbers(JsonElement value) {
    Stream<JsonElement> parts =
        value instanceof JsonObject object
            ? object.asMap().values().stream()
            : value instanceof JsonArray array ? array.asList().stream() : Stream.empty();
    return value instanceof JsonPrimitive cell && cell.isNumber()
        ? List.of(cell.getAsString())
        : parts.flatMap(part -> numbers(part).stream()).toList();
  }

  /** Each party takes the name of the next, which is the worst that a renaming can do. */
  private static void rotateNames(Path file) {
    Case study = CaseFiles.load(file);
    List<String> names = study.getParties().stream().map(Party::getName).toList();
    for (int i = 0; i < names.size(); i++) {
      study
          .getParties()
          .get(i)
          .setName(names.size() == 1 ? "Another" : names.get((i + 1) % names.size()));
    }
    CaseFiles.save(study, file);
  }

  private Path billedByASecondAnalysis(String name) throws IOException {
    return TestFiles.copyExample(
        "four-industries",
        folder,
        study -> {
          Analysis second = PccFactory.eINSTANCE.createAnalysis();
          second.setName(name);
          second.setMethod("voltage-vector");
          second.getInputs().add(Cases.input("measurement", study.getMeasurements().get(0)));
          study.getAnalyses().add(second);
          study.getRemedy().setAnalysis(second);
        });
  }

  @Test
  void theBillComesFromTheAnalysisThatTheCasePointsTo() throws IOException {
    Map<String, Double> wanted = amounts(billedByASecondAnalysis("Emissions"));
    // It has no source, so only an emission can charge it.
    assertTrue(wanted.get("Industry 4") > 0);
    Path study = billedByASecondAnalysis("Capacitor switching");
    assertEquals(wanted, amounts(study));
    CaseResult result =
        CaseResult.of(Engine.create(), CaseFiles.load(study), folder, Progress.NONE);
    assertEquals(
        List.of("analysis-1", "analysis-2", "network"),
        CaseShares.results(result).stream().map(Allocation::analysisId).toList());
    assertEquals("analysis-2", result.get(CostSplit.class).orElseThrow().analysisId());
    assertEquals("Capacitor switching (2)", CaseShares.leading(result).orElseThrow().name());
  }

  static Stream<Arguments> examples() {
    return Stream.of(
            Arguments.of("four-industries", ""),
            Arguments.of("week", "Mall:600kvar; rest:none"),
            Arguments.of("pv-plant", ""),
            Arguments.of("rectifiers", "Mill:none; Plater:30kvar@7%; rest:none"))
        .limit(Sample.of(4, 2));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void renamingThePartiesChangesNoNumber(String example, String capacitors) throws IOException {
    Path study =
        TestFiles.copyExample(
            example,
            folder,
            edited ->
                Cases.set(edited.getAnalyses().get(0).getParameters(), "capacitors", capacitors));
    List<String> before = numbers(allocated(study));
    assertTrue(before.size() > 100);
    rotateNames(study);
    assertEquals(before, numbers(allocated(study)));
  }

  @Test
  void theNamesOnACommandLineMoveNoIntervalAndASavedParameterFollowsItsParty() throws IOException {
    Path example = TestFiles.example("four-industries/before.csv");
    Function<String, Run> named =
        name ->
            Run.of(
                "allocate --format json --method capacitor-switching --set capacitor=300kvar@13.8kV --current Other=I_ind2",
                "--current " + name + "=I_ind1 --set probe-includes-capacitor=" + name,
                Run.input("before", example),
                Run.input("after", example.resolveSibling("after.csv")),
                "--save",
                folder.resolve("a.pcc"));
    List<String> first = numbers(named.apply("Mill").json());
    assertEquals(first, numbers(named.apply("Works").json()));
    rotateNames(folder.resolve("a.pcc"));
    JsonObject renamed = allocated(folder.resolve("a.pcc"));
    assertEquals(first, numbers(renamed));
    assertEquals(
        "Other",
        Run.objects(renamed, "analyses")
            .get(0)
            .getAsJsonObject("parameters")
            .get("probe-includes-capacitor")
            .getAsString());
  }

  @Test
  void aTableOfImpedancesFollowsItsPartyUnlessThatIsInDoubt() {
    Path before = TestFiles.example("four-industries/before.csv");
    Run.of(
        "allocate",
        before.resolveSibling("four-industries.pcc"),
        "--save-impedances",
        folder.resolve("z.csv"));
    Path file = folder.resolve("a.pcc");
    JsonObject first =
        Run.of(
                "allocate --format json --method superposition",
                Run.whole("--current=Industry 1=I_ind1"),
                Run.whole("--current=Industry 2=I_ind2"),
                Run.input("measurement", before),
                Run.input("impedances", folder.resolve("z.csv")),
                "--save",
                file)
            .json();
    Case study = CaseFiles.load(file);
    study.getParties().get(0).setName("Mill");
    CaseFiles.save(study, file);
    assertEquals(numbers(first), numbers(allocated(file)));
    study.getParties().get(0).setName("Industry 3");
    CaseFiles.save(study, file);
    Run.of("allocate", file).assertRefused("z.csv", "Industry 3", "was called \"Industry 1\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Mill", "Unallocated", "Rest of the network"})
  void aNameThatWouldMergeTwoBillsIsRefused(String name) throws IOException {
    Run.of(
            "allocate",
            TestFiles.copyExample("week", folder, study -> study.getParties().get(0).setName(name)))
        .assertRefused("week.pcc", "\"" + name + "\" is taken");
  }
}
