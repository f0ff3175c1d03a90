package org.harmoshare.model.editing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Feeder;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.Phase;
import org.harmoshare.model.pcc.Probe;

/** The changes to a party's probes by which a user answers a failed check of the wiring. */
public final class Feeders {
  private Feeders() {}

  /** A party's, in some measurements. */
  public static List<Feeder> of(String party, Collection<Measurement> measurements) {
    return measurements.stream()
        .flatMap(measurement -> measurement.getFeeders().stream())
        .filter(feeder -> feeder.getParty() != null && feeder.getParty().getName().equals(party))
        .toList();
  }

  /**
   * Each probe is named by the phase that it now has.
   *
   * @param turned those to turn round
   * @param moved the new phase of each that is to have one
   */
  public static void rewire(Feeder feeder, Set<String> turned, Map<String, String> moved) {
    for (Probe probe : feeder.getProbes()) {
      String phase = probe.getPhase().getName();
      probe.setReversed(probe.isReversed() != turned.contains(phase));
      probe.setPhase(Phase.getByName(moved.getOrDefault(phase, phase)));
    }
  }

  /** Records that the user has found the probes right as they are. */
  public static void confirm(Feeder feeder) {
    feeder.setConfirmedWiring(digest(feeder));
  }

  /** Whether a party's probes were confirmed as they now are, on these same recordings. */
  public static boolean areConfirmed(String party, Collection<Measurement> measurements) {
    List<Feeder> feeders = of(party, measurements);
    return !feeders.isEmpty()
        && feeders.stream().allMatch(feeder -> feeder.getConfirmedWiring().equals(digest(feeder)));
  }

  private static String digest(Feeder feeder) {
    Measurement measurement = (Measurement) feeder.eContainer();
    Stream<String> files =
        measurement.getFiles().stream()
            .map(file -> file.getSha256().isEmpty() ? file.getPath() : file.getSha256());
    Stream<String> probes =
        Stream.concat(measurement.getVoltages().stream(), feeder.getProbes().stream())
            .map(
                one ->
                    List.of(one.getChannel(), one.getPhase(), one.isReversed(), one.getRatio())
                        .toString());
    return DataFiles.sha256(Stream.concat(files, probes).toList().toString().getBytes(UTF_8));
  }
}
