package org.harmoshare.cli.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.FilterKind;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.Photograph;
import org.harmoshare.model.settings.Settings;
import org.harmoshare.report.Report;
import org.harmoshare.studies.remedy.FilterSpec;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A report holds what its pages show. Each free text of a case is given a secret to search for. */
class NoLeakTest {
  /** Texts that have a syntax, or that join the parts of a case. */
  private static final String STRUCTURE =
      "Remedy_planningLevels|\\w+_(id|method|plugin|role|channel|limitSet|vectorGroup|connection)|(Setting|DataFile)_.*";

  /** The cover, and the names that several sections use. */
  private static final String COVER =
      "Case_(name|pccName)|Letterhead_(consultancy|author|client|registration|reportNumber|revision|site)|(Party|Analysis)_name";

  /** By section, the secrets that go with it. One that is listed nowhere is never shown. */
  private static final Map<String, String> SECRETS =
      Map.of(
          "site", "Case_description|Letterhead_(instruments|calibration)|Photograph_caption",
          "conclusion", "Letterhead_conclusion",
          "cost", "Remedy_(title|currency)",
          "measurements", "Measurement_name",
          "network", "(Bus|Supply|Transformer|RlcLoad|CurrentSource|CapacitorBank)_name");

  /** Likewise for figures and findings, as they are written in a CSV file. */
  private static final Map<String, List<String>> FIGURES =
      Map.of(
          "cost", List.of("47.11", "Amount", " costs ", " pays "),
          "design", List.of("47.11", "rated voltage", "71%"),
          "remedy", List.of("47.11", "Tuned 4.7", "Afterwards"),
          "allowances", List.of("98.76MVA", "Allowances"),
          "compliance", List.of("limits of", "Limit, %", ",within", "over a limit"),
          "causes", List.of("Share, %", "Who causes"),
          "measurements", List.of("SHA-256", "Channels"),
          "network", List.of("Modelled network"),
          "warnings", List.of("Warnings"));

  @TempDir static Path folder;
  private static Path levels;
  private static Path file;
  private static CaseResult result;
  private static final Set<String> PLANTED = new TreeSet<>();

  @BeforeAll
  static void plantAndRun() throws IOException {
    levels = Files.createDirectories(folder.resolve("SECRET_folder_2")).resolve("own.limits");
    Files.copy(
        TestFiles.ROOT.resolve("bundles/org.harmoshare.limits/sets/iec-61000-3-6.limits"), levels);
    file =
        TestFiles.copyExample(
            "four-industries", folder.resolve("SECRET_folder_"), NoLeakTest::plant);
    ImageIO.write(
        new BufferedImage(40, 30, BufferedImage.TYPE_INT_RGB),
        "jpeg",
        file.resolveSibling("a.jpg").toFile());
    result = CaseResult.of(Engine.create(), CaseFiles.load(file), file.getParent(), Progress.NONE);
    assertEquals(List.of(), result.faults());
  }

  private static void plant(Case study) {
    study.setLetterhead(PccFactory.eINSTANCE.createLetterhead());
    addPhotograph(study, "a.jpg");
    study.getAssessment().setLimitSet("en-50160");
    study.getParties().get(1).setAgreedPower(3.21e6);
    FilterSpec.keep(List.of(new FilterSpec(FilterKind.TUNED, 4.7, 2e6, 30)), study);
    Map.of(
            "price-capacitor",
            "47.11",
            "confidence",
            "71%",
            "supply-power",
            "98.76MVA",
            "cost-to-split",
            "typed")
        .forEach((name, value) -> Settings.set(study.getRemedy(), name, value));
    Settings.set(study.getRemedy(), "planning-levels", levels.toString());
    plantIn(study);
    study.eAllContents().forEachRemaining(NoLeakTest::plantIn);
  }

  private static void plantIn(EObject part) {
    for (EAttribute field : part.eClass().getEAllAttributes()) {
      String name = part.eClass().getName() + "_" + field.getName();
      if (field.getEType().getInstanceClass() == String.class
          && !field.isMany()
          && !name.matches(STRUCTURE)) {
        PLANTED.add(name);
        part.eSet(field, part.eGet(field) + " SECRET_" + name + "_");
      }
    }
  }

  private static void addPhotograph(Case study, String name) {
    Photograph photograph = PccFactory.eINSTANCE.createPhotograph();
    photograph.setFile(DataFiles.named(Path.of(name)));
    study.getLetterhead().getPhotographs().add(photograph);
  }

  private static String written(String ending, List<String> omitted) throws IOException {
    result.study().getLetterhead().getOmittedSections().clear();
    result.study().getLetterhead().getOmittedSections().addAll(omitted);
    Path report = folder.resolve("report." + ending);
    Report.write(result, report, false);
    return unpacked(report);
  }

  private static String unpacked(Path report) throws IOException {
    StringBuilder all = new StringBuilder();
    if (report.toString().endsWith(".pdf")) {
      try (PDDocument pdf = Loader.loadPDF(report.toFile())) {
        all.append(new PDFTextStripper().getText(pdf));
        for (COSObjectKey key : List.copyOf(pdf.getDocument().getXrefTable().keySet())) {
          COSBase object = pdf.getDocument().getObjectFromPool(key).getObject();
          all.append(
              object instanceof COSStream stream
                  ? stream.getFilters()
                      + new String(stream.createInputStream().readAllBytes(), ISO_8859_1)
                  : object);
        }
      }
    } else if (report.toString().endsWith(".csv")) {
      all.append(Files.readString(report));
    } else {
      try (ZipFile zip = new ZipFile(report.toFile())) {
        for (ZipEntry part : Collections.list(zip.entries())) {
          all.append(new String(zip.getInputStream(part).readAllBytes(), UTF_8));
        }
      }
    }
    return all.toString();
  }

  private static void assertLeftOut(List<String> omitted, String text) {
    String allowed =
        SECRETS.entrySet().stream()
            .filter(section -> !omitted.contains(section.getKey()))
            .map(Map.Entry::getValue)
            .collect(Collectors.joining("|", COVER + "|", ""));
    List<String> leaked =
        Stream.concat(
                PLANTED.stream()
                    .filter(name -> !name.matches(allowed))
                    .map(name -> "SECRET_" + name),
                omitted.stream().flatMap(id -> FIGURES.getOrDefault(id, List.of()).stream()))
            .filter(text::contains)
            .map(
                secret ->
                    text.substring(
                        Math.max(0, text.indexOf(secret) - 80),
                        text.indexOf(secret) + secret.length()))
            .toList();
    assertEquals(List.of(), leaked, "without " + omitted);
    assertFalse(text.contains("SECRET_folder"));
  }

  @Test
  void eachSectionIsLeftOutEverywhere() throws IOException {
    String whole = written("csv", List.of());
    FIGURES.values().stream()
        .flatMap(List::stream)
        .forEach(one -> assertTrue(whole.contains(one), one));
    SECRETS
        .values()
        .forEach(
            names ->
                assertTrue(
                    PLANTED.stream().anyMatch(name -> name.matches(names) && whole.contains(name)),
                    names));
    for (String section :
        new TreeSet<>(Stream.of(SECRETS, FIGURES).flatMap(all -> all.keySet().stream()).toList())) {
      assertLeftOut(List.of(section), written("csv", List.of(section)));
    }
  }

  @Test
  void noFormatHidesWhatItsPagesLeaveOut() throws IOException {
    List<String> omitted =
        List.of(
            "conclusion",
            "cost",
            "network",
            "design",
            "allowances",
            "causes",
            "orders",
            "measurements");
    for (String ending : List.of("pdf", "docx", "xlsx")) {
      String text = written(ending, omitted);
      assertTrue(text.contains("SECRET_Case_name"), ending);
      assertFalse(text.contains("One-line diagram"), ending);
      assertLeftOut(omitted, text);
    }
  }

  @Test
  void aMissingPhotographLosesOnlyItself() throws IOException {
    Case study = CaseFiles.load(file);
    addPhotograph(study, "absent.jpg");
    Path other = file.resolveSibling("other.pcc");
    CaseFiles.save(study, other);
    Path report = folder.resolve("other.pdf");
    Run run =
        Run.of(
            "report --attach-case --omit conclusion,causes,remedy,orders,measurements",
            other,
            "--output",
            report);
    assertEquals(1, run.exit());
    run.assertSays("absent.jpg: no such file", "The attached case still holds");
    try (PDDocument pdf = Loader.loadPDF(report.toFile())) {
      PDFTextStripper reader = new PDFTextStripper();
      reader.setEndPage(1);
      String first = reader.getText(pdf);
      assertTrue(first.contains("A photograph was left out. absent.jpg"), first);
    }
    String text = unpacked(report);
    assertTrue(
        Stream.of(
                "SECRET_Letterhead_calibration",
                "SECRET_Photograph_caption",
                "DCTDecode",
                "SECRET_Party_alias")
            .allMatch(text::contains));
    assertFalse(text.contains("SECRET_Letterhead_conclusion") || text.contains("SECRET_folder"));
  }
}
