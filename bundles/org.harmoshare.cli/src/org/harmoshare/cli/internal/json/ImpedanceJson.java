package org.harmoshare.cli.internal.json;

import java.util.List;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.ImpedanceCurve;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.core.method.Side;
import org.jspecify.annotations.Nullable;

/** One impedance, in ohms. */
record ImpedanceJson(
    String party,
    Side side,
    String phase,
    int order,
    double resistance,
    double reactance,
    String analysis) {
  static List<ImpedanceJson> of(List<Allocation.Impedance> all, String analysis) {
    return all.stream()
        .map(
            z ->
                new ImpedanceJson(
                    z.party(),
                    z.side(),
                    z.phase(),
                    z.order(),
                    z.value().re(),
                    z.value().im(),
                    analysis))
        .toList();
  }

  /** An impedance over all orders. */
  record Curve(
      @Nullable String party,
      Sequence sequence,
      List<Fitted> fitted,
      List<Measured> measured,
      String analysis) {
    static Curve of(ImpedanceCurve curve, String analysis) {
      return new Curve(
          Json.orNull(curve.party()),
          curve.sequence(),
          curve.fitted().stream()
              .map(
                  at ->
                      new Fitted(
                          at.order(),
                          at.impedance().re(),
                          at.impedance().im(),
                          at.low(),
                          at.high()))
              .toList(),
          curve.measured().stream()
              .map(at -> new Measured(at.order(), at.impedance().re(), at.impedance().im()))
              .toList(),
          analysis);
    }
  }

  record Fitted(double order, double resistance, double reactance, double low, double high) {}

  record Measured(int order, double resistance, double reactance) {}
}
