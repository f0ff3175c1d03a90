package org.harmoshare.studies.setup;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleToIntFunction;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.files.UserFile;
import org.harmoshare.network.solution.Circuit;
import org.harmoshare.network.solution.SteadyWaves;

/** Recordings of a network in some of its states, on one clock and with one run of noise. */
public final class Simulation {
  private static final int SAMPLES_PER_CYCLE = 256;

  private final List<String> parties;
  private final List<SteadyWaves> waves;
  private final double nominalFrequency;
  private final Random noise;

  /**
   * At a true fundamental, in hertz.
   *
   * @throws BadInputException if a state has no supply in service
   */
  public Simulation(List<Circuit> states, double fundamental, long seed) {
    if (!states.stream().allMatch(Circuit::isSupplied)) {
      throw new BadInputException(
          tr("the network has no supply in service, so there is no fundamental to record."));
    }
    parties =
        states.stream()
            .flatMap(state -> state.solve(1).feeders().keySet().stream())
            .distinct()
            .toList();
    waves = states.stream().map(state -> new SteadyWaves(state, parties, fundamental)).toList();
    nominalFrequency = states.get(0).nominalFrequency();
    noise = new Random(seed);
  }

  /** Those that have a feeder in any state. */
  public List<String> parties() {
    return parties;
  }

  /** In samples a second. */
  public double usualRate() {
    return SAMPLES_PER_CYCLE * nominalFrequency;
  }

  /** The highest frequency of any source, in hertz. */
  public double bandwidth() {
    return waves.stream().mapToDouble(SteadyWaves::bandwidth).max().orElse(0);
  }

  /** {@code stateAt} gives the index of the state at each time, in seconds. */
  public void write(UserFile file, SimulatedMeter meter, DoubleToIntFunction stateAt) {
    meter.write(file, time -> waves.get(stateAt.applyAsInt(time)), noise);
  }
}
