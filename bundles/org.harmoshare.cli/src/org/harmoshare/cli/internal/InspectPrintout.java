package org.harmoshare.cli.internal;

import static org.harmoshare.base.Texts.tr;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.List;
import org.harmoshare.core.Imported;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.recording.Waveform;
import org.jspecify.annotations.Nullable;

/** What a recording holds. */
record InspectPrintout(Imported imported) implements Printout {
  @Override
  public void table(PrintWriter out) {
    out.println(imported.source() + " (" + imported.format() + ")");
    out.println(imported.summary());
    out.println();
    TextGrid grid = new TextGrid(3).row(tr("Channel"), tr("Kind"), tr("Unit"));
    imported
        .channels()
        .forEach(
            channel ->
                grid.row(
                    channel.name(),
                    channel.linePair().isPresent()
                        ? tr("voltage, line to line")
                        : channel.kind().label(),
                    channel.unit()));
    grid.print(out);
  }

  @Override
  public List<List<@Nullable Object>> csv() {
    return Json.rows(channels(), "name", "unit", "kind", "samples");
  }

  @Override
  public JsonObject json() {
    Waveform waveform = imported.recording() instanceof Waveform sampled ? sampled : null;
    return Json.object(
        "format", imported.format(),
        "content",
            waveform != null
                ? "waveform"
                : imported.recording() instanceof Trend ? "trend" : "phasors",
        "sampleRate", waveform == null ? null : waveform.segments().get(0).rate(),
        "duration", waveform == null ? null : waveform.duration(),
        "channels", channels());
  }

  private JsonArray channels() {
    long samples = imported.recording().length();
    return Json.array(
        imported.channels(),
        channel ->
            Json.object(
                "name",
                channel.name(),
                "unit",
                channel.unit(),
                "kind",
                channel.kind(),
                "lineToLine",
                channel.linePair().isPresent(),
                "samples",
                samples));
  }
}
