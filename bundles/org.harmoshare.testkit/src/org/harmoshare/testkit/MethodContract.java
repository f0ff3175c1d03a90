package org.harmoshare.testkit;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.installation.PluginException;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.core.Share;
import org.harmoshare.core.extensions.MethodDeclaration;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.Cases;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Feeder;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.PccFactory;

/**
 * A method must describe itself, be a pure function of its evidence, take no notice of the parties'
 * order, and answer a missing input or a dead probe with a message.
 */
public final class MethodContract {
  private static final int THREADS = 3;
  private static final double SAME = 1e-6;

  private final Engine engine;
  private final Analysis analysis;
  private final Path folder;

  private MethodContract(Engine engine, Analysis analysis, Path folder) {
    this.engine = engine;
    this.analysis = analysis;
    this.folder = folder;
  }

  /**
   * Checks an installed method on the first analysis of a small case that uses it.
   *
   * @return that analysis's result, for the author to hold against known answers
   */
  public static Allocation check(Engine engine, String method, Path caseFile) {
    Analysis analysis =
        CaseFiles.load(caseFile).getAnalyses().stream()
            .filter(one -> one.getMethod().equals(method))
            .findFirst()
            .orElseThrow(() -> new AssertionError(caseFile + " does not use " + method));
    return new MethodContract(engine, analysis, DataFiles.folderOf(caseFile)).check();
  }

  /**
   * Like {@link #check(Engine, String, Path)}, on a file for each role and with the values of any
   * parameters.
   */
  public static Allocation check(
      Engine engine, String method, Map<String, Path> inputs, Map<String, String> parameters) {
    Case study = PccFactory.eINSTANCE.createCase();
    Analysis analysis = PccFactory.eINSTANCE.createAnalysis();
    study.getAnalyses().add(analysis);
    analysis.setMethod(method);
    parameters.forEach((name, value) -> Cases.set(analysis.getParameters(), name, value));
    inputs.forEach(
        (role, file) -> {
          Measurement measurement = PccFactory.eINSTANCE.createMeasurement();
          measurement.getFiles().add(DataFiles.named(file));
          study.getMeasurements().add(measurement);
          analysis.getInputs().add(Cases.input(role, measurement));
          if (engine
              .method(method)
              .flatMap(declared -> declared.role(role))
              .filter(declared -> declared.kind() == MethodDeclaration.Kind.MEASUREMENT)
              .isPresent()) {
            engine.completeProbes(measurement, Path.of(""), Progress.NONE);
          }
        });
    return new MethodContract(engine, analysis, Path.of("")).check();
  }

  private Allocation check() {
    MethodDeclaration declared =
        engine
            .method(analysis.getMethod())
            .orElseThrow(
                () ->
                    new AssertionError(
                        analysis.getMethod() + " is not installed: " + engine.problems()));
    require(
        !declared.description().isEmpty()
            && !declared.assumptions().isEmpty()
            && !declared.literature().isEmpty(),
        "a report needs the method's description, assumptions and literature");
    Allocation result = engine.allocate(analysis, folder, Progress.NONE);
    require(
        result.shares().stream().anyMatch(share -> share.signedPercent() != null),
        "the case gives no share");
    List<CompletableFuture<Allocation>> together =
        IntStream.range(0, THREADS)
            .mapToObj(thread -> changed(study -> {}))
            .map(
                copy ->
                    CompletableFuture.supplyAsync(
                        () -> engine.allocate(copy, folder, Progress.NONE),
                        task -> new Thread(task).start()))
            .toList();
    require(
        together.stream().allMatch(again -> again.join().shares().equals(result.shares())),
        "the same evidence gave other shares: the method keeps state");
    Map<Share.Key, Double> reordered =
        engine
            .allocate(changed(MethodContract::reverseParties), folder, Progress.NONE)
            .shares()
            .stream()
            .collect(Collectors.toMap(Share::key, Share::orNaN));
    require(
        result.shares().stream()
            .allMatch(
                share ->
                    share.signedPercent() == null
                        || Math.abs(share.orNaN() - reordered.getOrDefault(share.key(), Double.NaN))
                            < SAME),
        "the shares depend on the order of the parties");
    for (int input = 0; input < analysis.getInputs().size(); input++) {
      Analysis lacking = changed(study -> {});
      survive(lacking, "a missing input " + lacking.getInputs().remove(input).getRole());
    }
    survive(changed(MethodContract::deadenCurrents), "currents of next to nothing");
    return result;
  }

  private Analysis changed(Consumer<Case> change) {
    Case study = Cases.owner(analysis);
    Case copy = EcoreUtil.copy(study);
    change.accept(copy);
    return copy.getAnalyses().get(study.getAnalyses().indexOf(analysis));
  }

  private void survive(Analysis mistreated, String what) {
    try {
      engine.allocate(mistreated, folder, Progress.NONE);
    } catch (BadInputException e) {
      require(!(e instanceof PluginException), what + " made the method fail: " + e.getMessage());
    }
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }

  private static void reverseParties(Case study) {
    study
        .getMeasurements()
        .forEach(one -> org.eclipse.emf.common.util.ECollections.reverse(one.getFeeders()));
  }

  private static void deadenCurrents(Case study) {
    for (Measurement measurement : study.getMeasurements()) {
      for (Feeder feeder : measurement.getFeeders()) {
        feeder.getProbes().forEach(probe -> probe.setRatio(Double.MIN_NORMAL));
      }
    }
  }
}
