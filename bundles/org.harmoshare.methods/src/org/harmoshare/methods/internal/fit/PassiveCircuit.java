package org.harmoshare.methods.internal.fit;

import java.util.List;
import org.harmoshare.network.Bank;
import org.harmoshare.signal.Phasor;
import org.jspecify.annotations.Nullable;

/**
 * A plant behind its feeder, beside whatever is on the bus itself. Values are in siemens and ohms
 * at the fundamental. At order h, with each reactance h times as large:
 *
 * <pre>
 * Y = 1 / (Z_feeder + 1 / (G + 1/Z_motors + ΣY_banks)) + Y_busBank + 1 / (R·h^skin + j·h·X)
 * </pre>
 *
 * @param supply a resistance and a reactance; null if there is none
 * @param skin the power of the order by which the supply's resistance rises
 * @param banks behind the feeder
 * @param busBank a filter, or a cable's capacitance
 * @param losses each bank's resistance over its capacitor's reactance
 */
public record PassiveCircuit(
    @Nullable Phasor supply,
    double skin,
    Phasor feeder,
    double conductance,
    Phasor motors,
    List<Bank> banks,
    Bank busBank,
    double losses) {
  /** The admittance with its banks on the bus itself, as a utility's are. */
  public Phasor admittanceWithBanksOnBus(double order) {
    Phasor all =
        new PassiveCircuit(supply, skin, feeder, conductance, motors, List.of(), busBank, losses)
            .admittance(order);
    for (Bank bank : banks) {
      all = all.plus(bank.admittance(order, losses));
    }
    return all;
  }

  /** The admittance at any multiple of the fundamental. */
  public Phasor admittance(double order) {
    Phasor shunts = at(motors, order).inverse().plus(new Phasor(conductance, 0));
    for (Bank bank : banks) {
      shunts = shunts.plus(bank.admittance(order, losses));
    }
    Phasor all =
        at(feeder, order).plus(shunts.inverse()).inverse().plus(busBank.admittance(order, losses));
    return supply == null
        ? all
        : all.plus(new Phasor(supply.re() * Math.pow(order, skin), supply.im() * order).inverse());
  }

  private static Phasor at(Phasor fundamental, double order) {
    return new Phasor(fundamental.re(), order * fundamental.im());
  }
}
