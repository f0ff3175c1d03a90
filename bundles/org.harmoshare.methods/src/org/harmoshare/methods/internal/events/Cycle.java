package org.harmoshare.methods.internal.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.harmoshare.core.method.Capture;
import org.harmoshare.methods.internal.bus.BusCapture;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.signal.estimation.PhaseValues;

/**
 * One cycle of the fundamental, on all phases.
 *
 * @param start in seconds from the start of the record
 * @param angle of the fundamental in the cycle's middle, on the recorder's clock
 */
record Cycle(double start, double period, double angle, State state) {
  /** Those between two times that every phase has. */
  static List<Cycle> between(
      BusCapture recording,
      double from,
      double to,
      Collection<Integer> orders,
      List<Function<Capture, Spectrum>> currents) {
    List<List<Capture>> phases =
        recording.phases().stream().map(phase -> phase.cycles(from, to)).toList();
    List<Cycle> cycles = new ArrayList<>();
    int[] next = new int[phases.size()];
    while (IntStream.range(0, next.length).allMatch(p -> next[p] < phases.get(p).size())) {
      List<Capture> heads =
          IntStream.range(0, next.length).mapToObj(p -> phases.get(p).get(next[p])).toList();
      double earliest = heads.stream().mapToDouble(Capture::start).min().orElseThrow();
      if (heads.stream().allMatch(head -> head.start() == earliest)) {
        Capture first = heads.get(0);
        State state = State.of(new BusCapture(heads), orders, currents);
        cycles.add(new Cycle(earliest, first.duration(), first.clock().radians(), state));
      }
      Arrays.setAll(next, p -> next[p] + (heads.get(p).start() == earliest ? 1 : 0));
    }
    return cycles;
  }

  static PhaseValues mean(List<Cycle> cycles, Function<State, PhaseValues> values) {
    return PhaseValues.mean(cycles.stream().map(Cycle::state).map(values).toList());
  }

  double middle() {
    return start + period / 2;
  }

  double end() {
    return start + period;
  }
}
