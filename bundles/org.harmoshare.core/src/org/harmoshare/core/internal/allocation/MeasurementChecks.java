package org.harmoshare.core.internal.allocation;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.Share;
import org.harmoshare.core.WiringFault;
import org.harmoshare.core.internal.metering.Metered;
import org.harmoshare.core.internal.metering.ZeroSequenceCheck;
import org.harmoshare.core.internal.uncertainty.Tolerances;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.model.Cases;
import org.harmoshare.model.Feeders;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Feeder;

/** What the measurements themselves hold against each party's shares, whatever the method. */
final class MeasurementChecks {
  /** A probe bears on a neighbour if turning it moves that one's share by more, in points. */
  private static final double UNMOVED = 0.5;

  private final Analysis analysis;
  private final List<String> parties;
  private final List<String> warnings;
  private final List<WiringFault> wiringFaults = new ArrayList<>();
  private final List<String> ofAll = new ArrayList<>();
  private final Map<String, List<String>> ofProbes = new LinkedHashMap<>();

  /**
   * {@code changedFiles} has a message for each of the analysis's files that differs from its hash.
   */
  MeasurementChecks(
      Analysis analysis, List<String> parties, List<String> changedFiles, List<String> warnings) {
    this.analysis = analysis;
    this.parties = parties;
    this.warnings = warnings;
    ofAll.addAll(changedFiles);
  }

  /** Each fault is a failed check, unless the user has confirmed that party's probes. */
  void addWiring(List<WiringFault> faults) {
    for (WiringFault fault : faults) {
      List<Feeder> feeders = Feeders.of(fault.party(), Cases.measurements(analysis));
      if (!feeders.isEmpty() && feeders.stream().allMatch(Feeders::isConfirmed)) {
        warnings.add(
            tr(
                "The probes of {0} do not look right in the data, but the user has confirmed them.",
                fault.party()));
      } else {
        wiringFaults.add(fault);
        warnings.add(fault.message());
        againstProbe(
            fault.party(),
            fault.message()
                + " "
                + tr(
                    "If the probes are right as they are, confirm that with {0}.",
                    SettingName.ofCase("confirm").written(fault.party())));
      }
    }
  }

  /** {@code lacksPhases} is true if the method couples the phases, and not all are metered. */
  void addCaptures(AnalysisInputs inputs, boolean lacksPhases) {
    if (lacksPhases && ZeroSequenceCheck.isMarked(inputs.first())) {
      ofAll.add(
          tr(
              "The bus has marked zero sequence, which couples its phases, and not all three are metered. Meter all three or, if the supply has only one, give {0}.",
              SettingName.parameter(Tolerances.PHASES).at("1")));
    }
    if (inputs.measured().values().stream().anyMatch(Metered::isDisturbed)) {
      ofAll.add(
          tr(
              "The voltage has a dip or a swell during the capture. Choose an interval without it."));
    }
    for (String party : parties) {
      if (inputs.measured().values().stream().anyMatch(metered -> metered.isClipped(party))) {
        againstProbe(
            party,
            tr(
                "The current of {0} or the voltage is clipped, which adds harmonics that are not there. Record again on a higher range.",
                party));
      }
    }
  }

  List<WiringFault> wiringFaults() {
    return wiringFaults;
  }

  /**
   * The failed checks of each party. One of a probe also counts against the neighbours, if that
   * probe bears on their shares.
   */
  Map<String, List<String>> byParty(Predicate<String> bearsOnNeighbours) {
    Map<String, List<String>> failed = new LinkedHashMap<>();
    parties.forEach(party -> failed.put(party, new ArrayList<>(ofAll)));
    ofProbes.forEach(
        (owner, checks) -> {
          boolean spreads = parties.size() > 1 && bearsOnNeighbours.test(owner);
          failed.forEach(
              (party, own) -> own.addAll(spreads || party.equals(owner) ? checks : List.of()));
        });
    return failed;
  }

  /**
   * Whether the shares of any other party differ between two runs. Each order weighs by its squared
   * voltage, and a share that only one run gives counts as 100 points.
   */
  static boolean neighboursMove(String party, List<Share> measured, List<Share> turned) {
    Map<Share.Key, Share> others =
        turned.stream().collect(Collectors.toMap(Share::key, share -> share));
    Map<String, Double> moves = new HashMap<>();
    Map<String, Double> weights = new HashMap<>();
    for (Share share : measured) {
      String owner = share.key().party();
      if (share.key().quantity() == Quantity.VOLTAGE
          && share.signedPercent() != null
          && !owner.equals(party)
          && !owner.equals(Share.REST)) {
        Share.Projection projection = share.projection();
        Share other = others.get(share.key());
        double weight = projection == null ? 1 : projection.total().absSquared();
        double move =
            other == null || other.signedPercent() == null
                ? 100
                : Math.abs(other.orNaN() - share.orNaN());
        moves.merge(owner, weight * move, Double::sum);
        weights.merge(owner, weight, Double::sum);
      }
    }
    return moves.entrySet().stream()
        .anyMatch(one -> one.getValue() > UNMOVED * weights.getOrDefault(one.getKey(), 0.0));
  }

  private void againstProbe(String party, String check) {
    ofProbes.computeIfAbsent(party, unused -> new ArrayList<>()).add(check);
  }
}
