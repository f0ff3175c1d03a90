package org.harmoshare.core.internal.checks;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.Share;
import org.harmoshare.core.internal.metering.Metered;
import org.harmoshare.core.internal.metering.ZeroSequenceCheck;
import org.harmoshare.core.internal.uncertainty.Tolerances;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.results.WiringFault;
import org.harmoshare.model.Cases;
import org.harmoshare.model.editing.Feeders;
import org.harmoshare.model.pcc.Analysis;

/** What the measurements themselves hold against each party's shares, whatever the method. */
public final class MeasurementChecks {
  /** A probe bears on a share if turning or doubling it moves that share by more, in points. */
  private static final double UNMOVED = 0.5;

  /** How the shares depend on a party's probes. */
  @FunctionalInterface
  public interface Sensitivity {
    /** The parties whose shares move if that one's currents are multiplied by a factor. */
    Collection<String> movedBy(String party, double factor);
  }

  private final Analysis analysis;
  private final Metered metered;
  private final List<String> parties;
  private final List<String> warnings;
  private final List<WiringFault> wiringFaults = new ArrayList<>();
  private final List<String> ofAll;
  private final Map<String, List<String>> ofProbes = new LinkedHashMap<>();

  /**
   * {@code ofSources} are the failed checks of what the analysis reads, such as a file that has
   * changed.
   */
  public MeasurementChecks(
      Analysis analysis, Metered metered, List<String> ofSources, List<String> warnings) {
    this.analysis = analysis;
    this.metered = metered;
    parties = metered.parties();
    this.warnings = warnings;
    ofAll = new ArrayList<>(ofSources);
  }

  /** Each fault is a failed check, unless the user has confirmed that party's probes. */
  public void addWiring(List<WiringFault> faults) {
    for (WiringFault fault : faults) {
      if (Feeders.areConfirmed(fault.party(), Cases.measurements(analysis))) {
        warnings.add(
            tr(
                "The probes of {0} do not look right in the data, but the user has confirmed them.",
                fault.party()));
      } else {
        wiringFaults.add(fault);
        warnings.add(fault.message());
        String advice =
            tr(
                "If the probes are right as they are, confirm that with {0}.",
                SettingName.ofCase("confirm").written(fault.party()));
        againstProbe(fault.party(), fault.message() + " " + advice);
      }
    }
  }

  /** {@code lacksPhases} is true if the method couples the phases, and not all are metered. */
  public void addCaptures(List<Metered> captures, boolean lacksPhases) {
    if (lacksPhases && ZeroSequenceCheck.isMarked(metered)) {
      ofAll.add(
          tr(
              "The bus has marked zero sequence, which couples its phases, and not all three are metered. Meter all three or, if the supply has only one, give {0}.",
              SettingName.parameter(Tolerances.PHASES).at("1")));
    }
    if (captures.stream().anyMatch(Metered::isDisturbed)) {
      ofAll.add(
          tr(
              "The voltage has a dip or a swell during the capture. Choose an interval without it."));
    }
    for (String party : parties) {
      if (captures.stream().anyMatch(metered -> metered.isClipped(party))) {
        againstProbe(
            party,
            tr(
                "The current of {0} or the voltage is clipped, which adds harmonics that are not there. Record again on a higher range.",
                party));
      }
    }
  }

  public List<WiringFault> wiringFaults() {
    return wiringFaults;
  }

  /**
   * The failed checks of each party. One of a probe counts against every share that it bears on.
   */
  public Map<String, List<String>> byParty(Sensitivity sensitivity) {
    addWiring(
        parties.stream()
            .filter(party -> isInVolts(party) && !sensitivity.movedBy(party, 2).isEmpty())
            .map(this::lacksRatio)
            .toList());
    Map<String, List<String>> failed = new LinkedHashMap<>();
    parties.forEach(party -> failed.put(party, new ArrayList<>(ofAll)));
    ofProbes.forEach(
        (owner, checks) -> {
          boolean spreads =
              parties.size() > 1
                  && sensitivity.movedBy(owner, -1).stream()
                      .anyMatch(party -> !party.equals(owner));
          failed.forEach(
              (party, own) -> own.addAll(spreads || party.equals(owner) ? checks : List.of()));
        });
    return failed;
  }

  /** Whether a current is in volts with no ratio stated, as an oscilloscope records a clamp. */
  private boolean isInVolts(String party) {
    return metered.currents(party).stream()
        .anyMatch(
            tap ->
                Math.abs(tap.gain()) == 1 && metered.channel(tap).kind() == Channel.Kind.VOLTAGE);
  }

  private WiringFault lacksRatio(String party) {
    return new WiringFault(
        party,
        tr(
            "{0}: the current of {1} is in volts, and the shares depend on how many amperes each volt stands for. Give its probe ratio with {2}.",
            metered.imported().source(), party, SettingName.ofCase("ratio")),
        List.of());
  }

  /**
   * The parties whose shares of the voltage differ between two runs. Each order weighs by its
   * squared voltage, and a share that only one run gives counts as 100 points.
   */
  public static List<String> moved(List<Share> measured, List<Share> changed) {
    Map<Share.Key, Share> others =
        changed.stream().collect(Collectors.toMap(Share::key, share -> share));
    Map<String, Double> moves = new HashMap<>();
    Map<String, Double> weights = new HashMap<>();
    for (Share share : measured) {
      String owner = share.key().party();
      if (share.key().quantity() == Quantity.VOLTAGE
          && share.signedPercent() != null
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
        .filter(one -> one.getValue() > UNMOVED * weights.getOrDefault(one.getKey(), 0.0))
        .map(Map.Entry::getKey)
        .toList();
  }

  private void againstProbe(String party, String check) {
    ofProbes.computeIfAbsent(party, unused -> new ArrayList<>()).add(check);
  }
}
