package org.harmoshare.methods.internal;

import static org.harmoshare.base.Texts.tr;
import static org.harmoshare.signal.estimation.Statistics.median;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Findings;
import org.harmoshare.core.method.ModelError;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.methods.internal.bus.BusCapture;
import org.harmoshare.methods.internal.bus.MeteredBus;
import org.harmoshare.methods.internal.bus.OtherSequence;
import org.harmoshare.methods.internal.bus.RandomErrors;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.methods.internal.bus.StatedCapacitors;
import org.harmoshare.methods.internal.bus.TwoStageMethod;
import org.harmoshare.methods.internal.fluctuation.BackgroundCheck;
import org.harmoshare.methods.internal.fluctuation.FluctuationFit;
import org.harmoshare.methods.internal.fluctuation.NeighbourCorrelation;
import org.harmoshare.signal.Phasor;

/**
 * Measures the impedance of the rest from a party's own fluctuation, by {@link FluctuationFit}, and
 * then goes on as {@link VoltageVector}. The thresholds are our own judgement.
 */
public final class Fluctuation extends TwoStageMethod {
  private static final String RECORDING = "recording";
  private static final int FEWEST_STEPS = 20;

  /** An order is shared out only from this coherence of ΔV and ΔI on. */
  private static final double COHERENT = 0.8;

  /**
   * An instrument transformer's phase error can make a resistance this part of the impedance below
   * zero.
   */
  private static final double NEGATIVE = 0.01;

  /**
   * The correction for the fundamental's phase shift rests on the uncorrected impedances, and is
   * itself this uncertain.
   */
  private static final double CORRECTION_ERROR = 0.4;

  /**
   * @param reactance of the supply at the fundamental, roughly
   * @param refusal why none of the party's orders can be trusted; empty if they can
   */
  private record Party(
      String name, Map<SequenceOrder, FluctuationFit> fits, double reactance, String refusal) {}

  @Override
  protected Consumer<MeteredBus> examine(MeteredBus measured) {
    measured.tell(Findings::emissions);
    BusCapture recording = measured.capture(RECORDING);
    int count = recording.first().steps().size();
    if (count < FEWEST_STEPS) {
      throw new BadInputException(
          recording.first().source(),
          tr("this method needs a waveform of at least four seconds, and works best on minutes."));
    }
    List<BusCapture> steps = IntStream.range(0, count).mapToObj(recording::step).toList();
    List<Party> parties =
        measured.parties().stream().map(party -> survey(measured, steps, party)).toList();
    return bus -> {
      for (int order : bus.orders()) {
        parties.forEach(party -> report(bus, party, order));
      }
    };
  }

  private static Party survey(MeteredBus bus, List<BusCapture> steps, String party) {
    NeighbourCorrelation neighbours = new NeighbourCorrelation(steps, party, bus.parties());
    Map<SequenceOrder, FluctuationFit> fits = new HashMap<>();
    SortedMap<Integer, FluctuationFit> coherent = new TreeMap<>();
    for (int order : bus.orders()) {
      for (SequenceOrder component : bus.components(order)) {
        FluctuationFit fit = FluctuationFit.of(steps, party, component, neighbours);
        if (fit.coherence() >= COHERENT) {
          fits.put(component, fit);
          if (component.sequence() == Sequence.ROTATING) {
            coherent.put(order, fit);
          }
        }
      }
    }
    if (!neighbours.isMetered()) {
      String blind =
          tr(
              "No neighbour is metered, so loads that rise and fall with this party's cannot be seen, and would be charged to it. Meter the largest neighbour too.");
      bus.doubt(null, party, blind);
      bus.findings().note(blind);
    }
    List<Map.Entry<Integer, FluctuationFit>> lowest =
        coherent.entrySet().stream().limit(3).toList();
    double reactance =
        lowest.isEmpty()
            ? 0
            : median(lowest, fit -> fit.getValue().impedance().abs() / fit.getKey());
    return new Party(party, fits, reactance, refusal(bus, party, neighbours, coherent, reactance));
  }

  private static String refusal(
      MeteredBus bus,
      String party,
      NeighbourCorrelation neighbours,
      SortedMap<Integer, FluctuationFit> coherent,
      double reactance) {
    // Then it is the rest alone that varies, which each order says for itself.
    if (coherent.values().stream().allMatch(Fluctuation::isActive)) {
      return "";
    }
    if (neighbours.movesTogether()) {
      return tr(
          "This party's load varies together with a neighbour's, so their effects cannot be separated. Record while it starts or stops alone, or make a switching test.");
    }
    boolean filters = new StatedCapacitors(bus.evidence(), bus.capture(RECORDING)).hasFilter();
    BackgroundCheck.Sign sign = BackgroundCheck.of(coherent, reactance, filters);
    if (sign == BackgroundCheck.Sign.POSSIBLE) {
      bus.doubt(
          null,
          party,
          tr(
              "The measured impedances fit no ordinary network, so the background distortion may vary with this party."));
    }
    return sign == BackgroundCheck.Sign.CLEAR
        ? tr(
            "The measured impedances do not fit a network like the stated one, so the background distortion probably varies with this party. State any filter, or make a switching test.")
        : "";
  }

  private static void report(MeteredBus bus, Party party, int order) {
    String name = party.name();
    FluctuationFit fit = party.fits().get(SequenceOrder.of(order));
    if (fit == null) {
      bus.noVoltageShare(
          order, name, tr("The party's current does not vary enough, or the rest varies too."));
    } else if (!party.refusal().isEmpty()) {
      bus.noVoltageShare(order, name, party.refusal());
    } else if (isActive(fit)) {
      bus.noVoltageShare(
          order,
          name,
          tr(
              "The regression gives a negative resistance, which shows that the rest of the network varies, and not this party."));
    } else {
      if (fit.impedance().re() < -fit.standardError()) {
        bus.doubtNegativeResistance(order, name);
      }
      Function<SequenceOrder, Phasor> rest =
          component -> impedance(bus.evidence(), party, component);
      VoltageVector.report(bus, bus.capture(RECORDING), name, order, rest);
      FluctuationFit zero = party.fits().get(SequenceOrder.zero(order));
      if (zero != null && !isActive(zero)) {
        VoltageVector.reportZeroSequence(bus, name, order, zero.impedance());
      }
    }
  }

  /** The impedance in one run. A sequence that was not measured takes that of the other, scaled. */
  private static Phasor impedance(Evidence evidence, Party party, SequenceOrder component) {
    FluctuationFit fit = party.fits().get(component);
    if (fit == null || isActive(fit)) {
      return impedance(evidence, party, component.other())
          .over(OtherSequence.factor(evidence, component, true));
    }
    String seed = evidence.seed(party.name());
    String name = seed + " " + component.order() + " " + component.sequence();
    Phasor bias =
        RandomErrors.gaussian(evidence, ModelError.MOVEMENT, name)
            .times(fit.bias() * Math.sqrt(0.5));
    double keeping =
        evidence
            .draw(ModelError.MOVEMENT, seed)
            .map(random -> random.nextDouble(0.1, 1.1))
            .orElse(FluctuationFit.KEEP_ANGLE);
    Phasor value = fit.corrected(keeping, party.reactance());
    double ofShift = CORRECTION_ERROR * value.minus(fit.impedance()).abs();
    return evidence.uncertain(name, value, Math.hypot(fit.standardError(), ofShift)).plus(bias);
  }

  private static boolean isActive(FluctuationFit fit) {
    return fit.impedance().re() < -NEGATIVE * fit.impedance().abs() - fit.standardError();
  }
}
