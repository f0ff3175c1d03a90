package org.harmoshare.methods.internal.trend;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.Share;
import org.harmoshare.core.method.BusAdmittances;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.Side;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.core.method.TrendMethod;
import org.harmoshare.methods.internal.bus.OtherSequence;
import org.harmoshare.methods.internal.bus.SequenceOrder;
import org.harmoshare.methods.internal.steps.AdmittancePosterior;
import org.harmoshare.methods.internal.steps.BankResponse;
import org.harmoshare.methods.internal.steps.BankSwitching;
import org.harmoshare.methods.internal.steps.LoggedModes;
import org.harmoshare.methods.internal.steps.MeteredPlants;
import org.harmoshare.methods.internal.steps.SwitchedBank;
import org.harmoshare.signal.Phasor;

/** Superposition over a trend, with the admittances that a bank's own switchings measure. */
public final class DailySwitchings implements TrendMethod.Attribution {

  /** A mode that holds less of the squared voltage may take its admittances from the other. */
  private static final double MINOR = 0.3;

  /**
   * The part of its load by which a plant may differ at the switchings from the rest of the period,
   * unseen.
   */
  private static final double VARIATION = 0.2;

  /** A plant's transformer, per unit of its highest load. */
  private static final double TRANSFORMER = 0.05;

  /** The part by which the loads that are not metered move the admittance of the rest. */
  private static final double VARIATION_OF_REST = 0.05;

  /** What the switchings show of one mode: each party's admittance, and then the rest's. */
  private record Measured(List<AdmittancePosterior> branches, Phasor busOverBank) {}

  /** A customer's load, as an admittance at the fundamental. */
  private record Usage(double mean, double highest, double atSwitchings) {}

  private final LoggedModes modes;
  private final List<Integer> states;
  private final List<String> branches;
  private final SwitchedBank bank;
  private final IntToDoubleFunction stated;
  private final List<BankSwitching> switchings;
  private final Map<String, Usage> usages = new HashMap<>();
  private final MeteredPlants plants;
  private final StepCheck check;
  private final Map<SequenceOrder, Measured> measured = new HashMap<>();
  private final List<Integer> shared = new ArrayList<>();

  public DailySwitchings(Readings readings, Evidence evidence, TrendFindings findings) {
    modes = new LoggedModes(readings);
    modes.requireSteadyAngles(evidence.orders());
    switchings = BankSwitching.in(readings);
    if (switchings.size() < BankSwitching.FEWEST) {
      throw new BadInputException(
          readings.source(),
          tr(
              "the bank is switched {0} times between whole readings, which is too few. This method needs {1}; with no bank, use load steps.",
              switchings.size(), BankSwitching.FEWEST));
    }
    findings.superposition();
    findings.note(
        tr(
            "The impedances rest on {0} of the bank's own switchings, and are taken to hold between them.",
            switchings.size()));
    states = readings.states();
    branches = Stream.concat(evidence.parties().stream(), Stream.of(Share.REST)).toList();
    bank = new SwitchedBank(modes, evidence, findings);
    bank.check(evidence, findings);
    stated = bank.susceptance(evidence);
    plants = new MeteredPlants(modes, evidence);
    check = new StepCheck(modes, bank, evidence, findings);
    evidence.parties().stream().filter(party -> !readings.isSupply(party)).forEach(this::addUsage);
    evidence.orders().forEach(order -> measure(order, evidence, findings));
  }

  @Override
  public void attribute(Evidence evidence, TrendFindings findings) {
    IntToDoubleFunction susceptance = bank.susceptance(evidence);
    List<Function<AdmittancePosterior, Phasor>> draws =
        branches.stream().map(branch -> AdmittancePosterior.draw(evidence, branch)).toList();
    for (int order : shared) {
      for (SequenceOrder mode : modes.of(order)) {
        BusAdmittances bus = admittances(evidence, mode, susceptance, draws);
        for (int state : states) {
          Phasor switched = bank.admittance(susceptance, mode, state);
          findings.admittances(order, mode.sequence(), state, bus.plus(bank.holder, switched));
        }
        if (measured.containsKey(mode)) {
          findings.impedances(order, mode.sequence(), bus);
        }
      }
    }
  }

  private BusAdmittances admittances(
      Evidence evidence,
      SequenceOrder mode,
      IntToDoubleFunction susceptance,
      List<Function<AdmittancePosterior, Phasor>> draws) {
    SequenceOrder known = measured.containsKey(mode) ? mode : mode.other();
    Measured found = Objects.requireNonNull(measured.get(known));
    Map<String, Phasor> admittances = new LinkedHashMap<>();
    for (int k = 0; k < branches.size(); k++) {
      String branch = branches.get(k);
      // The bank's tolerance goes to the branch from which its current was taken out.
      Phasor resized =
          branch.equals(bank.holder)
              ? bank.admittance(susceptance, known, 1)
                  .minus(bank.admittance(stated, known, 1))
                  .times(found.busOverBank())
              : Phasor.ZERO;
      admittances.put(
          branch,
          check
              .drawn(
                  evidence, known, branch, Side.PARTY, draws.get(k).apply(found.branches().get(k)))
              .plus(resized)
              .times(
                  known.equals(mode)
                      ? Phasor.ONE
                      : OtherSequence.factor(evidence, mode, !usages.containsKey(branch))));
    }
    Phasor rest = Objects.requireNonNull(admittances.remove(Share.REST));
    return new BusAdmittances(admittances, rest);
  }

  private void addUsage(String party) {
    double load = modes.admittance(party);
    DoubleSummaryStatistics power =
        IntStream.range(0, modes.readings().count())
            .mapToDouble(i -> modes.load(party, i))
            .summaryStatistics();
    double switched =
        switchings.stream().mapToDouble(one -> modes.load(party, one.after())).average().orElse(0);
    usages.put(
        party,
        new Usage(
            load,
            load * power.getMax() / power.getAverage(),
            load * switched / power.getAverage()));
  }

  private void measure(int order, Evidence evidence, TrendFindings findings) {
    for (Map.Entry<SequenceOrder, Double> weight : modes.weights(order).entrySet()) {
      SequenceOrder mode = weight.getKey();
      BankResponse response = new BankResponse(modes, mode, switchings);
      if (bank.carries(mode) && weight.getValue() > 1e-3 && response.isClear()) {
        measured.put(
            mode,
            new Measured(
                branches.stream()
                    .map(branch -> likely(branch, mode, response, evidence, findings))
                    .toList(),
                response.busOverBank()));
      } else if (weight.getValue() > MINOR) {
        String reason =
            bank.carries(mode)
                ? tr(
                    "At this order, the step that the bank causes is too small beside the other changes in the voltage.")
                : tr(
                    "This order is mostly of zero sequence, which the bank does not carry. Switch a bank in earthed star.");
        evidence.parties().forEach(party -> findings.undetermined(order, party, reason));
        return;
      }
    }
    shared.add(order);
  }

  private AdmittancePosterior likely(
      String branch,
      SequenceOrder mode,
      BankResponse response,
      Evidence evidence,
      TrendFindings findings) {
    Phasor held = branch.equals(bank.holder) ? bank.admittance(stated, mode, 1) : Phasor.ZERO;
    BankResponse.Branch found =
        branch.equals(Share.REST)
            ? response.ofRest(evidence.parties(), held)
            : response.ofParty(branch, held);
    Usage usage = usages.get(branch);
    double varies =
        usage == null
            ? VARIATION_OF_REST * found.admittance().abs()
            : Math.hypot(
                variation(branch, mode, found.admittance()),
                MeteredPlants.converterResponse(branch, mode.order(), evidence));
    double error = Math.hypot(found.error(), varies);
    if (found.admittance().re() < -3 * error - 0.1 * held.abs() - 0.1 * found.admittance().abs()) {
      findings.doubtEach(
          mode.order(),
          evidence.parties(),
          tr(
              "A branch has a negative resistance. Check which probe includes the bank, and the probes' directions."));
    }
    AdmittancePosterior likely = plants.likely(branch, mode, found.admittance(), error);
    // The unmetered rest is the steps' own only if no supply is metered.
    if (mode.equals(SequenceOrder.of(mode.order()))
        && (usage != null || usages.size() == evidence.parties().size())) {
      check.compare(
          mode.order(),
          branch,
          Side.PARTY,
          likely.mean(),
          Math.min(error, 0.2 * likely.mean().abs()));
    }
    return likely;
  }

  /**
   * In siemens. The switchings come at two times of day, and the plant's load is another through
   * the rest of it. Where its capacitors resonate with its transformer, the load is all that damps
   * them, and dY/dY_load = (1 − Y·Z)² is large.
   */
  private double variation(String party, SequenceOrder mode, Phasor admittance) {
    Usage usage = Objects.requireNonNull(usages.get(party));
    double moved = Math.hypot(usage.mean() - usage.atSwitchings(), VARIATION * usage.mean());
    double sensitivity =
        Phasor.ONE
            .minus(admittance.times(new Phasor(0, TRANSFORMER * mode.order() / usage.highest())))
            .absSquared();
    return usage.mean() > 0
        ? Math.min(moved * sensitivity, Math.max(1, admittance.abs() / usage.mean()) * moved)
        : VARIATION * admittance.abs();
  }
}
