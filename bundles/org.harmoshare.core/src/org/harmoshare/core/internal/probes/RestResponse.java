package org.harmoshare.core.internal.probes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.harmoshare.core.internal.probes.LoadResponses.Response;
import org.harmoshare.core.method.Readings;
import org.harmoshare.signal.Phasor;

/**
 * How the first phase's voltage answers to the metered currents at one order: ΔV = −Z·ΔΣI, where Z
 * is the impedance of all that is not metered. What this leaves over happened outside the meters.
 */
public final class RestResponse {
  /** In radians: the supply's angle at the fundamental, where only the voltage's size is known. */
  private static final double SUPPLY_ANGLE = Math.toRadians(80);

  private final int order;
  private final Phasor[] volts;
  private final Phasor[] amperes;
  private final boolean addsCurrents;

  /** {@code oneBus} is false if a meter is elsewhere, so that the currents do not add up. */
  public RestResponse(Readings readings, List<String> feeders, int order, boolean oneBus) {
    this.order = order;
    addsCurrents =
        (order == 1 ? readings.hasPowerFactor() : readings.kind() == Readings.Kind.PHASORS)
            && oneBus;
    volts = new Phasor[readings.count()];
    amperes = new Phasor[volts.length];
    for (int i = 0; i < volts.length; i++) {
      Phasor voltage = readings.voltage(0, order, i);
      Phasor total = Phasor.ZERO;
      for (String feeder : feeders) {
        total = total.plus(readings.current(feeder, 0, order, i));
      }
      volts[i] = order == 1 ? new Phasor(voltage.abs(), 0) : voltage;
      amperes[i] =
          order == 1 ? new Phasor(total.rotate(SUPPLY_ANGLE - voltage.radians()).re(), 0) : total;
    }
  }

  public int order() {
    return order;
  }

  /** Whether the steps of any load move the voltage. */
  public boolean answers(LoadResponses loads) {
    return loads.of(i -> volts[i]).stream().anyMatch(Response::isClear);
  }

  /** 1/Z with its standard error, from the feeder whose steps measure it best. */
  public Optional<Response> admittance(LoadResponses loads) {
    List<Response> voltage = loads.of(i -> volts[i]);
    List<Response> current = loads.of(i -> amperes[i]);
    List<Response> each = new ArrayList<>();
    for (int k = 0; addsCurrents && k < current.size(); k++) {
      Phasor step = current.get(k).value();
      if (current.get(k).isClear()) {
        Phasor ohms = voltage.get(k).value().over(step).negate();
        double error = loads.of(i -> volts[i].plus(ohms.times(amperes[i]))).get(k).error();
        each.add(new Response(ohms.inverse(), error / step.abs() / ohms.absSquared()));
      }
    }
    return each.stream()
        .filter(Response::isClear)
        .min(Comparator.comparingDouble(Response::spread));
  }

  /** The relative change across a reading that the feeders do not explain. */
  public IntFunction<Phasor> unexplained(LoadResponses loads) {
    Optional<Phasor> rest = admittance(loads).map(Response::value);
    if (rest.isPresent()) {
      return i -> switched(rest.get(), i).over(rest.get()).negate();
    }
    // With no Z, what goes with their loads is taken off.
    List<Response> perLoad = loads.of(i -> volts[i]);
    return i -> {
      Phasor change = change(i);
      for (int k = 0; k < perLoad.size(); k++) {
        double step = perLoad.get(k).isClear() ? loads.load(k, i + 1) - loads.load(k, i - 1) : 0;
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
