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
import java.util.stream.Stream;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.results.WiringFault;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.probes.ProbeConnection;

/**
 * Tries every way in which a feeder's probes can be reversed or on other phases. Each way scores Σ
 * weight·misfit over the evidence, and the stated one is at fault if another scores clearly lower.
 * Nothing is ever changed. The thresholds are our own judgement.
 */
public final class WiringDiagnosis {
  /** By this much the weighted misfits of another connection must be smaller. */
  private static final double CLEARLY = 1;

  /** A connection within this of the best is offered as a cure too. */
  private static final double NEARLY = 0.4;

  /** Each mistake makes a connection a little less likely, which puts the simplest cure first. */
  private static final double MISTAKE = 0.1;

  /** Three voltages add up to nothing, and to two thirds of their sizes if one is reversed. */
  private static final double ODD_SUM = 0.5;

  private static final int MOST_CURES = 3;
  private static final String PHASES = "ABC";

  private final String source;
  private final List<String> phases;
  private final int rotation;
  private final boolean oddVoltages;
  private final List<ProbeConnection> all;

  /**
   * Prepares the diagnosis of the feeders of one recording.
   *
   * @param voltages by phase, at {@code order}; they tell whether B lags A or leads it
   */
  public WiringDiagnosis(String source, List<String> phases, int order, List<Phasor> voltages) {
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
    all =
        ProbeConnection.all(count).stream()
            .filter(one -> phases(one).distinct().count() == count)
            .toList();
  }

  /**
   * The fault that the evidence shows, if any.
   *
   * @param movable false where the meter has already multiplied each current by a voltage
   */
  public Optional<WiringFault> fault(String party, List<WiringEvidence> evidence, boolean movable) {
    Map<ProbeConnection, Double> misfits = new HashMap<>();
    for (ProbeConnection connection : all) {
      misfits.put(
          connection,
          evidence.stream().mapToDouble(one -> one.against(connection)).sum()
              + (connection.turns() ? MISTAKE : 0)
              + (connection.moves() ? MISTAKE : 0));
    }
    ToDoubleFunction<ProbeConnection> misfit =
        connection -> Objects.requireNonNull(misfits.get(connection));
    List<ProbeConnection> ranked = all.stream().sorted(Comparator.comparingDouble(misfit)).toList();
    ProbeConnection best = ranked.get(0);
    ProbeConnection stated = ProbeConnection.stated(phases.size());
    if (misfit.applyAsDouble(stated) - misfit.applyAsDouble(best) < CLEARLY) {
      return Optional.empty();
    }
    List<ProbeConnection> likely =
        ranked.stream()
            .filter(one -> misfit.applyAsDouble(one) < misfit.applyAsDouble(best) + NEARLY)
            .limit(MOST_CURES)
            .toList();
    String reason =
        Collections.max(
                evidence,
                Comparator.comparingDouble(one -> one.against(stated) - one.against(best)))
            .reason();
    String finding = tr("{0}: {1}.", source, reason) + " ";
    if (oddVoltages) {
      String advice =
          tr(
              "The voltages do not form a three-phase set, so check first whether one of their probes is reversed.");
      return Optional.of(new WiringFault(party, finding + advice, List.of()));
    }
    List<WiringFault.Rewiring> cures =
        likely.stream()
            .filter(one -> isMetered(one) && (movable || !one.moves()))
            .map(this::rewiring)
            .toList();
    return Optional.of(new WiringFault(party, finding + advice(likely, movable), cures));
  }

  /** The phase whose conductor a probe is on. */
  public String phase(ProbeConnection connection, int probe) {
    int place = Math.floorMod(place(probe) + rotation * connection.thirds().get(probe), 3);
    return PHASES.substring(place, place + 1);
  }

  /** The connections that keep to the phases whose voltages are metered. */
  public List<ProbeConnection> metered() {
    return all.stream().filter(this::isMetered).toList();
  }

  private boolean isMetered(ProbeConnection connection) {
    return phases(connection).allMatch(phases::contains);
  }

  private Stream<String> phases(ProbeConnection connection) {
    return IntStream.range(0, phases.size()).mapToObj(probe -> phase(connection, probe));
  }

  private int place(int probe) {
    return PHASES.indexOf(phases.get(probe));
  }

  private WiringFault.Rewiring rewiring(ProbeConnection connection) {
    Set<String> turned = new TreeSet<>();
    Map<String, String> moved = new TreeMap<>();
    for (int probe = 0; probe < phases.size(); probe++) {
      if (connection.signs().get(probe) < 0) {
        turned.add(phases.get(probe));
      }
      if (connection.thirds().get(probe) != 0) {
        moved.put(phases.get(probe), phase(connection, probe));
      }
    }
    return new WiringFault.Rewiring(turned, moved);
  }

  private String advice(List<ProbeConnection> likely, boolean movable) {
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
