package org.harmoshare.core.internal.reading;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.harmoshare.base.Texts;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.signal.Percentiles;

/**
 * Holds the THD of a trend's orders against the one that its meter logged, which shows a misread
 * unit or a lost order.
 */
final class OwnThd {
  /**
   * Meters round, and take their means in other ways. This is in points, and as a part of the THD.
   */
  private static final double SLACK = 0.1;

  private OwnThd() {}

  static List<String> check(Trend trend, String source) {
    List<String> warnings = new ArrayList<>();
    for (int c = 0; c < trend.channels().size(); c++) {
      if (trend.orders(Trend.Part.THD, c).isEmpty()) {
        continue;
      }
      double[] distortions = trend.magnitudes(c, trend.orders(c).tailSet(2));
      DoubleStream.Builder ours = DoubleStream.builder();
      DoubleStream.Builder theirs = DoubleStream.builder();
      for (int i = 0; i < trend.length(); i++) {
        double own = trend.value(Trend.Part.THD, c, 0, i);
        if (own >= 0 && trend.magnitude(c, 1, i) > 0) {
          theirs.add(own);
          double distortion = distortions[i];
          ours.add(Double.isNaN(distortion) ? 0 : 100 * distortion / trend.magnitude(c, 1, i));
        }
      }
      double found = Percentiles.of(ours.build().toArray(), 95);
      double logged = Percentiles.of(theirs.build().toArray(), 95);
      if (Math.abs(found - logged) > SLACK * Math.max(1, logged)) {
        warnings.add(
            tr(
                "{0}: the orders of {1} give a THD of {2} %, but the file's own is {3} % (95th percentiles). Orders may be missing, or their unit misread.",
                source,
                trend.channels().get(c).name(),
                Texts.fixed(found, 2),
                Texts.fixed(logged, 2)));
      }
    }
    return warnings;
  }
}
