package org.harmoshare.studies.remedy;

/** The best remedy of one kind. At most one of a bus's options is recommended. */
public record RemedyOption(Kind kind, Prediction prediction, boolean recommended) {
  /** In the order in which they are preferred where prices do not decide. */
  public enum Kind {
    /** A reactor in series with a bank that is there already. */
    DETUNE,
    /** New passive filters on the PCC. */
    PASSIVE,
    /** An active filter on the PCC. */
    ACTIVE,
    /** Less emission, by one party or by all. */
    CUT
  }
}
