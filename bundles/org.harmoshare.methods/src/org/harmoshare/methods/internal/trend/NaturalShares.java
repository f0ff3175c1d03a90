package org.harmoshare.methods.internal.trend;

import static org.harmoshare.base.Texts.tr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmoshare.core.method.BusAdmittances;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.ModelError;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.core.method.TrendMethod;
import org.harmoshare.methods.internal.bus.OtherSequence;
import org.harmoshare.methods.internal.bus.RandomErrors;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.methods.internal.steps.AdmittancePosterior;
import org.harmoshare.methods.internal.steps.LoadSurvey;
import org.harmoshare.methods.internal.steps.LoggedModes;
import org.harmoshare.methods.internal.steps.MeteredPlants;
import org.harmoshare.methods.internal.steps.PlantResponse;
import org.harmoshare.methods.internal.steps.RestCircuit;
import org.harmoshare.methods.internal.steps.SwitchedBank;
import org.harmoshare.methods.internal.steps.UnmeteredRest;
import org.harmoshare.signal.Phasor;

/**
 * Superposition over a trend, with every admittance measured from the trend's own variation.
 * docs/week.md gives the rules.
 */
public final class NaturalShares implements TrendMethod.Attribution {

  /**
   * What was measured of one order.
   *
   * @param plants each feeder's admittance, in the modes that hold more than noise
   * @param converterResponses by how many siemens each feeder's converters may add to what was
   *     measured
   * @param supplies the part of the rest's admittance that each metered supply has
   */
  private record Measured(
      RestCircuit rest,
      Map<SequenceOrder, List<AdmittancePosterior>> plants,
      List<Double> converterResponses,
      Map<String, Phasor> supplies) {
    BusAdmittances bus(Map<String, Phasor> feeders, Phasor rest) {
      Map<String, Phasor> parties = new LinkedHashMap<>(feeders);
      supplies.forEach((supply, part) -> parties.put(supply, rest.times(part)));
      Phasor unmetered = supplies.values().stream().reduce(Phasor.ONE, Phasor::minus);
      return new BusAdmittances(parties, rest.times(unmetered));
    }
  }

  /**
   * A sequence or a state with less of the squared voltage widens the interval if it is not
   * measured, and does not stop the share.
   */
  private static final double MINOR = 0.3;

  /** With this much of it, a poor measurement there makes the share uncertain. */
  private static final double MATERIAL = 0.05;

  /** The least chance that a plant is as it was measured, however unlike other plants that is. */
  private static final double UNUSUAL = 0.15;

  private final LoggedModes modes;
  private final LoadSurvey survey;
  private final List<String> feeders;
  private final SwitchedBank bank;
  private final MeteredPlants plausible;
  private final SortedMap<Integer, Measured> orders = new TreeMap<>();

  public NaturalShares(Readings readings, Evidence evidence, TrendFindings findings) {
    modes = new LoggedModes(readings);
    survey = new LoadSurvey(modes, evidence);
    survey.doubtIfShort(evidence, findings);
    feeders = survey.feeders();
    bank = SwitchedBank.perhapsUnrated(modes, evidence, findings);
    bank.check(evidence, findings);
    plausible = new MeteredPlants(modes, evidence);
    findings.superposition();
    findings.note(
        tr(
            "Each plant's admittance is measured from how its current follows the voltage changes that its neighbours cause. The admittance of the unmetered network is measured from the feeders' load steps."));
    Map<Integer, RestCircuit> rests =
        evidence.orders().parallelStream().collect(Collectors.toMap(order -> order, survey::rest));
    rests
        .entrySet()
        .removeIf(rest -> !isUsable(rest.getKey(), rest.getValue(), evidence, findings));
    SupplyCheck.apply(modes, evidence, rests, findings);
    Map<Integer, Map<SequenceOrder, List<PlantResponse>>> plants =
        rests.entrySet().parallelStream()
            .collect(
                Collectors.toMap(
                    Map.Entry::getKey,
                    rest -> survey.plants(rest.getKey(), rest.getValue(), bank.behind(evidence))));
    rests.forEach(
        (order, rest) ->
            orders.put(
                order,
                measured(
                    order, rest, Objects.requireNonNull(plants.get(order)), evidence, findings)));
  }

  private boolean isUsable(int order, RestCircuit rest, Evidence evidence, TrendFindings findings) {
    String fault = rest.fault(MINOR, found -> found.fault(UnmeteredRest.LEAST_EXPLAINED));
    String doubt = rest.fault(MATERIAL, NaturalShares::doubt);
    rest.keep(found -> found.fault(UnmeteredRest.LEAST_EXPLAINED));
    if (!fault.isEmpty() || rest.strongest().isEmpty()) {
      evidence.parties().forEach(party -> findings.undetermined(order, party, fault));
      return false;
    }
    if (!doubt.isEmpty()) {
      findings.caution(
          order,
          evidence.parties().stream().filter(party -> !isPassive(party, order)).toList(),
          doubt);
    }
    return true;
  }

  private static String doubt(UnmeteredRest found) {
    if (!found.fault(UnmeteredRest.WELL_EXPLAINED).isEmpty()) {
      return tr("The feeders' loads explain less than half of how this order changes.");
    }
    return !found.isPassive()
        ? tr(
            "The load steps give the supply a negative resistance, so the background distortion may vary with them.")
        : "";
  }

  private Measured measured(
      int order,
      RestCircuit rest,
      Map<SequenceOrder, List<PlantResponse>> responses,
      Evidence evidence,
      TrendFindings findings) {
    Map<SequenceOrder, List<AdmittancePosterior>> plants = new LinkedHashMap<>();
    responses.forEach(
        (mode, found) ->
            plants.put(
                mode,
                IntStream.range(0, feeders.size())
                    .mapToObj(k -> likely(feeders.get(k), mode, found.get(k)))
                    .toList()));
    List<PlantResponse> balanced = responses.getOrDefault(SequenceOrder.of(order), List.of());
    for (int k = 0; k < balanced.size(); k++) {
      findings.variation(order, feeders.get(k), balanced.get(k).variation());
    }
    Map<String, Phasor> supplies = new LinkedHashMap<>();
    evidence.parties().stream()
        .filter(party -> !feeders.contains(party))
        .forEach(
            supply -> supplies.put(supply, survey.partOf(supply, rest.strongest().orElseThrow())));
    return new Measured(
        rest,
        plants,
        feeders.stream()
            .map(
                feeder ->
                    isPassive(feeder, order)
                        ? 0
                        : MeteredPlants.converterResponse(feeder, order, evidence))
            .toList(),
        supplies);
  }

  private AdmittancePosterior likely(String feeder, SequenceOrder mode, PlantResponse found) {
    return isPassive(feeder, mode.order())
        ? new AdmittancePosterior(found.admittance(), found.error(), List.of(), 0)
        : plausible
            .likely(feeder, mode, found.admittance(), found.error())
            .asMeasuredIn(Double.isFinite(found.error()) ? UNUSUAL : 0);
  }

  private boolean isPassive(String feeder, int order) {
    return modes.readings().unseenSource(feeder, order).isPresent();
  }

  @Override
  public void attribute(Evidence evidence, TrendFindings findings) {
    IntToDoubleFunction susceptance = bank.susceptance(evidence);
    RestCircuit.Errors errors =
        RestCircuit.Errors.of(evidence, place -> bank.inRest(susceptance, place));
    List<Function<AdmittancePosterior, Phasor>> draws =
        feeders.stream().map(feeder -> AdmittancePosterior.draw(evidence, feeder)).toList();
    List<Phasor> converterResponses =
        feeders.stream()
            .map(
                feeder ->
                    RandomErrors.gaussian(evidence, ModelError.CONVERTERS, evidence.seed(feeder)))
            .toList();
    orders.forEach(
        (order, found) -> {
          for (SequenceOrder mode : modes.of(order)) {
            SequenceOrder known = found.plants().containsKey(mode) ? mode : mode.other();
            Phasor factor =
                known.equals(mode) ? Phasor.ONE : OtherSequence.factor(evidence, mode, false);
            List<AdmittancePosterior> likely = Objects.requireNonNull(found.plants().get(known));
            Map<String, Phasor> plants = new LinkedHashMap<>();
            for (int k = 0; k < feeders.size(); k++) {
              Phasor response = converterResponses.get(k).times(found.converterResponses().get(k));
              plants.put(
                  feeders.get(k), draws.get(k).apply(likely.get(k)).plus(response).times(factor));
            }
            for (int state : modes.readings().states()) {
              Phasor rest =
                  found.rest().impedance(new RestCircuit.Place(mode, state), errors).inverse();
              BusAdmittances bus = found.bus(plants, rest);
              // The measured rest already holds a bank that is behind no feeder's probe.
              if (feeders.contains(bank.holder)) {
                bus = bus.plus(bank.holder, bank.admittance(susceptance, mode, state));
              }
              findings.admittances(order, mode.sequence(), state, bus);
              if (state == 0 && known.equals(mode)) {
                findings.impedances(order, mode.sequence(), bus);
              }
            }
          }
        });
  }
}
