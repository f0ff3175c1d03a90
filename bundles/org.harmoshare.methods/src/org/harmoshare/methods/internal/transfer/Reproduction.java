package org.harmoshare.methods.internal.transfer;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.harmoshare.network.Transfers;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.ComplexRegression;
import org.harmoshare.signal.estimation.PhaseValues;

/**
 * How well the model gives back the measured voltages at one order. Each figure is a part of one.
 * The allowances are our own judgement.
 *
 * @param misfits by place: how far the meter's voltage is from the one that the model makes of the
 *     PCC voltage and the parties' sources. At the PCC, it is the part that the metered parties do
 *     not cause
 * @param response the least-squares slope of the PCC voltage's changes on those that the model
 *     makes of the sources' changes; 1 for a right model
 * @param responseError its standard error; not finite if nothing changes
 */
record Reproduction(List<Double> misfits, Phasor response, double responseError) {
  /** The model may be off by this many times its tolerance before that counts against it. */
  private static final double MARGIN = 1.5;

  /**
   * What the instruments and the meters' time bases add: a part of the voltage, and more for each
   * order.
   */
  private static final double INSTRUMENTS = 0.03;

  private static final double PER_ORDER = 0.01;
  private static final int FEWEST_CHANGES = 30;

  /** The meters must be on one time base. */
  static Reproduction of(Meters meters, Transfers model, int order) {
    double[] misses = new double[meters.places()];
    double[] squares = new double[meters.places()];
    List<ComplexRegression.Row> changes = new ArrayList<>();
    Phasor[] earlier = new Phasor[3];

    for (int i = 0; i < meters.count(); i++) {
      Phasor[] caused = caused(meters, model, order, i);
      Phasor[] rest = new Phasor[3];
      for (int phase = 0; phase < 3; phase++) {
        Phasor measured = meters.voltages().at(0, phase, order, i);
        rest[phase] = measured.minus(caused[phase]);
        if (i > 0 && meters.follows().test(i)) {
          Phasor change = measured.minus(meters.voltages().at(0, phase, order, i - 1));
          Phasor modelled = caused[phase].minus(earlier[phase]);
          changes.add(new ComplexRegression.Row(PhaseValues.of(change), PhaseValues.of(modelled)));
        }
      }
      for (int node = 0; node < caused.length; node++) {
        Phasor expected = caused[node];
        for (int phase = 0; node >= 3 && phase < 3; phase++) {
          expected =
              expected.plus(model.voltageRatio(node / 3, node % 3, phase).times(rest[phase]));
        }
        Phasor measured = meters.voltages().at(node / 3, node % 3, order, i);
        misses[node / 3] += measured.minus(expected).absSquared();
        squares[node / 3] += measured.absSquared();
      }
      earlier = caused;
    }
    List<Double> misfits =
        IntStream.range(0, misses.length)
            .mapToObj(place -> Math.sqrt(misses[place] / squares[place]))
            .toList();
    ComplexRegression fit = ComplexRegression.plain(changes);
    // The three phases change together, and so count as one.
    double error =
        changes.size() < 3 * FEWEST_CHANGES ? Double.NaN : Math.sqrt(3) * fit.sandwichError();
    return new Reproduction(misfits, fit.coefficient(0), error);
  }

  /** Why no share at this order is reliable; nothing if the model passes. */
  List<String> doubts(List<String> parties, int order, double tolerance) {
    List<String> doubts = new ArrayList<>();
    double allowed = MARGIN * tolerance + INSTRUMENTS;
    for (int place = 1; place < misfits.size(); place++) {
      if (!(misfits.get(place) <= allowed + PER_ORDER * order)) {
        doubts.add(
            tr(
                "The model does not reproduce the voltage at the meter of {0}. Check that meter's bus and ratios, and the lines, capacitors and unmetered sources near it.",
                parties.get(place - 1)));
      }
    }
    double off = response.minus(Phasor.ONE).abs();
    if (off > allowed + 2 * responseError) {
      doubts.add(
          tr(
              "The PCC voltage does not follow the parties' sources as the model says it should. Check the short-circuit power and the capacitors."));
    } else if (!(responseError < allowed / 4) && misfits.get(0) > allowed) {
      doubts.add(
          tr(
              "The sources change too little to tell a background distortion from an error in the model's impedance. Log a trend of some days."));
    }
    return doubts;
  }

  /** What the parties' sources cause, on each phase of each place. */
  private static Phasor[] caused(Meters meters, Transfers model, int order, int reading) {
    Phasor[] voltages = new Phasor[3 * meters.places()];
    Arrays.fill(voltages, Phasor.ZERO);
    for (int from = 3; from < voltages.length; from++) {
      Phasor source = meters.source(model, from / 3, from % 3, order, reading);
      for (int to = 0; to < voltages.length; to++) {
        voltages[to] =
            voltages[to].plus(model.impedance(to / 3, to % 3, from / 3, from % 3).times(source));
      }
    }
    return voltages;
  }
}
