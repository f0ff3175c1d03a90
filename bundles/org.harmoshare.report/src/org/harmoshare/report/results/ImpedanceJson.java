package org.harmoshare.report.results;

import com.google.gson.annotations.SerializedName;
import java.util.List;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.ImpedanceCurve;
import org.harmoshare.core.method.Sequence;
import org.harmoshare.core.method.Side;
import org.harmoshare.signal.Phasor;
import org.jspecify.annotations.Nullable;

/** One impedance, in JSON. */
public record ImpedanceJson(
    String party,
    Side side,
    String phase,
    int order,
    @SerializedName("...ohms") Ohms ohms,
    String analysis) {
  /** An impedance as its two parts. */
  public record Ohms(double resistance, double reactance) {
    public Ohms(Phasor impedance) {
      this(impedance.re(), impedance.im());
    }
  }

  /** An impedance over all orders. */
  public record Curve(
      @Nullable String party,
      Sequence sequence,
      List<Fitted> fitted,
      List<Measured> measured,
      String analysis) {}

  record Fitted(double order, @SerializedName("...ohms") Ohms ohms, double low, double high) {}

  record Measured(int order, @SerializedName("...ohms") Ohms ohms) {}

  public static ImpedanceJson of(Allocation.Impedance z, String analysis) {
    return new ImpedanceJson(
        z.party(), z.side(), z.phase(), z.order(), new Ohms(z.value()), analysis);
  }

  public static Curve of(ImpedanceCurve curve, String analysis) {
    return new Curve(
        Json.orNull(curve.party()),
        curve.sequence(),
        curve.fitted().stream()
            .map(at -> new Fitted(at.order(), new Ohms(at.impedance()), at.low(), at.high()))
            .toList(),
        curve.measured().stream()
            .map(at -> new Measured(at.order(), new Ohms(at.impedance())))
            .toList(),
        analysis);
  }
}
