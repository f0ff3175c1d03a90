package org.harmoshare.methods.internal.trend;

import static org.harmoshare.base.Texts.tr;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.Side;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.core.method.TrendMethod;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.methods.internal.fit.PassiveCircuit;
import org.harmoshare.methods.internal.steps.LoadSurvey;
import org.harmoshare.methods.internal.steps.LoggedModes;
import org.harmoshare.methods.internal.steps.MeteredPlants;
import org.harmoshare.methods.internal.steps.RestCircuit;
import org.harmoshare.methods.internal.steps.UnmeteredRest;
import org.harmoshare.signal.Phasor;

/**
 * Emissions across the impedance that the feeders' own changes of load measure. docs/week.md gives
 * the rules.
 */
public final class StepEmissions implements TrendMethod.Attribution {

  /**
   * The standard error, as a part of the impedance, beyond which the steps are taken to measure
   * nothing.
   */
  private static final double MOST_ERROR = 0.2;

  private static final double MINOR = 0.05;

  private final List<String> feeders;
  private final MeteredPlants plants;
  private final Map<Integer, RestCircuit> rests = new TreeMap<>();

  public StepEmissions(Readings readings, Evidence evidence, TrendFindings findings) {
    LoggedModes modes = new LoggedModes(readings);
    LoadSurvey survey = new LoadSurvey(modes, evidence);
    survey.doubtIfShort(evidence, findings);
    feeders = survey.feeders();
    plants = new MeteredPlants(modes, evidence);
    findings.emissions();
    findings.note(
        tr(
            "The impedance is that of all that is not metered, as the feeders' changes of load measure it. The other metered feeders are not part of it."));
    Map<Integer, RestCircuit> found =
        evidence.orders().parallelStream().collect(Collectors.toMap(order -> order, survey::rest));
    found.forEach(
        (order, rest) -> {
          String fault = rest.fault(MINOR, StepEmissions::fault);
          rest.keep(StepEmissions::fault);
          if (fault.isEmpty() && rest.strongest().isPresent()) {
            rests.put(order, rest);
          } else {
            feeders.forEach(feeder -> findings.undetermined(order, feeder, fault));
          }
        });
    SupplyCheck.apply(modes, evidence, rests, findings);
  }

  @Override
  public void attribute(Evidence evidence, TrendFindings findings) {
    RestCircuit.Errors errors = RestCircuit.Errors.of(evidence, place -> Optional.empty());
    Collection<PassiveCircuit> metered = plants.draw(evidence).values();
    rests.forEach(
        (order, rest) -> {
          for (RestCircuit.Place place : rest.places()) {
            Phasor impedance = rest.impedance(place, errors);
            report(place, impedance, rest.measured(place).isPresent(), findings);
            if (place.mode().equals(SequenceOrder.of(order))) {
              findings.busImpedance(
                  order, place.state(), MeteredPlants.beside(impedance, metered, order));
            }
          }
        });
  }

  private void report(
      RestCircuit.Place place, Phasor impedance, boolean measured, TrendFindings findings) {
    SequenceOrder mode = place.mode();
    for (String feeder : feeders) {
      findings.part(
          mode.order(), feeder, place.state(), mode.sequence(), Phasor.ZERO, impedance.negate());
      if (measured && place.state() == 0) {
        findings.impedance(feeder, Side.REST, mode.order(), mode.sequence(), impedance);
      }
    }
  }

  /**
   * The gate is on the impedance and not on a share, so that it treats large and small parties
   * alike.
   */
  private static String fault(UnmeteredRest rest) {
    String fault = rest.fault(UnmeteredRest.WELL_EXPLAINED);
    return fault.isEmpty() && rest.error() > MOST_ERROR * rest.impedance().abs()
        ? tr(
            "The load steps measure the impedance to no better than 20 %, since the background distortion varies with them.")
        : fault;
  }
}
