package org.harmoshare.importers.internal.dss;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.installation.PluginException;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.core.Share;
import org.harmoshare.core.Verdict;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.FeederLoad;
import org.harmoshare.network.solution.Circuit;
import org.harmoshare.studies.network.NetworkResult;
import org.harmoshare.studies.setup.NetworkSetUp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a script may hold: odd syntax, mistakes, and malice. */
class ScriptsTest {
  private static final String CIRCUIT =
      "new circuit.c basekv=13.8 bus1=a\nnew line.l a b length=1 units=km\n";
  private static final Engine ENGINE = Engine.create();

  @TempDir Path top;

  private final List<String> warnings = new ArrayList<>();

  private Path write(String name, String text) throws IOException {
    Path file = top.resolve("one/two/three").resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private Case read(String script) throws IOException {
    return ENGINE.importNetwork(write("master.dss", script), warnings::add, Progress.NONE);
  }

  private static <T> T only(Case study, Class<T> kind) {
    return study.getNetwork().getElements().stream()
        .filter(kind::isInstance)
        .map(kind::cast)
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "kw=100 kvar=50; 100; 50",
        "kvar=10 kw=88; 88; 47.497",
        "kw=100 kvar=50 pf=0.6; 100; 50",
        "kva=100 pf=-0.8; 80; -60",
        "kw=(8 1000 * 100 /) pf = 1 ! kw=5; 80; 0",
        "pf=0.8 xfkva=1000 allocationfactor=0.4; 320; 240",
        "kv=13.8 30 0.6; 30; 40",
        "KW=0; 0; 0"
      })
  void aLoadsPropertiesActInTheirOrder(String properties, double kilowatts, double kilovars)
      throws IOException {
    FeederLoad load = only(read(CIRCUIT + "New Load.x bus1=b " + properties), FeederLoad.class);
    assertEquals(kilowatts, load.getActivePower() / 1000, 1e-3);
    assertEquals(kilovars, load.getReactivePower() / 1000, 1e-3);
  }

  @Test
  void aScriptFromWindowsFindsItsFilesAndReadsAlikeInUtf16() throws IOException {
    Files.write(
        write("Parts/Cargas.DSS", ""),
        "! São João\r\nnew load.x bus1=b kv=13.8\r\n~kw=70\r\n".getBytes(StandardCharsets.UTF_16));
    assertEquals(
        70e3,
        only(
                read(
                    CIRCUIT
                        + "/* new load.y\n*/\nRedirect parts\\cargas.dss\nshow voltages\nshow powers"),
                FeederLoad.class)
            .getActivePower());
    assertTrue(
        warnings.stream()
            .anyMatch(one -> one.matches(".*master.dss, line 6 and 1 more: The command show .*")),
        warnings.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "doscmd touch never; never does",
        "redirect master.dss; circle",
        "redirect /etc/passwd; full path",
        "redirect ../../../outside.dss; outside",
        "redirect \\\\server\\share.dss; full path",
        "redirect missing.dss; no file",
        "new load.x bus1=b kw=1,5; decimal comma",
        "new load.x bus1=b kw=ten; takes a number",
        "new load.x bus1=b kwatts=1; no property",
        "new load.x bus1=b spectrum=mine; defines no spectrum.mine",
        "new storage.s bus1=b; no model",
        "new generator.g bus1=b model=3; model=3",
        "new line.m b c linecode=none; defines no",
        "new line.m b c phases=1000000; whole number",
        "new line.m b c length=-1; above zero",
        "new line.m b c rmatrix=[1 | 2]; triangle",
        "reduce; cannot follow",
        "frobnicate; not a command",
        "batchedit line.((a|a)*)*b{999} length=2; too long",
        "batchedit line.( length=2; not a regular expression"
      })
  void aFaultIsToldOnceWithItsFileAndLine(String line, String cause) throws IOException {
    Files.writeString(top.resolve("outside.dss"), "");
    String message = assertThrows(BadInputException.class, () -> read(CIRCUIT + line)).getMessage();
    assertTrue(
        message.contains("master.dss, line 3: ")
            && message.contains(cause)
            && message.lines().count() == 1,
        message);
  }

  @Test
  void whatWouldGrowWithoutBoundIsRefused() throws IOException {
    for (int level = 0; level < 12; level++) {
      write("f" + level + ".dss", ("redirect f" + (level + 1) + ".dss\n").repeat(10));
    }
    write("f12.dss", "");
    assertTrue(
        assertThrows(BadInputException.class, () -> read(CIRCUIT + "redirect f0.dss"))
            .getMessage()
            .contains("at most"));
    assertTrue(
        assertThrows(
                BadInputException.class, () -> read(CIRCUIT + "edit line.l like=l\n".repeat(60)))
            .getMessage()
            .contains("more changes"));
    assertTrue(
        assertThrows(
                BadInputException.class,
                () ->
                    read(
                        CIRCUIT
                            + "new load."
                            + "a".repeat(60)
                            + " bus1=b\nbatchedit load.(.*a){20}b kw=1"))
            .getMessage()
            .contains("too long"));
  }

  @Test
  void aDefaultSpectrumIsCountedAndCanBeClearedForAGroup() throws IOException {
    Case study =
        read(
            CIRCUIT
                + "new load.x1 bus1=b kv=13.8\nnew load.x2 bus1=b kv=13.8 kw=0\nnew load.y bus1=b kv=13.8 spectrum=pwm6");
    NetworkSetUp.choosePcc(study, "B");
    NetworkSetUp.give(study, "load.^y", "Mill");
    assertTrue(Circuit.of(study).warnings().get(0).startsWith("2 of the 3 loads"));
    assertEquals(
        Verdict.UNCERTAIN, NetworkResult.of(study, Set.of(5)).shares().get(0).trust().verdict());
    NetworkSetUp.setSpectrum(study.getNetwork(), "load.^x", "none");
    Share share = NetworkResult.of(study, Set.of(5)).shares().get(0);
    assertEquals(100, share.orNaN(), 1e-6);
    assertEquals(Verdict.RELIABLE, share.trust().verdict());
  }

  @Test
  void aGeneratorBetweenTwoPhasesMakesNoHarmonicsFromNothing() throws IOException {
    Case study =
        read(CIRCUIT + "new generator.g bus1=b.1.2 phases=1 kv=13.8 kw=100 spectrum=linear");
    NetworkSetUp.choosePcc(study, "b");
    assertTrue(
        Circuit.of(study).solve(5).nodes().stream().allMatch(node -> node.voltage().abs() == 0));
  }

  @Test
  void aDamagedScriptIsSolvedOrRefusedAndNeverCrashes() throws IOException {
    String whole =
        Files.readString(TestFiles.example("feeder/feeder.dss"))
            + """
  new wiredata.w rac=0.2 runits=km diam=1.8 radunits=cm
  new linegeometry.g nconds=2 nphases=1 reduce=y cond=1 wire=w x=0 h=10 units=m cond=2 wire=w x=1 h=8
  new line.tap north.2 end.2 geometry=g length=1 units=km
  new linecode.m nphases=2 rmatrix=[1 | 0.2 1] xmatrix=[1 | 0.4 1] kron=y
  new line.more end.2 far.2 linecode=m
  new transformer.r phases=1 buses=[far.2 reg.2] kvs=[8 8] xhl=0.01
  new regcontrol.r transformer=r winding=2 ptratio=66
  new pvsystem.pv bus1=reg.2 phases=1 kv=8 kva=50 pmpp=40
  new reactor.x bus1=south bus2=last r=1 x=2
  new isource.i bus1=last amps=1 spectrum=drive
  open line.more 1 1
  """;
    List<String> junk =
        List.of(
            "",
            "0",
            "-1",
            "1e300",
            "1e-300",
            "(",
            "]",
            "=",
            "~",
            "\n",
            "\0",
            "99999999999",
            ".",
            "|",
            "like=x",
            "phases=1",
            "conn=delta",
            "windings=3",
            "bus1=z.0.0",
            "(1 0 /)");
    Random random = new Random(1);
    int solved = 0;
    for (int trial = 0; trial < 600; trial++) {
      List<String> pieces = new ArrayList<>(List.of(whole.split("(?<=[ =\n\\[])")));
      for (int cuts = random.nextInt(1, 3); cuts > 0; cuts--) {
        int at = random.nextInt(pieces.size());
        pieces.set(
            at,
            (random.nextInt(4) == 0
                    ? pieces.get(random.nextInt(pieces.size()))
                    : junk.get(random.nextInt(junk.size())))
                + (pieces.get(at).endsWith("\n") ? "\n" : " "));
      }
      String damaged = String.join("", pieces);
      Case study;
      try {
        study = read(damaged);
      } catch (BadInputException e) {
        assertTrue(
            !(e instanceof PluginException)
                && e.getMessage().matches("[^\n]*master.dss, line \\d+: [^\n]*"),
            e.getMessage() + "\n" + damaged);
        continue;
      }
      NetworkSetUp.choosePcc(study, study.getNetwork().getBuses().get(0).getName());
      try {
        assertTrue(Circuit.of(study).solve(5).voltage().isFinite(), damaged);
        solved++;
      } catch (BadInputException e) {
        assertEquals(1, e.getMessage().lines().count());
      }
    }
    assertTrue(solved > 30, solved + " solved");
  }
}
