package org.harmoshare.studies.setup;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.core.Share;
import org.harmoshare.core.extensions.MethodDeclaration;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.studies.network.NetworkResult;
import org.harmoshare.studies.shares.CaseShares;

/**
 * Every method that a case's data allow, side by side.
 *
 * @param results the network's exact one last, if there is one
 * @param skipped why each other method could not run, by its name
 * @param proposals the methods that suit the data, the best first
 */
public record Comparison(
    List<Allocation> results, Map<String, String> skipped, List<Proposal> proposals) {

  /**
   * Tries each method that the case does not use yet, with the measurements and the parameters that
   * its analyses state.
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
        results.add(engine.allocate(Trial.of(result, method), result.folder(), progress));
      } catch (BadInputException e) {
        skipped.put(method.name(), Texts.describe(e));
      }
    }
    CaseShares.results(result).stream().skip(result.allocations().size()).forEach(results::add);
    return new Comparison(results, skipped, Proposal.of(result));
  }

  /** A line for each result: how far it is from the network's, or else from the first, and why. */
  public List<String> notes(String phase) {
    List<Allocation> sharing =
        results.stream().filter(result -> CaseShares.voltages(result, phase).isPresent()).toList();
    Optional<Allocation> reference =
        sharing.stream().min(Comparator.comparing(Comparison::isMeasured));
    List<String> notes = new ArrayList<>();
    for (Allocation result :
        results.stream().filter(one -> reference.filter(one::equals).isEmpty()).toList()) {
      Optional<ShareTable> base = reference.flatMap(one -> CaseShares.voltages(one, phase));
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
    notes.add(recommendation());
    return notes;
  }

  /**
   * The result of the method that is proposed first, as in a guided study, of those that gave a
   * share of the voltage. Failing any, it is one that gives evidence from magnitudes.
   */
  public Optional<Allocation> recommended() {
    List<Allocation> measured =
        results.stream()
            .filter(Comparison::isMeasured)
            .sorted(Comparator.comparingInt(this::rank))
            .toList();

    return measured.stream()
        .filter(Allocation::sharesVoltage)
        .findFirst()
        .or(() -> measured.stream().filter(Allocation::givesOnlyEvidence).findFirst());
  }

  private static boolean isMeasured(Allocation result) {
    return !result.method().id().equals(NetworkResult.METHOD);
  }

  private int rank(Allocation result) {
    return proposal(result).map(proposals::indexOf).orElse(proposals.size());
  }

  private Optional<Proposal> proposal(Allocation result) {
    return proposals.stream()
        .filter(one -> one.method().id().equals(result.method().id()))
        .findFirst();
  }

  /** Which method to use on these data, and why. */
  public String recommendation() {
    Allocation best = recommended().orElse(null);
    if (best == null) {
      return tr("No method gives a share of the voltage from the case as it is.");
    }
    return best.givesOnlyEvidence()
        ? tr(
            "Recommended: {0}. It gives no share from these magnitudes, but some evidence.",
            best.method().name())
        : (tr("Recommended: {0}.", best.method().name())
                + " "
                + proposal(best).map(one -> one.use().reason()).orElse(""))
            .strip();
  }

  /** The most points by which a share of the result differs from its like in {@code base}. */
  private static OptionalDouble distance(Allocation result, String phase, ShareTable base) {
    DoubleStream.Builder gaps = DoubleStream.builder();
    for (Share share :
        CaseShares.voltages(result, phase).map(ShareTable::shares).orElse(List.of())) {
      base.share(share.key().party(), share.key().orderOrZero())
          .ifPresent(like -> gaps.add(Math.abs(share.orNaN() - like.orNaN())));
    }
    return gaps.build().filter(Double::isFinite).max();
  }
}
