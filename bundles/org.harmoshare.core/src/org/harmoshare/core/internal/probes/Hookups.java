package org.harmoshare.core.internal.probes;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.WiringFault;
import org.harmoshare.signal.Phasor;

/**
 * Tries every way in which a feeder's probes can be reversed or on other phases. The stated way is
 * at fault if the clues fit another clearly better. Nothing is ever changed.
 */
public final class Hookups {
  /** By this much the weighted misfits of another hookup must be smaller. */
  private static final double CLEARLY = 1;

  /** A hookup within this of the best is offered as a cure too. */
  private static final double NEARLY = 0.4;

  /** Each mistake makes a hookup a little less likely, which puts the simplest cure first. */
  private static final double MISTAKE = 0.1;

  /** Three voltages add up to nothing, and to two thirds of their sizes if one is reversed. */
  private static final double ODD_SUM = 0.5;

  private static final int MOST_CURES = 3;
  private static final String PHASES = "ABC";

  private final String source;
  private final List<String> phases;
  private final int rotation;
  private final boolean oddVoltages;
  private final List<Hookup> all = new ArrayList<>();

  /**
   * For the feeders of one recording.
   *
   * @param voltages by phase, at {@code order}; they tell whether B lags A or leads it
   */
  public Hookups(String source, List<String> phases, int order, List<Phasor> voltages) {
    this.source = source;
    this.phases = phases;
    double lead =
        phases.size() < 2
            ? 0
            : voltages.get(1).over(voltages.get(0)).im()
                * Math.sin(Math.toRadians(120.0 * order * (place(1) - place(0))));
    rotation = lead > 0 ? -1 : 1;
    int count = phases.size();
    oddVoltages =
        count == 3
            && voltages.stream().anyMatch(one -> one.im() != 0)
            && voltages.stream().reduce(Phasor.ZERO, Phasor::plus).abs()
                > ODD_SUM * voltages.stream().mapToDouble(Phasor::abs).sum();
    for (int code = 0; code < Math.pow(6, count); code++) {
      List<Integer> signs = new ArrayList<>();
      List<Integer> thirds = new ArrayList<>();
      for (int probe = 0, rest = code; probe < count; probe++, rest /= 6) {
        signs.add(rest % 2 == 0 ? 1 : -1);
        thirds.add(rest % 6 / 2);
      }
      Hookup hookup = new Hookup(signs, thirds);
      if (IntStream.range(0, count).mapToObj(p -> phase(hookup, p)).distinct().count() == count) {
        all.add(hookup);
      }
    }
  }

  /**
   * The fault that the clues show, if any.
   *
   * @param movable false where the meter has already multiplied each current by a voltage
   */
  public Optional<WiringFault> fault(String party, List<Clue> clues, boolean movable) {
    Map<Hookup, Double> misfits = new HashMap<>();
    for (Hookup hookup : all) {
      misfits.put(
          hookup,
          clues.stream().mapToDouble(clue -> clue.against(hookup)).sum()
              + (hookup.turns() ? MISTAKE : 0)
              + (hookup.moves() ? MISTAKE : 0));
    }
    ToDoubleFunction<Hookup> misfit = hookup -> Objects.requireNonNull(misfits.get(hookup));
    List<Hookup> ranked = all.stream().sorted(Comparator.comparingDouble(misfit)).toList();
    Hookup best = ranked.get(0);
    Hookup stated = Hookup.stated(phases.size());
    if (misfit.applyAsDouble(stated) - misfit.applyAsDouble(best) < CLEARLY) {
      return Optional.empty();
    }
    List<Hookup> likely =
        ranked.stream()
            .filter(one -> misfit.applyAsDouble(one) < misfit.applyAsDouble(best) + NEARLY)
            .limit(MOST_CURES)
            .toList();
    String reason =
        Collections.max(
                clues, Comparator.comparingDouble(one -> one.against(stated) - one.against(best)))
            .reason();
    String finding = tr("{0}: {1}.", source, reason) + " ";
    if (oddVoltages) {
      String advice =
          tr(
              "The voltages do not form a three-phase set, so check first whether one of their probes is reversed.");
      return Optional.of(new WiringFault(party, finding + advice, List.of()));
    }
    return Optional.of(
        new WiringFault(
            party,
            finding + advice(likely, movable),
            likely.stream()
                .filter(one -> isMetered(one) && (movable || !one.moves()))
                .map(this::rewiring)
                .toList()));
  }

  /** The phase whose conductor a probe is on. */
  public String phase(Hookup hookup, int probe) {
    int place = Math.floorMod(place(probe) + rotation * hookup.thirds().get(probe), 3);
    return PHASES.substring(place, place + 1);
  }

  /** Those that keep to the phases whose voltages are metered. */
  public List<Hookup> metered() {
    return all.stream().filter(this::isMetered).toList();
  }

  private boolean isMetered(Hookup hookup) {
    return IntStream.range(0, phases.size()).allMatch(p -> phases.contains(phase(hookup, p)));
  }

  private int place(int probe) {
    return PHASES.indexOf(phases.get(probe));
  }

  private WiringFault.Rewiring rewiring(Hookup hookup) {
    Set<String> turned = new TreeSet<>();
    Map<String, String> moved = new TreeMap<>();
    for (int probe = 0; probe < phases.size(); probe++) {
      if (hookup.signs().get(probe) < 0) {
        turned.add(phases.get(probe));
      }
      if (hookup.thirds().get(probe) != 0) {
        moved.put(phases.get(probe), phase(hookup, probe));
      }
    }
    return new WiringFault.Rewiring(turned, moved);
  }

  private String advice(List<Hookup> likely, boolean movable) {
    WiringFault.Rewiring first = rewiring(likely.get(0));
    List<String> sentences = new ArrayList<>();
    if (!first.turned().isEmpty()) {
      SettingName reversed = SettingName.ofCase("reversed");
      sentences.add(
          first.turned().size() == 1
              ? tr(
                  "Its probe seems reversed on phase {0}. If it is, turn it round with {1}.",
                  first.turned(), reversed)
              : tr(
                  "Each of its probes on phases {0} seems reversed. If so, turn them round with {1}.",
                  first.turned(), reversed));
    }
    if (!first.moved().isEmpty()) {
      List<String> moves =
          first.moved().entrySet().stream()
              .map(
                  move ->
                      tr("that given as {0} seems to be on {1}", move.getKey(), move.getValue()))
              .toList();
      sentences.add(tr("Its probes may be paired with another phase: {0}.", moves));
      sentences.add(
          movable
              ? tr("If so, give each channel its own phase with {0}.", SettingName.ofCase("phases"))
              : tr(
                  "If so, the meter has logged wrong powers, and the feeder must be logged again."));
    }
    if (likely.size() > 1) {
      sentences.add(
          tr(
              "Another mistake would fit nearly as well, so check both the directions and the phases."));
    }
    return String.join(" ", sentences);
  }
}
