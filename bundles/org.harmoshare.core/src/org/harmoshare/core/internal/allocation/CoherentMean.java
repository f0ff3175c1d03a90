package org.harmoshare.core.internal.allocation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.harmoshare.core.internal.metering.PhaseSpectra;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;

/**
 * One set of phasors that stands for a record in which a load comes and goes. A voltage share is
 * linear in the currents, so with these it comes to ΣRe(a·V*)/Σ|V|² over the steps, as a trend's
 * does. The mean of the vectors would cancel what the load adds against the background.
 *
 * <p>With ⟨⟩ for the mean over time, each channel X becomes ⟨X·V*⟩/√⟨|V|²⟩, turned to the angle of
 * ⟨V⟩. The thresholds are our own judgement.
 */
final class CoherentMean {
  /**
   * A current is unsteady if it scatters by more than this part of itself, and beyond its noise.
   */
  private static final double SCATTER = 0.05;

  /** A value is beyond the noise if it is so many standard errors. */
  private static final double CLEAR = 3;

  /** So many gaps between steps are looked into, if they are no longer than a second. */
  private static final int MOST_GAPS = 100;

  /** Of one channel at one order, each weighted by the length of its step. */
  private static final class Sums {
    private Phasor mean = Phasor.ZERO;
    private Phasor withVoltage = Phasor.ZERO;
    private double square;
    private double noise;

    void add(Harmonic own, Phasor voltage, double weight) {
      mean = mean.plus(own.phasor().times(weight));
      withVoltage = withVoltage.plus(own.phasor().times(voltage.conjugate()).times(weight));
      square += own.phasor().absSquared() * weight;
      noise += own.noise() * own.noise() * weight;
    }

    void divide(double total) {
      mean = mean.times(1 / total);
      withVoltage = withVoltage.times(1 / total);
      square /= total;
      noise /= total;
    }

    boolean standsClear() {
      return square > CLEAR * CLEAR * noise;
    }

    boolean isUnsteady() {
      double scatter = square - mean.absSquared();
      return scatter > SCATTER * SCATTER * square && scatter > CLEAR * CLEAR * noise;
    }
  }

  private final PhaseSpectra whole;
  private final int count;

  /** By order, for the voltage and then each party's current. */
  private final Map<Integer, List<Sums>> sums = new TreeMap<>();

  CoherentMean(PhaseSpectra whole, PhaseRecord record) {
    this.whole = whole;
    List<PhaseCapture> steps = record.steps();
    double[] lengths = lengths(record, steps);
    count = steps.size();
    for (int order : whole.voltage().harmonics().tailMap(2).keySet()) {
      sums.put(order, whole.all().map(channel -> new Sums()).toList());
    }
    double total = 0;
    for (int i = 0; i < count; i++) {
      PhaseCapture step = steps.get(i);
      List<Spectrum> channels = step.spectra().all().toList();
      total += lengths[i];
      for (Map.Entry<Integer, List<Sums>> order : sums.entrySet()) {
        Phasor voltage = step.voltage().phasor(order.getKey());
        for (int c = 0; c < channels.size(); c++) {
          order
              .getValue()
              .get(c)
              .add(channels.get(c).harmonic(order.getKey()), voltage, lengths[i]);
        }
      }
    }
    for (List<Sums> channels : sums.values()) {
      for (Sums one : channels) {
        one.divide(total);
      }
    }
    // Where the voltage is only noise, its RMS must not pass for a harmonic.
    sums.values()
        .removeIf(
            channels ->
                !channels.get(0).standsClear()
                    || channels.stream().skip(1).noneMatch(Sums::isUnsteady));
  }

  Set<Integer> unsteady() {
    return sums.keySet();
  }

  /** At the other orders these are the plain means. */
  PhaseSpectra spectra() {
    Map<String, Spectrum> currents = coherent(whole.currents(), 1);
    Map<String, Spectrum> remote = coherent(whole.remote(), 1 + currents.size());
    return new PhaseSpectra(coherent(whole.voltage(), 0), currents, whole.bank(), remote);
  }

  private Map<String, Spectrum> coherent(Map<String, Spectrum> means, int firstChannel) {
    Map<String, Spectrum> found = new LinkedHashMap<>();
    means.forEach((party, mean) -> found.put(party, coherent(mean, firstChannel + found.size())));
    return found;
  }

  private Spectrum coherent(Spectrum mean, int channel) {
    SortedMap<Integer, Harmonic> harmonics = new TreeMap<>(mean.harmonics());
    sums.forEach(
        (order, channels) -> {
          Sums voltage = channels.get(0);
          Sums own = channels.get(channel);
          Phasor phasor =
              own.withVoltage.times(
                  Phasor.polar(1 / Math.sqrt(voltage.square), voltage.mean.radians()));
          harmonics.put(
              order,
              new Harmonic(phasor, mean.harmonic(order).rms(), Math.sqrt(own.noise / count)));
        });
    return new Spectrum(harmonics, mean.dc(), mean.remainder());
  }

  /**
   * The time that each step stands for. A window that holds a switching is left out, so each of its
   * cycles counts for the neighbour whose load it is more like.
   */
  private static double[] lengths(PhaseRecord record, List<PhaseCapture> steps) {
    double[] lengths = new double[steps.size()];
    int gaps = 0;
    PhaseCapture earlier = null;
    for (int i = 0; i < lengths.length; i++) {
      PhaseCapture later = steps.get(i);
      lengths[i] = later.duration();
      double from = earlier == null ? 0 : earlier.start() + earlier.duration();
      double gap = later.start() - from;
      if (earlier != null && gap > later.duration() / 2 && gap < 1 && gaps++ < MOST_GAPS) {
        List<PhaseCapture> cycles = record.cycles(from, later.start());
        for (PhaseCapture cycle : cycles) {
          lengths[distance(cycle, earlier) < distance(cycle, later) ? i - 1 : i] +=
              gap / cycles.size();
        }
      }
      earlier = later;
    }
    if (earlier != null) {
      // What is left at the end is less than a step.
      lengths[lengths.length - 1] +=
          Math.min(earlier.duration(), record.span() - earlier.start() - earlier.duration());
    }
    return lengths;
  }

  private static double distance(PhaseCapture one, PhaseCapture other) {
    return one.spectra().currents().keySet().stream()
        .mapToDouble(
            party -> one.current(party).phasor(1).minus(other.current(party).phasor(1)).abs())
        .sum();
  }
}
