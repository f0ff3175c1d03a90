package org.harmoshare.methods.internal.transfer;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.ArrayFieldVector;
import org.apache.commons.math3.linear.FieldDecompositionSolver;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.harmoshare.network.Transfers;
import org.harmoshare.signal.Phasor;

/**
 * How well the model gives back the measured voltages at one order. Each figure is a part of one.
 *
 * @param misfits by place: how far the meter's voltage is from the one that the model makes of the
 *     PCC voltage and the parties' sources
 * @param response the PCC voltage's changes over those that the model makes of the sources'
 *     changes; 1 for a right model
 * @param responseError its standard error; not finite if nothing changes
 * @param unexplained the part of the PCC voltage that the metered parties do not cause
 */
record Reproduction(
    List<Double> misfits, Phasor response, double responseError, double unexplained) {
  /** The model may be off by this many times its tolerance before that counts against it. */
  private static final double MARGIN = 1.5;

  /**
   * What the instruments and the meters' time bases add: a part of the voltage, and more for each
   * order.
   */
  private static final double INSTRUMENTS = 0.03;

  private static final double PER_ORDER = 0.01;
  private static final int FEWEST_CHANGES = 30;

  /** Of meters that are on one time base. */
  static Reproduction of(Meters meters, Transfers model, int order) {
    double[] misses = new double[meters.places()];
    double[] squares = new double[meters.places()];
    List<Phasor[]> changes = new ArrayList<>();
    Phasor[] earlier = new Phasor[3];
    Phasor[][] fromPcc = fromPcc(model, meters.places());
    for (int i = 0; i < meters.count(); i++) {
      Phasor[] caused = caused(meters, model, order, i);
      Phasor[] rest = new Phasor[3];
      for (int phase = 0; phase < 3; phase++) {
        Phasor measured = meters.voltages().at(0, phase, order, i);
        rest[phase] = measured.minus(caused[phase]);
        if (i > 0 && meters.follows().test(i)) {
          changes.add(
              new Phasor[] {
                caused[phase].minus(earlier[phase]),
                measured.minus(meters.voltages().at(0, phase, order, i - 1))
              });
        }
      }
      for (int node = 0; node < caused.length; node++) {
        Phasor expected = caused[node];
        for (int phase = 0; node >= 3 && phase < 3; phase++) {
          expected = expected.plus(fromPcc[node][phase].times(rest[phase]));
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
    return withResponse(misfits, changes);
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
    } else if (!(responseError < allowed / 4) && unexplained > allowed) {
      doubts.add(
          tr(
              "The sources change too little to tell a background distortion from an error in the model's impedance. Log a trend of some days."));
    }
    return doubts;
  }

  /**
   * A least-squares line through the changes, as pairs of the modelled one and the measured one.
   * The three phases change together, and so count as one.
   */
  private static Reproduction withResponse(List<Double> misfits, List<Phasor[]> changes) {
    double squares = changes.stream().mapToDouble(pair -> pair[0].absSquared()).sum();
    Phasor slope =
        changes.stream()
            .map(pair -> pair[1].times(pair[0].conjugate()))
            .reduce(Phasor.ZERO, Phasor::plus)
            .times(1 / squares);
    double scatter =
        changes.stream()
            .mapToDouble(
                pair -> pair[0].absSquared() * pair[1].minus(slope.times(pair[0])).absSquared())
            .sum();
    return new Reproduction(
        misfits,
        slope,
        changes.size() < 3 * FEWEST_CHANGES ? Double.NaN : Math.sqrt(3 * scatter) / squares,
        misfits.get(0));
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

  /** How a voltage that comes in at the PCC spreads to each phase of each place. */
  private static Phasor[][] fromPcc(Transfers model, int places) {
    Complex[][] transposed = new Complex[3][3];
    for (int entry = 0; entry < 9; entry++) {
      transposed[entry / 3][entry % 3] = complex(model.impedance(0, entry % 3, 0, entry / 3));
    }
    FieldDecompositionSolver<Complex> solver =
        new FieldLUDecomposition<>(MatrixUtils.createFieldMatrix(transposed)).getSolver();
    Phasor[][] ratios = new Phasor[3 * places][];
    for (int node = 0; node < ratios.length; node++) {
      int to = node;
      Complex[] row =
          IntStream.range(0, 3)
              .mapToObj(phase -> complex(model.impedance(to / 3, to % 3, 0, phase)))
              .toArray(Complex[]::new);
      ratios[node] =
          Stream.of(solver.solve(new ArrayFieldVector<>(row)).toArray())
              .map(value -> new Phasor(value.getReal(), value.getImaginary()))
              .toArray(Phasor[]::new);
    }
    return ratios;
  }

  private static Complex complex(Phasor value) {
    return new Complex(value.re(), value.im());
  }
}
