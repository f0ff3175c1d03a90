package org.harmoshare.methods.internal;

import static org.harmoshare.base.Texts.tr;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.method.AllocationMethod;
import org.harmoshare.core.method.Capture;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Findings;
import org.harmoshare.signal.Phasor;

/** Finds every Norton equivalent from how the bus answers when a known capacitor joins it. */
public final class CapacitorSwitching implements AllocationMethod {
  /** Drift that could move a share by more points than this casts doubt on it. */
  private static final double DRIFT = 1.5;

  /** The mean of several switchings is in doubt if twice its standard error exceeds this. */
  private static final double DISAGREEMENT = 3.5;

  private static final String RECORDING = "recording";

  private record Where(int switching, String party, int order) {}

  private final List<Switching> switchings;
  private final Map<Where, Double> drifts = new HashMap<>();

  /** For the extension registry. */
  public CapacitorSwitching() {
    this(List.of());
  }

  private CapacitorSwitching(List<Switching> switchings) {
    this.switchings = switchings;
  }

  @Override
  public AllocationMethod prepare(Evidence evidence, Findings findings) {
    findings.wholeRecordOnly();
    CapacitorSwitching ready =
        new CapacitorSwitching(
            evidence.has(RECORDING) ? switchings(evidence, findings) : List.of());
    ready.check(evidence, findings);
    return ready;
  }

  @Override
  public void allocate(Evidence evidence, Findings findings) {
    List<TwoStates> all = states(evidence, findings);
    for (int order : evidence.orders()) {
      List<TwoStates> changed = all.stream().filter(states -> states.differ(order)).toList();
      for (String party : evidence.parties()) {
        if (changed.isEmpty()) {
          NortonPair.undetermined(
              party,
              order,
              tr("The switching changed the voltage at this order by no more than the noise."),
              findings);
        } else {
          NortonPair.report(
              changed.stream()
                  .map(
                      states -> {
                        Where where = new Where(all.indexOf(states), party, order);
                        Double drift = drifts.get(where);
                        return states.pair(
                            party,
                            order,
                            drift == null
                                ? Phasor.ZERO
                                : evidence.uncertain(where.toString(), Phasor.ZERO, drift));
                      })
                  .toList(),
              changed.get(0).before,
              party,
              order,
              findings);
        }
      }
    }
  }

  private static List<Switching> switchings(Evidence evidence, Findings findings) {
    Capture recording = evidence.capture(RECORDING);
    if (evidence.has("before") || evidence.has("after")) {
      throw new BadInputException(tr("give either before and after, or one recording."));
    }
    String stated = evidence.parameters().text("intervals");
    List<Switching> found =
        stated.isEmpty()
            ? new SwitchingSearch(recording, evidence.orders(), evidence.parties()).find()
            : Switching.parse(stated);
    if (found.isEmpty()) {
      throw new BadInputException(
          recording.source(),
          tr(
              "no switching was found: that needs a step in both the fundamental and the harmonics, with a steady second on each side. State the times with {0}.",
              SettingName.parameter("intervals")));
    }
    for (Switching switching : found) {
      findings.stretch(tr("bank off"), switching.offFrom(), switching.offTo());
      findings.stretch(tr("bank on"), switching.onFrom(), switching.onTo());
    }
    return found;
  }

  private List<TwoStates> states(Evidence evidence, Findings findings) {
    if (switchings.isEmpty()) {
      Stream.of("before", "after")
          .filter(role -> !evidence.has(role))
          .findFirst()
          .ifPresent(
              role -> {
                throw new BadInputException(
                    tr(
                        "the input \"{0}\" is missing. {1}",
                        role, tr("Give both before and after, or one recording.")));
              });
      return List.of(
          new TwoStates(evidence.capture("before"), evidence.capture("after"), evidence, findings));
    }
    Capture recording = evidence.capture(RECORDING);
    return switchings.stream()
        .map(
            at ->
                new TwoStates(
                    recording.part(at.offFrom(), at.offTo()),
                    recording.part(at.onFrom(), at.onTo()),
                    evidence,
                    findings))
        .toList();
  }

  private void check(Evidence evidence, Findings findings) {
    List<TwoStates> all = states(evidence, findings);
    if (!evidence.orders().isEmpty()
        && all.stream().noneMatch(states -> evidence.orders().stream().anyMatch(states::differ))) {
      throw new BadInputException(
          Stream.of(all.get(0).before.source(), all.get(0).after.source())
              .distinct()
              .collect(Collectors.joining(", ")),
          tr(
              "the two captures do not differ: no harmonic voltage changed by more than the noise. Check that the bank was switched between them."));
    }
    Set<String> active = new LinkedHashSet<>();
    for (int order : evidence.orders()) {
      List<TwoStates> changed = all.stream().filter(states -> states.differ(order)).toList();
      for (String party : evidence.parties()) {
        if (changed.stream().anyMatch(states -> states.isActive(party, order))) {
          active.add(party);
        }
        for (TwoStates states : changed) {
          TwoStates.Drift drift = states.drift(party, order);
          if (drift.siemens() > 0) {
            drifts.put(new Where(all.indexOf(states), party, order), drift.siemens());
          }
          if (drift.points() > DRIFT) {
            findings.doubt(
                order,
                party,
                tr("A source drifts during the captures, and may have drifted between them."));
          }
        }
        if (disagreement(changed, party, order) > DISAGREEMENT) {
          findings.doubt(
              order,
              party,
              tr("The switchings disagree, so a source changed during some of them."));
        }
      }
    }
    // Its usual cause, a wrong set-up, spoils every order, although it shows at only some.
    active.forEach(
        party ->
            findings.doubt(null, party, tr("An impedance seen from it has a negative real part.")));
    if (!active.isEmpty()) {
      findings.warn(
          tr(
              "An impedance seen from {0} has a negative real part, which no passive network has. Check {1}, the direction of the probes, and that before and after are not swapped.",
              active, SettingName.parameter("probe-includes-capacitor")));
    }
    if (all.size() == 1) {
      findings.note(
          tr(
              "This rests on one switching. A source that changed between its two states cannot be seen from one pair; repeat the switching in one recording to check."));
    }
  }

  private static double disagreement(List<TwoStates> switchings, String party, int order) {
    double[] shares =
        switchings.stream()
            .map(states -> states.pair(party, order))
            .mapToDouble(pair -> pair.voltageContribution().percentOf(pair.voltage()))
            .toArray();
    double mean = Arrays.stream(shares).average().orElse(0);
    return shares.length < 2
        ? 0
        : 2
            * Math.sqrt(
                Arrays.stream(shares).map(share -> (share - mean) * (share - mean)).sum()
                    / (shares.length - 1)
                    / shares.length);
  }
}
