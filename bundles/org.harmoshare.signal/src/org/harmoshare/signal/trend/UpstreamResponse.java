package org.harmoshare.signal.trend;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhasorSeries;
import org.harmoshare.signal.trend.LoadResponses.Response;

/**
 * How the voltage responds to the metered currents at one order: ΔV = −ΔΣI/Y, where Y is the
 * admittance of all that is not metered. What this leaves over happened outside the meters. The
 * phases are turned onto the first and added, which leaves less of their single-phase loads.
 */
public final class UpstreamResponse {
  /**
   * Only the size of the fundamental voltage is known, so the supply's impedance is taken to have
   * this angle, a typical one in our judgement.
   */
  private static final Phasor SUPPLY = Phasor.polarDegrees(1, 80);

  private final BusSeries bus;
  private final int order;
  private final Phasor[] volts;
  private final Phasor[] amperes;
  private final boolean addsCurrents;

  /** {@code oneBus} is false if a meter is elsewhere, so that the currents do not add up. */
  public UpstreamResponse(BusSeries bus, int order, boolean oneBus) {
    this.bus = bus;
    this.order = order;
    addsCurrents = oneBus && (order == 1 ? bus.hasPowerFactor() : bus.hasPhasors());
    volts = new Phasor[bus.count()];
    amperes = new Phasor[volts.length];
    Arrays.fill(volts, Phasor.ZERO);
    Arrays.fill(amperes, Phasor.ZERO);
    int[] all = IntStream.range(0, volts.length).toArray();
    for (int p = 0; p < bus.phases().size(); p++) {
      PhasorSeries own = bus.voltages(p, order);
      Phasor back = Phasor.polar(1, bus.voltages(0, order).dot(own, all).radians());
      for (int i : all) {
        Phasor voltage = own.at(i);
        Phasor total = bus.feederCurrent(p, order, i);
        if (order == 1) {
          double size = Math.sqrt(voltage.absSquared());
          double drop = total.times(SUPPLY).times(voltage.conjugate()).re() / size;
          volts[i] = volts[i].plus(new Phasor(size, 0));
          amperes[i] = amperes[i].plus(new Phasor(size > 0 ? drop : 0, 0));
        } else {
          volts[i] = volts[i].plus(voltage.times(back));
          amperes[i] = amperes[i].plus(total.times(back));
        }
      }
    }
  }

  public int order() {
    return order;
  }

  /** Whether the steps of any load move the voltage. */
  public boolean respondsToLoad(LoadResponses loads) {
    return loads.fit(i -> volts[i]).byFeeder().stream().anyMatch(Response::isClear);
  }

  /** Y with its standard error, from the feeder whose steps measure it best. */
  public Optional<Response> admittance(LoadResponses loads) {
    LoadResponses.Fit voltage = loads.fit(i -> volts[i]);
    LoadResponses.Fit current = loads.fit(i -> amperes[i].negate());
    return IntStream.range(0, bus.feeders().size())
        .filter(k -> addsCurrents && current.byFeeder().get(k).isClear())
        .mapToObj(k -> loads.admittance(current, voltage, k))
        .filter(Response::isClear)
        .min(Comparator.comparingDouble(Response::relativeError));
  }

  /** The relative change across a reading that the feeders do not explain. */
  public IntFunction<Phasor> unexplained(LoadResponses loads) {
    Optional<Phasor> rest = admittance(loads).map(Response::value);
    if (rest.isPresent()) {
      return i -> switched(rest.get(), i).over(rest.get()).negate();
    }
    // With no Y, what goes with their loads is taken off.
    List<Response> perLoad = loads.fit(i -> volts[i]).byFeeder();
    return i -> {
      Phasor change = change(i);
      for (int k = 0; k < perLoad.size(); k++) {
        String feeder = bus.feeders().get(k);
        double step =
            perLoad.get(k).isClear() ? bus.load(feeder, i + 1) - bus.load(feeder, i - 1) : 0;
        change = change.minus(perLoad.get(k).value().times(step).over(middle(i)));
      }
      return change;
    };
  }

  /**
   * The admittance that would have been switched in outside the meters across a reading: −(Y·ΔV +
   * ΔΣI)/V, with the rest's Y and the voltage both halfway between the two states.
   */
  public Phasor switched(Phasor rest, int reading) {
    Phasor step = amperes[reading + 1].minus(amperes[reading - 1]).over(middle(reading));
    return rest.times(change(reading)).plus(step).negate();
  }

  /** ΔV/V across a reading. */
  public Phasor change(int reading) {
    return volts[reading + 1].minus(volts[reading - 1]).over(middle(reading));
  }

  private Phasor middle(int reading) {
    return volts[reading + 1].plus(volts[reading - 1]).times(0.5);
  }
}
