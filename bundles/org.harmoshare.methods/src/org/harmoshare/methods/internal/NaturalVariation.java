package org.harmoshare.methods.internal;

import java.util.Map;
import org.harmoshare.core.method.Evidence;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.core.method.TrendMethod;
import org.harmoshare.methods.internal.trend.FittedShares;

/** Superposition shares from a trend alone, with no test and no impedance. */
public final class NaturalVariation implements TrendMethod {
  @Override
  public Attribution prepare(Readings readings, Evidence evidence, TrendFindings findings) {
    return FittedShares.superposition(readings, evidence, findings, Map.of());
  }
}
