package org.harmoshare.network.solution;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.signal.Phasor;

/**
 * The steady waveforms that a meter on the PCC would see: its voltage, then each party's current.
 */
public final class SteadyWaves {
  private final double fundamental;
  private final int[] orders;

  /** By order, phase and signal. */
  private final Phasor[][][] phasors;

  /** For the given parties; one with no feeder in this circuit draws nothing. */
  public SteadyWaves(Circuit circuit, List<String> parties, double fundamental) {
    this.fundamental = fundamental;
    orders =
        IntStream.concat(IntStream.of(1), circuit.sourceOrders().stream().mapToInt(order -> order))
            .toArray();
    phasors = new Phasor[orders.length][][];
    Arrays.setAll(
        phasors,
        i ->
            circuit.solveThreePhases(orders[i], fundamental).stream()
                .map(phase -> signals(phase, parties))
                .toArray(Phasor[][]::new));
  }

  private static Phasor[] signals(Solution solution, List<String> parties) {
    Map<String, Solution.Norton> feeders = solution.feeders();
    Stream<Phasor> currents =
        parties.stream()
            .map(feeders::get)
            .map(feeder -> feeder == null ? Phasor.ZERO : feeder.current());
    return Stream.concat(Stream.of(solution.voltage()), currents).toArray(Phasor[]::new);
  }

  /** The highest frequency present, in hertz. */
  public double bandwidth() {
    return fundamental * orders[orders.length - 1];
  }

  /** The RMS of a signal's fundamental. */
  public double level(int signal) {
    return phasors[0][0][signal].abs();
  }

  /** Each signal at an instant, on phase 0, 1 or 2. */
  public double[] at(double time, int phase) {
    double[] values = new double[phasors[0][0].length];
    for (int i = 0; i < orders.length; i++) {
      Phasor turn = Phasor.polar(Math.sqrt(2), 2 * Math.PI * orders[i] * fundamental * time);
      for (int signal = 0; signal < values.length; signal++) {
        values[signal] += phasors[i][phase][signal].times(turn).re();
      }
    }
    return values;
  }
}
