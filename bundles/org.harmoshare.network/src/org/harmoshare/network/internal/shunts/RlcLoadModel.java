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
public final class RlcLoadModel extends ShuntModel<RlcLoad> {
  public RlcLoadModel(RlcLoad shunt, Models models) {
    super(shunt, models, Role.EQUIPMENT);
  }

  @Override
  protected Phasor ofBranch(Tone tone) {
    double omega = tone.multiple() * models.omega();
    Stream<Phasor> parts =
        Stream.of(
                new Phasor(shunt.getResistance(), 0),
                new Phasor(0, omega * shunt.getInductance()),
                new Phasor(0, -1 / (omega * shunt.getCapacitance())))
            .filter(z -> z.abs() > 0 && Double.isFinite(z.im()));
    Phasor y =
        shunt.getArrangement() == Arrangement.PARALLEL
            ? parts.map(Phasor::inverse).reduce(Phasor.ZERO, Phasor::plus)
            : Impedances.admittance(parts.reduce(Phasor.ZERO, Phasor::plus));
    return y.plus(Impedances.conductance(shunt.getParallelResistance()));
  }

  @Override
  public double capacitivePower() {
    double volts = shunt.getBus().getNominalVoltage();
    return shunt.getArrangement() == Arrangement.PARALLEL
        ? models.omega() * shunt.getCapacitance() * volts * volts
        : 0;
  }

  @Override
  public void check(ElementCheck check) {
    check.hasImpedance(shunt.getResistance(), shunt.getInductance(), shunt.getCapacitance());
  }
}
