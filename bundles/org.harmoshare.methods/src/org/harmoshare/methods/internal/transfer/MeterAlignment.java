package org.harmoshare.methods.internal.transfer;

import java.util.Arrays;
import java.util.List;
import org.harmoshare.network.MeteredNetwork;
import org.harmoshare.network.Transfers;
import org.harmoshare.signal.Phasor;

/**
 * The angle of each meter's fundamental against that of the PCC, which puts all meters on one time
 * base. It is the angle of V + Σ Z·(I − I′), where V and I are the model's load flow, Z its
 * transfer impedances at the fundamental, and I′ the measured currents.
 */
final class MeterAlignment {
  private final MeteredNetwork network;
  private final Transfers model;
  private final List<List<Phasor>> modelled;

  MeterAlignment(MeteredNetwork network) {
    this.network = network;
    model = network.transfers(1);
    modelled = network.fundamentalCurrents();
  }

  /** In radians, by place and by reading. */
  double[][] angles(Meters meters) {
    double[][] angles = new double[meters.places()][meters.count()];
    for (int i = 0; i < meters.count(); i++) {
      double[] absolute = new double[meters.places()];
      Arrays.setAll(absolute, place -> network.fundamentalVoltage(place, 0).radians());
      // The currents are known against their own voltages, so a second round refines the first.
      absolute = moved(meters, i, moved(meters, i, absolute));
      for (int place = 1; place < absolute.length; place++) {
        angles[place][i] = absolute[place] - absolute[0];
      }
    }
    return angles;
  }

  private double[] moved(Meters meters, int reading, double[] angles) {
    Phasor[] voltages = new Phasor[angles.length];
    Arrays.setAll(voltages, place -> network.fundamentalVoltage(place, 0));
    for (int from = 1; from < angles.length; from++) {
      for (int phase = 0; phase < 3; phase++) {
        Phasor measured = meters.currents().at(from, phase, 1, reading).rotate(angles[from]);
        Phasor less = modelled.get(from).get(phase).minus(measured);
        for (int to = 0; to < voltages.length; to++) {
          voltages[to] = voltages[to].plus(model.impedance(to, 0, from, phase).times(less));
        }
      }
    }
    return Arrays.stream(voltages).mapToDouble(Phasor::radians).toArray();
  }

  /**
   * The part of a meter's mean angle that is due to load, and not to the windings of transformers.
   */
  static double drop(double[] angles) {
    return Math.sqrt(
        Arrays.stream(angles)
            .map(angle -> Math.pow(Math.IEEEremainder(angle, Math.PI / 6), 2))
            .average()
            .orElse(0));
  }
}
