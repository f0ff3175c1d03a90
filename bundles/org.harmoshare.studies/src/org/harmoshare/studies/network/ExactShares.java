package org.harmoshare.studies.network;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.Verdict;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.method.Side;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.network.solution.Circuit;
import org.harmoshare.network.solution.Solution;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.Sampled;

/** The shares and the impedances that follow from a network's solution. */
final class ExactShares {
  /** Below this part of the largest voltage or current, a value is the solver's rounding. */
  private static final double ROUNDING = 1e-9;

  private ExactShares() {}

  /**
   * The rest of the network is left out if it has no share at all. Each of the {@code doubts} is a
   * failed check.
   */
  static List<Share> of(Circuit circuit, List<Solution> harmonics, List<String> doubts) {
    List<String> failed = new ArrayList<>(doubts);
    if (circuit.assumedSources() > 0) {
      failed.add(
          tr(
              "The model has sources whose spectrum is only a default. Give them their own spectra, or none."));
    }
    Share.Trust trust =
        new Share.Trust(
            failed.isEmpty() ? Verdict.RELIABLE : Verdict.UNCERTAIN,
            failed.isEmpty() ? tr("Exact for the modelled network.") : String.join(" ", failed),
            null,
            null,
            failed);
    List<Share> shares = new ArrayList<>();
    for (Solution solution : circuit.sourceOrders().isEmpty() ? List.<Solution>of() : harmonics) {
      shares.addAll(shares(solution, trust));
    }
    if (shares.stream()
        .filter(share -> share.key().party().equals(Share.REST))
        .allMatch(
            share -> Math.abs(Objects.requireNonNullElse(share.signedPercent(), 0.0)) < 1e-6)) {
      shares.removeIf(share -> share.key().party().equals(Share.REST));
    }
    return ShareTable.sorted(shares);
  }

  /** Of each party's Norton equivalent, and of the rest as seen from it. */
  static List<Allocation.Impedance> impedances(List<Solution> harmonics) {
    List<Allocation.Impedance> impedances = new ArrayList<>();
    for (Solution at : harmonics) {
      for (Map.Entry<String, Solution.Norton> feeder : at.feeders().entrySet()) {
        Solution.Norton norton = feeder.getValue();
        for (Side side : List.of(Side.PARTY, Side.REST)) {
          Phasor ohms =
              (side == Side.PARTY ? norton.admittance() : norton.restAdmittance()).inverse();
          impedances.add(
              new Allocation.Impedance(
                  feeder.getKey(), side, at.phase(), at.order(), Sampled.exact(ohms)));
        }
      }
    }
    impedances.removeIf(impedance -> !impedance.value().isFinite());
    return impedances;
  }

  private static List<Share> shares(Solution solution, Share.Trust trust) {
    List<Share> shares = new ArrayList<>();
    double volts =
        solution.busVoltages().values().stream().mapToDouble(Phasor::abs).max().orElse(0);
    double amperes = solution.currents().values().stream().mapToDouble(Phasor::abs).max().orElse(0);
    BiFunction<Quantity, String, Share.Key> key =
        (quantity, party) -> new Share.Key(quantity, solution.phase(), solution.order(), party);
    Phasor total = solution.voltage();
    Phasor rest = total;
    for (Map.Entry<String, Solution.PartyShare> party : solution.parties().entrySet()) {
      Phasor own = party.getValue().voltageAlone();
      shares.add(exact(key.apply(Quantity.VOLTAGE, party.getKey()), own, total, volts, trust));
      rest = rest.minus(own);
    }
    shares.add(exact(key.apply(Quantity.VOLTAGE, Share.REST), rest, total, volts, trust));
    for (Map.Entry<String, Solution.Norton> feeder : solution.feeders().entrySet()) {
      Share.Key of = key.apply(Quantity.CURRENT, feeder.getKey());
      Solution.Norton norton = feeder.getValue();
      shares.add(exact(of, norton.currentAlone(), norton.current(), amperes, trust));
    }
    return shares;
  }

  private static Share exact(
      Share.Key key, Phasor contribution, Phasor total, double scale, Share.Trust trust) {
    if (total.abs() <= ROUNDING * scale) {
      return Share.undetermined(key, tr("There is nothing to share at this order."));
    }
    double percent = contribution.percentOf(total);
    return new Share(
        key,
        percent,
        new Share.Projection(contribution, total),
        new Share.Trust(trust.verdict(), trust.reason(), percent, percent, trust.failedChecks()),
        List.of());
  }
}
