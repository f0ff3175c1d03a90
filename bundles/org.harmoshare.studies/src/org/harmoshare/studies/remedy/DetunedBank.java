package org.harmoshare.studies.remedy;

/**
 * A bank that is there already, with a reactor put in series.
 *
 * @param owner a party, or {@link org.harmoshare.core.Share#REST}
 * @param detuning the reactor's reactance over the capacitors'
 * @param branch what it then is, and must bear
 * @param ratedVoltage of the capacitors that it has; the bus's nominal voltage unless the case
 *     states another
 * @param bears whether those can take that duty; if not, they must be replaced
 */
public record DetunedBank(
    String owner, double detuning, Prediction.Branch branch, double ratedVoltage, boolean bears) {}
