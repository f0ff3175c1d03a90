package org.harmoshare.methods.internal.trend;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.harmoshare.core.Share;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.ModelError;
import org.harmoshare.methods.internal.bus.RandomErrors;
import org.harmoshare.methods.internal.steps.LoggedModes;
import org.harmoshare.signal.Phasor;

/**
 * How far admittances that are given once are from those of a period in which the loads come and
 * go. The share weighs the busy readings most, and near a resonance the loads are all that damps
 * it.
 */
final class LoadVariation {
  /**
   * What is not metered, as a part of the short-circuit power. It is taken to vary as the metered
   * loads do.
   */
  private static final double HIDDEN = 0.01;

  /** Each customer's standard deviation, as an admittance at the fundamental. */
  private final Map<String, Double> spreads = new LinkedHashMap<>();

  private final Map<String, Double> means = new HashMap<>();
  private final double relative;

  /** One draw of it, in siemens. */
  record Drawn(Map<String, Phasor> parties, Map<String, Double> means, Phasor hidden) {
    /** A plant whose admittance is above its load's has capacitors, which magnify a change. */
    Phasor own(String party, Phasor admittance) {
      double mean = means.getOrDefault(party, 0.0);
      return admittance.plus(
          parties
              .getOrDefault(party, Phasor.ZERO)
              .times(mean > 0 ? Math.max(1, admittance.abs() / mean) : 0));
    }

    Phasor rest(String party, int order, Phasor admittance) {
      Phasor sum = admittance.plus(hidden.times(order * admittance.abs()));
      for (Map.Entry<String, Phasor> other : parties.entrySet()) {
        sum = other.getKey().equals(party) ? sum : sum.plus(other.getValue());
      }
      return sum;
    }
  }

  LoadVariation(LoggedModes modes, List<String> parties) {
    for (String party : parties) {
      double mean = modes.admittance(party);
      if (!modes.readings().isSupply(party) && mean > 0) {
        DescriptiveStatistics load =
            new DescriptiveStatistics(
                IntStream.range(0, modes.readings().count())
                    .mapToDouble(i -> modes.load(party, i))
                    .toArray());
        means.put(party, mean);
        spreads.put(party, mean * load.getStandardDeviation() / load.getMean());
      }
    }
    relative = means.isEmpty() ? 0 : sum(spreads) / sum(means);
  }

  Drawn draw(Evidence evidence) {
    Map<String, Phasor> drawn = new LinkedHashMap<>();
    spreads.forEach((party, spread) -> drawn.put(party, gaussian(evidence, party, spread)));
    return new Drawn(drawn, means, gaussian(evidence, Share.REST, HIDDEN * relative));
  }

  private static Phasor gaussian(Evidence evidence, String party, double size) {
    return RandomErrors.gaussian(evidence, ModelError.VARIATION, evidence.seed(party)).times(size);
  }

  private static double sum(Map<String, Double> values) {
    return values.values().stream().mapToDouble(value -> value).sum();
  }
}
