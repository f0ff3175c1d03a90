package org.harmoshare.studies.remedy.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.harmoshare.core.Share;
import org.harmoshare.core.compliance.BusVoltages;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.CapacitorBank;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Feeder;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.Probe;
import org.harmoshare.network.solution.Solution;
import org.harmoshare.signal.Percentiles;
import org.harmoshare.signal.Phasor;
import org.harmoshare.studies.network.NetworkResult;
import org.harmoshare.studies.remedy.PowerFactor;
import org.jspecify.annotations.Nullable;

/**
 * What a bus draws at the fundamental, as P + jQ of three phases at each reading. It has none if
 * that is not known.
 */
@SuppressWarnings("ArrayRecordComponent")
record FundamentalLoad(Phasor[] powers) {
  /** Of the customers' feeders in a solved network. */
  static FundamentalLoad of(Case study, NetworkResult network) {
    Solution fundamental = network.solutions().get(0);
    Set<String> supplies = Cases.supplies(study);
    Phasor amperes = Phasor.ZERO;
    for (Map.Entry<String, Solution.Norton> feeder : fundamental.feeders().entrySet()) {
      if (!supplies.contains(feeder.getKey())) {
        amperes = amperes.plus(feeder.getValue().current());
      }
    }
    for (Element element : study.getNetwork().getElements()) {
      if (element instanceof CapacitorBank bank
          && study.getNetwork().getPcc().equals(bank.getBus())
          && !Cases.customers(study).contains(bank.getParty())) {
        amperes = amperes.plus(fundamental.currents().getOrDefault(bank.getName(), Phasor.ZERO));
      }
    }
    return steady(fundamental.voltage().times(amperes.conjugate()).times(3));
  }

  /** Of the customers' feeders in a capture. */
  static FundamentalLoad of(Case study, OpenedMeasurement opened) {
    Measurement measurement = opened.measurement();
    Phasor sum = Phasor.ZERO;
    for (Feeder feeder : measurement.getFeeders()) {
      for (Probe current : feeder.getProbes()) {
        for (Probe voltage : measurement.getVoltages()) {
          if (voltage.getPhase() == current.getPhase()
              && Cases.customers(study).contains(feeder.getParty())) {
            Phasor amperes = fundamental(opened, current);
            sum = sum.plus(fundamental(opened, voltage).times(amperes.conjugate()));
          }
        }
      }
    }
    return steady(sum.times(3.0 / Math.max(1, measurement.getVoltages().size())));
  }

  /** Of a trend's customers, with the switched bank where no customer's probe has it. */
  static FundamentalLoad of(PeriodShares period, BusVoltages bus, List<ExistingBank> banks) {
    Phasor[] powers = period.course().powers();
    for (ExistingBank bank : banks) {
      if (bank.switched() && bank.owner().equals(Share.REST)) {
        for (int i = 0; i < powers.length; i++) {
          int steps = bank.steps().applyAsInt(bus.states()[i]);
          powers[i] = powers[i].plus(drawn(bank.step().admittance(1).times(steps), bus, i));
        }
      }
    }
    return new FundamentalLoad(powers);
  }

  /** By an admittance on the bus, at a reading. */
  static Phasor drawn(Phasor admittance, BusVoltages bus, int reading) {
    return admittance.conjugate().times(3 * Math.pow(bus.fundamental()[0][reading], 2));
  }

  boolean isKnown() {
    return powers.length > 0;
  }

  /** The most reactive power that it draws, in var; NaN if that is not known. */
  double demand() {
    return Percentiles.of(Arrays.stream(powers).mapToDouble(Phasor::im).toArray(), 99);
  }

  /** With something more drawn at each reading; null if the load is not known. */
  @Nullable PowerFactor powerFactor(IntFunction<Phasor> added) {
    if (!isKnown()) {
      return null;
    }
    List<Phasor> all =
        IntStream.range(0, powers.length).mapToObj(i -> powers[i].plus(added.apply(i))).toList();
    List<Integer> byLoad =
        IntStream.range(0, powers.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> powers[i].re()))
            .toList();
    return new PowerFactor(
        signed(all.get(byLoad.get(0))),
        signed(all.get(byLoad.get(byLoad.size() - 1))),
        all.stream().mapToDouble(power -> Math.abs(signed(power))).min().orElseThrow(),
        100.0 * all.stream().filter(power -> power.im() < 0).count() / all.size());
  }

  private static double signed(Phasor power) {
    return Math.copySign(power.re() / power.abs(), power.im());
  }

  private static FundamentalLoad steady(Phasor power) {
    return new FundamentalLoad(power.abs() > 0 ? new Phasor[] {power} : new Phasor[0]);
  }

  /** Not a number for a line voltage, whose angle is not its phase's. */
  private static Phasor fundamental(OpenedMeasurement opened, Probe probe) {
    Imported imported = Objects.requireNonNull(opened.imported());
    boolean line =
        imported.channels().get(imported.channel(probe.getChannel())).linePair().isPresent();
    return opened
        .spectrum(probe.getChannel())
        .map(spectrum -> spectrum.phasor(1))
        .orElse(Phasor.ZERO)
        .times(line ? Double.NaN : 1);
  }
}
