package org.harmoshare.core.internal.metering;

import static org.harmoshare.base.Texts.tr;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.extensions.Parameter;
import org.harmoshare.core.internal.spectra.SpectralAnalysis;
import org.harmoshare.core.measurements.History;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.model.pcc.BankRating;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.settings.BankText;
import org.harmoshare.network.Bank;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.signal.estimation.Statistics;

/** What a switched bank's own current says of its size and its reactor. It needs no angles. */
public final class MeteredBank {
  public static final String PARAMETER = "bank-current";

  /**
   * A step draws more than this part of what the whole bank does, since there are twelve at most.
   */
  private static final double SMALLEST_STEP = 0.06;

  /** Two readings are of one state if they agree to this part. */
  private static final double SETTLED = 0.03;

  /** Orders whose voltage is below this part of the fundamental say little of the reactor. */
  private static final double NOTABLE = 0.001;

  /**
   * The bank's tolerance, once it is measured: transformers, losses, and a frequency that wanders.
   */
  private static final String TOLERANCE = "2%";

  /** The magnitudes at one time, by order. */
  private record Reading(IntToDoubleFunction volts, IntToDoubleFunction amperes) {
    double admittance(int order) {
      return amperes.applyAsDouble(order) / volts.applyAsDouble(order);
    }
  }

  private final List<Reading> readings = new ArrayList<>();
  private final List<Reading> settled = new ArrayList<>();

  /** The susceptance of one step at the fundamental. */
  private final double step;

  public MeteredBank(Collection<Metered> measured) {
    for (Metered metered : measured) {
      List<Reading> own = readings(metered);
      readings.addAll(own);
      IntStream.range(0, own.size())
          .filter(i -> isSettled(own, i))
          .mapToObj(own::get)
          .forEach(settled::add);
    }
    double largest = settled.stream().mapToDouble(one -> one.admittance(1)).max().orElse(0);
    settled.removeIf(one -> !(one.admittance(1) > SMALLEST_STEP * largest));
    if (settled.isEmpty()) {
      throw new BadInputException(
          measured.iterator().next().imported().source(),
          tr(
              "the bank draws no steady current at the fundamental. Check {0}.",
              SettingName.parameter(PARAMETER)));
    }
    double least = settled.stream().mapToDouble(one -> one.admittance(1)).min().orElseThrow();
    step = median(one -> one.admittance(1) / Math.rint(one.admittance(1) / least));
  }

  /**
   * The parameters that were given, with the rating of a step and its tolerance as they were
   * measured, unless they are stated.
   */
  public Map<String, String> addedTo(Map<String, String> given, List<Parameter> declared) {
    Map<String, String> all = new LinkedHashMap<>(given);
    double volts = Math.sqrt(3) * median(one -> one.volts().applyAsDouble(1));
    BankRating rating = PccFactory.eINSTANCE.createBankRating();
    rating.setRatedVoltage(rounded(volts, 3));
    rating.setReactivePower(rounded(step * rating.getRatedVoltage() * rating.getRatedVoltage(), 4));
    rating.setReactorPercent(100 * detuning());
    for (Parameter parameter : declared) {
      if (parameter.type() == Parameter.Type.CAPACITOR
          && all.getOrDefault(parameter.name(), "").isBlank()) {
        all.put(parameter.name(), BankText.of(rating));
        all.putIfAbsent("capacitor-tolerance", TOLERANCE);
      }
    }
    return all;
  }

  /** How many steps are on at a reading of a trend; NaN if that is missing. */
  public double steps(int reading) {
    return readings.get(reading).admittance(1) / step;
  }

  /**
   * The reactor, to a hundredth of a percent, whose bank would draw the harmonics that were
   * measured.
   */
  private double detuning() {
    List<DoubleUnaryOperator> errors = new ArrayList<>();
    // A bank in delta draws no current at the triplen orders.
    for (int order : IntStream.rangeClosed(2, 25).filter(order -> order % 3 != 0).toArray()) {
      double level = median(one -> one.volts().applyAsDouble(order) / one.volts().applyAsDouble(1));
      double ratio = median(one -> one.admittance(order) / one.admittance(1));
      if (level > NOTABLE && ratio > 0) {
        errors.add(part -> level * logError(part, order, ratio));
      }
    }
    ToDoubleFunction<Double> misfit =
        part -> errors.stream().mapToDouble(error -> error.applyAsDouble(part)).sum();
    return IntStream.rangeClosed(0, 3000)
        .mapToObj(n -> n / 1e4)
        .min(Comparator.comparingDouble(misfit))
        .orElseThrow();
  }

  /** Against the admittance at that order of a bank that has 1 S at the fundamental. */
  private static double logError(double detuning, int order, double ratio) {
    return Math.abs(Math.log(ratio / new Bank(1, detuning).admittance(order).abs()));
  }

  private static double rounded(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
  }

  private double median(ToDoubleFunction<Reading> value) {
    return Statistics.median(settled, value);
  }

  private static boolean isSettled(List<Reading> readings, int index) {
    double here = readings.get(index).admittance(1);
    return readings.size() == 1
        ? here > 0
        : index > 0 && Math.abs(readings.get(index - 1).admittance(1) - here) < SETTLED * here;
  }

  /** Of the first phase. */
  private static List<Reading> readings(Metered metered) {
    String phase = metered.phases().get(0);
    Wiring.Tap voltage = metered.wiring().voltage(phase);
    Wiring.Tap current = Objects.requireNonNull(metered.wiring().bank().get(phase));
    if (metered.imported().recording() instanceof Trend trend) {
      return IntStream.range(0, (int) trend.length())
          .mapToObj(i -> new Reading(logged(trend, voltage, i), logged(trend, current, i)))
          .toList();
    }
    List<IntFunction<Spectrum>> pieces = new ArrayList<>();
    History history = metered.spectra().history();
    if (history != null) {
      history.steps().forEach(one -> pieces.add(one::spectrum));
    } else {
      metered.cycles(phase, 0, 2).forEach(one -> pieces.add(one::spectrum));
    }
    if (pieces.size() < 3) {
      pieces.clear();
      pieces.add(metered.spectra().spectra()::get);
    }
    return pieces.stream()
        .map(piece -> new Reading(sampled(piece, voltage), sampled(piece, current)))
        .toList();
  }

  private static IntToDoubleFunction logged(Trend trend, Wiring.Tap tap, int reading) {
    return order -> Math.abs(tap.gain()) * trend.magnitude(tap.channel(), order, reading);
  }

  private static IntToDoubleFunction sampled(IntFunction<Spectrum> piece, Wiring.Tap tap) {
    Spectrum spectrum = piece.apply(tap.channel());
    float[] sizes = new float[SpectralAnalysis.MAX_ORDER + 1];
    for (int order : spectrum.harmonics().keySet()) {
      sizes[Math.min(order, sizes.length - 1)] = (float) spectrum.harmonic(order).rms();
    }
    return order -> Math.abs(tap.gain()) * sizes[order];
  }
}
