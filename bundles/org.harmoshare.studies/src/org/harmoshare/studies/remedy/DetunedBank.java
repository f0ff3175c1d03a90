package org.harmoshare.studies.remedy;

import static org.harmoshare.base.Texts.tr;

import org.harmoshare.core.Share;

/**
 * A bank that is there already, with a reactor put in series.
 *
 * @param owner a party, or {@link Share#REST}
 * @param detuning the reactor's reactance over the capacitors'
 * @param branch what it then is, and must bear
 * @param ratedVoltage of the capacitors that it has; the bus's nominal voltage unless the case
 *     states another
 * @param bears whether those can take that duty; if not, they must be replaced
 */
public record DetunedBank(
    String owner, double detuning, Prediction.Branch branch, double ratedVoltage, boolean bears) {

  /** What a table calls it. */
  public String title() {
    return owner.equals(Share.REST) ? tr("The bus's bank") : tr("Bank of {0}", owner);
  }
}
