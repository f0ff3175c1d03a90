package org.harmoshare.cli.internal.printouts;

import static org.harmoshare.base.Texts.tr;

import com.google.gson.annotations.SerializedName;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.harmoshare.base.Texts;
import org.harmoshare.cli.internal.text.Terminal;
import org.harmoshare.core.measurements.History;
import org.harmoshare.core.measurements.Spectra;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.results.Cells;
import org.harmoshare.report.results.Json;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Spectrum;
import org.jspecify.annotations.Nullable;

/** The harmonics of each channel. */
public record SpectrumPrintout(String source, Spectra spectra, boolean allOrders)
    implements Printout {
  record Fields(@Nullable Double frequency, List<Signal> channels) {}

  record Signal(String name, String unit, double thdPercent, double dc, List<Order> harmonics) {}

  record Order(
      int order,
      double rms,
      @Nullable Double angle,
      @Nullable Double subgroup,
      @Nullable Double interharmonic) {}

  record Row(String channel, String unit, @SerializedName("...harmonic") Order harmonic) {}

  @Override
  public void print(Terminal out) {
    Double frequency = spectra.frequency();
    out.line(
        frequency == null
            ? source
            : tr("{0}: fundamental at {1} Hz", source, Texts.fixed(frequency, 3)));
    for (int c = 0; c < spectra.channels().size(); c++) {
      out.print(table(spectra.channels().get(c), spectra.spectra().get(c)));
    }
  }

  @Override
  public List<List<@Nullable Object>> csv() {
    List<Row> rows = new ArrayList<>();
    for (Signal one : json().channels()) {
      one.harmonics().forEach(order -> rows.add(new Row(one.name(), one.unit(), order)));
    }
    return Json.rows(rows, "channel,unit,order,rms,angle");
  }

  @Override
  public Fields json() {
    return new Fields(
        spectra.frequency(),
        IntStream.range(0, spectra.channels().size()).mapToObj(this::signal).toList());
  }

  private Table table(Channel channel, Spectrum spectrum) {
    int last = lastOrder(spectrum);
    OptionalDouble thd = spectrum.thdPercent(last);
    String caption =
        thd.isEmpty()
            ? channel.name()
            : tr(
                "{0}: THD {1} % to order {2}",
                channel.name(), Texts.fixed(thd.getAsDouble(), 2), last);
    Table.Builder table =
        Table.named(tr("Spectrum"), caption)
            .labels(tr("Order"))
            .values((tr("RMS") + " " + channel.unit()).strip(), tr("% of h1"), tr("Angle °"));
    double fundamental = spectrum.harmonic(1).rms();
    boolean offset = allOrders || Math.abs(spectrum.dc()) > 1e-3 * fundamental;
    table.row(
        Cells.shownIf(offset),
        Cell.of(tr("DC")),
        Cell.number(spectrum.dc(), 5),
        Cell.EMPTY,
        Cell.EMPTY);
    double floor = Math.max(1e-3 * fundamental, 2 * spectrum.remainder());
    spectrum
        .harmonics()
        .forEach(
            (order, harmonic) ->
                table.row(
                    Cells.shownIf(
                        allOrders || spectrum.isSignificant(order) || harmonic.rms() > floor),
                    Cell.of(order, order.toString()),
                    Cell.number(harmonic.rms(), 5),
                    thd.isEmpty() ? Cell.EMPTY : Cell.fixed(100 * harmonic.rms() / fundamental, 2),
                    spectra.angles() ? Cell.fixed(harmonic.phasor().degrees(), 2) : Cell.EMPTY));
    return table.build();
  }

  private Signal signal(int index) {
    Spectrum spectrum = spectra.spectra().get(index);
    List<Order> orders = new ArrayList<>();
    spectrum.harmonics().forEach((order, harmonic) -> orders.add(order(index, order, harmonic)));
    Channel channel = spectra.channels().get(index);
    double thd = spectrum.thdPercent(lastOrder(spectrum)).orElse(Double.NaN);
    return new Signal(channel.name(), channel.unit(), thd, spectrum.dc(), orders);
  }

  private Order order(int channel, int order, Harmonic harmonic) {
    History history = spectra.history();
    return new Order(
        order,
        harmonic.rms(),
        spectra.angles() ? harmonic.phasor().degrees() : null,
        history == null ? null : history.subgroup(channel, order),
        history == null ? null : history.interharmonic(channel, order));
  }

  /** The order to which a THD is summed. */
  private static int lastOrder(Spectrum spectrum) {
    return spectrum.harmonics().isEmpty() ? 1 : spectrum.harmonics().lastKey();
  }
}
