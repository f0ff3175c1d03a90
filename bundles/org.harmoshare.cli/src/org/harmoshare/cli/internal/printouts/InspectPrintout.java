package org.harmoshare.cli.internal.printouts;

import static org.harmoshare.base.Texts.tr;

import com.google.gson.annotations.SerializedName;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.harmoshare.cli.internal.text.Terminal;
import org.harmoshare.core.measurements.DataQuality;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.FilePart;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Status;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.results.Json;
import org.harmoshare.report.results.QualityTables;
import org.jspecify.annotations.Nullable;

/** What a recording holds. */
public record InspectPrintout(Imported imported, @Nullable DataQuality quality)
    implements Printout {

  private static final String ORDER = " h\\d+(?=:[^:]*$)";

  record Fields(
      String format,
      @SerializedName("...extent") Extent extent,
      List<Signal> channels,
      List<Part> columns,
      List<Part> observations,
      @Nullable DataQuality quality) {}

  /** What kind of recording it is and, where that kind has them, its times. */
  record Extent(
      String content,
      @Nullable Double sampleRate,
      @Nullable Double duration,
      @Nullable String start,
      @Nullable String end,
      @Nullable Double period) {}

  record Signal(String name, String unit, Channel.Kind kind, boolean lineToLine, long samples) {}

  record Part(String name, String meaning, boolean used) {}

  @Override
  public void print(Terminal out) {
    out.line(imported.source() + " (" + imported.format() + ")");
    out.line(imported.summary());
    Extent facts = extent();
    if (imported.recording() instanceof Waveform && facts.start() != null && facts.end() != null) {
      out.line(tr("From {0} to {1}", facts.start(), facts.end()));
    }
    Table.Builder channels =
        Table.named(tr("Channels"), "").labels(tr("Channel"), tr("Kind"), tr("Unit"));
    for (Channel channel : imported.channels()) {
      channels.row(
          Cell.of(channel.name()),
          Cell.of(
              channel.linePair().isPresent()
                  ? tr("voltage, line to line")
                  : channel.kind().label()),
          Cell.of(channel.unit()));
    }
    out.print(channels.build());
    if (imported.recording() instanceof Waveform waveform && !waveform.statuses().isEmpty()) {
      out.paragraph(
          0, tr("Status channels: {0}.", waveform.statuses().stream().map(Status::name).toList()));
    }
    if (quality != null) {
      out.print(QualityTables.of(quality));
    }
    print(out, tr("Columns"), part -> part.kind() == FilePart.Kind.COLUMN && part.used());
    print(out, tr("Columns left out"), part -> part.kind() == FilePart.Kind.COLUMN && !part.used());
    print(out, tr("Observations"), part -> part.kind() == FilePart.Kind.OBSERVATION);
  }

  /** Columns that differ only in their order, or are left out for one cause, take one line. */
  private void print(Terminal out, String heading, Predicate<FilePart> shown) {
    Map<String, List<FilePart>> groups = new LinkedHashMap<>();
    for (FilePart part : imported.parts().stream().filter(shown).toList()) {
      String key =
          part.kind() == FilePart.Kind.OBSERVATION
              ? part.name()
              : part.meaning().replaceFirst(ORDER, "");
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(part);
    }
    if (!groups.isEmpty()) {
      out.gap();
      out.line(heading);
    }
    groups.forEach(
        (meaning, parts) -> {
          String names = abridged(parts.stream().map(FilePart::name).toList());
          out.paragraph(2, names + " → " + (parts.size() == 1 ? parts.get(0).meaning() : meaning));
        });
  }

  @Override
  public List<List<@Nullable Object>> csv() {
    return Json.rows(json().channels(), "name,unit,kind,samples");
  }

  @Override
  public Fields json() {
    return new Fields(
        imported.format(),
        extent(),
        imported.channels().stream().map(this::signal).toList(),
        parts(FilePart.Kind.COLUMN),
        parts(FilePart.Kind.OBSERVATION),
        quality);
  }

  private Extent extent() {
    if (imported.recording() instanceof Waveform waveform) {
      Segment first = waveform.segments().get(0);
      boolean dated = Trend.isDated(first.start());
      String start = dated ? Trend.clock(first.start()) : null;
      String end = dated ? Trend.clock(first.start() + waveform.span()) : null;
      return new Extent("waveform", first.rate(), waveform.duration(), start, end, null);
    }
    if (imported.recording() instanceof Trend trend && trend.length() > 1) {
      String end = Trend.clock(trend.time((int) trend.length() - 1));
      return new Extent("trend", null, null, Trend.clock(trend.time(0)), end, trend.period());
    }
    String content = imported.recording() instanceof Trend ? "spectrum" : "phasors";
    return new Extent(content, null, null, null, null, null);
  }

  private Signal signal(Channel one) {
    long samples = imported.recording().length();
    return new Signal(one.name(), one.unit(), one.kind(), one.linePair().isPresent(), samples);
  }

  private List<Part> parts(FilePart.Kind kind) {
    return imported.parts().stream()
        .filter(part -> part.kind() == kind)
        .map(part -> new Part(part.name(), part.meaning(), part.used()))
        .toList();
  }

  private static String abridged(List<String> names) {
    int count = names.size();
    return count > 4
        ? names.get(0) + ", " + names.get(1) + " … " + names.get(count - 1) + " (" + count + ")"
        : String.join(", ", names);
  }
}
