package org.harmoshare.studies.supply;

import static org.harmoshare.base.Texts.tr;

import org.harmoshare.base.Texts;
import org.harmoshare.core.compliance.Compliance;

/** A verdict in a few words, and the worst figure against its limit. */
public record Badge(State state, String verdict, String figure) {
  /** How a bus stands against its limits. */
  public enum State {
    WITHIN,
    OVER,
    OPEN
  }

  public static Badge of(Compliance compliance) {
    String figure = compliance.worst().map(one -> figure(one, compliance)).orElse("");
    Boolean within = compliance.compliant();
    State state = within == null ? State.OPEN : within ? State.WITHIN : State.OVER;
    return new Badge(state, compliance.verdict(), figure);
  }

  private static String figure(Compliance.Indicator one, Compliance compliance) {
    return tr(
        "{0} on {1} is {2} %, where {3} allows {4} %.",
        ComplianceTables.name(one),
        one.channel(),
        Texts.fixed(one.value(), 1),
        compliance.limits().title(),
        Texts.number(one.bound(), 3));
  }
}
