package org.harmoshare.methods.internal;

import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.core.method.TrendMethod;
import org.harmoshare.methods.internal.trend.FittedShares;

/** Emissions over a trend, with no impedance given: the feeders' own changes of load measure it. */
public final class LoadSteps implements TrendMethod {
  @Override
  public Attribution prepare(Readings readings, Evidence evidence, TrendFindings findings) {
    return FittedShares.emissions(readings, evidence, findings);
  }
}
