package org.harmoshare.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.method.AllocationMethod;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Findings;
import org.harmoshare.fixtures.Exhaustive;
import org.harmoshare.fixtures.Output;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.report.document.ReportSection;
import org.harmoshare.report.document.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plug-ins that are added to the built product, faulty ones above all. */
class PluginsTest {
  @TempDir Path folder;

  /** Its bytes are put in a plug-in. */
  public static class Thrower implements AllocationMethod, ReportSection {
    @Override
    public Optional<Section> of(CaseResult result) {
      throw new IllegalStateException("no words");
    }

    @Override
    public void allocate(Evidence evidence, Findings findings) {
      throw new IllegalStateException("out of order");
    }
  }

  private Path jar(String id, String requires) throws IOException {
    Path file = folder.resolve(id + ".jar");
    String thrower = Thrower.class.getName().replace('.', '/') + ".class";
    String method =
        "<method id='%s' name='%<s' class='%s'><description>A fault.</description><input role='measurement'>Any.</input></method>";
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file));
        InputStream code = Thrower.class.getResourceAsStream("/" + thrower)) {
      zip.putNextEntry(new ZipEntry("plugin.xml"));
      zip.write(
          ("<?eclipse version='3.4'?><plugin><extension point='org.harmoshare.core.allocationMethods'>"
                  + method.formatted("throws", Thrower.class.getName())
                  + method.formatted("absent", "no.Such")
                  + "</extension><extension point='org.harmoshare.report.sections'><section id='mute' class='"
                  + Thrower.class.getName()
                  + "'/></extension></plugin>")
              .getBytes(UTF_8));
      zip.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
      zip.write(
          "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: %s;singleton:=true\nBundle-Version: 2.1.0\nRequire-Bundle: %s\n"
              .formatted(id, requires)
              .getBytes(UTF_8));
      zip.putNextEntry(new ZipEntry(thrower));
      code.transferTo(zip);
    }
    return file;
  }

  private Output run(Object... arguments) {
    return new Product(folder).run(arguments);
  }

  @Test
  void aContributionThatThrowsOrLacksItsClassIsNamedAndStopsNothingElse() throws IOException {
    assertEquals(0, run("plugins install", jar("acme.faulty", "org.harmoshare.report")).exit());
    assertEquals(
        "2.1.0",
        run("plugins list --format json")
            .find("plugins", "id", "acme.faulty")
            .get("version")
            .getAsString());
    Path study =
        TestFiles.copyExample(
            "power-theory",
            folder,
            edited -> {
              for (String method : List.of("throws", "absent")) {
                Analysis faulty = EcoreUtil.copy(edited.getAnalyses().get(0));
                faulty.setMethod(method);
                faulty.setPlugin("acme.faulty");
                faulty.getParameters().clear();
                faulty.setBankRating(null);
                faulty.setBankHolder(null);
                edited.getAnalyses().add(faulty);
              }
            });
    Output run = run("allocate", study);
    run.assertSays("acme.faulty", "throws", "out of order", "absent", "no.Such");
    assertTrue(
        run.exit() == 1 && run.out().contains("48.29") && !run.err().contains("\tat "), run.err());

    Output report = run("report", study, "--output", folder.resolve("report.csv"));
    report.assertSays("\"mute\", from the plug-in acme.faulty", "no words");
    assertTrue(
        Files.readString(folder.resolve("report.csv"))
            .matches("(?s).*Shares,.*no words.*How to repeat.*"));
    assertEquals(0, run("plugins install", folder.resolve("acme.faulty.jar")).exit());
    assertEquals(0, run("plugins remove acme.faulty").exit());
    run("allocate", study).assertSays("the plug-in acme.faulty, which is not installed");
    String stored = Files.readString(study);
    CaseFiles.save(CaseFiles.load(study), study);
    assertEquals(stored, Files.readString(study));
  }

  @Test
  void whatCannotWorkIsRefusedAtInstallationAndReportedIfDroppedIn() throws IOException {
    Path needy = jar("acme.needy", "acme.library");
    run("plugins install", needy).assertRefused("acme.needy", "acme.library");
    run("plugins install", Files.writeString(folder.resolve("text.jar"), "text"))
        .assertRefused("text.jar", "no OSGi bundle");
    run("plugins remove org.harmoshare.core").assertRefused("org.harmoshare.core");
    assertEquals(List.of(), run("plugins list --format json").list("plugins"));
    Files.copy(needy, Files.createDirectories(new Product(folder).plugins()).resolve("needy.jar"));
    Output run = run("methods");
    assertEquals(0, run.exit());
    run.assertSays("acme.needy", "acme.library");
  }

  @Test
  void aDialectNeedsNoCodeAndAFaultyOneIsNamed() throws IOException {
    Path jar = folder.resolve("acme.meter.jar");
    Map<String, String> files =
        Map.of(
            "META-INF/MANIFEST.MF",
            "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: acme.meter;singleton:=true\nBundle-Version: 1.0.0\n",
            "plugin.xml",
            "<?eclipse version='3.4'?><plugin><extension point='org.harmoshare.core.dialects'><dialect id='acme' name='Acme' triedOnExports='true' file='a'/><dialect id='vague' name='Vague' file='b'/></extension></plugin>",
            "a",
            "when = K1_#\nunit = percent\ncolumns = K1_# = V1 H#\n",
            "b",
            "unit = percent\n");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(UTF_8));
      }
    }
    assertEquals(0, run("plugins install", jar).exit());
    Output run =
        run(
            "spectrum --format json",
            Files.writeString(
                folder.resolve("log.csv"),
                "Time,K1_1,K1_5,K1_7\n2025-03-03 00:00,230,3,4\n2025-03-03 00:10,230,3,4\n"));
    assertEquals(5, run.find("channels", "name", "V1").get("thdPercent").getAsDouble(), 1e-4);
    run.assertSays("acme.meter", "when = HEADER");
  }

  /** releng/check-platform also builds such a project. */
  @Test
  @Exhaustive
  void aNewPluginHasNamesOfItsOwnAndOverwritesNothing() throws IOException {
    Path project = folder.resolve("com.acme.new.my-meter");
    assertTrue(run("plugins new", project).out().contains("--method my-meter-direction"));
    String declared = Files.readString(project.resolve("plugin.xml"));
    assertTrue(declared.contains("class=\"com.acme.new_.mymeter.PowerDirection\""), declared);
    assertTrue(
        Files.readString(project.resolve("src/com/acme/new_/mymeter/PowerDirection.java"))
            .startsWith("package com.acme.new_.mymeter;"));
    assertTrue(
        Files.readString(project.resolve("META-INF/MANIFEST.MF"))
            .contains("Bundle-SymbolicName: com.acme.new.my-meter;"));
    assertTrue(
        Files.readString(project.resolve("harmoshare.target"))
            .contains(Product.home().toRealPath() + "/plugins"));

    run("plugins new", project).assertRefused(project, "does not exist yet");
    run("plugins new", folder.resolve("3 phases")).assertRefused("3 phases", "com.acme.harmonics");
    assertFalse(Files.exists(folder.resolve("3 phases")));
  }

  /** From its source. ReleaseTest runs a compiled copy. */
  @Test
  @Exhaustive
  void theEngineRunsFromPlainJava() {
    Output output =
        new Product(folder)
            .runProgram(
                folder,
                TestFiles.example("library/Shares.java").toString(),
                TestFiles.example("four-industries/four-industries.pcc"));
    assertEquals(0, output.exit(), output.err());
    assertTrue(output.out().contains("Industry 3, order 13: 55.57"), output.out());
  }
}
