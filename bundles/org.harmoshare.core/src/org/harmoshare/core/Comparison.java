package org.harmoshare.core;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Input;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.PccFactory;

/**
 * Every method that a case's data allow, side by side.
 *
 * @param results the network's exact one last, if there is one
 * @param skipped why each other method could not run, by its name
 */
public record Comparison(List<Allocation> results, Map<String, String> skipped) {
  /**
   * Tries each method that the case does not use yet, on its first measurement and with default
   * parameters.
   */
  public static Comparison of(CaseResult result, Progress progress) {
    Engine engine = result.engine();
    List<Allocation> results = new ArrayList<>(result.allocations());
    Map<String, String> skipped = new LinkedHashMap<>();
    for (MethodDeclaration method : engine.methods()) {
      if (result.allocations().stream().anyMatch(done -> done.method().id().equals(method.id()))) {
        continue;
      }
      try {
        results.add(engine.allocate(trial(result, method), result.folder(), progress));
      } catch (BadInputException e) {
        skipped.put(method.name(), Texts.describe(e));
      }
    }
    result.results().stream().skip(result.allocations().size()).forEach(results::add);
    return new Comparison(results, skipped);
  }

  /**
   * The voltage shares of one phase as text, headings first: a row for each order and party, and a
   * column for each result that has any.
   */
  public List<List<String>> rows(String phase) {
    Map<String, ShareTable> tables = new LinkedHashMap<>();
    results.forEach(
        result -> voltages(result, phase).ifPresent(table -> tables.put(result.name(), table)));
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of(tr("Order"), tr("Party")), tables.keySet().stream()).toList());
    for (int order :
        tables.values().stream()
            .flatMap(table -> table.orders().stream())
            .distinct()
            .sorted()
            .toList()) {
      for (String party :
          tables.values().stream().flatMap(table -> table.parties().stream()).distinct().toList()) {
        rows.add(
            Stream.concat(
                    Stream.of(ShareTable.heading(order), ShareTable.label(party)),
                    tables.values().stream()
                        .map(table -> table.share(party, order).map(ShareTable::brief).orElse("")))
                .toList());
      }
    }
    return rows;
  }

  /** A line for each result: how far it is from the network's, or else from the first, and why. */
  public List<String> notes(String phase) {
    List<Allocation> sharing =
        results.stream().filter(result -> voltages(result, phase).isPresent()).toList();
    Optional<Allocation> reference =
        sharing.stream()
            .filter(result -> result.method().id().equals(NetworkResult.METHOD))
            .findFirst()
            .or(() -> sharing.stream().findFirst());
    List<String> notes = new ArrayList<>();
    for (Allocation result :
        results.stream().filter(one -> reference.filter(one::equals).isEmpty()).toList()) {
      Optional<ShareTable> base = reference.flatMap(one -> voltages(one, phase));
      OptionalDouble apart =
          base.isEmpty() ? OptionalDouble.empty() : distance(result, phase, base.get());
      notes.add(
          (apart.isPresent()
                  ? tr(
                      "{0}: up to {1} points from {2}.",
                      result.name(),
                      Texts.fixed(apart.getAsDouble(), 1),
                      reference.orElseThrow().name())
                  : tr("{0}: it gives no voltage share to compare.", result.name()))
              + " "
              + result.method().caveat());
    }
    skipped.forEach((name, why) -> notes.add(tr("{0} was not run: {1}", name, why)));
    return notes;
  }

  /** The most points by which a share of the result differs from its like in {@code base}. */
  private static OptionalDouble distance(Allocation result, String phase, ShareTable base) {
    DoubleStream.Builder gaps = DoubleStream.builder();
    for (Share share : voltages(result, phase).map(ShareTable::shares).orElse(List.of())) {
      base.share(share.key().party(), Objects.requireNonNullElse(share.key().order(), 0))
          .ifPresent(like -> gaps.add(Math.abs(share.orNaN() - like.orNaN())));
    }
    return gaps.build().filter(Double::isFinite).max();
  }

  /** The network is balanced, so its one phase stands for each. */
  private static Optional<ShareTable> voltages(Allocation result, String phase) {
    return ShareTable.of(result.shares()).stream()
        .filter(
            table ->
                table.quantity() == Quantity.VOLTAGE
                    && (table.phase().equals(phase)
                        || result.method().id().equals(NetworkResult.METHOD)))
        .filter(table -> table.shares().stream().anyMatch(share -> share.signedPercent() != null))
        .findFirst();
  }

  private static Analysis trial(CaseResult result, MethodDeclaration method) {
    if (!method.triedUnasked()) {
      throw new BadInputException(tr("it needs a test set up for it."));
    }
    Case study = EcoreUtil.copy(result.study());
    Analysis analysis = PccFactory.eINSTANCE.createAnalysis();
    analysis.setName(method.name());
    analysis.setMethod(method.id());
    List<Input> used =
        study.getAnalyses().stream()
            .flatMap(other -> other.getInputs().stream())
            .filter(input -> input.getMeasurement() != null)
            .toList();
    for (MethodDeclaration.Role role : method.roles()) {
      Optional<Measurement> same =
          used.stream()
              .filter(input -> input.getRole().equals(role.name()))
              .map(Input::getMeasurement)
              .findFirst();
      if (role.kind() == MethodDeclaration.Kind.MEASUREMENT) {
        same = same.or(() -> study.getMeasurements().stream().findFirst());
      } else if (same.isEmpty() && study.getNetwork() == null) {
        result.allocations().stream()
            .filter(done -> !done.impedances().isEmpty())
            .findFirst()
            .flatMap(
                done ->
                    study.getAnalyses().stream()
                        .filter(other -> other.getName().equals(done.name()))
                        .findFirst())
            .ifPresent(origin -> analysis.getInputs().add(Cases.input(role.name(), origin)));
      }
      same.ifPresent(
          measurement -> analysis.getInputs().add(Cases.input(role.name(), measurement)));
    }
    study.getAnalyses().add(analysis);
    return analysis;
  }
}
