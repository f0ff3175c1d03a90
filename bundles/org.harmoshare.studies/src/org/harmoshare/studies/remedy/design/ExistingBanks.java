package org.harmoshare.studies.remedy.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.Share;
import org.harmoshare.core.StatedBanks;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.BankRating;
import org.harmoshare.model.pcc.CapacitorBank;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.network.Bank;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.Sample;
import org.harmoshare.signal.estimation.Sampled;
import org.harmoshare.signal.estimation.Statistics;

/** Finds the capacitors that a bus has, and that could be detuned. */
final class ExistingBanks {
  /**
   * The standard error of a plant's stated capacitors as the bus sees them, since they lie behind
   * its transformer.
   */
  private static final double BEHIND_TRANSFORMER = 0.2;

  private ExistingBanks() {}

  /** The plain three-phase banks of a network that are in service on its PCC. */
  static List<ExistingBank> of(Case study) {
    List<ExistingBank> banks = new ArrayList<>();
    for (Element element : study.getNetwork().getElements()) {
      if (element instanceof CapacitorBank bank
          && bank.isInService()
          && study.getNetwork().getPcc().equals(bank.getBus())
          && bank.getReactivePower() > 0
          && bank.getSeriesReactance() == 0
          && bank.getConnection().matches("\\s*(\\S+\\s+\\S+\\s+\\S+\\s*)?")) {
        double rated = Cases.lineVoltage(bank);

        String owner =
            Cases.customers(study).contains(bank.getParty())
                ? bank.getParty().getName()
                : Share.REST;
        Bank step = Bank.rated(bank.getReactivePower(), rated, 0);
        banks.add(new ExistingBank(owner, state -> 1, step, Sampled.exact(1.0), rated, false));
      }
    }
    return banks;
  }

  /** The bank that a trend switches, and the capacitors that its analysis states. */
  static List<ExistingBank> of(
      Case study, Allocation result, BusImpedance impedance, double volts, double frequency) {
    List<ExistingBank> banks = new ArrayList<>();
    switched(study, result, impedance, volts, frequency).ifPresent(banks::add);
    List<String> parties =
        Stream.concat(
                study.getParties().stream().map(Party::getName),
                result.shares().stream().map(share -> share.key().party()))
            .distinct()
            .toList();
    StatedBanks.of(result)
        .plants(parties, volts)
        .forEach((owner, own) -> own.forEach(bank -> banks.add(stated(owner, bank, volts))));
    return banks;
  }

  private static ExistingBank stated(String owner, Bank bank, double volts) {

    double error = owner.equals(Share.REST) ? 0 : BEHIND_TRANSFORMER;
    double[] factors = new double[BusImpedance.SAMPLES];
    Arrays.setAll(factors, n -> Math.exp(error * new SplittableRandom(~n).nextGaussian()));
    return new ExistingBank(owner, state -> 1, bank, Sampled.of(1, factors), volts, false);
  }

  private static Optional<ExistingBank> switched(
      Case study, Allocation result, BusImpedance impedance, double volts, double frequency) {
    PeriodShares period = result.period();
    int[] states = period == null ? new int[0] : period.course().states();
    if (period == null || Arrays.stream(states).allMatch(state -> state == 0)) {
      return Optional.empty();
    }
    int[] circuits = period.course().circuits();
    int[] steps = new int[impedance.states()];
    IntStream.range(0, states.length).forEach(i -> steps[circuits[i]] = states[i]);
    StatedBanks stated = StatedBanks.of(result);
    String owner = owner(study, stated.parameters().text(StatedBanks.HOLDER));
    if (stated.rating().isPresent()) {
      BankRating rating = stated.rating().orElseThrow();
      double rated = rating.isSetRatedVoltage() ? rating.getRatedVoltage() : volts;
      return Optional.of(
          new ExistingBank(
              owner,
              state -> steps[state],
              stated.step(frequency),
              Sampled.exact(1.0),
              rated,
              true));
    }
    Sampled<Double> size =
        Sampled.of(BusImpedance.SAMPLES, sample -> measured(period.bankAdmittances(), sample));
    Sampled<Double> error = size.map(one -> one > 0 ? one / size.value() : 1);
    return Optional.of(
            new ExistingBank(
                owner, state -> steps[state], new Bank(size.value(), 0), error, volts, true))
        .filter(unused -> size.value() > 0);
  }

  /**
   * The median of a step's susceptance at each order, over that order. It is not above 0 for a bank
   * that has a reactor.
   */
  private static double measured(Map<Integer, Sampled<Phasor>> admittances, Sample sample) {
    return Statistics.median(
        admittances.entrySet().stream().filter(one -> one.getKey() % 3 != 0).toList(),
        one -> one.getValue().in(sample).im() / one.getKey());
  }

  private static String owner(Case study, String holder) {
    List<String> customers = Cases.customers(study).stream().map(Party::getName).toList();
    if (holder.equalsIgnoreCase("true") && customers.size() == 1) {
      return customers.get(0);
    }
    return customers.contains(holder) ? holder : Share.REST;
  }
}
