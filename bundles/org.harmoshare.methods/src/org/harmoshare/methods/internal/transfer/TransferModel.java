package org.harmoshare.methods.internal.transfer;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.core.method.Capture;
import org.harmoshare.core.method.CommonFindings;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Measure;
import org.harmoshare.core.method.ModelError;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.network.MeteredNetwork;
import org.harmoshare.network.Transfers;
import org.harmoshare.signal.Phasor;

/**
 * The network's transfer impedances at the measured orders: as they are modelled, and in samples of
 * the model's errors. The constants are our own judgement.
 */
public final class TransferModel {
  public static final String TOLERANCE = "model-tolerance";

  /** A large network gets fewer samples, since each costs a factoring at every order. */
  private static final int MOST_SAMPLES = 200;

  private static final int FEWEST_SAMPLES = 40;
  private static final double NODES_TO_FACTOR = 2e6;

  /**
   * The angle that load causes at a meter is this many times as uncertain as the data, since
   * unmetered load adds to it.
   */
  private static final double ANGLE = 2;

  /** A fundamental this far from the modelled one is that of another voltage level. */
  private static final double OTHER_LEVEL = 0.25;

  private final List<String> parties;

  private final double tolerance;
  private final MeterAlignment alignment;
  private final double[] drops;
  private final Meters aligned;
  private final Map<Integer, Transfers> nominal = new TreeMap<>();
  private final Map<Integer, List<Transfers>> samples = new TreeMap<>();

  /** By order and party. The engine keeps a signal's sum over the trend, if it stays one object. */
  private final Map<List<?>, List<IntFunction<Phasor>>> signals = new ConcurrentHashMap<>();

  private TransferModel(Evidence evidence, Meters meters) {
    MeteredNetwork network = evidence.network();
    parties = evidence.parties();
    tolerance = Quantities.parse(evidence.parameters().text(TOLERANCE), "%").orElse(0) / 100;
    requireVoltages(network, meters);
    alignment = new MeterAlignment(network);
    double[][] angles = alignment.angles(meters);
    drops = Arrays.stream(angles).mapToDouble(MeterAlignment::drop).toArray();
    aligned = meters.rotated(angles);
    double affordable =
        NODES_TO_FACTOR / network.nodeCount() / Math.max(1, evidence.orders().size());
    int count =
        tolerance == 0 ? 1 : (int) Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, affordable));
    for (int order : evidence.orders()) {
      nominal.put(order, network.transfers(order));
      samples.put(
          order,
          IntStream.range(0, count)
              .parallel()
              .mapToObj(sample -> network.transfers(order, tolerance, sample))
              .toList());
    }
  }

  private void requireVoltages(MeteredNetwork network, Meters meters) {
    for (int place = 0; place < meters.places(); place++) {
      double measured = meters.voltages().at(place, 0, 1, meters.count() / 2).abs();
      double modelled = network.fundamentalVoltage(place, 0).abs();
      if (!(Math.abs(measured / modelled - 1) < OTHER_LEVEL)) {
        throw new BadInputException(
            tr(
                "the meter of {0} reads {1} to neutral, where its bus in the network has {2}. Check its bus and its probe ratio.",
                place == 0 ? tr("the PCC") : parties.get(place - 1),
                Quantities.format(measured, "V", 3),
                Quantities.format(modelled, "V", 3)));
      }
    }
  }

  public static TransferModel of(Evidence evidence, Readings readings) {
    return new TransferModel(evidence, Meters.of(readings, evidence.parties()));
  }

  /** From a capture of each of three phases. */
  public static TransferModel of(Evidence evidence, List<Capture> phases) {
    return new TransferModel(evidence, Meters.of(phases, evidence.parties()));
  }

  /**
   * Says how well the model reproduces the measured voltages, and casts doubt where it does not.
   */
  public void check(CommonFindings findings, BiConsumer<Integer, String> doubts) {
    Measure misfit = new Measure("model-misfit", tr("Misfit of the model at the meter"), "%");
    Measure response =
        new Measure("model-response", tr("Measured over modelled changes at the PCC"), "%");
    nominal.forEach(
        (order, model) -> {
          Reproduction found = Reproduction.of(aligned, model, order);
          for (int k = 0; k < parties.size(); k++) {
            findings.figure(misfit, parties.get(k), order, 100 * found.misfits().get(k + 1));
          }
          if (Double.isFinite(found.responseError())) {
            findings.figure(response, "", order, 100 * found.response().abs());
          }
          found.doubts(parties, order, tolerance).forEach(reason -> doubts.accept(order, reason));
        });
  }

  /** A party's part of the PCC voltage, Z·(Y·V − I), in the evidence's sample of the errors. */
  public TrendFindings.Weighted part(Evidence evidence, int order, String party) {
    List<IntFunction<Phasor>> own =
        signals.computeIfAbsent(List.of(order, party), unused -> signals(aligned, order, party));
    return new TrendFindings.Weighted(own, weights(evidence, order, party));
  }

  /** The same from other captures of the same meters. */
  public TrendFindings.Weighted part(
      Evidence evidence, int order, String party, List<Capture> phases) {
    Meters meters = Meters.of(phases, parties);
    List<IntFunction<Phasor>> own = signals(meters.rotated(alignment.angles(meters)), order, party);
    return new TrendFindings.Weighted(own, weights(evidence, order, party));
  }

  /** A party's three voltages and then its three currents. */
  private List<IntFunction<Phasor>> signals(Meters meters, int order, String party) {
    int place = parties.indexOf(party) + 1;
    List<IntFunction<Phasor>> all = new ArrayList<>();
    for (Meters.Values values : List.of(meters.voltages(), meters.currents())) {
      IntStream.range(0, 3).forEach(p -> all.add(reading -> values.at(place, p, order, reading)));
    }
    return all;
  }

  /** For each phase of the PCC, the factors Z·Y of the party's voltages and −Z of its currents. */
  private List<List<Phasor>> weights(Evidence evidence, int order, String party) {
    Transfers model = sampled(evidence, order);
    int place = parties.indexOf(party) + 1;
    double ofLoad =
        evidence
            .draw(ModelError.NETWORK, "angle " + evidence.seed(party))
            .map(random -> ANGLE * tolerance * drops[place] * random.nextGaussian())
            .orElse(0.0);
    // An error in the angle of either meter's fundamental shifts the time base.
    double ofProbe = drops[place] > 0 ? evidence.probeError(party, 1).radians() : 0;
    Phasor shift = Phasor.polar(1, order * (ofLoad + ofProbe));
    List<List<Phasor>> weights = new ArrayList<>();
    for (int phase = 0; phase < 3; phase++) {
      Phasor[] own = new Phasor[6];
      Arrays.fill(own, Phasor.ZERO);
      for (int into = 0; into < 3; into++) {
        Phasor impedance = model.impedance(0, phase, place, into).times(shift);
        own[3 + into] = impedance.negate();
        for (int of = 0; of < 3; of++) {
          own[of] = own[of].plus(impedance.times(model.admittance(place, into, of)));
        }
      }
      weights.add(List.of(own));
    }
    return weights;
  }

  /** The impedance that a balanced order meets at the PCC. */
  public Phasor busImpedance(Evidence evidence, int order) {
    Transfers model = sampled(evidence, order);
    Phasor sum = Phasor.ZERO;
    for (int entry = 0; entry < 9; entry++) {
      double angle = 2 * Math.PI / 3 * order * (entry / 3 - entry % 3);
      sum = sum.plus(model.impedance(0, entry / 3, 0, entry % 3).rotate(angle));
    }
    return sum.times(1.0 / 3);
  }

  private Transfers sampled(Evidence evidence, int order) {
    List<Transfers> all = Objects.requireNonNull(samples.get(order));
    return evidence
        .draw(ModelError.NETWORK, "data")
        .map(random -> all.get(random.nextInt(all.size())))
        .orElse(Objects.requireNonNull(nominal.get(order)));
  }
}
