package org.harmoshare.core.results;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A party's current probes do not fit the voltage: they seem reversed, on other phases, or out of
 * scale.
 *
 * @param message names the file, the party and the phases, and says what to do
 * @param cures the changes that would make them fit, the likeliest first; none if no change is
 *     known
 */
public record WiringFault(String party, String message, List<Rewiring> cures) {
  /** Copies the list. */
  public WiringFault {
    cures = List.copyOf(cures);
  }

  /**
   * A change to a party's probes. Each is named by the phase that the case now gives it.
   *
   * @param turned those that point the other way
   * @param moved for each that is on another phase, that phase
   */
  public record Rewiring(Set<String> turned, Map<String, String> moved) {}
}
