package org.harmoshare.cli.internal;

import static org.harmoshare.base.Texts.tr;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.harmoshare.core.Imported;
import org.harmoshare.core.recording.FilePart;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.recording.Waveform;
import org.jspecify.annotations.Nullable;

/** What a recording holds. */
record InspectPrintout(Imported imported) implements Printout {

  private static final String ORDER = " h\\d+(?=:[^:]*$)";

  @Override
  public void table(PrintWriter out) {
    out.println(imported.source() + " (" + imported.format() + ")");
    out.println(imported.summary());
    if (imported.recording() instanceof Waveform) {
      span().ifPresent(span -> out.println(tr("From {0} to {1}", span.start(), span.end())));
    }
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
    print(out, tr("Columns"), part -> part.kind() == FilePart.Kind.COLUMN && part.used());
    print(out, tr("Columns left out"), part -> part.kind() == FilePart.Kind.COLUMN && !part.used());
    print(out, tr("Observations"), part -> part.kind() == FilePart.Kind.OBSERVATION);
  }

  /** Columns that differ only in their order, or are left out for one cause, take one line. */
  private void print(PrintWriter out, String heading, Predicate<FilePart> shown) {
    Map<String, List<FilePart>> groups = new LinkedHashMap<>();
    for (FilePart part : imported.parts().stream().filter(shown).toList()) {
      String key =
          part.kind() == FilePart.Kind.OBSERVATION
              ? part.name()
              : part.meaning().replaceFirst(ORDER, "");
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(part);
    }
    if (!groups.isEmpty()) {
      out.println();
      out.println(heading);
    }
    groups.forEach(
        (meaning, parts) -> {
          List<String> names = parts.stream().map(FilePart::name).toList();
          String all =
              names.size() > 4
                  ? names.get(0)
                      + ", "
                      + names.get(1)
                      + " … "
                      + names.get(names.size() - 1)
                      + " ("
                      + names.size()
                      + ")"
                  : String.join(", ", names);
          TextGrid.paragraph(
              out,
              2,
              (all + " → " + (parts.size() == 1 ? parts.get(0).meaning() : meaning))
                  .replaceAll("\\p{Cntrl}", " "));
        });
  }

  @Override
  public List<List<@Nullable Object>> csv() {
    return Json.rows(channels(), "name", "unit", "kind", "samples");
  }

  @Override
  public JsonObject json() {
    Waveform waveform = imported.recording() instanceof Waveform sampled ? sampled : null;
    Trend trend =
        imported.recording() instanceof Trend logged && logged.length() > 1 ? logged : null;
    return Json.object(
        "format",
        imported.format(),
        "content",
        waveform != null
            ? "waveform"
            : trend != null
                ? "trend"
                : imported.recording() instanceof Trend ? "spectrum" : "phasors",
        "sampleRate",
        waveform == null ? null : waveform.segments().get(0).rate(),
        "duration",
        waveform == null ? null : waveform.duration(),
        "channels",
        channels(),
        "start",
        span().map(Span::start).orElse(null),
        "end",
        span().map(Span::end).orElse(null),
        "period",
        trend == null ? null : trend.period(),
        "columns",
        parts(FilePart.Kind.COLUMN),
        "observations",
        parts(FilePart.Kind.OBSERVATION));
  }

  private record Span(String start, String end) {}

  /** The first and the last reading of a trend, or the ends of a waveform that has a date. */
  private Optional<Span> span() {
    if (imported.recording() instanceof Trend trend && trend.length() > 1) {
      return Optional.of(
          new Span(Trend.clock(trend.time(0)), Trend.clock(trend.time((int) trend.length() - 1))));
    }
    if (imported.recording() instanceof Waveform waveform
        && Trend.isDated(waveform.segments().get(0).start())) {
      double start = waveform.segments().get(0).start();
      return Optional.of(new Span(Trend.clock(start), Trend.clock(start + waveform.span())));
    }
    return Optional.empty();
  }

  private JsonArray parts(FilePart.Kind kind) {
    return Json.array(
        imported.parts().stream().filter(part -> part.kind() == kind).toList(),
        part -> Json.object("name", part.name(), "meaning", part.meaning(), "used", part.used()));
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
