package org.harmoshare.network.internal.shunts;

import java.util.stream.Stream;
import org.harmoshare.model.pcc.Arrangement;
import org.harmoshare.model.pcc.RlcLoad;
import org.harmoshare.network.internal.elements.ElementCheck;
import org.harmoshare.network.internal.elements.Impedances;
import org.harmoshare.network.internal.elements.Models;
import org.harmoshare.network.internal.elements.ShuntModel;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.signal.Phasor;

/** A resistor, a reactor and a capacitor, in series or in parallel. A part of 0 is absent. */
public final class RlcLoadModel extends ShuntModel {
  private final RlcLoad load;

  public RlcLoadModel(RlcLoad load, Models models) {
    super(load, models, Role.EQUIPMENT);
    this.load = load;
  }

  @Override
  protected Phasor ofBranch(Tone tone) {
    double omega = tone.multiple() * models.omega();
    Stream<Phasor> parts =
        Stream.of(
                new Phasor(load.getResistance(), 0),
                new Phasor(0, omega * load.getInductance()),
                new Phasor(0, -1 / (omega * load.getCapacitance())))
            .filter(z -> z.abs() > 0 && Double.isFinite(z.im()));
    Phasor y =
        load.getArrangement() == Arrangement.PARALLEL
            ? parts.map(Phasor::inverse).reduce(Phasor.ZERO, Phasor::plus)
            : Impedances.admittance(parts.reduce(Phasor.ZERO, Phasor::plus));
    return y.plus(Impedances.conductance(load.getParallelResistance()));
  }

  @Override
  public double capacitivePower() {
    double volts = load.getBus().getNominalVoltage();
    return load.getArrangement() == Arrangement.PARALLEL
        ? models.omega() * load.getCapacitance() * volts * volts
        : 0;
  }

  @Override
  public void check(ElementCheck check) {
    check.hasImpedance(load.getResistance(), load.getInductance(), load.getCapacitance());
  }
}
