package org.harmoshare.cli.internal.json;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.harmoshare.core.History;
import org.harmoshare.core.Spectra;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.signal.Spectrum;
import org.jspecify.annotations.Nullable;

/** The harmonics of each channel. */
public record SpectrumJson(@Nullable Double frequency, List<Signal> channels) {
  record Signal(String name, String unit, double thdPercent, double dc, List<Order> harmonics) {}

  record Order(
      int order,
      double rms,
      @Nullable Double angle,
      @Nullable Double subgroup,
      @Nullable Double interharmonic) {}

  record Row(String channel, String unit, @Inline Order harmonic) {}

  public static SpectrumJson of(Spectra spectra) {
    return new SpectrumJson(
        spectra.frequency(),
        IntStream.range(0, spectra.channels().size())
            .mapToObj(index -> signal(spectra, index))
            .toList());
  }

  /** The order to which a THD is summed. */
  public static int lastOrder(Spectrum spectrum) {
    return spectrum.harmonics().isEmpty() ? 1 : spectrum.harmonics().lastKey();
  }

  /** As CSV. */
  public List<List<@Nullable Object>> rows() {
    List<Row> rows = new ArrayList<>();
    channels.forEach(
        one -> one.harmonics().forEach(order -> rows.add(new Row(one.name(), one.unit(), order))));
    return Json.rows(rows, "channel", "unit", "order", "rms", "angle");
  }

  private static Signal signal(Spectra spectra, int index) {
    Spectrum spectrum = spectra.spectra().get(index);
    History history = spectra.history();
    List<Order> orders = new ArrayList<>();
    spectrum
        .harmonics()
        .forEach(
            (order, harmonic) ->
                orders.add(
                    new Order(
                        order,
                        harmonic.rms(),
                        spectra.angles() ? harmonic.phasor().degrees() : null,
                        history == null ? null : history.subgroup(index, order),
                        history == null ? null : history.interharmonic(index, order))));
    Channel channel = spectra.channels().get(index);
    return new Signal(
        channel.name(),
        channel.unit(),
        spectrum.thdPercent(lastOrder(spectrum)).orElse(Double.NaN),
        spectrum.dc(),
        orders);
  }
}
