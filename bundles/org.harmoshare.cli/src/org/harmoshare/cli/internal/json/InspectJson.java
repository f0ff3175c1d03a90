package org.harmoshare.cli.internal.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.harmoshare.core.DataQuality;
import org.harmoshare.core.Imported;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.FilePart;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.recording.Waveform;
import org.jspecify.annotations.Nullable;

/** What a recording holds. */
public record InspectJson(
    String format,
    String content,
    @Nullable Double sampleRate,
    @Nullable Double duration,
    List<Signal> channels,
    @Nullable String start,
    @Nullable String end,
    @Nullable Double period,
    List<Part> columns,
    List<Part> observations,
    @Nullable Quality quality) {
  record Quality(double usablePercent, List<Finding> findings) {}

  record Finding(String kind, int count, double percent, List<String> channels) {}

  record Signal(String name, String unit, Channel.Kind kind, boolean lineToLine, long samples) {}

  record Part(String name, String meaning, boolean used) {}

  public static InspectJson of(Imported imported, @Nullable DataQuality checked) {
    Quality quality = checked == null ? null : quality(checked);
    Recording recording = imported.recording();
    List<Signal> channels =
        imported.channels().stream()
            .map(
                one ->
                    new Signal(
                        one.name(),
                        one.unit(),
                        one.kind(),
                        one.linePair().isPresent(),
                        recording.length()))
            .toList();
    List<Part> columns = parts(imported, FilePart.Kind.COLUMN);
    List<Part> observations = parts(imported, FilePart.Kind.OBSERVATION);
    if (recording instanceof Waveform waveform) {
      double start = waveform.segments().get(0).start();
      boolean dated = Trend.isDated(start);
      return new InspectJson(
          imported.format(),
          "waveform",
          waveform.segments().get(0).rate(),
          waveform.duration(),
          channels,
          dated ? Trend.clock(start) : null,
          dated ? Trend.clock(start + waveform.span()) : null,
          null,
          columns,
          observations,
          quality);
    }
    if (recording instanceof Trend trend && trend.length() > 1) {
      return new InspectJson(
          imported.format(),
          "trend",
          null,
          null,
          channels,
          Trend.clock(trend.time(0)),
          Trend.clock(trend.time((int) trend.length() - 1)),
          trend.period(),
          columns,
          observations,
          quality);
    }
    return new InspectJson(
        imported.format(),
        recording instanceof Trend ? "spectrum" : "phasors",
        null,
        null,
        channels,
        null,
        null,
        null,
        columns,
        observations,
        quality);
  }

  /** As CSV. */
  public List<List<@Nullable Object>> rows() {
    return Json.rows(channels, "name", "unit", "kind", "samples");
  }

  private static Quality quality(DataQuality quality) {
    List<Finding> findings = new ArrayList<>();
    for (DataQuality.Finding one : quality.findings()) {
      findings.add(
          new Finding(
              one.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'),
              one.count(),
              one.percent(),
              one.channels()));
    }
    return new Quality(quality.usablePercent(), findings);
  }

  private static List<Part> parts(Imported imported, FilePart.Kind kind) {
    return imported.parts().stream()
        .filter(part -> part.kind() == kind)
        .map(part -> new Part(part.name(), part.meaning(), part.used()))
        .toList();
  }
}
