package org.harmoshare.cli.internal;

import static org.harmoshare.base.Texts.tr;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.harmoshare.base.Texts;
import org.harmoshare.core.History;
import org.harmoshare.core.Spectra;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.signal.Spectrum;
import org.jspecify.annotations.Nullable;

/** The harmonics of each channel. */
record SpectrumPrintout(String source, Spectra spectra, boolean allOrders) implements Printout {
  @Override
  public void table(PrintWriter out) {
    Double frequency = spectra.frequency();
    out.println(
        frequency == null
            ? source
            : tr("{0}: fundamental at {1} Hz", source, Texts.fixed(frequency, 3)));
    for (int c = 0; c < spectra.channels().size(); c++) {
      Channel channel = spectra.channels().get(c);
      Spectrum spectrum = spectra.spectra().get(c);
      OptionalDouble thd = spectrum.thdPercent(lastOrder(spectrum));
      out.println();
      out.println(
          thd.isEmpty()
              ? channel.name()
              : tr(
                  "{0}: THD {1} % to order {2}",
                  channel.name(), Texts.fixed(thd.getAsDouble(), 2), lastOrder(spectrum)));
      TextGrid grid =
          new TextGrid(1)
              .row(
                  tr("Order"),
                  (tr("RMS") + " " + channel.unit()).strip(),
                  tr("% of h1"),
                  tr("Angle °"));
      double fundamental = spectrum.harmonic(1).rms();
      if (allOrders || Math.abs(spectrum.dc()) > 1e-3 * fundamental) {
        grid.row(tr("DC"), Texts.number(spectrum.dc()));
      }
      spectrum
          .harmonics()
          .forEach(
              (order, harmonic) -> {
                if (allOrders
                    || spectrum.isSignificant(order)
                    || harmonic.rms() > Math.max(1e-3 * fundamental, 2 * spectrum.remainder())) {
                  grid.row(
                      order.toString(),
                      Texts.number(harmonic.rms()),
                      thd.isEmpty() ? "" : Texts.fixed(100 * harmonic.rms() / fundamental, 2),
                      spectra.angles() ? Texts.fixed(harmonic.phasor().degrees(), 2) : "");
                }
              });
      grid.print(out);
    }
  }

  @Override
  public List<List<@Nullable Object>> csv() {
    JsonArray all = new JsonArray();
    for (int c = 0; c < spectra.channels().size(); c++) {
      for (JsonElement harmonic : harmonics(c)) {
        harmonic.getAsJsonObject().addProperty("channel", spectra.channels().get(c).name());
        harmonic.getAsJsonObject().addProperty("unit", spectra.channels().get(c).unit());
        all.add(harmonic);
      }
    }
    return Json.rows(all, "channel", "unit", "order", "rms", "angle");
  }

  @Override
  public JsonObject json() {
    return Json.object(
        "frequency",
        spectra.frequency(),
        "channels",
        Json.array(IntStream.range(0, spectra.channels().size()).boxed().toList(), this::channel));
  }

  private JsonObject channel(int index) {
    Channel channel = spectra.channels().get(index);
    Spectrum spectrum = spectra.spectra().get(index);
    return Json.object(
        "name",
        channel.name(),
        "unit",
        channel.unit(),
        "thdPercent",
        spectrum.thdPercent(lastOrder(spectrum)),
        "dc",
        spectrum.dc(),
        "harmonics",
        harmonics(index));
  }

  private JsonArray harmonics(int channel) {
    History history = spectra.history();
    return Json.array(
        spectra.spectra().get(channel).harmonics().entrySet(),
        entry ->
            Json.object(
                "order",
                entry.getKey(),
                "rms",
                entry.getValue().rms(),
                "angle",
                spectra.angles() ? entry.getValue().phasor().degrees() : null,
                "subgroup",
                history == null ? null : history.subgroup(channel, entry.getKey()),
                "interharmonic",
                history == null ? null : history.interharmonic(channel, entry.getKey())));
  }

  private static int lastOrder(Spectrum spectrum) {
    return spectrum.harmonics().isEmpty() ? 1 : spectrum.harmonics().lastKey();
  }
}
