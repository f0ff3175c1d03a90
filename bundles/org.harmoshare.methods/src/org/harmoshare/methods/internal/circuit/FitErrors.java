package org.harmoshare.methods.internal.circuit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.ModelError;
import org.harmoshare.methods.internal.bus.OtherSequence;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.signal.Phasor;

/**
 * The random numbers of one run. All orders share them, since what misleads one order, such as a
 * background that follows the working day, misleads them all.
 */
public final class FitErrors {
  private final Evidence evidence;
  private final Map<String, double[]> scatter = new HashMap<>();
  private final Map<List<String>, Phasor> allowances = new HashMap<>();
  private final Map<List<?>, Phasor> sequences = new HashMap<>();

  public FitErrors(Evidence evidence) {
    this.evidence = evidence;
  }

  /** A standard normal value, for the part of a bank's step that is its neighbours' load. */
  public double ofBank() {
    return evidence
        .draw(ModelError.VARIATION, "bank")
        .map(RandomGenerator::nextGaussian)
        .orElse(0.0);
  }

  /** The factor that gives an admittance in a sequence that was not fitted. */
  public Phasor ofSequence(SequenceOrder wanted, boolean supply) {
    return sequences.computeIfAbsent(
        List.of(wanted.sequence(), supply),
        unused -> OtherSequence.factor(evidence, wanted, supply));
  }

  /** So many standard normal values for the fit whose first feeder that is; none in some runs. */
  double[] scatter(String feeder, int count) {
    return scatter.computeIfAbsent(
        feeder,
        unused ->
            evidence
                .draw(ModelError.SCATTER, evidence.seed(feeder))
                .map(random -> DoubleStream.generate(random::nextGaussian).limit(count).toArray())
                .orElse(new double[0]));
  }

  Phasor of(UnseenError allowance) {
    return allowances.computeIfAbsent(
        List.of(allowance.name(), allowance.party()),
        unused ->
            evidence
                .draw(allowance.kind(), allowance.name() + " " + evidence.seed(allowance.party()))
                .map(random -> new Phasor(random.nextGaussian(), random.nextGaussian()))
                .orElse(Phasor.ZERO));
  }
}
