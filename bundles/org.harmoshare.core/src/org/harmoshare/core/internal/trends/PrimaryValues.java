package org.harmoshare.core.internal.trends;

import static org.harmoshare.base.Texts.tr;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.StreamSupport;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.internal.metering.LineVoltages;
import org.harmoshare.core.internal.metering.Wiring;
import org.harmoshare.core.internal.spectra.SpectralAnalysis;
import org.harmoshare.core.method.Readings;
import org.harmoshare.core.method.TrendFindings;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.estimation.PhasorSeries;

/** Turns what was logged into primary phasors, for the readings that count. */
final class PrimaryValues {
  /** A power can exceed its voltage times its current only by the meter's rounding. */
  private static final double MOST_POWER = 1.3;

  /** Averaging lowers a power, but not to this part of that product. */
  private static final double LEAST_POWER = 0.02;

  private final LoggedBus bus;
  private final int[] kept;
  private final LoggedOrders orders;

  private final Optional<double[][]> lines;

  PrimaryValues(LoggedBus bus, LoggedOrders orders, int[] kept) {
    this.bus = bus;
    this.kept = kept;
    this.orders = orders;

    lines = LineVoltages.weights(bus.metered().imported(), bus.voltages());
    if (lines.isPresent() && orders.kind() == Readings.Kind.POWERS) {
      throw new BadInputException(
          bus.source(),
          tr("harmonic powers need the voltages to neutral, and these are line to line."));
    }
  }

  /** Says so if line voltages are converted. */
  PrimaryValues warned(TrendFindings findings) {
    lines.ifPresent(unused -> findings.warn(LineVoltages.warning(bus.source())));
    return this;
  }

  /** What the fundamentals are made from, which may be less or more than the harmonics are. */
  Readings.Kind ofFundamental() {
    if (orders.kind() == Readings.Kind.PHASORS
        && bus.hasFundamental(bus.all(), Trend.Part.ANGLE, Trend.Part.MAGNITUDE)) {
      return Readings.Kind.PHASORS;
    }
    boolean powers =
        bus.hasFundamental(bus.currents(), Trend.Part.ACTIVE_POWER, Trend.Part.REACTIVE_POWER);
    return powers && lines.isEmpty() && bus.level(bus.voltages().get(0), 1) > 0
        ? Readings.Kind.POWERS
        : Readings.Kind.MAGNITUDES;
  }

  /** The voltages to neutral, by order and then phase. */
  PhasorSeries[][] voltages() {
    return byOrder(this::voltage);
  }

  /** A party's currents, by order and then phase. */
  PhasorSeries[][] currents(String party) {
    return byOrder((phase, order) -> current(bus.currents(party).get(phase), phase, order));
  }

  private PhasorSeries[][] byOrder(BiFunction<Integer, Integer, PhasorSeries> of) {
    PhasorSeries[][] series = new PhasorSeries[SpectralAnalysis.MAX_ORDER + 1][0];
    // Angles take long and raise no fault, so all cores work on them.
    StreamSupport.stream(
            orders.withFundamental().spliterator(),
            orders.kind() == Readings.Kind.PHASORS && ofFundamental() != Readings.Kind.POWERS)
        .forEach(
            order -> {
              series[order] = new PhasorSeries[bus.voltages().size()];
              Arrays.setAll(series[order], phase -> of.apply(phase, order));
            });
    return series;
  }

  private Readings.Kind kind(int order) {
    return order == 1 ? ofFundamental() : orders.kind();
  }

  private PhasorSeries current(Wiring.Tap tap, int phase, int order) {
    return switch (kind(order)) {
      case PHASORS -> phasors(tap, order, tap.gain(), anglesOfCurrent(tap, phase, order));
      case POWERS -> fromPowers(tap, bus.voltages().get(phase), order);
      case MAGNITUDES -> magnitudes(tap, order, Math.abs(tap.gain()));
    };
  }

  private PhasorSeries voltage(int phase, int order) {
    Wiring.Tap tap = bus.voltages().get(phase);
    if (kind(order) != Readings.Kind.PHASORS) {
      return magnitudes(tap, order, Math.abs(tap.gain()) / (lines.isPresent() ? Math.sqrt(3) : 1));
    }
    if (lines.isEmpty()) {
      return phasors(tap, order, tap.gain(), angles(tap.channel(), order));
    }
    List<PhasorSeries> logged =
        bus.voltages().stream()
            .map(line -> phasors(line, order, 1, angles(line.channel(), order)))
            .toList();
    double[] weights = lines.get()[phase];
    return new PhasorSeries(
        kept.length, i -> Phasor.weightedSum(weights, line -> logged.get(line).at(i)));
  }

  private float[] angles(int channel, int order) {
    return bus.trend().values(Trend.Part.ANGLE, channel, order);
  }

  /**
   * A further meter's currents keep their angles against its own voltage, whatever it refers both
   * to.
   */
  private float[] anglesOfCurrent(Wiring.Tap current, int phase, int order) {
    float[] angles = angles(current.channel(), order);
    Wiring.Tap voltage = bus.voltages().get(phase);
    OptionalInt own = bus.ownVoltage(current, voltage);
    if (own.isPresent()) {
      float[] theirs = angles(own.getAsInt(), order);
      float[] ours = angles(voltage.channel(), order);
      for (int i = 0; i < angles.length; i++) {
        angles[i] += Float.isNaN(ours[i] - theirs[i]) ? 0 : ours[i] - theirs[i];
      }
    }
    return angles;
  }

  private PhasorSeries magnitudes(Wiring.Tap tap, int order, double gain) {
    boolean byRms = order == 1 && !bus.hasFundamental(List.of(tap), Trend.Part.MAGNITUDE);
    Trend.Part part = byRms ? Trend.Part.RMS : Trend.Part.MAGNITUDE;
    float[] sizes = bus.trend().values(part, tap.channel(), byRms ? 0 : order);
    return new PhasorSeries(kept.length, i -> new Phasor(gain * sizes[kept[i]], 0));
  }

  private PhasorSeries phasors(Wiring.Tap tap, int order, double gain, float[] degrees) {
    float[] sizes = bus.trend().values(Trend.Part.MAGNITUDE, tap.channel(), order);
    return new PhasorSeries(
        kept.length, i -> Phasor.polarDegrees(gain * sizes[kept[i]], degrees[kept[i]]));
  }

  /** I = (P − jQ) / |V|, with the voltage of the current's own meter. */
  private PhasorSeries fromPowers(Wiring.Tap current, Wiring.Tap voltage, int order) {
    Trend trend = bus.trend();
    int own =
        bus.ownVoltage(current, voltage).stream()
            .filter(channel -> trend.orders(channel).contains(order))
            .findFirst()
            .orElse(voltage.channel());
    float[] volts = trend.values(Trend.Part.MAGNITUDE, own, order);
    float[] active = trend.values(Trend.Part.ACTIVE_POWER, current.channel(), order);
    float[] reactive = trend.values(Trend.Part.REACTIVE_POWER, current.channel(), order);
    double gain = current.gain() * Math.signum(voltage.gain());
    PhasorSeries amperes =
        new PhasorSeries(
            kept.length,
            i -> new Phasor(active[kept[i]], -reactive[kept[i]]).times(gain / volts[kept[i]]));
    double ratio = amperes.rms() / Math.abs(gain * bus.level(current, order));
    boolean material =
        bus.level(current, order) > 0.01 * bus.level(current, 1)
            && bus.level(voltage, order) > 0.003 * bus.level(voltage, 1);
    if (material && (ratio > MOST_POWER || ratio < LEAST_POWER)) {
      throw new BadInputException(
          bus.source(),
          tr(
              "the powers of {0} at order {1} are {2} times its voltage times its current. They must be those of that phase alone, in W and var.",
              bus.name(current), order, Texts.number(ratio, 2)));
    }
    return amperes;
  }
}
