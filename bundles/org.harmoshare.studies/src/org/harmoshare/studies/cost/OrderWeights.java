package org.harmoshare.studies.cost;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.core.compliance.LimitEvaluator;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.method.Quantity;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.results.PeriodShares;
import org.harmoshare.core.results.ShareTable;
import org.harmoshare.model.pcc.Phase;
import org.harmoshare.model.pcc.Probe;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Spectrum;

/** How much each harmonic of each phase counts in a split of costs. */
final class OrderWeights {
  record Slot(String phase, int order) {}

  private record Voltage(String channel, String phase, Spectrum spectrum) {}

  private final List<Voltage> voltages = new ArrayList<>();

  OrderWeights(OpenedMeasurement opened) {
    List<Probe> probes = opened.measurement().getVoltages();
    probes.forEach(probe -> add(opened, probe.getChannel(), probe.getPhase().getName()));
    Imported imported = opened.imported();
    if (probes.isEmpty() && imported != null) {
      List<Channel> found =
          imported.channels().stream().filter(channel -> channel.unit().equals("V")).toList();
      for (int i = 0; i < Math.min(3, found.size()); i++) {
        add(opened, found.get(i).name(), Phase.get(i).getName());
      }
    }
  }

  private void add(OpenedMeasurement opened, String channel, String phase) {
    opened
        .spectrum(channel)
        .ifPresent(spectrum -> voltages.add(new Voltage(channel, phase, spectrum)));
  }

  Map<Slot, Double> squared() {
    Map<Slot, Double> weights = new LinkedHashMap<>();
    for (Voltage voltage : voltages) {
      squares(voltage)
          .forEach((order, square) -> weights.put(new Slot(voltage.phase(), order), square));
    }
    return weights;
  }

  /** From the voltages that were shared out, for a result with no reading behind it. */
  static Map<Slot, Double> squared(List<ShareTable> tables) {
    Map<Slot, Double> weights = new LinkedHashMap<>();
    for (ShareTable table : tables) {
      for (int order : table.orders()) {
        table
            .total(order)
            .ifPresent(volts -> weights.put(new Slot(table.phase(), order), volts * volts));
      }
    }
    return weights;
  }

  /**
   * The excess of a total goes to its orders by their squares. An order over several limits counts
   * by its largest excess.
   */
  Map<Slot, Double> excess(Compliance compliance) {
    Map<Slot, Double> weights = new LinkedHashMap<>();
    for (Voltage voltage : voltages) {
      for (Compliance.Indicator over : compliance.indicators()) {
        if (over.quantity() == Quantity.VOLTAGE
            && !over.isWithin()
            && over.isOf(voltage.channel())) {
          LimitEvaluator.excessByOrder(over.limit(), over.value() - over.bound(), squares(voltage))
              .forEach(
                  (order, excess) ->
                      weights.merge(new Slot(voltage.phase(), order), excess, Math::max));
        }
      }
    }
    return weights;
  }

  /** From the readings of a trend that break a limit. */
  static Map<Slot, Double> excess(PeriodShares period) {
    Map<Slot, Double> weights = new LinkedHashMap<>();
    period
        .excesses()
        .forEach(over -> weights.put(new Slot(over.phase(), over.order()), over.points()));
    return weights;
  }

  private static Map<Integer, Double> squares(Voltage voltage) {
    Map<Integer, Double> squares = new TreeMap<>();
    Spectrum spectrum = voltage.spectrum();
    for (int order : spectrum.harmonics().tailMap(2).keySet()) {
      Harmonic harmonic = spectrum.harmonic(order);
      if (harmonic.rms() > 0 && (spectrum.isSignificant(order) || harmonic.noise() == 0)) {
        squares.put(order, harmonic.rms() * harmonic.rms());
      }
    }
    return squares;
  }
}
